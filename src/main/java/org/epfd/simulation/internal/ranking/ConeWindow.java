package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.AffineVector;

/**
 * A part of one kind's sheet. The windows of a cone hold every place at which a station sees a satellite in that cone and high
 * enough to be tracked. Each is cut along the tracks into strips, and a strip has one range of phases. All are in turns.
 */
final class ConeWindow {
    /** Cells across the half angle of a cone. */
    private static final int CELLS_PER_ANGLE = 5;

    /** An orbit passes a latitude once on each side of its highest points, so the sheet is cut there. */
    private static final double[] CUTS = {0, 0.25, 0.75, 1};

    /** A cone of directions in the frame of {@link Sight}, less those under an elevation. */
    record Cone(Vector stationKm, Vector axis, double angle, double elevation) {}

    final SatelliteKind kind;
    final double trackFrom;
    final double trackTo;
    final double phaseFrom;
    final double phaseTo;
    private final int side;
    private final double cell;
    private final int firstStrip;

    /** For each strip, its first column and the one after its last. */
    private final char[] columns;

    private ConeWindow(SatelliteKind kind, int[] from, int[] to) {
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

    /** @param stations how many will use them */
    static ConeWindow[] of(Cone cone, List<SatelliteKind> kinds, int stations) {
        List<ConeWindow> windows = new ArrayList<>();
        for (SatelliteKind kind : kinds) {
            int side = kind.side(min(cone.angle, 1.5) / CELLS_PER_ANGLE, kind.revolutions * stations / 50);
            for (int part = 1; part < CUTS.length; part++) {
                int[] from = new int[side];
                int[] to = new int[side];
                Arrays.fill(from, side);
                int size = side / 4;
                for (int column = (int) (CUTS[part - 1] * side); column < CUTS[part] * side; column += size) {
                    for (int row = 0; row < side; row += size) {
                        cover(cone, kind, row, column, size, from, to);
                    }
                }
                if (Arrays.stream(to).anyMatch(column -> column > 0)) {
                    windows.add(new ConeWindow(kind, from, to));
                }
            }
        }
        return windows.toArray(ConeWindow[]::new);
    }

    /** Widens the strips to take in what may be in the cone of a square of cells. It goes by the ball that holds the square. */
    private static void cover(Cone cone, SatelliteKind kind, int row, int column, int size, int[] from, int[] to) {
        double cell = 1.0 / from.length;
        AffineVector positionKm = kind.sheet.positionKm(row * cell, size * cell, column * cell, size * cell);
        Vector line = positionKm.middle().minus(cone.stationKm);
        double reachKm = positionKm.reach();
        boolean within = false;
        if (reachKm < line.length()) {
            double turn = Angles.asin(reachKm / line.length()) + 1e-7;
            double room =
                    min(cone.angle - line.angleTo(cone.axis), PI / 2 - cone.elevation - line.angleTo(cone.stationKm));
            if (room < -turn || !kind.orbit.transmitsAt(positionKm.middle().length() + reachKm)) {
                return;
            }
            within = room > turn;
        }
        if (within || size == 1) {
            for (int strip = row; strip < row + size; strip++) {
                from[strip] = min(from[strip], column);
                to[strip] = max(to[strip], column + size);
            }
        } else {
            int half = size / 2;
            for (int part = 0; part < 4; part++) {
                cover(cone, kind, row + part / 2 * half, column + part % 2 * half, half, from, to);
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
