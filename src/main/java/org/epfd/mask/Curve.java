package org.epfd.mask;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.geometry.Interval;
import org.jspecify.annotations.Nullable;

/** A function that is linear between its points and keeps its end values beyond them (S.1503-3 C4.1). */
public final class Curve {
    private final Axis axis;
    private final double[] values;
    private final double lowest;
    private final double highest;

    public Curve(Axis axis, double... values) {
        if (values.length != axis.size() || values.length == 0) {
            throw new IllegalArgumentException("a curve needs one value for each of its points");
        }
        this.axis = axis;
        this.values = values.clone();
        lowest = Arrays.stream(values).min().orElseThrow();
        highest = Arrays.stream(values).max().orElseThrow();
    }

    public static Curve constant(double value) {
        return new Curve(new Axis(0), value);
    }

    public static Curve of(SortedMap<Double, Double> points) {
        return new Curve(
                new Axis(points.keySet().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public Axis axis() {
        return axis;
    }

    public double value(int index) {
        return values[index];
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    public boolean flat() {
        return lowest == highest;
    }

    public double at(double x) {
        int index = axis.floorIndex(x);
        return at(index, axis.fraction(index, x));
    }

    double at(int index, double fraction) {
        return fraction == 0 ? values[index] : values[index] + fraction * (values[index + 1] - values[index]);
    }

    public double highest(Interval range) {
        int first = axis.floorIndex(range.low());
        int last = axis.floorIndex(range.high());
        double found = max(at(first, axis.fraction(first, range.low())), at(last, axis.fraction(last, range.high())));
        for (int index = first + 1; index <= last && found < highest; index++) {
            found = max(found, values[index]);
        }
        return found;
    }

    public double lowest(Interval range) {
        double found = min(at(range.low()), at(range.high()));
        for (int index = axis.floorIndex(range.low()) + 1; index <= axis.floorIndex(range.high()); index++) {
            found = min(found, values[index]);
        }
        return found;
    }

    /** Whether it has the same value at x and at −x. */
    boolean even() {
        return IntStream.range(0, values.length).allMatch(i -> abs(at(-axis.point(i)) - values[i]) < 1e-9);
    }

    boolean matches(Curve other) {
        return Stream.of(axis, other.axis)
                .allMatch(points -> IntStream.range(0, points.size())
                        .mapToDouble(points::point)
                        .allMatch(x -> abs(at(x) - other.at(x)) < 1e-9));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && axis.equals(curve.axis) && Arrays.equals(values, curve.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
