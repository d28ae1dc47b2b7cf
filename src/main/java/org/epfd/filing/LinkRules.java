package org.epfd.filing;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

/**
 * The operating parameters that S.1503-4 adds (B3.3).
 *
 * @param angleAtStationDeg MIN_ANGLE_AT_ES, between two satellites that serve one place
 * @param angleAtSatelliteDeg MIN_ANGLE_AT_SAT, between two stations that one satellite tracks
 * @param stationsPerSatellite MAX_CO_FREQ_SAT
 */
public record LinkRules(double angleAtStationDeg, double angleAtSatelliteDeg, int stationsPerSatellite) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
    public static final LinkRules NONE = new LinkRules(0, 0, UNLIMITED);

    /** Two directions whose cosine is above this are less than the angle apart. */
    public static double crowdedAbove(double angleDeg) {
        return angleDeg == 0 ? Double.POSITIVE_INFINITY : cos(toRadians(angleDeg));
    }
}
