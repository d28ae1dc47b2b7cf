package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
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
import org.epfd.simulation.internal.simd.OffAxisLoops;

/** The power of one table of an e.i.r.p. mask by a key of {@link OffAxisLoops}, and how wrong it may be. */
final class EirpTable {
    /** An empty place falls in it. */
    private static final int LAST = (OffAxisLoops.EMPTY >> OffAxisLoops.CELL_SHIFT) - OffAxisLoops.FIRST_CELL;

    /** Single precision cannot be trusted with a power that is far under this. */
    private static final double LEAST_ERROR = 1e-30;

    /** In W: the table's highest power. */
    final double unit;

    /** For each cell a line in the key, and its error, in that unit. */
    final float[] cells = new float[3 * (LAST + 1)];

    /** @param turn the most by which the error of a position turns the line of sight */
    EirpTable(Curve eirpDb, double turn) {
        unit = Decibels.toPower(eirpDb.highest());
        for (int cell = 0; cell < LAST; cell++) {
            double low = versine(cell);
            double high = versine(cell + 1);
            double rounding = OffAxisRanking.cosineError(high);
            Interval deg =
                    new Interval(degOf(low - rounding) - toDegrees(turn), degOf(high + rounding) + toDegrees(turn));
            if (cell == 0 || deg.low() <= 0 || deg.high() >= 170 || !(unit > 0)) {
                cells[3 * cell + 2] = Float.POSITIVE_INFINITY;
                continue;
            }
            double first = Decibels.toPower(eirpDb.at(degOf(low))) / unit;
            double slope = (Decibels.toPower(eirpDb.at(degOf(high))) / unit - first) / (high - low);
            cells[3 * cell] = (float) (first - slope * low);
            cells[3 * cell + 1] = (float) (slope / 2);
            cells[3 * cell + 2] = (float) (error(eirpDb, deg, high - low, turn, rounding) / unit
                    + 0x1p-22 * (first + abs(slope) * high)
                    + LEAST_ERROR);
        }
    }

    private static double versine(int cell) {
        return Float.intBitsToFloat((OffAxisLoops.FIRST_CELL + cell) << OffAxisLoops.CELL_SHIFT) / 2.0;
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
}
