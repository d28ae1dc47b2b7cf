package org.epfd.geometry.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Interval;

/**
 * A quantity over a small square, −1 ≤ s, t ≤ 1: everywhere it is within {@code error} of {@code middle + perS · s + perT · t}.
 * Every operation keeps that true (affine arithmetic). Unlike an interval's width, the error of a smooth function shrinks with
 * the square of the square's size. Rounding is left to the caller, who gives the inputs an error that is far larger.
 */
public record Affine(double middle, double perS, double perT, double error) {
    public static final Affine UNKNOWN = new Affine(0, 0, 0, Double.POSITIVE_INFINITY);

    public static Affine constant(double value) {
        return new Affine(value, 0, 0, 0);
    }

    public static Affine between(double low, double high) {
        return new Affine((low + high) / 2, 0, 0, (high - low) / 2);
    }

    /** How far it can be from its middle. Infinite, never NaN, if nothing is known. */
    public double reach() {
        double reach = abs(perS) + abs(perT) + error;
        return reach + abs(middle) < Double.POSITIVE_INFINITY ? reach : Double.POSITIVE_INFINITY;
    }

    public double low() {
        double reach = reach();
        return reach < Double.POSITIVE_INFINITY ? middle - reach : -reach;
    }

    public double high() {
        double reach = reach();
        return reach < Double.POSITIVE_INFINITY ? middle + reach : reach;
    }

    public Interval range() {
        return new Interval(low(), high());
    }

    public Affine plus(Affine other) {
        return plus(other, 1);
    }

    public Affine minus(Affine other) {
        return plus(other, -1);
    }

    /** This plus a multiple of another. */
    public Affine plus(Affine other, double factor) {
        return new Affine(
                middle + factor * other.middle,
                perS + factor * other.perS,
                perT + factor * other.perT,
                error + abs(factor) * other.error);
    }

    public Affine plus(double value) {
        return new Affine(middle + value, perS, perT, error);
    }

    public Affine times(double factor) {
        return new Affine(middle * factor, perS * factor, perT * factor, error * abs(factor));
    }

    public Affine times(Affine other) {
        // The terms in s² and t² lie between zero and their coefficients.
        double ss = perS * other.perS / 2;
        double tt = perT * other.perT / 2;
        return new Affine(
                middle * other.middle + ss + tt,
                middle * other.perS + other.middle * perS,
                middle * other.perT + other.middle * perT,
                abs(ss)
                        + abs(tt)
                        + abs(perS * other.perT + perT * other.perS)
                        + error * (abs(other.middle) + abs(other.perS) + abs(other.perT) + other.error)
                        + other.error * (abs(middle) + abs(perS) + abs(perT)));
    }

    /** A function of this, by its value and slope at the middle, and bounds on its second derivative over the range. */
    public Affine through(double value, double slope, double leastBend, double mostBend) {
        double reach = reach();
        double below = min(0, leastBend) * reach * reach / 4;
        double above = max(0, mostBend) * reach * reach / 4;
        return new Affine(value + above + below, slope * perS, slope * perT, abs(slope) * error + above - below);
    }

    /** Unknown unless this is positive. */
    public Affine inverse() {
        double low = low();
        // The tangent misses by exactly d² / (m² (m + d)).
        return low > 0 ? through(1 / middle, -1 / (middle * middle), 0, 2 / (middle * middle * low)) : UNKNOWN;
    }

    /** Unknown unless this is positive. */
    public Affine log10() {
        double low = low();
        double scale = 1 / Math.log(10);
        return low > 0 ? through(Math.log10(middle), scale / middle, -scale / (low * low), 0) : UNKNOWN;
    }

    public Affine sine() {
        return wave(Math.sin(middle), Math.cos(middle));
    }

    public Affine cosine() {
        return wave(Math.cos(middle), -Math.sin(middle));
    }

    /** A sine or cosine of this, by its value and slope at the middle. */
    public Affine wave(double value, double slope) {
        double reach = reach();
        return reach > 1 ? between(-1, 1) : through(value, slope, -min(1, value + reach), min(1, reach - value));
    }

