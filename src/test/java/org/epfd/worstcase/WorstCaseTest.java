package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.limits.Direction;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.limits.Victim;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The geometry that a search chooses is one where the simulation really reaches what it predicts. */
class WorstCaseTest {
    @TempDir
    Path folder;

    private static double peakDb(Run run, TimePlan plan, long steps, Geometry geometry) {
        Double peak = Cdf.of(Simulation.of(run, plan, geometry)
                        .simulate(new StepRange(0, min(steps, plan.steps())), done -> {}))
                .highestDb();
        return peak == null ? Double.NEGATIVE_INFINITY : peak + 0.05;
    }

    /** A known fault: the longitude correction had the wrong sign. */
    @ParameterizedTest
    @CsvSource({"0, 45", "77, 45", "181, 130", "359, 90"})
    void oneSatelliteMeetsTheWorstCaseInItsFirstOrbit(double nodeDeg, double inclinationDeg) {
        Draft draft = new Draft(folder, Draft.MEO)
                .replace("orbit.csv", "(?m)^926500002,[234],.*\n", "")
                .table("phase", "ntc_id,orb_id,orb_sat_id,phase_ang", "N,1,1,200")
                .set("orbit", "nbr_sat_pl", 1)
                .set("orbit", "long_asc", nodeDeg)
                .set("orbit", "inclin_ang", inclinationDeg);
        for (Run run : List.of(draft.run("22-1B", 1.0), draft.run("22-3", null))) {
            TimePlan plan = new TimePlan(2, 1_000_000, 1, Samples.plan(run).artificialDegS(), false);
            WorstCase worst = Samples.worstCase(run, plan);
            assertThat(peakDb(run, plan, (long) (21_600 / plan.stepSeconds()), worst.geometry()))
                    .as(run.limit().table())
                    .isCloseTo(worst.epfdDb(), within(0.3));
        }
    }

    /** Table 9. */
    @ParameterizedTest
    @CsvSource({"1.5, 10, 7.817, 56.230", "4, 10, 6.567, 42.552", "1.55, 20, 7.397, 50.934"})
    void theBeamsWidestPointing(double beamwidthDeg, double elevationDeg, double boresightDeg, double centralDeg) {
        double boresight = new GsoCoverage(beamwidthDeg, elevationDeg).widestBoresight();
        assertThat(toDegrees(boresight)).isCloseTo(boresightDeg, within(1e-3));
        assertThat(GsoCoverage.pointedAt(PI / 2, boresight).latDeg()).isCloseTo(centralDeg, within(1e-3));
    }

    /** The stations of D5.2.5, 100 km apart, add up to the Recommendation's own fits in Table 10. */
    @ParameterizedTest
    @CsvSource({
        "4, -20, 0",
        "4, -20, 20",
        "4, -20, 42.552",
        "1.5, -20, 0",
        "1.5, -20, 30",
        "1.5, -20, 56.23",
        "1.55, -10, 0",
        "1.55, -10, 20",
        "1.55, -10, 40",
        "1.55, -10, 50.934"
    })
    void theDeploymentReproducesTable10(double beamwidthDeg, double sideLobeDb, double centralDeg) {
        Run filed = new Draft(folder, Draft.MEO)
                .replace(
                        "mask5.xml",
                        "es_distance=\"2500\" es_density=\"[0-9.]+\"",
                        "es_distance='100' es_density='0.0001'")
                .run("22-2", null);
        Limit limit = new Limit(
                "22-2",
                Direction.UP,
                new Victim.SatelliteBeam(beamwidthDeg, sideLobeDb),
                40,
                filed.limit().points(),
                LatitudeLimit.NONE);
        Run run = new Run(
                filed.configuration(),
                limit,
                filed.frequencyMhz(),
                filed.beamwidthDeg(),
                filed.emitters(),
                filed.parameters(),
                filed.edition());
        double sum = Deployment.of(run, new Geometry(centralDeg, 0, 0)).stream()
                .mapToDouble(station -> Decibels.toPower(station.couplingDb()))
                .sum();
        assertThat(Decibels.of(sum)).isCloseTo(F672.db(beamwidthDeg, centralDeg), within(0.05));
    }

    @Test
    void theUplinkSearchPredictsASingleStation() {
        Run run = new Draft(folder, Draft.MEO)
                .replace("mask5.xml", "es_distance=\"2500\"", "es_distance='0'")
                .run("22-2", null);
        TimePlan plan = Samples.plan(run);
        WorstCase worst = Samples.worstCase(run, plan);
        // Under the GSO satellite, pointing 8° from it, where the mask gives −17.25 dBW.
        assertThat(worst.geometry()).isEqualTo(new Geometry(0, 0, 0));
        assertThat(worst.epfdDb()).isCloseTo(-17.25 - 10 * log10(4 * PI * pow(35_786_055, 2)), within(1e-6));
        assertThat(peakDb(run, plan, 300_000, worst.geometry())).isCloseTo(worst.epfdDb(), within(0.15));
    }

