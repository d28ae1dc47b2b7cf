package org.epfd.cli;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Nos. 9.7A and 9.7B. Station 926500005 (64.5 dBi, 10,950-11,450 MHz) shares a band with system 926500001. */
class CoordinationTest {
    private static final int STATION = 926500005;
    private static final String STEPS = " --step 0.9 --steps 100000";
    private static final String FROM_SYSTEM = "examine 926500001 --provision 9.7B" + STEPS;
    private static final String FROM_STATION = "examine 926500005 --provision 9.7A" + STEPS;

    @TempDir
    Path folder;

    private Cli cli;
    private Draft draft;

    @BeforeEach
    void draft() {
        cli = new Cli(folder.resolve("home"));
        draft = new Draft(folder.resolve("in"), Draft.LEO, STATION, 926500007);
    }

    private JsonNode examine(Draft edited, String command) {
        cli.ok("import", edited.folder);
        return cli.json(command);
    }

    private static Map<Integer, String> leftOut(JsonNode result) {
        return result.get("left_out")
                .valueStream()
                .collect(Collectors.toMap(
                        left -> left.get("notice").asInt(),
                        left -> left.get("reason").asString()));
    }

    @Test
    void bothEndsGiveTheSameRunAndSayWhatTheyLeftOut() {
        cli.ok("import", Samples.WEEKLY);
        JsonNode fromSystem = cli.json(FROM_SYSTEM);
        JsonNode fromStation = cli.json(FROM_STATION);
        assertThat(((ObjectNode) fromStation.get("runs").get(0))
                        .remove("reused_from")
                        .get("examination"))
                .isEqualTo(fromSystem.get("examination"));
        assertThat(fromSystem.get("runs")).hasSize(1).isEqualTo(fromStation.get("runs"));
        assertThat(fromSystem.get("runs").get(0).toString())
                .contains(
                        "\"station_notice\":926500005", "\"system_received\":\"2026-09-14\"", "\"antenna\":\"S.1428\"");
        assertThat(leftOut(fromSystem)).containsOnlyKeys(926500006, 926500009);
        assertThat(leftOut(fromSystem).get(926500006)).startsWith("gain 57 dBi < 64");
        assertThat(leftOut(fromStation))
                .containsEntry(926500010, "no overlap")
                .hasEntrySatisfying(926500008, reason -> assertThat(reason).contains("ntf_rsn"));
        assertThat(fromStation.get("searched").toString()).isEqualTo("{\"notices\":10,\"latest_circular\":3101}");
        assertThat(cli.json("show " + fromSystem.get("examination"))).isEqualTo(fromSystem);
        assertThat(cli.json("examine 926500006 --provision 9.7A").get("verdict").asString())
                .isEqualTo("NOT_APPLICABLE");
        assertThat(cli.refused("examine 926500001 --provision 9.7A")).contains("earth station");
    }

    /** A known fault: emi_rcp of an earth station was read from the satellite's side. */
    @Test
    void aStationThatOnlyEmitsIsLeftOutAndOneWhoseRowsDisagreeIsNot() {
        assertThat(examine(draft.set("freq", 4, "emi_rcp", "E"), FROM_SYSTEM).get("runs"))
                .hasSize(1);
        assertThat(leftOut(examine(draft.set("grp", 4, "emi_rcp", "E").set("e_ant", "emi_rcp", "E"), FROM_SYSTEM))
                        .get(STATION))
                .contains("no overlap");
    }

    @ParameterizedTest
    @CsvSource({
        "notice, 2, st_cur, 20, status 20",
        "notice, 2, ntc_type, T, typical",
        "e_ant, 1, gain, 63.9, gain 63.9 dBi < 64",
        "grp, 4, noise_t, 113, G/T 43.97 dB/K < 44",
        "grp, 4, bdwdth, 249000, emission bandwidth 249 MHz < 250"
    })
    void aStationThatFailsAConditionIsLeftOut(String table, int row, String column, String value, String reason) {
        JsonNode result = examine(draft.set(table, row, column, value), FROM_SYSTEM);
        assertThat(result.get("verdict").asString()).isEqualTo("NOT_APPLICABLE");
        assertThat(leftOut(result).get(STATION)).contains(reason);
    }

