package org.epfd.design;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.mask.Axis;
import org.epfd.mask.Curve;
import org.epfd.mask.Surface;

/** One table of a pfd mask in the making. A level is given to every node that a look-up within its box would use. */
final class TableGrid {
    private final Design.Steps steps;
    private final int halfRows;
    private final int halfColumns;
    private final double[][] levelsDb;

    TableGrid(Design.Steps steps) {
        this.steps = steps;
        halfRows = (int) round(180 / steps.rowDeg());
        halfColumns = (int) round(180 / steps.columnDeg());
        levelsDb = new double[2 * halfRows + 1][2 * halfColumns + 1];
        Arrays.stream(levelsDb).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    }

    void raise(Interval rowDeg, Interval columnDeg, double db) {
        int firstColumn = max(0, (int) floor(columnDeg.low() / steps.columnDeg()) + halfColumns);
        int lastColumn = min(2 * halfColumns, (int) ceil(columnDeg.high() / steps.columnDeg()) + halfColumns);
        int lastRow = min(2 * halfRows, (int) ceil(rowDeg.high() / steps.rowDeg()) + halfRows);
        for (int row = max(0, (int) floor(rowDeg.low() / steps.rowDeg()) + halfRows); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                levelsDb[row][column] = max(levelsDb[row][column], db);
            }
        }
    }

    /**
     * A full grid, since readers differ on how to fill holes. Angles that cannot occur take the values beside them, and
     * rows and columns at which nothing occurs are left out.
     */
    Surface surface() {
        int[] rows = IntStream.range(0, levelsDb.length)
                .filter(row -> Arrays.stream(levelsDb[row]).anyMatch(Double::isFinite))
                .toArray();
        if (rows.length == 0) {
            return new Surface(new Axis(0), List.of(Curve.constant(Levels.SILENT_DB)));
        }
        int[] columns = IntStream.rangeClosed(0, 2 * halfColumns)
                .filter(column -> Arrays.stream(rows).anyMatch(row -> Double.isFinite(levelsDb[row][column])))
                .toArray();
        Axis axis = axis(columns, halfColumns, steps.columnDeg());
        return new Surface(
                axis(rows, halfRows, steps.rowDeg()),
                Arrays.stream(rows)
                        .mapToObj(row -> filled(levelsDb[row], columns, axis))
                        .toList());
    }

    private static Axis axis(int[] indices, int half, double stepDeg) {
        return new Axis(Arrays.stream(indices)
                .mapToDouble(index -> (index - half) * stepDeg)
                .toArray());
    }

    private static Curve filled(double[] levelsDb, int[] columns, Axis axis) {
        SortedMap<Double, Double> known = new TreeMap<>();
        IntStream.range(0, columns.length)
                .filter(i -> Double.isFinite(levelsDb[columns[i]]))
                .forEach(i -> known.put(axis.point(i), levelsDb[columns[i]]));
        Curve sparse = Curve.of(known);
        return new Curve(
                axis,
                IntStream.range(0, columns.length)
                        .mapToDouble(i -> Levels.filed(sparse.at(axis.point(i))))
                        .toArray());
    }
}
