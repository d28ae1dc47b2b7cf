package org.epfd.analytic.internal;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epfd.RandomRuns;
import org.epfd.Samples;
import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.filing.Configuration;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.PlainSimulation;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AnalysisTest {
    private static final Orbit LOW = new Orbit(Earth.RADIUS_KM + 550, 0, 53, 0, 0);

    /** In the last three, satellites tie for a place among the N_co strongest. */
    static LongStream seeds() {
        return LongStream.concat(RandomRuns.seeds(90), LongStream.of(11_370, 11_718, 12_279));
    }

    /** The values are those of eqs. 39 to 43 in closed form, for all longitudes together. */
    @ParameterizedTest
    @CsvSource({
        "0, 53, 0, 30, 40, 0.04121, 0.04121",
        "0, 53, 0, -10, 20, 0.10532, 0.10532",
        "0.72, 63.4, -90, 50, 60, 0.13694, 0.13694",
        "0.72, 63.4, 90, 50, 60, 0.00560, 0.00560",
        "0.3, 50, 40, 10, 30, 0.04010, 0.08587"
    })
    void theCellsBetweenTwoLatitudesHaveTheirProbability(
            double e,
            double inclinationDeg,
            double perigeeDeg,
            double fromDeg,
            double toDeg,
            double north,
            double south) {
        Shell shell = single(new Orbit(26_560, e, inclinationDeg, perigeeDeg, 0), 17, 123);
        Cells cells = new Cells(2 * PI, 2 * PI, 1, 400);
        double[] shares = new double[2];
        for (long tile = 0; tile < cells.anomalyTiles(); tile++) {
            for (int row = 0; row < Cells.TILE; row++) {
                double latDeg = shell.positionKm(0, cells.turn(tile, 0, row)).latDeg();
                if (latDeg >= fromDeg && latDeg < toDeg) {
                    boolean rising =
                            shell.positionKm(0, cells.turn(tile, 0, row + 1)).latDeg() > latDeg;
                    shares[rising ? 0 : 1] += 4.0 * Cells.TILE / (double) cells.weight();
                }
            }
        }
        assertThat(shares).containsExactly(new double[] {north, south}, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({"38.7606, -5.7894", "141.2394, -134.2106"})
    void twoConstellationsPutTheReferenceOverOnePlace(double anomalyDeg, double nodeDeg) {
        Vector place = single(LOW, 0, 0).positionKm(0, Turn.of(toRadians(nodeDeg), toRadians(anomalyDeg)));
        assertThat(place.latDeg()).isCloseTo(30, within(1e-4));
        assertThat(place.lonDeg()).isCloseTo(20, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.6, 10700, 550, 0.130, 1.0e6", "1, 17800, 1200, 0.093, 1.9e6", "10, 10700, 550, 0.0078, 2.8e8"})
    void aCoarseCellIsOneAndAHalfPhi(double dishM, double mhz, double heightKm, double phiDeg, double byLatitude) {
        Run sample = Samples.run(Samples.WEEKLY, 926500010, "22-1A", 0.6);
        Orbit orbit = new Orbit(Earth.RADIUS_KM + heightKm, 0, 53, 0, 0);
        Analysis analysis = new Analysis(with(
                sample,
                IntStream.range(0, sample.constellation().size())
                        .mapToObj(i -> new Satellite(new Plane(i, orbit, i * i, null), 1, 0))
                        .toList(),
                70 * 299.792458 / mhz / dishM));
        assertThat(Math.toDegrees(analysis.phi)).isCloseTo(phiDeg, within(phiDeg / 100));
        // Cells in latitude span 2 × 53°, and those in the anomaly 360°.
        assertThat((double) Analysis.cells(analysis.plan().steps()) * 106 / 360)
                .isCloseTo(byLatitude, within(byLatitude / 20));
    }

    @ParameterizedTest
    @CsvSource({"360, 0, 12, 7", "360, 5, 12, 7", "180, 0, 1, 7"})
    void aPatternIsFoundThroughRoundedAngles(double spreadDeg, int phasing, int nodeRepeats, int anomalyRepeats) {
        List<Shell.Member> members = new ArrayList<>();
        for (int i = 0; i < 84; i++) {
            int plane = i / 7;
            double phaseDeg = Math.rint(10 * (360.0 * (i % 7) / 7 + 360.0 * phasing * plane / 84)) / 10;
            members.add(
                    Shell.member(i, new Satellite(new Plane(plane, LOW, spreadDeg * plane / 12, null), i, phaseDeg)));
        }
        Pattern found = Pattern.of(members, i -> "alike");
        assertThat(List.of(found.nodeRepeats(), found.anomalyRepeats())).containsExactly(nodeRepeats, anomalyRepeats);
        assertThat(found.members())
                .extracting(Shell.Member::index)
                .doesNotHaveDuplicates()
                .hasSize(84);
        Pattern mixed = Pattern.of(members, i -> i == 40);
        assertThat(List.of(mixed.nodeRepeats(), mixed.anomalyRepeats())).containsExactly(1, 1);
    }

    @Test
    void aRoundedStepBetweenPlanesIsStillAPattern() {
        Constellation filed =
                Samples.run(Samples.LARGE, 926500013, "22-1A", 0.6).constellation();
        Pattern found = Pattern.of(
                IntStream.range(0, 1584)
                        .mapToObj(i -> Shell.member(i, filed.satellite(i)))
                        .toList(),
                i -> "alike");
        assertThat(List.of(found.nodeRepeats(), found.anomalyRepeats())).containsExactly(72, 22);
    }

    /** Far from where the satellites were listed, so that it tests what is left out as well. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anInstantIsAStepOfThePlainSimulation(long seed) {
        RandomRuns random = new RandomRuns(
                seed + 9_000_000,
                List.of(Edition.THIRD, Edition.FOURTH, Edition.SECOND).get((int) (seed / 3 % 3)));
        Constellation filed = random.constellation(List.of(random.orbit()), 24);
        Geometry geometry = random.geometry();
        Run run = seed % 3 == 0
                ? random.downlink(filed, 0)
                : seed % 3 == 1 ? random.uplink(filed, geometry) : random.interSatellite(filed);
        Analysis analysis = new Analysis(run);
        Instant instant = new Quadrature(analysis, geometry).instant();
        for (int i = 0; i < 20; i++) {
            Turn turn = Turn.of(random.between(0, 2 * PI), random.between(0, 2 * PI));
            double node = random.between(-0.1, 0.1);
            double anomaly = random.between(-0.1, 0.1);
            instant.narrow(
                    Turn.of(turn.node() + node, turn.meanAnomaly() + anomaly), analysis.shell.reachKm(node, anomaly));
            if (i % 2 == 0) {
                instant.narrowWithin(
                        Turn.of(turn.node() + node / 4, turn.meanAnomaly() + anomaly / 4),
                        analysis.shell.reachKm(node / 4, anomaly / 4));
            }
            Histogram expected = new PlainSimulation(analysis.turned(turn), new TimePlan(1, 1, 1, 0, false), geometry)
                    .simulate(1)
                    .series()
                    .get(0);
            Histogram found = new Histogram();
            found.add(Bins.of(instant.power(turn)), 1);
            assertThat(found).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"926500002, 22-3,", "926500004, 22-1B, 1"})
    void theDistributionIsTheSimulations(int notice, String table, Double dishM) {
        Run run = Samples.run(Samples.WEEKLY, notice, table, dishM);
        TimePlan plan = new TimePlan(997, 40_000, 1, 1e-4, false);
        Geometry geometry = new Geometry(5, 10, 0);
        assertAgree(StepSurvey.analyse(run, geometry), Samples.simulate(run, plan, geometry), 50, 10, 1);
    }

    /** The levels are from a separate implementation of the simulation, with 1,191,569 steps. */
    @Test
    void aLargeShellAgreesWithItsSimulation() {
        Cdf cdf =
                StepSurvey.analyse(Samples.run(Samples.LARGE, 926500011, "22-1B", 1.0), new Geometry(65.9, -1.3, -1.3));
        double[] percents = {50, 20, 10, 5, 2, 1.2, 1, 0.8, 0.7, 0.6, 0.5, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0};
        int[] bins = {
            -1880, -1867, -1858, -1851, -1845, -1838, -1831, -1823, -1819, -1813, -1808, -1795, -1788, -1782, -1779,
            -1777, -1776, -1775
        };
        for (int i = 0; i < bins.length; i++) {
            assertThat(StepSurvey.bin(cdf, percents[i]))
                    .as("%s %%", percents[i])
                    .isCloseTo(bins[i], within(1));
        }
        // The flank of the main lobe, just outside the region of fine cells.
        assertThat(cdf.percentAbove(-1826)).isCloseTo(0.8555, within(0.01));
        assertThat(cdf.percentAbove(-1822)).isCloseTo(0.7601, within(0.01));
    }

    @Test
    void theUplinkOfAnEllipticalShellAgrees() {
        Run filed = Samples.run(Samples.WEEKLY, 926500003, "22-2", null);
        List<Satellite> free = IntStream.range(0, 3)
                .mapToObj(filed.constellation()::satellite)
                .map(one -> new Satellite(
                        new Plane(
                                one.plane().id(),
                                one.plane().orbit(),
                                one.plane().nodeDeg() * 0.9,
                                null),
                        1,
                        one.phaseDeg()))
                .toList();
        Run run = with(filed, free, filed.beamwidthDeg());
        assertThat(Analysis.obstacle(filed, null))
                .hasValueSatisfying(why -> assertThat(why).contains("repeat"));
        assertThat(Analysis.obstacle(run, null)).isEmpty();
        Geometry geometry = new Geometry(45, 0, 0);
        Cdf cdf = StepSurvey.analyse(run, geometry);
        assertAgree(cdf, Samples.simulate(run, new TimePlan(997, 30_000, 1, 1e-4, false), geometry), 50, 10, 1);
    }

    @Test
    void thePlaceOfTheReferenceChangesNothing() {
        Run run = Samples.run(Samples.WEEKLY, 926500002, "22-3", null);
        Run moved = new Analysis(run).turned(Turn.of(1, 2));
        Geometry geometry = new Geometry(45, 0, 0);
        assertAgree(StepSurvey.analyse(run, geometry), StepSurvey.analyse(moved, geometry), 50, 10, 1, 0.1, 0.01, 0);
    }

    @Test
    void theSharesAddUpToOneHoweverTheyAreCut() {
        Analysis analysis = new Analysis(Samples.run(Samples.WEEKLY, 926500004, "22-1B", 1.0));
        Simulation sum = analysis.at(new Geometry(1, 0, 0));
        StepRange all = new StepRange(0, analysis.plan().steps());
        long[] done = {0};
        Tally cut = all.split(7).stream()
                .map(range -> sum.simulate(range, steps -> done[0] += steps))
                .reduce(Tally::plus)
                .orElseThrow();
        assertThat(cut).isEqualTo(sum.simulate(all, steps -> {}));
        assertThat(cut.series().get(0).total()).isEqualTo(all.size()).isEqualTo(done[0]);
    }

    @Test
    void whatItCannotModelIsNamed() {
        RandomRuns random = new RandomRuns(1);
        assertThat(Analysis.obstacle(Samples.run(Samples.LARGE, 926500012, "22-1B", 1.0), null)
                        .orElseThrow())
                .contains("3 shells");
        Constellation turning = new Constellation(
                List.of(new Satellite(new Plane(1, new Orbit(20_000, 0.5, 40, 90, 0), 0, null), 1, 0)));
        assertThat(Analysis.obstacle(random.downlink(turning, 0), null).orElseThrow())
                .contains("perigee");
        Constellation fixed = new Constellation(List.of(new Satellite(new Plane(1, LOW, 0, null), 1, 0)));
        assertThat(Analysis.obstacle(random.downlink(fixed, 30), null).orElseThrow())
                .contains("min_duration");
    }

    private static void assertAgree(Cdf one, Cdf other, double... percents) {
        for (double percent : percents) {
            assertThat(StepSurvey.bin(one, percent))
                    .as("%s %%", percent)
                    .isCloseTo(StepSurvey.bin(other, percent), within(2));
        }
    }

    private static Shell single(Orbit orbit, double nodeDeg, double phaseDeg) {
        return new Shell(List.of(Shell.member(0, new Satellite(new Plane(1, orbit, nodeDeg, null), 1, phaseDeg))));
    }

    private static Run with(Run run, List<Satellite> satellites, double beamwidthDeg) {
        return new Run(
                new Configuration(null, new Constellation(satellites)),
                run.limit(),
                run.frequencyMhz(),
                beamwidthDeg,
                run.emitters(),
                run.parameters(),
                run.edition());
    }
}