    @Test
    void theStationThatAsksCountsWhateverItsStatus() {
        assertThat(examine(draft.set("notice", 2, "st_cur", 20), FROM_STATION)
                        .get("verdict")
                        .asString())
                .isEqualTo("NO_COORDINATION");
    }

    @Test
    void theWidestEmissionOverridesTheGroupsBandwidth() {
        assertThat(examine(
                                draft.table(
                                        "emiss",
                                        "grp_id,seq_no,design_emi",
                                        "3101010,1,36M0G7W--",
                                        "3101010,2,500KG7W"),
                                FROM_SYSTEM)
                        .get("runs"))
                .isEmpty();
        assertThat(examine(
                                draft.set("grp", 4, "bdwdth", 1)
                                        .table(
                                                "emiss",
                                                "grp_id,seq_no,design_emi",
                                                "3101010,1,36M0G7W--",
                                                "3101010,2,1G20G7W--"),
                                FROM_SYSTEM)
                        .get("runs"))
                .hasSize(1);
    }

    @Test
    void whatCannotBeSettledIsIncomplete() {
        assertThat(examine(draft.delete("mask1.xml"), FROM_STATION)
                        .get("verdict")
                        .asString())
                .as("no mask")
                .isEqualTo("INCOMPLETE");
        Draft faulty = new Draft(folder.resolve("faulty"), Draft.LEO, STATION).set("orbit", "long_asc", "");
        assertThat(examine(faulty, FROM_STATION).toString()).contains("INCOMPLETE", "long_asc");
        assertThat(cli.refused(FROM_SYSTEM)).contains("long_asc");
        Draft noNoise = new Draft(folder.resolve("noise"), Draft.LEO, STATION).set("grp", "noise_t", "");
        assertThat(examine(noNoise, FROM_SYSTEM).toString()).contains("INCOMPLETE", "noise_t");
    }

    @Test
    void theFiledPatternIsFoundThroughAntType() {
        JsonNode usual = examine(draft, FROM_SYSTEM).get("runs").get(0);
        JsonNode filed = examine(
                        draft.set("e_ant", "pattern_id", 33)
                                .table("ant_type", "pattern_id,pattern", "32,AP7", "33,AP8"),
                        FROM_SYSTEM)
                .get("runs")
                .get(0);
        assertThat(filed.get("antenna").asString()).isEqualTo("Appendix 8");
        assertThat(filed.get("cdf")).isNotEqualTo(usual.get("cdf"));
        assertThat(examine(draft.set("e_ant", "pattern_id", 32), FROM_SYSTEM)
                        .get("warnings")
                        .toString())
                .contains("AP7 is not known");
    }

    @Test
    void theKaBandHasItsOwnTriggerAndBandwidth() {
        JsonNode run = examine(
                        draft.set("freq", 4, "freq_min", 19_800)
                                .set("freq", 4, "freq_max", 20_700)
                                .set("grp", 4, "bdwdth", 800_000)
                                .set("e_ant", "gain", 68),
                        FROM_SYSTEM)
                .get("runs")
                .get(0);
        assertThat(Stream.of(run.get("ref_bw_khz"), run.get("frequency_mhz"), run.at("/points/0/epfd_db"))
                        .map(JsonNode::asDouble))
                .containsExactly(1000.0, 19_800.5, -157.0);
    }

    /** A satellite that starts where the static study finds the conjunction gives a flat mask's own level in both. */
    @ParameterizedTest
    @CsvSource({"-35, 149, 160", "0, 30, 30", "20, 179.5, -170", "-10, -179.9, 175"})
    void stationsWorkAnywhere(double latDeg, double lonDeg, double gsoLonDeg) {
        draft.flatMask(1, 10_700, 12_750, -170)
                .set("e_stn", "lat_dec", latDeg)
                .set("e_stn", "long_dec", lonDeg)
                .set("e_stn", "long_nom", gsoLonDeg);
        JsonNode inLine = examine(draft, "static-epfd --notice 926500001 --station-notice 926500005");
        double phase = Math.asin(sin(toRadians(inLine.get("satellite_lat_deg").asDouble())) / sin(toRadians(53)));
        double nodeDeg = inLine.get("satellite_lon_deg").asDouble()
                - toDegrees(Math.atan2(cos(toRadians(53)) * sin(phase), cos(phase)));
        draft.set("orbit", "keep_rnge", 0)
                .set("orbit", 1, "long_asc", nodeDeg)
                .set("phase", 1, "phase_ang", toDegrees(phase));
        JsonNode result = examine(draft, "examine 926500005 --provision 9.7A --step 0.1 --steps 100");
        assertThat(result.get("verdict").asString()).isEqualTo("COORDINATION_REQUIRED");
        assertThat(result.at("/runs/0/static_epfd_db").asDouble()).isCloseTo(-170, within(1e-9));
        assertThat(result.at("/runs/0/max_epfd_db").asDouble()).isEqualTo(-170.0);
    }

