package org.epfd.cli;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Headroom, explain and sweep. */
class ExplanationsTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
    }

    @ParameterizedTest
    @CsvSource({"-160.03, 1, '3,10,0'", "-118.03, 1, '30,10,0'", "-150.03, 5, '0,0,0'"})
    void shiftingTheMaskByTheHeadroomJustPasses(double pfdDb, int dishM, String geometry) {
        DoubleFunction<JsonNode> run = shiftDb -> {
            cli.ok(
                    "import",
                    new Draft(folder.resolve("in"), Draft.RING).flatMask(1, 17_800, 18_600, pfdDb + shiftDb).folder);
            return cli.json("examine 926500004 --table 22-1B --bandwidth 40 --dish " + dishM + " --geometry="
                            + geometry)
                    .get("runs")
                    .get(0);
        };
        double headroomDb = run.apply(0).get("headroom_db").asDouble();
        JsonNode just = run.apply(headroomDb);
        assertThat(just.get("verdict").asString()).isEqualTo("PASS");
        assertThat(just.get("headroom_db").asDouble()).isZero();
        assertThat(run.apply(headroomDb + 0.1).get("verdict").asString()).isEqualTo("FAIL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--table 22-1A --dish 0.6",
                "--table 22-1C --dish 0.7 --bandwidth 40",
                "--direction up",
                "--direction is",
                "--table 22-1A --dish 0.6 --set dual-step=on"
            })
    void whatCountsAddsUpToTheSimulatedValue(String options) {
        cli.ok("import", Samples.WEEKLY);
        JsonNode run = cli.json("examine 926500001 --geometry=30,8,25 --step 1 --steps 30000 " + options)
                .get("runs")
                .get(0);
        JsonNode peak = cli.json("explain 1 1");
        assertThat(peak.get("simulated_db")).isEqualTo(run.get("max_epfd_db"));
        for (JsonNode step : List.of(peak, cli.json("explain 1 1 --all --step 12345"))) {
            double power = step.get("entries")
                    .valueStream()
                    .filter(entry -> entry.get("counted").asBoolean())
                    .mapToDouble(entry -> pow(10, entry.get("epfd_db").asDouble() / 10))
                    .sum();
            assertThat(10 * log10(power) - step.get("simulated_db").asDouble()).isBetween(0.0, 0.1);
        }
        assertThat(cli.ok("explain 1 1")).contains("the peak", "off axis", "Sum: ");
    }

    @Test
    void eachEntryIsItsMaskPlusItsRelativeGainAndHasAReason() {
        cli.ok("import", Samples.WEEKLY);
        cli.ok("examine 926500004 --table 22-1B --dish 1 --bandwidth 40 --geometry=10,0,0");
        JsonNode step = cli.json("explain 1 1 --all --step 0");
        assertThat(step.get("entries"))
                .hasSize(step.get("in_view").asInt())
                .allSatisfy(entry -> assertThat(entry.get("mask_db").asDouble()
                                + entry.get("gain_dbi").asDouble()
                                - step.get("peak_gain_dbi").asDouble())
                        .isCloseTo(entry.get("epfd_db").asDouble(), within(1e-6)));
        assertThat(step.get("entries")
                        .valueStream()
                        .filter(entry -> entry.get("elevation_deg").asDouble() < 10))
                .isNotEmpty()
                .allMatch(entry -> entry.get("reason").asString().contains("elevation")
                        && !entry.get("counted").asBoolean());
        assertThat(cli.refused("explain 1 2")).contains("run");
        assertThat(cli.refused("explain 1 1 --step 99999999")).contains("--step");
    }

    @Test
    void aSweepGivesEachPlaceTheResultOfARunThere() {
        cli.ok("import", Samples.WEEKLY);
        String filter = " 926500004 --table 22-1B --dish 1 --bandwidth 40";
        JsonNode sweep = cli.json("sweep" + filter + " --lat=0:85:42.5 --gso-lon=0:20:20");
        assertThat(sweep.get("kind").asString()).isEqualTo("study");
        assertThat(sweep.get("runs")
                        .valueStream()
                        .map(run -> run.get("placed_by").asString()))
                .as("at 85° the GSO arc is under the horizon")
                .containsExactly("search", "grid", "grid", "grid", "grid");
        assertThat(sweep.get("runs").get(4).get("cdf"))
                .isEqualTo(cli.json("examine" + filter + " --geometry=42.5,0,20")
                        .get("runs")
                        .get(0)
                        .get("cdf"));
        cli.ok("audit --recompute");
        assertThat(cli.refused("sweep" + filter + " --lat=10:0:5")).contains("--lat", "FROM:TO:STEP");
        assertThat(cli.refused("aggregate 926500001 --direction up")).contains("downlink only");
    }

    @Test
    void aSweepShowsAPlaceThatFailsWhereTheFirstPasses() throws IOException {
        cli.ok("import", Samples.WEEKLY);
        assertThat(
                        cli.ok(
                                "sweep 926500004 --table 22-1B --dish 1 --bandwidth 40 --geometry=3,10,0 --lat=0:30:30 --gso-lon=0"))
                .contains("FAIL", "1 of 2 places fail, although that one passes");
        cli.ok("report 1 --out", folder.resolve("out"));
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("1 of 2 places fail");
    }
}
