package org.epfd.orbit;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Earth;

/**
 * Chooses among the three orbit models of S.1503-3 D6.3.6 for each plane of one run.
 *
 * @param artificialDegS D_artificial of D4.6.2
 * @param runS T_run, over which station keeping sweeps the node
 * @param physicalPrecession whether a filed rate is a magnitude, westward for a prograde orbit
 */
public record OrbitModel(double artificialDegS, double runS, boolean physicalPrecession) {
    private static final double DAY_S = 86_400;

    public Motion motionOf(Plane plane) {
        Orbit orbit = plane.orbit();
        Plane.StationKeeping keeping = plane.keeping();
        double node = toRadians(plane.nodeDeg());
        if (keeping == null || orbit.equatorial()) {
            // Case 1, eqs (40) to (42).
            double artificial = orbit.equatorial() ? 0 : toRadians(artificialDegS);
            return withJ2(orbit, node, artificial);
        }
        double range = toRadians(keeping.rangeDeg());
        Double filed = keeping.precessionDegPerDay();
        if (filed == null) {
            // Case 2, eqs (43) to (45).
            return withJ2(orbit, node - range, 2 * range / runS);
        }
        // Case 3, eqs (46) to (48).
        double degPerDay = physicalPrecession ? abs(filed) * (orbit.inclinationDeg() < 90 ? -1 : 1) : filed;
        double nodeRate = toRadians(degPerDay) / DAY_S + 2 * range / runS - Earth.ROTATION_RAD_S;
        return new Motion(orbit, node - range, nodeRate, 0, orbit.keplerMotion());
    }

    private static Motion withJ2(Orbit orbit, double node, double addedRate) {
        double nodeRate = orbit.nodeRate() + addedRate - Earth.ROTATION_RAD_S;
        return new Motion(orbit, node, nodeRate, orbit.perigeeRate(), orbit.meanMotion());
    }
}
