package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

/** Whether a satellite is outside one earth station's exclusion zone, mostly without solving for α. */
public final class ZoneTest {
    /** Room for rounding, in radians. */
    private static final double MARGIN = 1e-8;

    private final ArcAngle kind;
    private final double zoneDeg;
    private final double outsideAbove;
    private final double outsideBelow;
    private final double insideAbove;
    private final double insideBelow;
    private final double cosSetting;

    public ZoneTest(ArcAngle kind, double zoneDeg, double latDeg) {
        this.kind = kind;
        this.zoneDeg = zoneDeg;
        // From the ground the whole visible arc lies between the declinations of its middle and its ends.
        Vector station = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        Vector middle = Parallel.GSO.at(0).minus(station);
        Vector end = Parallel.GSO.at(Sight.visibleArc(cos(toRadians(latDeg)))).minus(station);
        double north = toRadians(max(middle.latDeg(), end.latDeg())) + MARGIN;
        double south = toRadians(min(middle.latDeg(), end.latDeg())) - MARGIN;
        double zone = toRadians(zoneDeg);
        outsideAbove = sine(north + zone);
        outsideBelow = sine(south - zone);
        insideAbove = sine(north - zone);
        insideBelow = sine(south + zone);
        cosSetting = max(0, cos(toRadians(end.lonDeg()))) + MARGIN;
    }

    /** The edge counts as outside. */
    public boolean outside(Sight sight) {
        if (kind == ArcAngle.ALPHA) {
            Vector direction = sight.direction();
            // α is at least the difference in declination.
            if (direction.z() > outsideAbove || direction.z() < outsideBelow) {
                return true;
            }
            // And at most that, where the arc is above the horizon at the satellite's hour angle.
            if (direction.z() > insideAbove && direction.z() < insideBelow && direction.x() > cosSetting) {
                return false;
            }
        }
        return abs(sight.arcAngleDeg(kind)) >= zoneDeg;
    }

    /**
     * Whether every point of a ball is surely in the zone.
     *
     * @param x the part of the line from the station to the ball's centre along the x axis of {@link Sight}; z likewise
     */
    public boolean holds(double x, double z, double rangeKm, double radiusKm) {
        // A move of d changes z − s · range by at most d (1 + |s|).
        return kind == ArcAngle.ALPHA
                && z - insideAbove * rangeKm > radiusKm * (1 + abs(insideAbove))
                && insideBelow * rangeKm - z > radiusKm * (1 + abs(insideBelow))
                && x - cosSetting * rangeKm > radiusKm * (1 + cosSetting);
    }

    private static double sine(double declination) {
        return abs(declination) < PI / 2 ? sin(declination) : Math.copySign(2, declination);
    }
}
