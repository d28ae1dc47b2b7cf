package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.stream.DoubleStream;
import org.epfd.geometry.Angles;
import org.epfd.mask.Curve;
import org.jspecify.annotations.Nullable;

/**
 * The order in which an uplink station takes its satellites: the nearest to the GSO satellite (S.1503-3), or the strongest
 * link (S.1503-4). With one mask that never rises, the second is the first except on level parts of the mask.
 *
 * <p>A link's score is the nearness of its satellite, or that of the middle of its level part, or failing that a small share of its
 * epfd in dB. Nearness is the cosine of the off-axis angle times its own size, which takes no square root.
 */
final class LinkOrder {
    static final LinkOrder NEAREST = new LinkOrder(true);
    private static final LinkOrder STRONGEST = new LinkOrder(false);

    private final boolean byAngle;

    /** The nearness at which each level part starts and ends, from the axis out. */
    private final double[] levels;

    private LinkOrder(boolean byAngle, double... levels) {
        this.byAngle = byAngle;
        this.levels = levels;
    }

    static double nearnessOfDeg(double deg) {
        return nearness(cos(toRadians(deg)));
    }

    static double nearness(double cosine) {
        return cosine * abs(cosine);
    }

    static double degOfNearness(double nearness) {
        return toDegrees(Angles.acos(Math.copySign(sqrt(abs(nearness)), nearness)));
    }

    static double scoreOfDb(double epfdDb) {
        return max(-1, min(1, epfdDb / 2048));
    }

    /** @param eirpDb the station's only table, if it has but one */
    static LinkOrder strongest(@Nullable Curve eirpDb) {
        if (eirpDb == null) {
            return STRONGEST;
        }
        DoubleStream.Builder levels = DoubleStream.builder();
        int last = eirpDb.axis().size() - 1;
        for (int first = 0, end = 0; first <= last; first = ++end) {
            while (end < last && eirpDb.value(end + 1) == eirpDb.value(first)) {
                end++;
            }
            if (end < last && eirpDb.value(end + 1) > eirpDb.value(end)) {
                return STRONGEST;
            }
            // The end values hold beyond the ends.
            double fromDeg = first == 0 ? 0 : eirpDb.axis().point(first);
            double toDeg = end == last ? 180 : eirpDb.axis().point(end);
            if (fromDeg < toDeg) {
                levels.add(nearnessOfDeg(fromDeg)).add(toDeg >= 180 ? -2 : nearnessOfDeg(toDeg));
            }
        }
        return new LinkOrder(true, levels.build().toArray());
    }

    /** If not, the order is that of the links' levels, and all must be worked out. */
    boolean byAngle() {
        return byAngle;
    }

    /** It never falls as the nearness rises. */
    double score(double nearness) {
        for (int i = 0; i < levels.length; i += 2) {
            if (nearness >= levels[i + 1]) {
                return nearness < levels[i] ? (levels[i] + max(-1, levels[i + 1])) / 2 : nearness;
            }
        }
        return nearness;
    }

    /** Whether any score is not the nearness itself. */
    boolean hasLevels() {
        return levels.length > 0;
    }
}
