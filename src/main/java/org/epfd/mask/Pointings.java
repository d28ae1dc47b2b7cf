package org.epfd.mask;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.jspecify.annotations.Nullable;

/** One latitude's table of a {@link PointingMask}. A direction takes the nearest entry, with no interpolation (S.1503-4 D5.2.7). */
public final class Pointings {
    /** Entries whose cosines are this close are equally near, as all those at the zenith are. The highest then serves. */
    private static final double TIE = 1e-12;

    /** The sky is cut into a stereographic grid, in which a step of s turns the direction by at most 2s. */
    private static final int SIDE = 96;

    private static final double CELL_TURN = 2 * sqrt(2) / SIDE + 1e-6;

    /** @param eirpDb by the difference in longitude */
    public record Entry(double azimuthDeg, double elevationDeg, Curve eirpDb) {}

    private final List<Entry> entries;
    private final Vector[] bearings;
    private final double highestDb;

    /** For each cell, the entries that can be the nearest somewhere in it. Filled on demand. */
    private final AtomicReferenceArray<int @Nullable []> cells = new AtomicReferenceArray<>(SIDE * SIDE);

    public Pointings(List<Entry> entries) {
        this.entries = List.copyOf(entries);
        bearings = entries.stream()
                .map(entry -> Vector.bearing(entry.azimuthDeg, entry.elevationDeg))
                .toArray(Vector[]::new);
        highestDb = entries.stream()
                .mapToDouble(entry -> entry.eirpDb.highest())
                .max()
                .orElseThrow();
    }

    public List<Entry> entries() {
        return entries;
    }

    public double eirpDb(Vector bearing, double deltaLongitudeDeg) {
        int[] near = near(bearing);
        double least = highestCosine(near, bearing) - TIE;
        double db = Double.NEGATIVE_INFINITY;
        for (int entry : near) {
            if (bearings[entry].dot(bearing) >= least) {
                db = max(db, entries.get(entry).eirpDb.at(deltaLongitudeDeg));
            }
        }
        return db;
    }

    /** The places in {@link #entries} of those that serve a direction: one, unless there is a tie. */
    public IntStream nearest(Vector bearing) {
        int[] near = near(bearing);
        double least = highestCosine(near, bearing) - TIE;
        return Arrays.stream(near).filter(entry -> bearings[entry].dot(bearing) >= least);
    }

    double highestDb() {
        return highestDb;
    }

    /** Over the directions within an angle of one, and a range of longitudes. */
    double highestDb(Vector bearing, double turn, Interval deltaLongitudeDeg) {
        return within(bearing, turn)
                .mapToDouble(entry -> entries.get(entry).eirpDb.highest(deltaLongitudeDeg))
                .max()
                .orElseThrow();
    }

    private double highestCosine(int[] near, Vector bearing) {
        double highest = -1;
        for (int entry : near) {
            highest = max(highest, bearings[entry].dot(bearing));
        }
        return highest;
    }

    private int[] near(Vector bearing) {
        double half = SIDE * 0.5;
        double scale = half / (1 + max(0, bearing.z()));
        int column = min(SIDE - 1, (int) (bearing.x() * scale + half));
        int row = min(SIDE - 1, (int) (bearing.y() * scale + half));
        int[] near = cells.get(row * SIDE + column);
        if (near == null) {
            double x = (column + 0.5) / half - 1;
            double y = (row + 0.5) / half - 1;
            near = within(new Vector(2 * x, 2 * y, 1 - x * x - y * y).unit(), CELL_TURN)
                    .toArray();
            cells.set(row * SIDE + column, near);
        }
        return near;
    }

    /** Within a turn of a direction, the nearest entry is at most two turns further from it than its own nearest. */
    private IntStream within(Vector bearing, double turn) {
        double nearest = Angles.acos(
                Arrays.stream(bearings).mapToDouble(bearing::dot).max().orElseThrow());
        double least = cos(min(PI, nearest + 2 * turn + 1e-5)) - TIE;
        return IntStream.range(0, bearings.length).filter(entry -> bearings[entry].dot(bearing) >= least);
    }
}
