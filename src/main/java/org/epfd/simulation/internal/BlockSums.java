package org.epfd.simulation.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.epfd.orbit.Passes;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;

/** The loop of the two directions that have no windows: each step's epfd is a plain sum, worked out a block at a time. */
public final class BlockSums {
    /** One instance serves one thread. */
    @FunctionalInterface
    public interface Adder {
        /** For some steps of the block to which the passes have been moved, adds a power in the same bin as the epfd. */
        void addTo(double[] sums, int from, int to);
    }

    private BlockSums() {}

    public static Tally simulate(Passes passes, StepRange range, LongConsumer progress, Adder adder) {
        int steps = passes.x.length;
        double[] sums = new double[steps];
        Histogram histogram = new Histogram();
        for (long block = range.from() / steps; block * steps < range.to(); block++) {
            int from = (int) max(0, range.from() - block * steps);
            int to = (int) min(steps, range.to() - block * steps);
            passes.moveTo(block);
            Arrays.fill(sums, 0);
            adder.addTo(sums, from, to);
            for (int k = from; k < to; k++) {
                histogram.add(Bins.of(sums[k]), 1);
            }
            progress.accept(to - from);
        }
        return new Tally(List.of(histogram));
    }
}
