package org.epfd.simulation.internal.downlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.epfd.RandomRuns;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.Vectors;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds on which the engine skips work hold at every point tried. Equal histograms would miss one that is only a little wrong. */
class CellsHoldTest {
    static LongStream seeds() {
        // In 178 a level part of the pattern is just at the near-beam gain.
        return LongStream.concat(RandomRuns.seeds(60), LongStream.of(178));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsHoldEverySatellite(long seed) {
        RandomRuns random = new RandomRuns(seed + 10_000_000, seed % 10 == 0 ? Edition.SECOND : Edition.THIRD);
        Run run = seed % 6 == 0 ? random.largeDownlink(0) : random.downlink(random.constellation(), 0);
        TimePlan plan = new TimePlan(random.between(5, 60), random.oneOf(1_000, 30_000, 10_000_000), 1, -1e-5, false);
        Downlink link = (Downlink) Vectors.with(seed % 3 == 0, () -> Simulation.of(run, plan, random.geometry()));
        VisibleSatellites sky = new VisibleSatellites(link.station, link.maps);
        int counting = Cell.MAY_BE_NEAR | (link.station.coFrequency > 0 ? Cell.MAY_SERVE : 0);
        for (long step = plan.steps() - (seed % 6 == 0 ? 40 : 300); step < plan.steps(); step++) {
            StepBounds bounds = sky.showAll(step);
            Set<Integer> listed = new HashSet<>();
            for (int i = 0; i < bounds.size; i++) {
                listed.add(bounds.satellites[i]);
                check(bounds, i, sky.look.at(bounds.satellites[i], step), counting);
            }
            for (int satellite : link.maps.satellites) {
                if (!listed.contains(satellite) && (sky.look.at(satellite, step).flags() & counting) != 0) {
                    throw new AssertionError(
                            "satellite " + satellite + " counts at step " + step + " and is not listed");
                }
            }
        }
    }

    private static void check(StepBounds bounds, int i, SingleEntryEpfd look, int counting) {
        int sure = bounds.flags[i] & (Cell.SURELY_SERVES | Cell.SURELY_NEAR);
        int possible = look.flags() & counting;
        int level = Levels.of(look.epfdDb);
        if ((look.flags() & sure) != sure
                || (bounds.flags[i] & possible) != possible
                || (sure != 0 && level < bounds.lowest[i])
                || (possible != 0 && level > bounds.highest[i])) {
            throw new AssertionError("step %d, satellite %d: level %d and flags %d, but the cell has %d to %d and %d"
                    .formatted(
                            bounds.step,
                            bounds.satellites[i],
                            level,
                            look.flags(),
                            bounds.lowest[i],
                            bounds.highest[i],
                            bounds.flags[i]));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aContestFindsTheHighestWhateverCameBefore(boolean inVectors) {
        assumeTrue(!inVectors || Vectors.available());
        Random random = new Random(1);
        for (int places = 1; places < 40; places += 3) {
            Contest contest = new Contest(places);
            for (int trial = 0; trial < 100; trial++) {
                int size = random.nextInt(60);
                int[] keys = Arrays.copyOf(
                        random.ints(size, 0, 2 + random.nextInt(50))
                                .map(n -> n == 0 ? 0 : Float.floatToRawIntBits((float) n) | (n % 3 == 0 ? 0 : 1))
                                .toArray(),
                        64);
                int[] taken =
                        Arrays.stream(keys).sorted().skip(keys.length - places).toArray();
                contest.hold(keys, size, inVectors);
                assertThat(contest.weakest).isEqualTo(taken[0]);
                assertThat((double) contest.sum)
                        .isCloseTo(
                                Arrays.stream(taken)
                                        .mapToDouble(StepPowers::added)
                                        .sum(),
                                within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 64})
    void powersInSinglePrecisionHoldTheLevels(int size) {
        Random random = new Random(size);
        StepBounds bounds = new StepBounds(Vectors.available());
        StepPowers powers = new StepPowers();
        bounds.size = size;
        bounds.flags = new int[size];
        Arrays.fill(bounds.flags, Cell.MAY_SERVE | Cell.SURELY_SERVES);
        for (int trial = 0; trial < 40_000 / size; trial++) {
            bounds.highest = random.ints(size, Levels.of(-480), Levels.of(80)).toArray();
            bounds.lowest = Arrays.stream(bounds.highest)
                    .map(high -> high - random.nextInt(1 << random.nextInt(25)))
                    .toArray();
            powers.weigh(bounds);
            for (int i = 0; i < size; i++) {
                double high = Levels.power(bounds.highest[i]) / StepPowers.UNIT;
                assertThat(StepPowers.added(powers.mostKeys[i]) / high)
                        .isBetween(1 + Levels.ERROR, 1 + 2.0 * StepPowers.ERROR);
                assertThat(StepPowers.added(powers.leastKeys[i]) * StepPowers.UNIT)
                        .isLessThan(Levels.power(bounds.lowest[i]) * (1 - Levels.ERROR));
            }
        }
    }
}
