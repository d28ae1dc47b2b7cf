package org.epfd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Decibels;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class AggregateTest {
    private static final String BOTH = "aggregate 926500001 926500010 --table 76-1A --dish 0.6 --step 2 --steps 50000";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
        cli.ok("import", Samples.WEEKLY);
    }

    @Test
    void triesEachSystemsWorstCaseAndShowsTheShares() {
        JsonNode study = cli.json(BOTH);
        assertThat(study.get("kind").asString()).isEqualTo("study");
        assertThat(study.get("runs")
                        .valueStream()
                        .flatMap(run -> run.get("systems").valueStream())
                        .filter(system -> system.get("at_its_worst_case").asBoolean())
                        .map(system -> system.get("notice").asInt()))
                .containsExactly(926500001, 926500010);
        for (JsonNode run : study.get("runs")) {
            assertThat(run.get("systems")
                            .valueStream()
                            .mapToDouble(system -> system.get("share_percent").asDouble())
                            .sum())
                    .isCloseTo(100, within(1e-9));
            double peakPower = run.get("systems")
                    .valueStream()
                    .mapToDouble(
                            system -> Decibels.toPower(system.get("max_epfd_db").asDouble()))
                    .sum();
            assertThat(run.get("max_epfd_db").asDouble()).isCloseTo(Decibels.of(peakPower), within(0.11));
        }
        assertThat(cli.json("show 1")).isEqualTo(study);
        cli.ok("report 1 --out", folder.resolve("out"));
        assertThat(folder.resolve("out/report.html")).content(UTF_8).contains("Resolution 76", "Share of mean power");
    }

    @Test
    void twoSystemsThatPassAloneCanFailTogether() {
        String place = " --table 76-1A --dish 0.6 --geometry=30,0,0 --step 2 --steps 200000";
        for (int notice : List.of(Draft.POLAR, Draft.LEO)) {
            Draft draft = new Draft(folder.resolve("in" + notice), notice);
            cli.ok("import", draft.flatMask(1, 10_700, 12_750, -163).folder);
            double headroomDb = cli.json("aggregate " + notice + place)
                    .at("/runs/0/headroom_db")
                    .asDouble();
            cli.ok("import", draft.flatMask(1, 10_700, 12_750, -163 + headroomDb).folder);
        }
        assertThat(Stream.of("926500001", "926500010", "926500001 926500010")
                        .map(notices -> cli.json("aggregate " + notices + place)
                                .get("verdict")
                                .asString()))
                .containsExactly("PASS", "PASS", "FAIL");
    }

    @Test
    void aSystemWhoseMaskIsMissingKeepsTheSumFromPassing() {
        Cli bare = new Cli(folder.resolve("bare"));
        bare.ok("import", new Draft(folder.resolve("in"), Draft.POLAR, Draft.LEO).delete("mask1.xml").folder);
        assertThat(bare.json(BOTH + " --geometry=30,0,0").get("verdict").asString())
                .isEqualTo("INCOMPLETE");
    }

    @Test
    void theAuditCoversIt() {
        cli.ok(BOTH + " --geometry=30,0,0");
        cli.ok("audit --recompute");
        cli.execute("UPDATE exam_share SET percent_of_mean = 1");
        assertThat(cli.run("audit"))
                .matches(outcome -> outcome.status() == 3 && outcome.out().contains("exam_share"));
    }

    @Test
    void mistakesAreRefused() {
        assertThat(cli.refused("aggregate 926500001 926500001")).contains("twice");
        assertThat(cli.refused("aggregate 926500001 5")).contains("not in the database");
        cli.ok(BOTH + " --geometry=30,0,0");
        assertThat(cli.refused("export-results 1", folder.resolve("results.mdb")))
                .containsIgnoringCase("aggregate");
        assertThat(cli.refused("explain 1 1")).contains("--geometry");
    }
}
