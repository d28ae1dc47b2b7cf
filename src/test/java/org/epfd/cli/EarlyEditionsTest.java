package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epfd.Cli;
import org.epfd.Samples;
import org.epfd.Sketch;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Agenda;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.plan.TimePlanner;
import org.epfd.worstcase.WorstCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Editions 2 and 1. */
class EarlyEditionsTest {
    @TempDir
    Path folder;

    private Agenda agenda(Sketch sketch, Edition edition) {
        return Samples.agenda(sketch.write(folder.resolve("in")), sketch.notice, edition);
    }

    private static Sketch uplink() {
        return Sketch.system(1).plane(1, 4).uplink(1, 0).set("non_geo", "f_x_zone=N x_zone=8");
    }

    private static List<Object> zone(Agenda agenda) {
        Run run = agenda.runs().get(0);
        return List.of(run.parameters().exclusion().angle(), run.zoneOf(0).at(0));
    }

    /** From the equator the whole ring is in the zone. Each satellite in view gives -170 dB plus the dish's relative gain. */
    @Test
    void theEditionsAreSetSideBySideAsStudies() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok(
                "import",
                Sketch.system(1)
                        .plane(1, 12)
                        .downlink(1, 18_400, 18_600, -170)
                        .set("non_geo", "x_zone=5")
                        .write(folder.resolve("in")));
        String command = "editions 1 --dish 1 --bandwidth 40 --geometry=0,0,0";
        JsonNode all = cli.json(command);
        assertThat(all.get("runs")).hasSize(1);
        assertThat(all.get("editions").propertyNames()).containsExactly("2", "3", "4");
        assertThat(all.get("editions").values())
                .allMatch(one -> one.get("kind").asString().equals("study"));
        JsonNode second = all.get("editions").get("2");
        assertThat(second.get("warnings").toString()).contains("Not established", "searches up and between satellites");
        assertThat(second.at("/runs/0/cdf/0/1").asDouble()).isEqualTo(100);
        assertThat(all.at("/editions/3/runs/0/cdf/0/1").asDouble()).isLessThan(25);
        assertThat(cli.json("explain 1 1").get("entries").values())
                .hasSizeGreaterThan(3)
                .allMatch(one -> one.get("counted").asBoolean());
        assertThat(cli.ok(command)).contains("Edition 2, examination 4", "Edition 4, examination 6", "peak dB");
        cli.ok("audit 1 --recompute");

        assertThat(cli.refused("editions 7")).contains("notice 7");
        assertThat(cli.refused("editions 1 --editions 2,5")).contains("edition", "'5'");
        assertThat(cli.rows("examination")).isEqualTo(6);
    }

    @Test
    void theUplinkHasAZoneOfItsOwn() {
        assertThat(zone(agenda(uplink(), Edition.SECOND))).containsExactly(ArcAngle.X, 8.0);
        Sketch filed = uplink().set("grp", "gso_sep=12");
        assertThat(zone(agenda(filed, Edition.THIRD))).containsExactly(ArcAngle.X, 8.0);
        Agenda second = agenda(filed, Edition.SECOND);
        assertThat(zone(second)).containsExactly(ArcAngle.ALPHA, 12.0);
        assertThat(second.warnings()).anyMatch(text -> text.contains("differs from x_zone"));
        assertThat(zone(agenda(filed.group(2, "R", 14_000, 14_500), Edition.SECOND)))
                .containsExactly(ArcAngle.X, 8.0);
    }

    @Test
    void anImpossibleSeparationIsRefusedOnlyWhereItIsUsed() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", uplink().set("grp", "gso_sep=-1").write(folder.resolve("in")));
        cli.ok("plan 1");
        assertThat(cli.refused("plan 1 --set edition=2")).contains("table grp", "gso_sep", "-1");
    }

    @Test
    void anXmlSetIsIgnoredAndCannotStandInForTheTables() {
        Sketch both = Sketch.ring(1, -170)
                .row("mask_info", "mask_id=9 f_mask=R " + Sketch.band(18_400, 18_600))
                .row("mask_lnk3", "param_id=9");
        both.xml.put("set.xml", """
                <satellite_system ntc_id='1'><non_gso_operating_parameters param_id='9' low_freq_mhz='18400' high_freq_mhz='18600'>
                <min_exclude c='0'><exclusion_zone_angle a='0'>10</exclusion_zone_angle></min_exclude>
                <max_co_freq a='0'>4</max_co_freq></non_gso_operating_parameters></satellite_system>""");
        assertThat(zone(agenda(both, Edition.THIRD))).containsExactly(ArcAngle.ALPHA, 10.0);
        Agenda second = agenda(both, Edition.SECOND);
        assertThat(zone(second)).containsExactly(ArcAngle.ALPHA, 0.0);
        assertThat(second.warnings()).anyMatch(text -> text.contains("Set 9 is ignored"));

        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", both.without("sat_oper").write(folder.resolve("in")));
        JsonNode lacking = cli.json("examine 1 --set edition=2");
        assertThat(lacking.get("verdict").asString()).isEqualTo("INCOMPLETE");
        assertThat(lacking.get("warnings").toString()).contains("sat_oper.nbr_op_sat");
    }

    @Test
    void withNoReductionTheStepIsTheFineOne() {
        TimePlan plan = new TimePlanner(
                        Samples.run(Samples.LARGE, 926500011, "22-1B", 1.0),
                        Settings.DEFAULTS.with(Map.of("tracks", "none")))
                .plan();
        assertThat(List.of(plan.stepSeconds(), plan.steps())).isEqualTo(List.of(0.213, 475_779_443L));
    }

    /** At 8062 km P_k is 84.48905 (a/R_e)^1.5 = 287.819 minutes, and the run is a whole number of those. */
    @Test
    void edition1HasItsOwnPeriod() {
        Run run = agenda(Sketch.ring(1, -170).set("orbit", "inclin_ang=50"), Edition.FIRST_RECOVERED)
                .runs()
                .get(0);
        TimePlan plan = Samples.plan(run);
        double periodS = 60 * 84.48905 * Math.pow(1 + 8062 / 6378.145, 1.5);
        assertThat(Math.IEEEremainder((double) plan.steps() * plan.stepSeconds(), periodS))
                .isCloseTo(0, within(plan.stepSeconds() / 2));
    }

    @Test
    void edition1PointsItsBeamWithoutASearch() {
        Geometry beam = WorstCase.fixed(
                        agenda(uplink(), Edition.FIRST_RECOVERED).runs().get(0))
                .orElseThrow();
        assertThat(new double[] {beam.latDeg(), beam.lonDeg(), beam.gsoLonDeg()})
                .containsExactly(new double[] {42.6, 50, 50}, within(0.05));
        assertThat(WorstCase.fixed(agenda(uplink(), Edition.SECOND).runs().get(0)))
                .isEmpty();
    }

    /** Under a flat mask the worst is in line, and the searches differ at most in which of many ties wins. */
    @Test
    void theEarlySearchesFindEdition3sMargin() {
        double[] margins = List.of(Edition.THIRD, Edition.SECOND, Edition.FIRST_RECOVERED).stream()
                .map(edition -> agenda(
                                Sketch.ring(1, -170)
                                        .set("orbit", "inclin_ang=2")
                                        .set("non_geo", "x_zone=5"),
                                edition)
                        .runs()
                        .get(0))
                .mapToDouble(run -> Samples.worstCase(run, Samples.plan(run)).marginDb())
                .toArray();
        assertThat(margins).containsExactly(new double[] {margins[0], margins[0], margins[0]}, within(0.11));
    }
}
