package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

/** The constants of S.1503-3 Table 2, and the triangle of the Earth's centre, a station and a satellite. */
public final class Earth {
    public static final double RADIUS_KM = 6378.145;
    public static final double GSO_RADIUS_KM = 42164.2;
    public static final double MU_KM3_S2 = 3.986012e5;
    public static final double J2 = 0.001082636;
    public static final double ROTATION_DEG_S = 4.1780745823e-3;
    public static final double ROTATION_RAD_S = toRadians(ROTATION_DEG_S);

    private Earth() {}

    /** The angle from nadir at which a satellite sees the stations that see it at this elevation (D3.1.3.3). */
    public static double nadirAngle(double radiusKm, double elevation) {
        return Angles.asin(RADIUS_KM / radiusKm * cos(elevation));
    }

    /** The angle at the Earth's centre between a satellite and a station that sees it at this elevation. */
    public static double centralAngle(double radiusKm, double elevation) {
        return PI / 2 - elevation - nadirAngle(radiusKm, elevation);
    }

    /** The angle at the Earth's centre between a satellite and the ground at this angle from its nadir. */
    public static double centralAngleOffNadir(double radiusKm, double nadirAngle) {
        return Angles.asin(radiusKm / RADIUS_KM * sin(nadirAngle)) - nadirAngle;
    }

    public static double slantRangeKm(double radiusKm, double elevation) {
        double rise = RADIUS_KM * sin(elevation);
        return sqrt(rise * rise + radiusKm * radiusKm - RADIUS_KM * RADIUS_KM) - rise;
    }

    /** The distance from a satellite to the ground; a ray that misses is taken to its closest approach. */
    public static double rangeToGroundKm(double radiusKm, double cosNadirAngle) {
        double along = radiusKm * cosNadirAngle;
        return along - sqrt(max(0, along * along - radiusKm * radiusKm + RADIUS_KM * RADIUS_KM));
    }

    /** D6.4.2. Two stations see each other when they are closer than the sum of their horizons (D6.4.3). */
    public static double horizonKm(double radiusKm) {
        return sqrt(max(0, radiusKm * radiusKm - RADIUS_KM * RADIUS_KM));
    }

    /** The area in m² of a sphere of this radius: the spreading factor of D5.2.6, step 21. */
    public static double spreadingM2(double distanceKm) {
        return 4e6 * PI * distanceKm * distanceKm;
    }

    /** The inertial velocity of a point that turns with the Earth (D3.1.3.4). */
    public static Vector velocityKmS(Vector positionKm) {
        return new Vector(-ROTATION_RAD_S * positionKm.y(), ROTATION_RAD_S * positionKm.x(), 0);
    }
}
