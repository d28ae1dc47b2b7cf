package org.epfd.simulation.internal.uplink;

import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.stream.DoubleStream;
import org.epfd.mask.Curve;
import org.epfd.simulation.internal.ranking.UplinkStation;

/**
 * The order in which an uplink station takes its satellites: the nearest to the GSO satellite (S.1503-3), or the strongest
 * link (S.1503-4). With one mask that never rises, the second is the first except on level parts of the mask.
 */
final class LinkOrder {
    static final LinkOrder NEAREST = new LinkOrder(true);
    private static final LinkOrder STRONGEST = new LinkOrder(false);

    private final boolean byAngle;

    /** The cosines at which each level part starts and ends, from the axis out. */
    private final double[] levels;

    private LinkOrder(boolean byAngle, double... levels) {
        this.byAngle = byAngle;
        this.levels = levels;
    }

    static LinkOrder strongest(UplinkStation terminal) {
        return terminal.onlyMask()
                .map(mask -> strongest(mask.tables().atSine(terminal.sinLat)))
                .orElse(STRONGEST);
    }

    private static LinkOrder strongest(Curve eirpDb) {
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
                levels.add(cos(toRadians(fromDeg))).add(toDeg >= 180 ? -2 : cos(toRadians(toDeg)));
            }
        }
        return new LinkOrder(true, levels.build().toArray());
    }

    /** If not, the order is that of the links' levels, and all must be worked out. */
    boolean byAngle() {
        return byAngle;
    }

    /** Of a satellite, by the cosine of its off-axis angle. It never falls as that rises. */
    double score(double cosine) {
        for (int i = 0; i < levels.length; i += 2) {
            if (cosine >= levels[i + 1]) {
                return cosine < levels[i] ? levels[i] : cosine;
            }
        }
        return cosine;
    }

    /** Beyond the angle with this cosine all scores are equal. */
    double levelCosine() {
        return levels.length > 0 && levels[levels.length - 1] < -1 ? min(1, levels[levels.length - 2]) : -2;
    }
}
