package org.epfd.design;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Orbit;

/** A satellite at one latitude, on the meridian 0, and the ground that it sees. One instance serves one thread. */
final class SatelliteView {
    final double latDeg;
    final double radiusKm;

    /** The angle from nadir of the Earth's edge, in radians. */
    final double limb;

    private final Vector positionKm;
    private final Vector north;
    private final Sight sight = new Sight();

    SatelliteView(Orbit orbit, double latDeg) {
        this.latDeg = latDeg;
        radiusKm = orbit.radiusAtKm(latDeg);
        limb = Earth.nadirAngle(radiusKm, 0) - 1e-9;
        positionKm = Vector.spherical(radiusKm, latDeg, 0);
        north = Vector.spherical(1, latDeg + 90, 0);
    }

    boolean seesGround(Vector direction) {
        return direction.z() >= cos(limb);
    }

    /** Where a direction meets the ground; for one that misses, the Earth's edge under it. */
    Vector groundKm(Vector direction) {
        Vector ray = seesGround(direction) ? direction : Lattice.NADIR.turnedTowards(direction, limb);
        Vector line = new Vector(0, ray.x(), 0).plus(north.times(ray.y())).minus(positionKm.times(ray.z() / radiusKm));
        return positionKm.plus(line.times(Earth.rangeToGroundKm(radiusKm, ray.z())));
    }

    /** From that ground. It holds until the next call. */
    Sight sight(Vector direction) {
        Vector ground = groundKm(direction);
        double axisKm = max(1e-9, hypot(ground.x(), ground.y()));
        sight.station(ground.z() / Earth.RADIUS_KM, axisKm / Earth.RADIUS_KM);
        double scale = positionKm.x() / axisKm;
        sight.satellite(scale * ground.x(), -scale * ground.y(), positionKm.z());
        return sight;
    }

    /** At which the ground at this angle from nadir sees the satellite; negative beyond the Earth's edge. */
    double elevationDeg(double nadirAngle) {
        return nadirAngle > limb ? -1 : toDegrees(Angles.acos(radiusKm / Earth.RADIUS_KM * sin(max(0, nadirAngle))));
    }

    /**
     * What an isoflux satellite adds to its e.i.r.p. at this angle from nadir, to make up for the longer path. Beyond the
     * Earth's edge it is what it is there.
     */
    static double isofluxDb(double radiusKm, double nadirAngle) {
        double angle = min(Earth.nadirAngle(radiusKm, 0) - 1e-9, nadirAngle);
        return 2 * Decibels.of(Earth.rangeToGroundKm(radiusKm, cos(angle)) / (radiusKm - Earth.RADIUS_KM));
    }

    /** The spreading loss to the ground at this angle from nadir (C2.3.1). */
    double spreadingDb(double nadirAngle, boolean isoflux) {
        double angle = isoflux ? 0 : max(0, min(limb, nadirAngle));
        return Decibels.of(Earth.spreadingM2(Earth.rangeToGroundKm(radiusKm, cos(angle))));
    }
}