    @Test
    void thePrintedF672OutweighsEverythingElseAtAWideSpacing() {
        Run run = new Draft(folder, Draft.LEO)
                .replace("mask4.xml", "<by_a a=\"0\">.*?</by_a>", "<by_a a='0'><eirp d='0'>30</eirp></by_a>")
                .replace("mask5.xml", "es_lat_min=\"-70\" es_lat_max=\"70\"", "es_lat_min='-70' es_lat_max='70'")
                .replace("mask4.xml", "a=\"(-?)40\"", "a='$1.1'")
                .run("22-2", null);
        Function<String, WorstCase> search =
                choice -> new UplinkSearch(run, Settings.DEFAULTS.with(Map.of("f672", choice)))
                        .find(Samples.plan(run))
                        .orElseThrow();
        assertThat(search.apply("corrected").geometry().latDeg()).isCloseTo(0, within(0.05));
        assertThat(search.apply("as-printed").geometry().groundKm().angleTo(new Vector(1, 0, 0)))
                .isCloseTo(toRadians(42.552), within(1e-4));
    }

    /** Notice 926500001 repeats its tracks (D3.2.3.4), and 926500002 does not (D3.2.3.5). */
    @ParameterizedTest
    @CsvSource({"926500001, 3101003, 4", "926500002, 3101005, 3"})
    void specificStationsAreSearchedOneByOne(int notice, int group, int mask) {
        Draft draft = new Draft(folder, notice)
                .replace("mask" + mask + ".xml", "ES_ID=\"-1\"", "ES_ID='11'")
                .table(
                        "e_as_stn",
                        "grp_id,seq_no,e_as_id,stn_name,stn_type,lat_dec,long_dec,bmwdth",
                        group + ",1,11,WEST,S,10,-100,1.8",
                        group + ",2,12,POLE,S,85,0,1.8")
                .table(
                        "mask_lnk2",
                        "ntc_id,grp_id,seq_no,seq_e_as,orb_id,mask_id",
                        "N," + group + ",1,1,-1," + mask,
                        "N," + group + ",2,2,-1," + mask);
        Run run = draft.run("22-2", null);
        TimePlan plan = Samples.plan(run);
        WorstCase worst = Samples.worstCase(run, plan);
        assertThat(List.of(worst.geometry().latDeg(), worst.geometry().lonDeg()))
                .containsExactly(10.0, -100.0);
        assertThat(Deployment.of(run, worst.geometry())).hasSize(1);
        assertThat(peakDb(run, plan, 400_000, worst.geometry())).isCloseTo(worst.epfdDb(), within(0.15));
    }

    /** The figures for every sample, and what lies behind the shortfalls, are in docs/validation.md. */
    @ParameterizedTest
    @CsvSource({"926500003, 22-2", "926500001, 22-3"})
    @Tag("slow")
    void noGeometryOfACoarseGridIsMuchWorseThanTheSearchs(int notice, String table) {
        GridSurvey.Finding finding = GridSurvey.survey(Samples.run(Samples.WEEKLY, notice, table, null), 10_000);
        assertThat(finding.gridDb()).isBetween(finding.searchDb() - 3, finding.searchDb() + 0.5);
    }

    /** The search weighs one satellite at a time. In notice 926500002 two rise together behind the equator's limb. */
    @Test
    void theInterSatelliteSearchMissesOnlyWhatSatellitesAddTogether() {
        GridSurvey.Finding all = GridSurvey.survey(Samples.run(Samples.WEEKLY, Draft.MEO, "22-3", null), 10_000);
        assertThat(all.gridDb() - all.searchDb()).isCloseTo(2.7, within(0.3));
        Draft onePlane = new Draft(folder, Draft.MEO)
                .replace("orbit.csv", "(?m)^926500002,[234],.*\n", "")
                .replace("phase.csv", "(?m)^926500002,[234],.*\n", "");
        GridSurvey.Finding apart = GridSurvey.survey(onePlane.run("22-3", null), 10_000);
        assertThat(apart.gridDb()).isLessThan(apart.searchDb() + 0.5);
    }

    /** The search assumes that all stations point at the zone's edge at once. How many really do depends on the place. */
    @Test
    @Tag("slow")
    void theUplinkSearchMissesOnlyWhatStationsAddTogether() {
        GridSurvey.Finding all = GridSurvey.survey(Samples.run(Samples.WEEKLY, Draft.MEO, "22-2", null), 100_000);
        assertThat(all.gridDb() - all.searchDb()).isCloseTo(0.7, within(0.15));
        Draft oneStation = new Draft(folder, Draft.MEO).replace("mask5.xml", "es_distance=\"2500\"", "es_distance='0'");
        GridSurvey.Finding alone = GridSurvey.survey(oneStation.run("22-2", null), 100_000);
        assertThat(alone.gridDb()).isLessThan(alone.searchDb() + 0.15);
    }
}
