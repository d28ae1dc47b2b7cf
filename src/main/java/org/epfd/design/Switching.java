package org.epfd.design;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.List;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;

/**
 * Whether a beam may be on, and with what power, while the satellite is between two latitudes (S.1503-3 C2.2). Where it
 * cannot tell, it takes the beam as on.
 *
 * @param ends the satellite at those latitudes, or at just one
 * @param avoiding false to leave the zone about the GSO arc out of account
 */
record Switching(Payload payload, List<SatelliteView> ends, boolean avoiding) {
    private static final int RIM_POINTS = 24;

    /** The angle to the arc is tested at corners. Between them it bends by far less than this share of their distance. */
    private static final double BEND = 0.1;

    /** The most, in dBW, for any direction within an angle of this one; minus infinity if the beam is off. */
    double powerDb(Vector aim, double reachDeg) {
        double angle = aim.angleTo(Lattice.NADIR);
        double highDeg = ends.stream()
                .mapToDouble(end -> end.elevationDeg(angle - toRadians(reachDeg)))
                .max()
                .orElseThrow();
        double lowDeg = ends.stream()
                .mapToDouble(end -> end.elevationDeg(angle + toRadians(reachDeg)))
                .min()
                .orElseThrow();
        return highDeg >= payload.minElevationDeg() - 1e-9 && (!avoiding || clearSomewhere(aim, reachDeg))
                ? payload.powerDb().highest(new Interval(min(highDeg, max(lowDeg, payload.minElevationDeg())), highDeg))
                : Double.NEGATIVE_INFINITY;
    }

    private boolean clearSomewhere(Vector aim, double reachDeg) {
        double spanDeg = reachDeg + ends.get(ends.size() - 1).latDeg - ends.get(0).latDeg;
        double zoneDeg = payload.avoidance().zoneDeg() - BEND * spanDeg;
        return payload.avoidance().zoneDeg() == 0
                || ends.stream().anyMatch(end -> clear(end, aim, zoneDeg))
                || (reachDeg > 0
                        && Lattice.ring(aim, reachDeg * sqrt(2), 4).stream()
                                .anyMatch(corner -> ends.stream().anyMatch(end -> clear(end, corner, zoneDeg))));
    }

    /** Whether the cell's centre and its rim are outside the zone, on the same side. */
    private boolean clear(SatelliteView view, Vector aim, double zoneDeg) {
        Payload.Avoidance avoidance = payload.avoidance();
        double deg = view.sight(aim).arcAngleDeg(avoidance.angle());
        // Seen from the ground or the satellite, a cell is never much wider than it is from the satellite.
        return abs(deg) >= zoneDeg
                && (avoidance.cellRadiusDeg() == 0
                        || abs(deg) >= zoneDeg + 2 * avoidance.cellRadiusDeg()
                        || Lattice.ring(aim, avoidance.cellRadiusDeg(), RIM_POINTS).stream()
                                .filter(view::seesGround)
                                .allMatch(rim ->
                                        Math.signum(deg) * view.sight(rim).arcAngleDeg(avoidance.angle()) >= zoneDeg));
    }
}
