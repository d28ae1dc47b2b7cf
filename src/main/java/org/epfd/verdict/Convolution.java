package org.epfd.verdict;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;

/**
 * The distribution of the summed power of independent systems. Each bin's steps are spread evenly over ten finer levels,
 * and sums are rounded to those, so that the error does not grow by a bin with each system.
 */
public final class Convolution {
    /** The result is in parts of this, in place of steps. Any share above zero is at least one, so the peak is kept. */
    public static final long PARTS = 1_000_000_000_000_000L;

    private static final int FINE = 10;

    /** The probability of silence, and of each fine level from the first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Density(double silent, int first, double[] levels) {}

    private Convolution() {}

    public static Cdf of(List<Cdf> systems) {
        Density sum = systems.stream()
                .filter(cdf -> cdf.highestBin().isPresent())
                .map(Convolution::density)
                .reduce(Convolution::plus)
                .orElse(new Density(1, 0, new double[0]));
        int last = sum.levels.length - 1;
        while (last >= 0 && sum.levels[last] == 0) {
            last--;
        }
        int first = 0;
        while (first < last && sum.levels[first] == 0) {
            first++;
        }
        if (last < 0) {
            return new Cdf(PARTS, 0, List.of());
        }
        int firstBin = Math.floorDiv(sum.first + first, FINE) - 1;
        Long[] above = new Long[Math.floorDiv(sum.first + last, FINE) - firstBin + 1];
        double share = 0;
        for (int i = above.length - 1; i >= 0; i--) {
            above[i] = share == 0 ? 0 : max(1, min(PARTS, round(share * (double) PARTS)));
            for (; last >= 0 && Math.floorDiv(sum.first + last, FINE) == firstBin + i; last--) {
                share += sum.levels[last];
            }
        }
        return new Cdf(PARTS, firstBin, List.of(above));
    }

    /** Of alternatives, of which only one is real: the highest exceedance of any at each level. */
    public static Cdf envelope(List<Cdf> alternatives) {
        IntSummaryStatistics bins =
                alternatives.stream().flatMapToInt(Cdf::bins).summaryStatistics();
        if (alternatives.size() == 1 || bins.getCount() == 0) {
            return alternatives.get(0);
        }
        List<Long> above = IntStream.rangeClosed(bins.getMin(), bins.getMax())
                .mapToObj(bin -> (long) ceil((double) PARTS
                        / 100
                        * alternatives.stream()
                                .mapToDouble(cdf -> cdf.percentAbove(bin))
                                .max()
                                .orElseThrow()))
                .toList();
        return new Cdf(PARTS, bins.getMin(), above);
    }

    private static Density density(Cdf cdf) {
        int firstBin = cdf.firstBin() + 1;
        double[] levels = new double[FINE * (cdf.stepsAbove().size() - 1)];
        Arrays.setAll(levels, i -> cdf.share(firstBin + i / FINE) / FINE);
        return new Density(max(0, 1 - cdf.percentAbove(cdf.firstBin()) / 100), FINE * firstBin, levels);
    }

    private static Density plus(Density one, Density other) {
        int first = min(one.first, other.first);
        int span = max(one.first + one.levels.length, other.first + other.levels.length) - first;
        // By how many levels a power rises when one that is so many levels lower is added to it.
        int[] lifts = new int[span];
        Arrays.setAll(lifts, gap -> (int) round(10 * FINE * Decibels.of(1 + Decibels.toPower(-gap / (10.0 * FINE)))));
        double[] levels = new double[span + lifts[0]];
        for (int j = 0; j < other.levels.length; j++) {
            levels[other.first - first + j] += one.silent * other.levels[j];
        }
        for (int i = 0; i < one.levels.length; i++) {
            int level = one.first - first + i;
            levels[level] += one.levels[i] * other.silent;
            for (int j = 0; j < other.levels.length && one.levels[i] > 0; j++) {
                int added = other.first - first + j;
                levels[max(level, added) + lifts[abs(level - added)]] += one.levels[i] * other.levels[j];
            }
        }
        return new Density(one.silent * other.silent, first, levels);
    }
}