    public Affine degrees() {
        return times(180 / PI);
    }

    /** The nearest value within a range. */
    public Affine clamp(double low, double high) {
        return low() >= low && high() <= high ? this : between(min(high, max(low, low())), max(low, min(high, high())));
    }

    /** The length of a vector is its part along its middle, and at most a little more. */
    public static Affine length(Affine x, Affine y, Affine z) {
        double length = sqrt(x.middle * x.middle + y.middle * y.middle + z.middle * z.middle);
        double moved = spread(x, y, z);
        if (!(moved < length / 2)) {
            return moved + length < Double.POSITIVE_INFINITY
                    ? between(max(0, length - moved), length + moved)
                    : UNKNOWN;
        }
        Affine along = x.times(x.middle / length).plus(y, y.middle / length).plus(z, z.middle / length);
        double across = spread(
                x.plus(along, -x.middle / length),
                y.plus(along, -y.middle / length),
                z.plus(along, -z.middle / length));
        double half = min(across * across, moved * moved) / (4 * (length - moved));
        return new Affine(along.middle + half, along.perS, along.perT, along.error + half);
    }

    /** How far a vector can be from its middle. */
    public static double spread(Affine x, Affine y, Affine z) {
        double squares = x.perS * x.perS
                + y.perS * y.perS
                + z.perS * z.perS
                + x.perT * x.perT
                + y.perT * y.perT
                + z.perT * z.perT;
        double mixed = x.perS * x.perT + y.perS * y.perT + z.perS * z.perT;
        return sqrt(squares + 2 * abs(mixed)) + sqrt(x.error * x.error + y.error * y.error + z.error * z.error);
    }

    /** It runs on past ±π, if its middle is near there. */
    public static Affine atan2(Affine y, Affine x) {
        Affine tangent = y.times(x.middle)
                .plus(x, -y.middle)
                .times(x.times(x.middle).plus(y, y.middle).inverse());
        double most = abs(tangent.middle) + tangent.reach();
        double middle = Angles.atan2(y.middle, x.middle);
        if (most < 1) {
            return new Affine(
                    middle + tangent.middle, tangent.perS, tangent.perT, tangent.error + most * most * most / 3);
        }
        return UNKNOWN;
    }

    /**
     * Any of some functions of two quantities, each of which is bilinear in every rectangle of a grid. Such a function is
     * furthest from a plane at a corner.
     *
     * @param xs with ys, the lines of the grid, rising: those at the least and the most that the quantity can be, and all between
     */
    public static Affine ofGrid(Affine x, double[] xs, Affine y, double[] ys, List<DoubleBinaryOperator> functions) {
        double x0 = xs[0];
        double x1 = xs[xs.length - 1];
        double y0 = ys[0];
        double y1 = ys[ys.length - 1];
        DoubleBinaryOperator any = functions.get(0);
        double rising = any.applyAsDouble(x1, y1) - any.applyAsDouble(x0, y0);
        double falling = any.applyAsDouble(x1, y0) - any.applyAsDouble(x0, y1);
        double perX = x1 > x0 ? (rising + falling) / (2 * (x1 - x0)) : 0;
        double perY = y1 > y0 ? (rising - falling) / (2 * (y1 - y0)) : 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double under = low;
        double over = high;
        for (DoubleBinaryOperator function : functions) {
            for (double atX : xs) {
                for (double atY : ys) {
                    double value = function.applyAsDouble(atX, atY);
                    double miss = value - perX * atX - perY * atY;
                    low = min(low, value);
                    high = max(high, value);
                    under = min(under, miss);
                    over = max(over, miss);
                }
            }
        }
        Affine plane = between(under, over).plus(x, perX).plus(y, perY);
        // A plane that fits badly also rises above the highest value, and it is the high side that costs work.
        return plane.error < (high - low) / 4 ? plane : between(low, high);
    }
}
