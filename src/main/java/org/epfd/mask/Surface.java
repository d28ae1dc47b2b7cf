package org.epfd.mask;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One latitude's table of a pfd mask: rows at values of b, each a curve in c. A row stands on its own, which fills a
 * sparse table along c; on a full grid this is the bilinear interpolation of S.1503-3 D5.1.5.
 */
public final class Surface {
    /** A function of b. */
    @FunctionalInterface
    public interface Addend {
        /** The highest, over a range of b, of the function plus {@code slope · (b − fromB)}. */
        double highest(double fromB, double toB, double slope);
    }

    private final Axis axis;
    private final Curve[] rows;

    public Surface(Axis axis, List<Curve> rows) {
        this.axis = axis;
        this.rows = rows.toArray(Curve[]::new);
    }

    public Axis axis() {
        return axis;
    }

    public Curve row(int index) {
        return rows[index];
    }

    public double at(double b, double c) {
        int row = axis.floorIndex(b);
        return at(b, row, c, rows[row].axis().floorIndex(c));
    }

    /** With the row at or under b, and its column at or under c. */
    @SuppressWarnings("ReferenceEquality") // Rows that share an axis share the look-up; equal copies are merely slower.
    double at(double b, int row, double c, int column) {
        double weight = axis.fraction(row, b);
        Axis columns = rows[row].axis();
        double fraction = columns.fraction(column, c);
        double lower = rows[row].at(column, fraction);
        if (weight == 0) {
            return lower;
        }
        Curve next = rows[row + 1];
        return lower + weight * ((next.axis() == columns ? next.at(column, fraction) : next.at(c)) - lower);
    }

    /** No value within the box is higher. */
    public double highest(Interval b, Interval c) {
        int first = axis.floorIndex(b.low());
        int last = axis.floorIndex(b.high());
        double found = max(highestAt(first, b.low(), c), highestAt(last, b.high(), c));
        for (int row = first + 1; row <= last; row++) {
            if (rows[row].highest() > found) {
                found = max(found, rows[row].highest(c));
            }
        }
        return found;
    }

    /** No sum of a value and the addend within the box is higher, even where one rises as the other falls. */
    public double highest(Interval b, Interval c, Addend addend) {
        int row = axis.floorIndex(b.low());
        double from = b.low();
        double level = highestAt(row, from, c);
        double found = Double.NEGATIVE_INFINITY;
        for (; row < rows.length && axis.point(row) < b.high(); row++) {
            double to = axis.point(row);
            if (to > from) {
                double next = rows[row].highest(c);
                found = max(found, level + addend.highest(from, to, (next - level) / (to - from)));
                from = to;
                level = next;
            }
        }
        double rise = highestAt(axis.floorIndex(b.high()), b.high(), c) - level;
        return max(found, level + addend.highest(from, b.high(), b.high() > from ? rise / (b.high() - from) : 0));
    }

    /** A blend of two rows is no higher than the same blend of their highest values. */
    private double highestAt(int row, double b, Interval c) {
        double weight = axis.fraction(row, b);
        double lower = rows[row].highest(c);
        return weight == 0 ? lower : lower + weight * (rows[row + 1].highest(c) - lower);
    }

    boolean evenInC() {
        return Arrays.stream(rows).allMatch(Curve::even);
    }

    boolean evenInB() {
        return IntStream.range(0, rows.length).allMatch(row -> rows[row].matches(rowAt(-axis.point(row))));
    }

    private Curve rowAt(double b) {
        int row = axis.floorIndex(b);
        if (axis.fraction(row, b) == 0) {
            return rows[row];
        }
        SortedMap<Double, Double> points = new TreeMap<>();
        for (Axis columns : List.of(rows[row].axis(), rows[row + 1].axis())) {
            IntStream.range(0, columns.size()).mapToDouble(columns::point).forEach(c -> points.put(c + 0.0, at(b, c)));
        }
        return Curve.of(points);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface surface && axis.equals(surface.axis) && Arrays.equals(rows, surface.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }
}
