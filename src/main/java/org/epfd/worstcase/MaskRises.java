package org.epfd.worstcase;

import static java.lang.Math.min;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.mask.Curve;

/**
 * Where an e.i.r.p. mask rises with the angle. The method's searches try the least angle alone, which is the worst only
 * while the mask falls.
 */
final class MaskRises {
    private static final double STEP_DEG = 0.5;

    private MaskRises() {}

    static boolean in(Curve table) {
        return IntStream.range(1, table.axis().size()).anyMatch(i -> table.value(i) > table.value(i - 1));
    }

    /** Angles, every filed one among them, at which the mask is higher than at some smaller angle. */
    static double[] anglesDeg(Curve table) {
        if (!in(table)) {
            return new double[0];
        }
        return DoubleStream.concat(
                        filed(table),
                        IntStream.rangeClosed(0, (int) (180 / STEP_DEG)).mapToDouble(i -> i * STEP_DEG))
                .filter(deg -> deg >= 0 && deg <= 180 && table.at(deg) > table.lowest(new Interval(0, deg)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The least angle of a range at which the mask is highest. */
    static double crestDeg(Curve table, Interval rangeDeg) {
        double highest = table.highest(rangeDeg);
        return DoubleStream.concat(DoubleStream.of(rangeDeg.low()), filed(table))
                .filter(deg -> rangeDeg.contains(deg) && table.at(deg) >= highest)
                .reduce(rangeDeg.high(), (one, other) -> min(one, other));
    }

    private static DoubleStream filed(Curve table) {
        return IntStream.range(0, table.axis().size()).mapToDouble(table.axis()::point);
    }
}
