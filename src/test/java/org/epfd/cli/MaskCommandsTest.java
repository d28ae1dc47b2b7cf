package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.epfd.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** On the example design, coarsened so that it is quick. The manual's test runs it as it is. */
class MaskCommandsTest {
    private static final Path EXAMPLE = Path.of("examples/design");
    private static final String PFD = "926500020-1-pfd_mask.xml";

    @TempDir
    static Path folder;

    private static Cli cli;
    private static String design;
    private static Path masks;

    @BeforeAll
    static void generate() throws IOException {
        cli = new Cli(folder.resolve("home"));
        design = Files.readString(EXAMPLE.resolve("design.yaml"))
                .replace("resolution_deg: 1", "resolution_deg: '2'") // A number in quotes is a number.
                .replace("latitude: 10, b: 1, c: 10", "latitude: 10, b: 2, c: 30")
                .replace("name: DESIGN-LEO", "name: '<A&B \"1\">'");
        masks = folder.resolve("the masks");
        cli.ok("mask generate", file(design), "--out", masks);
    }

    private static Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("design.yaml"), yaml);
    }

    @Test
    void theMasksImportAndGiveAVerdict() {
        cli.ok("import", EXAMPLE, masks);
        JsonNode result = cli.json("examine 926500020 --step 2 --steps 20000");
        assertThat(result.get("runs")
                        .valueStream()
                        .map(run -> run.get("table").asString())
                        .distinct())
                .containsExactly("22-1A", "22-2", "22-3");
        assertThat(result.get("runs")).allMatch(run -> run.get("max_epfd_db").isNumber());
        assertThat(result.get("verdict").asString()).isIn("PASS", "FAIL");
    }

    @ParameterizedTest
    @ValueSource(strings = {PFD, "926500020-2-eirp_mask_ss.xml", "926500020-3-eirp_mask_es.xml"})
    void theXmlKeepsToTheBureausSchema(String name) throws IOException {
        String xml = Files.readString(masks.resolve(name));
        assertThat(Pattern.compile(" ([abcd])=\"([^\"]*)\"").matcher(xml).results())
                .isNotEmpty()
                .allMatch(angle -> angle.group(2).matches("-?\\d+(\\.\\d{1,2})?")
                        && Math.abs(Double.parseDouble(angle.group(2)))
                                <= (angle.group(1).equals("a") ? 90 : 180));
        assertThat(Pattern.compile(">([^<]*)</(pfd|eirp)>").matcher(xml).results())
                .isNotEmpty()
                .allMatch(level -> level.group(1).matches("-?\\d{1,3}(\\.\\d{1,3})?"));
        assertThat(xml).contains("sat_name=\"&lt;A&amp;B &quot;1&quot;&gt;\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {PFD, "926500020-2-eirp_mask_ss.xml", "926500020-3-eirp_mask_es.xml"})
    void aDesignKeepsWithinItsOwnMasksUntilItsPowerRises(String name) throws IOException {
        JsonNode own = cli.json("mask check", file(design), masks.resolve(name));
        assertThat(own.get("exceeded").asBoolean()).isFalse();
        JsonNode louder = cli.json(
                "mask check",
                file(design.replace("{30: -47, 90: -51}", "{30: -37, 90: -41}")
                        .replace("power_dbw: -27", "power_dbw: -17")),
                masks.resolve(name));
        assertThat(louder.get("exceeded").asBoolean()).isTrue();
        assertThat(louder.at("/masks/0/excess_db").asDouble()
                        - own.at("/masks/0/excess_db").asDouble())
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void theCheckSaysWhereADesignThatIgnoresTheZoneExceedsTheMask() throws IOException {
        Path careless = file(design.replace("zone_deg: 12, observance", "zone_deg: 0, observance"));
        assertThat(cli.json("mask check", careless, masks.resolve(PFD))
                        .at("/masks/0/points")
                        .valueStream()
                        .filter(point -> point.get("excess_db").asDouble() > 10))
                .isNotEmpty()
                .allMatch(point -> Math.abs(point.get("alpha_deg").asDouble()) < 14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height_km: 1200 | height_km: -5 | orbit.height_km",
                "height_km: 1200 | height_km: .nan | orbit.height_km",
                "form: alpha | form: beta | downlink.form",
                "form: alpha | from: alpha | downlink.from",
                "mask_id: 3 | mask_id: 1 | earth_station.mask_id",
                "[10700, 11700] | [11700, 10700] | downlink.band_mhz",
                "b: 2 | b: 7 | steps_deg.b",
                "cross_polar_dbi: | #cross_polar_dbi: | antenna.cross_polar_dbi",
                "count: 2 | count: 2.5 | count",
                "steering_deg: 50 | azimuth_deg: 80 | never reaches ground",
                "gain_dbi: 37 | gain_dbi: high | antenna.gain_dbi",
                "orbit: | orbit: [ | not valid YAML",
                "height_km: 1200 | height_km: 1200: 5 | design.yaml, line 6, column 18"
            })
    void aBadDesignIsRefusedByKeyAndWritesNothing(String from, String to, String named) throws IOException {
        assertThat(design).contains(from);
        assertThat(cli.refused("mask generate", file(design.replace(from, to)), "--out", folder.resolve("none")))
                .contains("design.yaml", named);
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void aFiledMaskIsNeverOverwritten() throws IOException {
        Path filed = Files.writeString(
                Files.createDirectories(folder.resolve("filed")).resolve(PFD), "<filed/>");
        assertThat(cli.refused("mask generate", file(design), "--out", filed.getParent()))
                .contains(PFD);
        assertThat(filed).hasContent("<filed/>");
    }
}
