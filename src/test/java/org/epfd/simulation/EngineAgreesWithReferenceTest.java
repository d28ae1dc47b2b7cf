package org.epfd.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epfd.RandomRuns;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random filings the engine gives the plain reference's histograms, however the steps are cut and shared out. */
class EngineAgreesWithReferenceTest {

    static LongStream seeds() {
        return RandomRuns.seeds(50);
    }

    static LongStream fewSeeds() {
        return RandomRuns.seeds(15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void downlink(long seed) {
        RandomRuns random = new RandomRuns(seed);
        agree(
                random,
                random.downlink(random.constellation(), 0),
                plan(random, random.between(0.5, 60), 1),
                random.geometry());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void downlinkWithTrackingWindows(long seed) {
        RandomRuns random = new RandomRuns(seed + 1_000_000);
        double stepSeconds = random.between(0.4, 12);
        agree(
                random,
                random.downlink(random.constellation(), stepSeconds * random.between(1, 90)),
                plan(random, stepSeconds, 1),
                random.geometry());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void downlinkWithDualStep(long seed) {
        RandomRuns random = new RandomRuns(seed + 2_000_000);
        double stepSeconds = random.between(0.4, 8);
        Run run = random.downlink(random.constellation(), random.oneOf(0.0, stepSeconds * random.between(1, 60)));
        agree(random, run, plan(random, stepSeconds, 2 + random.upTo(12)), random.geometry());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void uplink(long seed) {
        RandomRuns random = new RandomRuns(seed + 3_000_000);
        Geometry geometry = random.geometry();
        agree(
                random,
                random.uplink(random.constellation(), geometry),
                new TimePlan(random.between(1, 60), 400, 1, 0, false),
                geometry);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void interSatellite(long seed) {
        RandomRuns random = new RandomRuns(seed + 4_000_000);
        agree(
                random,
                random.interSatellite(random.constellation()),
                new TimePlan(random.between(5, 600), 500, 1, 1e-5, false),
                random.geometry());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void downlinkOfEdition4(long seed) {
        RandomRuns random = new RandomRuns(seed + 5_000_000, Edition.FOURTH);
        agree(
                random,
                random.downlink(random.constellation(), 0),
                plan(random, random.between(0.5, 60), random.oneOf(1, 1, 4)),
                random.geometry());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void uplinkOfEdition4(long seed) {
        RandomRuns random = new RandomRuns(seed + 6_000_000, Edition.FOURTH);
        Geometry geometry = random.geometry();
        agree(
                random,
                random.uplink(random.constellation(), geometry),
                new TimePlan(random.between(1, 60), 100, 1, 0, false),
                geometry);
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void downlinkOfEdition2(long seed) {
        RandomRuns random = new RandomRuns(seed + 7_000_000, Edition.SECOND);
        agree(
                random,
                random.downlink(random.constellation(), 0),
                plan(random, random.between(0.5, 60), 1),
                random.geometry());
    }

    /** Hundreds of low satellites, rough masks by shell, many places, and short steps. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void downlinkOfALargeSystem(long seed) {
        RandomRuns random = new RandomRuns(seed + 8_000_000, seed % 5 == 4 ? Edition.FOURTH : Edition.THIRD);
        double stepSeconds = random.between(0.5, 4);
        Run run = random.largeDownlink(seed % 5 < 2 ? stepSeconds * random.between(2, 80) : 0);
        agree(random, run, new TimePlan(stepSeconds, 700, 1, -1e-5, false), random.geometry());
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void denseUplink(long seed) {
        RandomRuns random = new RandomRuns(seed + 9_000_000, seed % 3 == 0 ? Edition.FOURTH : Edition.THIRD);
        Geometry geometry = random.geometry();
        // Steps long enough for several blocks, so that the cones narrow, and mostly short enough for a series to span
        // a tile.
        agree(random, random.denseUplink(geometry), new TimePlan(random.between(15, 35), 150, 1, 0, false), geometry);
    }

    @Test
    void mostRandomRunsHaveSomethingToCompare() {
        long heard = LongStream.range(0, 60)
                .filter(seed -> {
                    RandomRuns random = new RandomRuns(seed);
                    Simulation simulation = Simulation.of(
                            random.downlink(random.constellation(), 0),
                            plan(random, random.between(0.5, 60), 1),
                            random.geometry());
                    return simulation
                                    .simulate(new StepRange(0, 1500), steps -> {})
                                    .series()
                                    .get(0)
                                    .bins()
                                    .length
                            > 5;
                })
                .count();
        assertThat(heard).isGreaterThan(35);
    }

    private static TimePlan plan(RandomRuns random, double stepSeconds, int coarseSteps) {
        return new TimePlan(
                stepSeconds,
                1500 + random.upTo(2000),
                coarseSteps,
                random.between(-1e-4, 0),
                random.oneOf(true, false));
    }

    private static void agree(RandomRuns random, Run run, TimePlan plan, Geometry geometry) {
        Tally expected = new PlainSimulation(run, plan, geometry).simulate(plan.steps());
        assertThat(expected.series()).allMatch(series -> series.total() == plan.steps());
        assertThat(Vectors.with(true, () -> Simulation.of(run, plan, geometry))
                        .simulate(new StepRange(0, plan.steps()), steps -> {}))
                .isEqualTo(expected);

        long[] cuts = LongStream.concat(
                        LongStream.of(0, plan.steps()),
                        LongStream.generate(() -> random.upTo((int) plan.steps()))
                                .limit(1 + random.upTo(8)))
                .sorted()
                .distinct()
                .toArray();
        Simulation shared = Vectors.with(random.oneOf(true, false, false), () -> Simulation.of(run, plan, geometry));
        AtomicLong reported = new AtomicLong();
        ForkJoinPool pool = new ForkJoinPool(1 + random.upTo(4));
        Tally sum = Tally.empty(expected.series().size());
        IntStream.range(1, cuts.length)
                .mapToObj(i ->
                        pool.submit(() -> shared.simulate(new StepRange(cuts[i - 1], cuts[i]), reported::addAndGet)))
                .toList()
                .forEach(range -> sum.plus(range.join()));
        pool.shutdown();
        assertThat(sum).isEqualTo(expected);
        assertThat(reported).hasValue(plan.steps());

        int[] peaks = IntStream.range(1, cuts.length)
                .map(i -> shared.highestBin(new StepRange(cuts[i - 1], cuts[i]), Bins.NONE, steps -> {}))
                .toArray();
        assertThat(Arrays.stream(peaks).max())
                .as("the peak alone")
                .hasValue(Cdf.of(expected).highestBin().orElse(Bins.NONE));

        Cdf.of(expected).highestBin().ifPresent(bin -> {
            assertThat(shared.highestBin(new StepRange(0, plan.steps()), bin - 1, steps -> {}))
                    .as("the peak, from just under it")
                    .isEqualTo(bin);
            Account peak = shared.account(Peak.step(shared, plan.steps(), bin, ForkJoinPool.commonPool(), steps -> {})
                    .orElseThrow());
            assertThat(Bins.of(peak.power())).as("the peak, explained").isEqualTo(bin);
        });
        for (int i = 0; i < 3; i++) {
            Account account = shared.account(random.upTo((int) plan.steps() - 1));
            assertThat(Bins.of(account.power())).as("any step, explained").isEqualTo(account.simulatedBin());
            assertThat(account.entries()).allMatch(entry -> Double.isFinite(entry.epfdDb()));
            assertThat(account.sumDb().orElse(0)).isFinite();
        }
    }
}
