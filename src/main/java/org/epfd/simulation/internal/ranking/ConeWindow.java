package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.AffineVector;

/**
 * A part of one kind's sheet. The windows of a cone hold every place at which a station sees a satellite in that cone and high
 * enough to be tracked. Each is cut along the tracks into strips, and a strip has one range of phases. All are in turns.
 */
final class ConeWindow {
    /** Cells across the half angle of a cone. */
    private static final int CELLS_PER_ANGLE = 10;

    /** An orbit passes a latitude once on each side of its highest points, so the sheet is cut there. */
    static final double[] CUTS = {0, 0.25, 0.75, 1};

    static final int PARTS = CUTS.length - 1;

    /** A cone of directions, less those under an elevation. Tracks are counted from the meridian 0 of its frame. */
    static final class Cone {
        private final Vector apexKm;
        private final double angle;
        private final Disc about;
        private final Disc above;

        Cone(Vector apexKm, Vector axis, double angle, double elevation) {
            this.apexKm = apexKm;
            this.angle = angle;
            about = Disc.of(axis, angle);
            above = Disc.of(apexKm.unit(), PI / 2 - elevation);
        }
    }

    /** The directions within an angle of a unit vector. */
    private record Disc(Vector axis, double cosine, double sine) {
        static Disc of(Vector axis, double angle) {
            return new Disc(axis, cos(angle), sin(angle));
        }

        /** Whether it surely misses another disc, whose angle is acute. */
        boolean misses(Disc other) {
            return cosine > -other.cosine && axis.dot(other.axis) < cosine * other.cosine - sine * other.sine - 1e-12;
        }

        /** Roughly: this only saves work. */
        boolean holds(Disc other) {
            return cosine < other.cosine
                    && (cosine == -1 || axis.dot(other.axis) > cosine * other.cosine + sine * other.sine);
        }
    }

    final SatelliteKind kind;

    /** It lies between this one of the cuts and the next. */
    final int part;

    final double trackFrom;
    final double trackTo;
    final double phaseFrom;
    final double phaseTo;
    private final int side;
    private final double cell;
    private final int firstStrip;

    /** For each strip, its first column and the one after its last. */
    private final char[] columns;

    private ConeWindow(SatelliteKind kind, int part, int[] from, int[] to) {
        this.part = part;
        this.kind = kind;
        side = from.length;
        cell = 1.0 / side;
        // It starts after the longest run of empty strips.
        int longest = 0;
        int start = 0;
        for (int strip = 0, gap = 0; strip < 2 * side; strip++) {
            gap = to[strip % side] == 0 ? gap + 1 : 0;
            if (gap > longest) {
                longest = gap;
                start = (strip + 1) % side;
            }
        }
        firstStrip = start;
        columns = new char[2 * (side - longest)];
        int least = side;
        int most = 0;
        for (int i = 0; i < side - longest; i++) {
            columns[2 * i] = (char) from[(start + i) % side];
            columns[2 * i + 1] = (char) to[(start + i) % side];
            least = min(least, columns[2 * i]);
            most = max(most, columns[2 * i + 1]);
        }
        trackFrom = (double) start / side;
        trackTo = (double) (start + side - longest) / side;
        phaseFrom = (double) least / side;
        phaseTo = (double) most / side;
    }

    /**
     * @param cones of one angle. The windows hold them all.
     * @param stations how many will use them
     */
    static ConeWindow[] of(List<Cone> cones, List<SatelliteKind> kinds, int stations) {
        List<ConeWindow> windows = new ArrayList<>();
        for (SatelliteKind kind : kinds) {
            int side = kind.side(min(cones.get(0).angle, 1) / CELLS_PER_ANGLE, kind.revolutions * stations / 50);
            for (int part = 0; part < PARTS; part++) {
                int[] from = new int[side];
                int[] to = new int[side];
                Arrays.fill(from, side);
                int size = side / 4;
                for (int column = (int) (CUTS[part] * side); column < CUTS[part + 1] * side; column += size) {
                    for (int row = 0; row < side; row += size) {
                        cover(cones, kind, row, column, size, from, to);
                    }
                }
                if (Arrays.stream(to).anyMatch(column -> column > 0)) {
                    windows.add(new ConeWindow(kind, part, from, to));
                }
            }
        }
        return windows.toArray(ConeWindow[]::new);
    }

    /** Widens the strips to take in what may be in the cones of a square of cells. It goes by the ball that holds the square. */
    private static void cover(
            List<Cone> cones, SatelliteKind kind, int row, int column, int size, int[] from, int[] to) {
        if (size == 1 && from[row] <= column && column < to[row]) {
            return;
        }
        double cell = 1.0 / from.length;
        AffineVector positionKm = kind.sheet.positionKm(row * cell, size * cell, column * cell, size * cell);
        Vector middleKm = positionKm.middle();
        double reachKm = positionKm.reach();
        boolean within = false;
        boolean touches = false;
        for (int i = 0; i < cones.size() && !within && !(touches && size == 1); i++) {
            Cone cone = cones.get(i);
            Vector line = middleKm.minus(cone.apexKm);
            double perKm = 1 / line.length();
            double sine = reachKm * perKm;
            Disc ball = new Disc(line.times(perKm), sqrt(1 - sine * sine), sine);
            touches |= !(sine < 1 && (cone.about.misses(ball) || cone.above.misses(ball)));
            within = sine < 1 && cone.about.holds(ball) && cone.above.holds(ball);
        }
        if (!touches || (reachKm < Double.POSITIVE_INFINITY && !kind.orbit.transmitsAt(middleKm.length() + reachKm))) {
            return;
        }
        if (within || size == 1) {
            for (int strip = row; strip < row + size; strip++) {
                from[strip] = min(from[strip], column);
                to[strip] = max(to[strip], column + size);
            }
        } else {
            int half = size / 2;
            for (int part = 0; part < 4; part++) {
                cover(cones, kind, row + part / 2 * half, column + part % 2 * half, half, from, to);
            }
        }
    }

    /** Negative if the track, from 0 to 1, misses the window. */
    int strip(double track) {
        int strip = ((int) (track * side) - firstStrip) & (side - 1);
        return 2 * strip < columns.length ? strip : -1;
    }

    double phaseFrom(int strip) {
        return columns[2 * strip] * cell;
    }

    double phaseTo(int strip) {
        return columns[2 * strip + 1] * cell;
    }
}
