package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Parallel;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;

/**
 * An exclusion zone as a band of one station's sky. With m and w the parts of a unit direction along the x and z axes of
 * {@link Sight}, its margin is |w − (middle + slope · m + bend · m²)| − (half + widening · m). Above a certain elevation, a
 * direction whose margin is over the tolerance is outside the zone, and one whose margin is under minus that is inside.
 *
 * @param tolerance infinite if the band says nothing
 * @param sinValid the sine of that elevation. Lower down the zone may have ended with the visible arc.
 */
record ZoneBand(
        double middle, double slope, double bend, double half, double widening, double tolerance, double sinValid) {
    private static final ZoneBand UNKNOWN = new ZoneBand(0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, -1);
    private static final int SAMPLES = 64;

    /** Beyond these the edges of the zone come near the pole, or the visible arc is too short to fit. */
    private static final double WIDEST_DEG = 50;

    private static final double SHORTEST_ARC = 0.1;

    static ZoneBand of(ArcAngle kind, double zoneDeg, double latDeg) {
        if (zoneDeg <= 0) {
            return new ZoneBand(0, 0, 0, -1, 0, 0, -1);
        }
        Vector stationKm = Sight.from(latDeg).stationKm();
        double end = Sight.visibleArc(cos(toRadians(latDeg)));
        if (kind != ArcAngle.ALPHA || zoneDeg > WIDEST_DEG || end < SHORTEST_ARC) {
            return UNKNOWN;
        }
        Vector[] north = edge(stationKm, end, toRadians(zoneDeg));
        Vector[] south = edge(stationKm, end, -toRadians(zoneDeg));
        double bend = (bend(north) + bend(south)) / 2;
        double tolerance = 0;
        double sinValid = sin(toRadians(zoneDeg));
        double[] levels = new double[2];
        double[] slopes = new double[2];
        for (int side = 0; side < 2; side++) {
            Vector[] edge = side == 0 ? north : south;
            Vector first = edge[SAMPLES / 4];
            Vector last = edge[SAMPLES * 15 / 16];
            double slope = chord(first, last) - bend * (first.x() + last.x());
            double level = first.z() - first.x() * (slope + bend * first.x());
            for (int i = 0; i <= SAMPLES; i++) {
                tolerance = max(tolerance, abs(edge[i].z() - level - edge[i].x() * (slope + bend * edge[i].x())));
                double m = -1 + (edge[SAMPLES].x() + 1) * i / SAMPLES;
                sinValid = max(sinValid, new Vector(m, 0, level + m * (slope + bend * m)).dot(stationKm.unit()));
            }
            levels[side] = level;
            slopes[side] = slope;
        }
        // The misfit is a smooth curve with a few turns, so between samples it is far less than a quarter higher.
        tolerance = 1.25 * tolerance + 1e-6;
        return new ZoneBand(
                (levels[0] + levels[1]) / 2,
                (slopes[0] + slopes[1]) / 2,
                bend,
                (levels[0] - levels[1]) / 2,
                (slopes[0] - slopes[1]) / 2,
                tolerance,
                sinValid + 2 * tolerance + 1e-4);
    }

    /** The directions at an angle north of the arc, from the meridian to its end. West mirrors east. */
    private static Vector[] edge(Vector stationKm, double end, double angle) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> end * i / SAMPLES)
                .mapToObj(longitude -> {
                    Vector arc = Parallel.GSO.at(longitude).minus(stationKm).unit();
                    Vector across = arc.cross(new Vector(-sin(longitude), cos(longitude), 0))
                            .unit();
                    return arc.times(cos(angle)).plus(across.times(sin(angle)));
                })
                .toArray(Vector[]::new);
    }

    private static double bend(Vector[] edge) {
        Vector first = edge[SAMPLES / 4];
        Vector middle = edge[SAMPLES * 11 / 16];
        Vector last = edge[SAMPLES * 15 / 16];
        return (chord(middle, last) - chord(first, middle)) / (last.x() - first.x());
    }

    private static double chord(Vector one, Vector other) {
        return (other.z() - one.z()) / (other.x() - one.x());
    }
}
