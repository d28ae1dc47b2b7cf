package org.epfd.verdict;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.epfd.limits.Limit;
import org.epfd.simulation.Bins;

/**
 * A row of S.1503-3 Table 17.
 *
 * @param percentSimulated the share of the time for which the level was not exceeded
 */
public record PointResult(double epfdDb, BigDecimal percentRequired, double percentSimulated, Verdict verdict) {

    /** D7.1.3. A step in the limit's own bin is no excess, except at the 100 % point. The shares are compared exactly. */
    public static PointResult of(Limit limit, Limit.Point point, Cdf cdf) {
        int bin = highestAllowedBin(point);
        return new PointResult(
                point.epfdDb(),
                point.percent(),
                100 - cdf.percentAbove(bin),
                Verdict.of(limit, passes(point, cdf, bin)));
    }

    /** By how many bins all of a distribution could rise and still pass this point; absent if by any number. */
    OptionalInt headroomBins(Cdf cdf) {
        Limit.Point point = new Limit.Point(epfdDb, percentRequired);
        return cdf.bins()
                .filter(bin -> passes(point, cdf, bin))
                .limit(1)
                .filter(bin -> bin > cdf.firstBin())
                .map(bin -> highestAllowedBin(point) - bin)
                .findAny();
    }

    private static int highestAllowedBin(Limit.Point point) {
        return Bins.ofDb(point.epfdDb()) - (point.always() ? 1 : 0);
    }

    private static boolean passes(Limit.Point point, Cdf cdf, int bin) {
        BigDecimal allowedSteps = point.percentExceeded()
                .multiply(BigDecimal.valueOf(cdf.steps()))
                .movePointLeft(2);
        return BigDecimal.valueOf(cdf.stepsAbove(bin)).compareTo(allowedSteps) <= 0;
    }
}
