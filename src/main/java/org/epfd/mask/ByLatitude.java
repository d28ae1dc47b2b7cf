package org.epfd.mask;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.jspecify.annotations.Nullable;

/** Values that each hold over a belt of latitudes. The outermost hold to the poles; a boundary belongs to the south. */
public final class ByLatitude<T> {
    /** A latitude that rounding has put just north of a boundary is still on it. */
    private static final double TOLERANCE_DEG = 1e-9;

    private final Axis sines;
    private final List<T> values;

    private ByLatitude(List<Double> boundariesDeg, List<T> values) {
        DoubleStream starts = boundariesDeg.stream().mapToDouble(deg -> sin(toRadians(deg + TOLERANCE_DEG)));
        sines = new Axis(DoubleStream.concat(DoubleStream.of(-1.001), starts).toArray());
        this.values = List.copyOf(values);
    }

    /** Each latitude takes the nearest table, with no interpolation (S.1503-3 C4.1). */
    public static <T> ByLatitude<T> nearest(SortedMap<Double, T> tables) {
        List<Double> latitudes = List.copyOf(tables.keySet());
        List<Double> midway = IntStream.range(1, latitudes.size())
                .mapToObj(i -> (latitudes.get(i - 1) + latitudes.get(i)) / 2)
                .toList();
        return new ByLatitude<>(midway, List.copyOf(tables.values()));
    }

    /** From south to north, with one boundary fewer than values. */
    public static <T> ByLatitude<T> belts(List<Double> boundariesDeg, List<T> values) {
        return new ByLatitude<>(boundariesDeg, values);
    }

    public static <T> ByLatitude<T> everywhere(T value) {
        return belts(List.of(), List.of(value));
    }

    public T at(double latDeg) {
        return atSine(sin(toRadians(latDeg)));
    }

    public T atSine(double sinLatitude) {
        return values.get(sines.floorIndex(sinLatitude));
    }

    int indexAtSine(double sinLatitude, int guess) {
        return sines.floorIndex(sinLatitude, guess);
    }

    /** The values that hold somewhere in a range of latitudes. */
    public List<T> within(Interval latDeg) {
        if (values.size() == 1) {
            return values;
        }
        int first = sines.floorIndex(sin(toRadians(max(-90, latDeg.low()))));
        return values.subList(first, sines.floorIndex(sin(toRadians(min(90, latDeg.high())))) + 1);
    }

    /** The sine of the latitude at which each of {@link #values} starts to hold. */
    public Axis starts() {
        return sines;
    }

    public List<T> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ByLatitude<?> table && sines.equals(table.sines) && values.equals(table.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