    @Test
    void aStaticEstimateOverTheTriggerWarnsButDoesNotDecide() {
        JsonNode result = examine(
                draft.flatMask(1, 10_700, 12_750, -170), "examine 926500005 --provision 9.7A --step 1 --steps 100");
        assertThat(result.get("verdict").asString()).isEqualTo("NO_COORDINATION");
        assertThat(result.get("warnings").toString()).contains("static estimate", "-170.0");
    }

    @Test
    void aRerunIsANewExaminationThatSaysWhatChanged() {
        JsonNode first = examine(draft, FROM_SYSTEM);
        assertThat(cli.json(FROM_SYSTEM).get("changes").toString())
                .isEqualTo("{\"since\":1,\"inputs\":[],\"settings\":[],\"verdict\":[],\"peaks\":[]}");
        examine(draft.flatMask(1, 10_700, 12_750, -100), FROM_SYSTEM + " --set tracks=keep");
        assertThat(cli.ok("show 3"))
                .contains(
                        "Since examination 2",
                        "notice/926500001/mask/1 changed",
                        "tracks from reduce to keep",
                        "from NO_COORDINATION to COORDINATION_REQUIRED",
                        "at station 926500005 from -");
        assertThat(cli.json("show 1")).isEqualTo(first);
    }

    @Test
    void theStaticStudyReadsEitherKindOfMask() {
        // In line, at latitude 29.2° and α = 0, the mask of notice 926500001 is read between two of its Δlongitudes.
        JsonNode stored = examine(draft, "static-epfd --notice 926500001 --station-notice 926500005");
        assertThat(stored.get("epfd_db").asDouble())
                .isEqualTo(cli.json(FROM_SYSTEM).at("/runs/0/static_epfd_db").asDouble());
        assertThat(cli.json("static-epfd --notice 926500001 --station=38,-77 --gso-lon=-30 --band Ku")
                        .get("epfd_db"))
                .isEqualTo(stored.get("epfd_db"));

        String sloping =
                "<by_a a='0'><by_b b='-100'><pfd c='-100'>-200</pfd><pfd c='100'>-180</pfd></by_b><by_b b='100'><pfd c='-100'>-160</pfd><pfd c='100'>-140</pfd></by_b></by_a>";
        draft.flatMask(1, 10_700, 12_750, 0)
                .replace("mask1.xml", "<by_a.*</by_a>", sloping)
                .set("geo", "inclin_exc", 5);
        JsonNode alpha = examine(draft, "static-epfd --notice 926500001 --station-notice 926500005");
        assertThat(alpha.get("gso_elevation_deg").asDouble())
                .as("the southern excursion, where alpha is positive")
                .isLessThan(24);
        assertThat(alpha.get("epfd_db").asDouble())
                .isCloseTo(
                        -170
                                + 0.2 * alpha.get("alpha_deg").asDouble()
                                + 0.1 * alpha.get("delta_longitude_deg").asDouble(),
                        within(1e-9));
        draft.replace("mask1.xml", "type=.*\"alpha\"", "type='azimuth_elevation'");
        JsonNode azimuth = examine(draft, "static-epfd --case 2 --notice 926500001 --station-notice 926500005");
        assertThat(azimuth.at("/pfd_db/0").asDouble())
                .isCloseTo(
                        -170
                                + 0.2 * azimuth.get("azimuth_at_satellite_deg").asDouble()
                                + 0.1
                                        * azimuth.get("elevation_at_satellite_deg")
                                                .asDouble(),
                        within(1e-9));
    }
}
