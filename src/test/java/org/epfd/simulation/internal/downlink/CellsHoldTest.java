package org.epfd.simulation.internal.downlink;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
        Downlink link = (Downlink) Simulation.of(run, plan, random.geometry());
        VisibleSatellites sky = new VisibleSatellites(link.station, link.maps, false);
        StepBounds bounds = new StepBounds();
        int counting = Cell.MAY_BE_NEAR | (link.station.coFrequency > 0 ? Cell.MAY_SERVE : 0);
        for (long step = plan.steps() - (seed % 6 == 0 ? 40 : 300); step < plan.steps(); step++) {
            sky.moveTo(step, 1);
            sky.list(0, 1, 0);
            sky.show(0, bounds);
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
                || (possible != 0 && (level < bounds.lowest[i] || level > bounds.highest[i]))) {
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

    @Test
    void selectionFindsTheHighestWhateverTheGuess() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int[] values = random.ints(1 + random.nextInt(40), 0, 2 + random.nextInt(50))
                    .toArray();
            int[] sorted = Arrays.stream(values).sorted().toArray();
            int wanted = 1 + random.nextInt(values.length);
            assertThat(Quickselect.highestFirst(values, values.length, wanted, random.nextInt(60)))
                    .isEqualTo(sorted[values.length - wanted]);
            assertThat(Arrays.stream(values, 0, wanted).sorted().toArray())
                    .isEqualTo(Arrays.copyOfRange(sorted, values.length - wanted, values.length));
        }
    }
}
