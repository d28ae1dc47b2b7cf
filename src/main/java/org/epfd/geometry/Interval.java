package org.epfd.geometry;

import static java.lang.Math.max;

/** A closed range of values. */
public record Interval(double low, double high) {
    public static final Interval HALF_TURNS_DEG = new Interval(-180, 180);

    public static Interval around(double centre, double reach) {
        return new Interval(centre - reach, centre + reach);
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** The least range that holds both. */
    public Interval with(Interval other) {
        return new Interval(Math.min(low, other.low), max(high, other.high));
    }

    /** The range of the absolute value. */
    public Interval magnitude() {
        return new Interval(max(0, max(low, -high)), max(-low, high));
    }
}
