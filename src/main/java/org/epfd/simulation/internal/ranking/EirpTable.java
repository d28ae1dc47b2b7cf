package org.epfd.simulation.internal.ranking;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Interval;
import org.epfd.mask.Axis;
import org.epfd.mask.Curve;

/** The power of one table of an e.i.r.p. mask, in W, by the key that {@link OffAxisRanking} gives a satellite, and how wrong it may be. */
final class EirpTable {
    /** A cell is named by the leading bits of 1 − cosine, so cells shrink towards the axis, where masks are steep. */
    private static final int SHIFT = 15;

    private static final int FIRST = Float.floatToRawIntBits(0x1p-14f) >> SHIFT;

    /** An empty place falls in it. */
    private static final int LAST = (Float.floatToRawIntBits(4 - RoughShortlist.NONE) >> SHIFT) - FIRST;

    /** For each cell a line in 1 − cosine, and its error. */
    private final double[] cells = new double[3 * (LAST + 1)];

    /** @param turn the most by which the error of a position turns the line of sight */
    EirpTable(Curve eirpDb, double turn) {
        for (int cell = 0; cell < LAST; cell++) {
            double low = Float.intBitsToFloat((FIRST + cell) << SHIFT);
            double high = Float.intBitsToFloat((FIRST + cell + 1) << SHIFT);
            double rounding = OffAxisRanking.cosineError(high);
            Interval deg =
                    new Interval(degOf(low - rounding) - toDegrees(turn), degOf(high + rounding) + toDegrees(turn));
            if (cell == 0 || deg.low() <= 0 || deg.high() >= 170) {
                cells[3 * cell + 2] = Double.POSITIVE_INFINITY;
                continue;
            }
            double first = Decibels.toPower(eirpDb.at(degOf(low)));
            double slope = (Decibels.toPower(eirpDb.at(degOf(high))) - first) / (high - low);
            cells[3 * cell] = first - slope * low;
            cells[3 * cell + 1] = slope;
            cells[3 * cell + 2] = error(eirpDb, deg, high - low, turn, rounding);
        }
    }

    private static double degOf(double versine) {
        return toDegrees(Angles.acos(1 - versine));
    }

    /** A chord misses by at most a quarter of its width times the spread of the slope, which is power · rate / sin φ. */
    private static double error(Curve eirpDb, Interval deg, double width, double turn, double rounding) {
        Interval power = new Interval(Decibels.toPower(eirpDb.lowest(deg)), Decibels.toPower(eirpDb.highest(deg)));
        Interval cosecant = new Interval(deg.contains(90) ? 1 : Double.POSITIVE_INFINITY, 1);
        for (double end : new double[] {deg.low(), deg.high()}) {
            cosecant = cosecant.with(Interval.around(1 / sin(toRadians(end)), 0));
        }
        double least = power.low() * cosecant.low();
        double most = power.high() * cosecant.high();
        double perRadian = toDegrees(Math.log(10) / 10);
        Interval rate = slopes(eirpDb, deg);
        double spread = rate.high() * (rate.high() > 0 ? most : least) - rate.low() * (rate.low() > 0 ? least : most);
        return perRadian * (spread * width / 4 + rate.magnitude().high() * (most * rounding + power.high() * turn));
    }

    private static Interval slopes(Curve curve, Interval deg) {
        Axis axis = curve.axis();
        double low =
                deg.low() < axis.point(0) || deg.high() > axis.point(axis.size() - 1) ? 0 : Double.POSITIVE_INFINITY;
        double high = -low;
        for (int i = 1; i < axis.size() && axis.point(i - 1) <= deg.high(); i++) {
            if (axis.point(i) >= deg.low()) {
                double slope = (curve.value(i) - curve.value(i - 1)) / (axis.point(i) - axis.point(i - 1));
                low = min(low, slope);
                high = max(high, slope);
            }
        }
        return new Interval(low, high);
    }

    /** Adds the powers and errors of some steps' keys. The error of a doubtful key is infinite. */
    void add(float[] keys, int from, int to, double[] powers, double[] errors) {
        double[] table = cells;
        for (int k = from; k < to; k++) {
            float versine = 4 - keys[k];
            int at = 3 * max(0, (Float.floatToRawIntBits(versine) >> SHIFT) - FIRST);
            powers[k] += table[at] + table[at + 1] * versine;
            errors[k] += table[at + 2];
        }
    }
}
