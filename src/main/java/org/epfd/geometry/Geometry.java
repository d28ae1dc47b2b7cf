package org.epfd.geometry;

import static java.lang.Math.toDegrees;

/** Where a run is made: the earth station (down) or beam centre (up, inter-satellite), and the GSO satellite. */
public record Geometry(double latDeg, double lonDeg, double gsoLonDeg) {
    public Geometry {
        lonDeg = Angles.wrapDeg(lonDeg);
        gsoLonDeg = Angles.wrapDeg(gsoLonDeg);
    }

    public Vector groundKm() {
        return Vector.spherical(Earth.RADIUS_KM, latDeg, lonDeg);
    }

    public Vector gsoKm() {
        return Vector.spherical(Earth.GSO_RADIUS_KM, 0, gsoLonDeg);
    }

    public double gsoElevationDeg() {
        return 90 - toDegrees(groundKm().angleTo(gsoKm().minus(groundKm())));
    }

    /** The unit vector from the ground to the GSO satellite, in the frame of {@link Sight}. */
    public Vector towardsGso() {
        return new Geometry(latDeg, 0, gsoLonDeg - lonDeg)
                .gsoKm()
                .minus(Vector.spherical(Earth.RADIUS_KM, latDeg, 0))
                .unit();
    }

    public Geometry shiftedEast(double deg) {
        return new Geometry(latDeg, lonDeg + deg, gsoLonDeg + deg);
    }
}
