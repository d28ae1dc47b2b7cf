package org.epfd.verdict;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Tally;
import org.jspecify.annotations.Nullable;

/**
 * How often each level is exceeded (S.1503-3 D7.1.2).
 *
 * @param stepsAbove the steps in a higher bin, for each bin from {@code firstBin}, one under the lowest, to the highest;
 *     empty if nothing contributed
 */
public record Cdf(long steps, int firstBin, List<Long> stepsAbove) {

    /** With several series of windows, their highest exceedance at each level: a run passes only if every series does. */
    public static Cdf of(Tally tally) {
        long steps = tally.series().get(0).total();
        if (tally.series().stream().anyMatch(series -> series.total() != steps)) {
            throw new IllegalStateException("the window series differ in length");
        }
        IntSummaryStatistics bins = tally.series().stream()
                .flatMapToInt(series -> Arrays.stream(series.bins()))
                .summaryStatistics();
        if (bins.getCount() == 0) {
            return new Cdf(steps, 0, List.of());
        }
        int firstBin = bins.getMin() - 1;
        long[] highest = new long[bins.getMax() - firstBin + 1];
        for (Histogram series : tally.series()) {
            long above = 0;
            for (int i = highest.length - 1; i >= 0; i--) {
                highest[i] = max(highest[i], above);
                above += series.count(firstBin + i);
            }
        }
        return new Cdf(steps, firstBin, Arrays.stream(highest).boxed().toList());
    }

    /** What is known of a run whose highest bin alone was found: that at least one step reaches it. */
    public static Cdf ofPeak(long steps, OptionalInt bin) {
        return bin.isPresent() ? new Cdf(steps, bin.getAsInt() - 1, List.of(1L, 0L)) : new Cdf(steps, 0, List.of());
    }

    public OptionalInt highestBin() {
        return stepsAbove.isEmpty() ? OptionalInt.empty() : OptionalInt.of(firstBin + stepsAbove.size() - 1);
    }

    public @Nullable Double highestDb() {
        return stepsAbove.isEmpty() ? null : highestBin().getAsInt() / 10.0;
    }

    public IntStream bins() {
        return IntStream.range(firstBin, firstBin + stepsAbove.size());
    }

    public long stepsAbove(int bin) {
        return bin >= firstBin + stepsAbove.size() || stepsAbove.isEmpty() ? 0 : stepsAbove.get(max(0, bin - firstBin));
    }

    /** Of the time that falls in a bin. */
    double share(int bin) {
        return (double) (stepsAbove(bin - 1) - stepsAbove(bin)) / (double) steps;
    }

    /** In W/m², with each step at the middle of its bin. */
    public double meanPower() {
        return bins().mapToDouble(bin -> share(bin) * Decibels.toPower((bin + 0.5) / 10))
                .sum();
    }

    public double percentAbove(int bin) {
        return 100.0 * (double) stepsAbove(bin) / (double) steps;
    }
}
