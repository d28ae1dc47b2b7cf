package org.epfd.mask;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.epfd.geometry.Interval;
import org.epfd.geometry.internal.Affine;
import org.jspecify.annotations.Nullable;

/** The pfd of a mask over a small square of satellite positions; see {@link Affine}. */
final class PfdBounds {
    /** With more points than this in reach, a plane is unlikely to fit and is not tried. */
    private static final int MOST_POINTS = 300;

    private PfdBounds() {}

    static Affine db(List<Surface> tables, Affine b, Affine c) {
        Interval rows = b.range();
        Interval columns = c.range();
        Lines bs = new Lines(rows);
        Lines cs = new Lines(columns);
        List<DoubleBinaryOperator> functions = new ArrayList<>();
        for (Surface table : tables) {
            bs.add(table.axis());
            for (int row = first(table, rows); row <= last(table, rows); row++) {
                cs.add(table.row(row).axis());
            }
            functions.add(table::at);
        }
        if ((long) bs.count * cs.count * tables.size() <= MOST_POINTS) {
            return Affine.ofGrid(b, bs.sorted(), c, cs.sorted(), functions);
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Surface table : tables) {
            high = max(high, table.highest(rows, columns));
            for (int row = first(table, rows); row <= last(table, rows); row++) {
                low = table.row(row).lowest() < low ? min(low, table.row(row).lowest(columns)) : low;
            }
        }
        return Affine.between(low, high);
    }

    private static int first(Surface table, Interval rows) {
        return table.axis().floorIndex(rows.low());
    }

    private static int last(Surface table, Interval rows) {
        return min(table.axis().size() - 1, table.axis().floorIndex(rows.high()) + 1);
    }

    /** The ends of a range, and the points that some axes have within it. It gives up when there are too many. */
    private static final class Lines {
        private final Interval range;
        private double[] points = new double[8];
        private int count;
        private @Nullable Axis last;

        Lines(Interval range) {
            this.range = range;
            points[count++] = range.low();
            points[count++] = range.high();
        }

        @SuppressWarnings("ReferenceEquality") // Only to save time.
        void add(Axis axis) {
            for (int i = axis.floorIndex(range.low());
                    axis != last && count <= MOST_POINTS && i < axis.size() && axis.point(i) < range.high();
                    i++) {
                boolean fresh = axis.point(i) > range.low();
                for (int known = 2; fresh && known < count; known++) {
                    fresh = points[known] != axis.point(i);
                }
                if (fresh) {
                    points = count < points.length ? points : Arrays.copyOf(points, 2 * count);
                    points[count++] = axis.point(i);
                }
            }
            last = axis;
        }

        double[] sorted() {
            double[] sorted = Arrays.copyOf(points, count);
            Arrays.sort(sorted);
            return sorted;
        }
    }
}
