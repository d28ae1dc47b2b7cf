package org.epfd.results.internal;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epfd.geometry.Interval;
import org.epfd.verdict.Cdf;

/**
 * How much higher one distribution lies than another at one percentage of time.
 *
 * @param percent of the time for which each level is exceeded
 */
public record Rise(double percent, int binBefore, int binAfter) {
    /** A percentage is resolved by this many steps, as in N_min of S.1503-3 D4.6. */
    public static final int FEWEST_STEPS = 10;

    public double db() {
        return (binAfter - binBefore) / 10.0;
    }

    /** The least percentage that both resolve. */
    public static double rarestPercent(Cdf before, Cdf after) {
        return 100.0 * FEWEST_STEPS / (double) Math.min(before.steps(), after.steps());
    }

    /**
     * Over every percentage that both resolve and at which both have a level; of equal ones, the rarest. The levels change
     * only at the percentages of their bins, so none between is missed.
     */
    public static Optional<Rise> largest(Cdf before, Cdf after) {
        double rarest = rarestPercent(before, after);
        double commonest = Math.min(heardPercent(before), heardPercent(after));
        return DoubleStream.concat(
                        DoubleStream.of(rarest),
                        Stream.of(before, after)
                                .flatMapToDouble(cdf -> cdf.bins().mapToDouble(cdf::percentAbove)))
                .filter(percent -> percent >= rarest && percent < commonest)
                .sorted()
                .distinct()
                .mapToObj(percent -> new Rise(percent, bin(before, percent), bin(after, percent)))
                .reduce((one, other) -> other.db() > one.db() ? other : one);
    }

    /** The percentages at which only the later has a level, so that its rise has no figure; if they span enough steps. */
    public static Optional<Interval> fromSilence(Cdf before, Cdf after) {
        return Optional.of(new Interval(heardPercent(before), heardPercent(after)))
                .filter(percent -> percent.high() - percent.low() >= rarestPercent(before, after));
    }

    private static double heardPercent(Cdf cdf) {
        return cdf.percentAbove(cdf.firstBin());
    }

    /** The lowest that is exceeded for no more than a percentage of the time. */
    private static int bin(Cdf cdf, double percent) {
        return cdf.bins()
                .filter(bin -> cdf.percentAbove(bin) <= percent)
                .findFirst()
                .orElseThrow();
    }
}
