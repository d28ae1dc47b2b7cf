package org.epfd.design;

import java.util.List;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;

/**
 * The beams of a satellite, and the rules by which they are used (S.1503-3 C2.2 to C2.4). Directions are unit vectors in
 * the satellite's frame: x east, y north, z to nadir.
 *
 * @param powerDb of one beam, by the elevation at which the centre of its cell sees the satellite
 * @param isoflux whether the e.i.r.p. rises with the slant, so that the spreading loss acts as that of the altitude
 * @param latitudesDeg outside them the satellite is silent
 */
public record Payload(
        List<Beam> beams,
        Curve coPolarDbi,
        Curve crossPolarDbi,
        Curve powerDb,
        Limits limits,
        double minElevationDeg,
        Avoidance avoidance,
        boolean isoflux,
        Interval latitudesDeg) {
    /**
     * One beam, or several alike.
     *
     * @param steeringDeg how far from its centre it can point
     * @param separationDeg the least angle between two of these several
     * @param polarisation 1 or 2, the one orthogonal to the other
     * @param channel beams on different channels do not add up
     */
    public record Beam(
            Vector centre, double steeringDeg, int count, double separationDeg, int polarisation, int channel) {}

    /** How many beams can be lit on one frequency at once: in the polarisation considered, in the other, and in all. */
    public record Limits(int coPolar, int crossPolar, int powered) {}

    /**
     * A beam is off while its cell sees the satellite within the zone about the GSO arc.
     *
     * @param cellRadiusDeg as the satellite sees it; zero where only the cell's centre observes the zone
     */
    public record Avoidance(ArcAngle angle, double zoneDeg, double cellRadiusDeg) {}

    /** From the azimuth and elevation of S.1503-3 D6.4.5. */
    public static Vector direction(double azimuthDeg, double elevationDeg) {
        Vector turned = Vector.spherical(1, elevationDeg, azimuthDeg);
        return new Vector(turned.y(), turned.z(), turned.x());
    }
}
