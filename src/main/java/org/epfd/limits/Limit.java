package org.epfd.limits;

import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.epfd.geometry.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One curve of one table of limits. Several bands may share it.
 *
 * @param points in the regulation's order, ending at 100 %; neighbours may share a level or a percentage
 */
public record Limit(
        String table,
        Direction direction,
        Victim victim,
        double bandwidthKhz,
        List<Point> points,
        LatitudeLimit byLatitude) {

    /** The epfd may exceed the level for no more than the rest of the time. */
    public record Point(double epfdDb, BigDecimal percent) {
        private static final BigDecimal ALWAYS = BigDecimal.valueOf(100);

        public Point {
            percent = percent.stripTrailingZeros();
        }

        public BigDecimal percentExceeded() {
            return ALWAYS.subtract(percent);
        }

        public boolean always() {
            return percentExceeded().signum() == 0;
        }
    }

    /** The level that may never be reached at this latitude. */
    public double ceilingDb(double latDeg) {
        return lowestCeilingDb(new Interval(latDeg, latDeg));
    }

    public double lowestCeilingDb(Interval latDeg) {
        return min(points.get(points.size() - 1).epfdDb, byLatitude.lowestDb(latDeg));
    }

    public @Nullable Double dishM() {
        return victim instanceof Victim.Dish dish ? dish.diameterM() : null;
    }

    /** N_min of S.1503-3 D4.6: ten samples in the rarest share of time that the limit names. */
    public long leastSteps() {
        return points.stream()
                .filter(point -> !point.always())
                .mapToLong(point -> BigDecimal.valueOf(1000)
                        .divide(point.percentExceeded(), 0, RoundingMode.CEILING)
                        .longValue())
                .max()
                .orElse(0);
    }

    /**
     * The percentage of time for which the whole curve lets a level be exceeded: linear in dB and in the logarithm of
     * that percentage (No. 22.5C.5). The last piece, which ends off the logarithmic axis, keeps its first percentage.
     */
    public double allowedPercent(double epfdDb) {
        return allowedPercent(points, epfdDb);
    }

    /** The same for points apart from their table. */
    public static double allowedPercent(List<Point> points, double epfdDb) {
        double allowed = 100;
        for (int i = 0; i < points.size() && points.get(i).epfdDb <= epfdDb; i++) {
            Point from = points.get(i);
            allowed = from.percentExceeded().doubleValue();
            if (i + 1 < points.size()
                    && epfdDb < points.get(i + 1).epfdDb
                    && !points.get(i + 1).always()) {
                Point to = points.get(i + 1);
                allowed *= pow(
                        to.percentExceeded().doubleValue() / allowed,
                        (epfdDb - from.epfdDb) / (to.epfdDb - from.epfdDb));
            }
        }
        return allowed;
    }

    /** Whether reaching it calls for coordination, and is no breach. */
    public boolean trigger() {
        return table.equals(Appendix5.TABLE);
    }
}
