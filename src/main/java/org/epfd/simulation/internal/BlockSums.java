package org.epfd.simulation.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;

/** The loop of the two directions that have no windows: each step's epfd is a plain sum, worked out a block at a time. */
public final class BlockSums {
    /** One instance serves one thread. */
    @FunctionalInterface
    public interface Adder {
        /** For some steps of a block, adds a power in the same bin as the epfd. */
        void addTo(long block, double[] sums, int from, int to);
    }

    private BlockSums() {}

    /** @param steps of a block. Blocks start at multiples of it, so a sum is the same to the last bit in any range. */
    public static Tally simulate(int steps, StepRange range, LongConsumer progress, Adder adder) {
        double[] sums = new double[steps];
        Histogram histogram = new Histogram();
        for (long block = range.from() / steps; block * steps < range.to(); block++) {
            int from = (int) max(0, range.from() - block * steps);
            int to = (int) min(steps, range.to() - block * steps);
            Arrays.fill(sums, 0);
            adder.addTo(block, sums, from, to);
            for (int k = from; k < to; k++) {
                histogram.add(Bins.of(sums[k]), 1);
            }
            progress.accept(to - from);
        }
        return new Tally(List.of(histogram));
    }
}
