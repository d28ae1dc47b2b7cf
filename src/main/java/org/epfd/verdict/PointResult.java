package org.epfd.verdict;

import java.math.BigDecimal;
import org.epfd.limits.Limit;
import org.epfd.simulation.Histogram;

/**
 * A row of S.1503-3 Table 17.
 *
 * @param percentSimulated the share of the time for which the level was not exceeded
 */
public record PointResult(double epfdDb, BigDecimal percentRequired, double percentSimulated, Verdict verdict) {

    /** D7.1.3. A step in the limit's own bin is no excess, except at the 100 % point. The shares are compared exactly. */
    public static PointResult of(Limit limit, Limit.Point point, Cdf cdf) {
        int bin = Histogram.binOfDb(point.epfdDb()) - (point.always() ? 1 : 0);
        BigDecimal allowedSteps = point.percentExceeded()
                .multiply(BigDecimal.valueOf(cdf.steps()))
                .movePointLeft(2);
        boolean passes = BigDecimal.valueOf(cdf.stepsAbove(bin)).compareTo(allowedSteps) <= 0;
        return new PointResult(point.epfdDb(), point.percent(), 100 - cdf.percentAbove(bin), Verdict.of(limit, passes));
    }
}
