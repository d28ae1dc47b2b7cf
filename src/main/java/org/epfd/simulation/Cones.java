package org.epfd.simulation;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Region;
import org.jspecify.annotations.Nullable;

/** Ever wider cones about the direction from an uplink station to the GSO satellite, and last its whole sky. */
final class Cones {
    private static final double[] HALF_ANGLES_DEG = {6, 9, 12, 15, 18, 21, 24, 27, 31, 35, 40, 46, 53};
    private static final double[] COSINES =
            Arrays.stream(HALF_ANGLES_DEG).map(deg -> cos(toRadians(deg))).toArray();
    static final int WHOLE_SKY = HALF_ANGLES_DEG.length;

    private final Ephemeris ephemeris;
    private final double lonDeg;
    private final Vector stationKm;
    private final Vector axis;
    private final double lowestDeg;
    /** Filled on demand. Threads may race, but only to write equal, immutable values. */
    private final @Nullable Region[] regions = new Region[WHOLE_SKY + 1];

    Cones(Ephemeris ephemeris, double lonDeg, Vector stationKm, Vector axis, double lowestDeg) {
        this.ephemeris = ephemeris;
        this.lonDeg = lonDeg;
        this.stationKm = stationKm;
        this.axis = axis;
        this.lowestDeg = lowestDeg;
    }

    static double edgeCosine(int cone) {
        return cone == WHOLE_SKY ? Double.NEGATIVE_INFINITY : COSINES[cone];
    }

    /**
     * Whether a ball lies wholly outside a cone: its centre is at least range · sin(angle − half-angle) from it.
     *
     * @param along the part along the cone's axis of the line from the apex to the centre
     * @param squared the square of that line's length
     */
    static boolean misses(double along, double squared, double cosHalfAngle, double sinHalfAngle, double radius) {
        return sqrt(abs(squared - along * along)) * cosHalfAngle - along * sinHalfAngle > radius;
    }

    /** One cone nearer to the narrowest that holds the angle with this cosine. */
    static int next(int cone, double cosine) {
        if (cosine < edgeCosine(cone)) {
            return cone + 1;
        }
        return cone > 0 && cosine >= COSINES[cone - 1] ? cone - 1 : cone;
    }

    /** Holds every satellite that is in the cone and high enough. */
    Region region(int cone) {
        Region region = regions[cone];
        if (region == null) {
            double angleDeg = cone == WHOLE_SKY ? 180 : HALF_ANGLES_DEG[cone];
            region =
                    ephemeris.region(lonDeg, orbit -> List.of(Cap.around(stationKm, lowestDeg, axis, angleDeg, orbit)));
            regions[cone] = region;
        }
        return region;
    }
}
