package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

/**
 * Ranges that the angles of a {@link Sight} cannot leave while the station, the satellite and the line between them move
 * by no more than given amounts. Both the simulation and the geometry search skip work on the strength of these bounds.
 */
public final class Patch {
    /** Room for rounding, in radians. */
    private static final double MARGIN = 1e-8;
    /** The arc is never nearer than this, so a move of d km turns the line to any point of it by at most d over this. */
    private static final double ARC_RANGE_KM = Earth.GSO_RADIUS_KM - Earth.RADIUS_KM;
    /** How fast the arc's declination, seen from the ground, can change with hour angle: under R_e²/(range · R_geo). */
    private static final double ARC_SLOPE = 0.03;

    private final Sight centre;
    private final double turn;
    private final double stationShift;
    private final double satelliteShift;
    private final double arcEnd;
    private final double arcEndShift;
    private final double arcPoint;
    private final Interval alphaDeg;

    /**
     * @param turn the most by which the line of sight turns
     * @param stationShift the most by which the station moves, as an angle at the Earth's centre
     * @param satelliteShift the same for the satellite; zero only if it does not move at all
     */
    public Patch(Sight centre, double turn, double stationShift, double satelliteShift) {
        this.centre = centre;
        this.turn = turn + MARGIN;
        this.stationShift = stationShift;
        this.satelliteShift = satelliteShift;
        arcEnd = Sight.visibleArc(centre.cosStationLatitude());
        arcEndShift = stationShift == 0 ? 0 : arcEndShift();
        Vector point = centre.arcPointKm();
        arcPoint = abs(Angles.atan2(point.y(), point.x()));
        alphaDeg = alpha();
    }

    public Interval stationLatitudeDeg() {
        return Interval.around(toDegrees(Angles.asin(centre.sinStationLatitude())), toDegrees(stationShift + MARGIN));
    }

    public Interval satelliteLatitudeDeg() {
        return Interval.around(
                toDegrees(Angles.asin(centre.sinSatelliteLatitude())), toDegrees(satelliteShift + MARGIN));
    }

    public double highestElevationDeg() {
        return centre.elevationDeg() + toDegrees(turn + stationShift);
    }

    public Vector bearing() {
        return centre.bearing();
    }

    /** How far the bearing moves: the station's frame turns by no more than its changes of latitude and longitude. */
    public double bearingTurn() {
        return turn + stationShift + stationLongitudeShift();
    }

    /** The longitude of the point that defines α, less the station's. */
    public Interval arcPointDeg() {
        return Interval.around(centre.arcPointKm().lonDeg(), toDegrees(arcPointShift() + stationLongitudeShift()));
    }

    /** Of the point that defines α. */
    public double highestArcElevationDeg() {
        return Sight.arcElevationDeg(
                cos(toRadians(stationLatitudeDeg().magnitude().low()))
                        * cos(toRadians(arcPointDeg().magnitude().low())));
    }

    private double stationLongitudeShift() {
        return Angles.longitudeReach(stationShift, centre.cosStationLatitude());
    }

    public Interval arcAngleDeg(ArcAngle kind) {
        if (kind == ArcAngle.ALPHA) {
            return alphaDeg;
        }
        if (satelliteShift > 0) {
            return Interval.HALF_TURNS_DEG;
        }
        // A fixed satellite sees a fixed arc, so |X| moves no more than the line of sight. Its sign is that of α.
        double size = abs(centre.arcAngleDeg(kind));
        return signed(alphaDeg.contains(0) ? 0 : size - toDegrees(turn), size + toDegrees(turn));
    }

    public Interval deltaLongitudeDeg(ArcAngle kind) {
        double reach = kind == ArcAngle.X ? PI : arcPointShift() + satelliteLongitudeShift();
        if (reach >= PI) {
            return Interval.HALF_TURNS_DEG;
        }
        Interval range = Interval.around(centre.deltaLongitudeDeg(kind), toDegrees(reach));
        return range.low() <= -180 || range.high() >= 180 ? Interval.HALF_TURNS_DEG : range;
    }

    public Interval elevationAtSatelliteDeg() {
        return Interval.around(centre.elevationAtSatelliteDeg(), toDegrees(turnAtSatellite()));
    }

    public Interval azimuthAtSatelliteDeg() {
        double reach = Angles.longitudeReach(turnAtSatellite(), cos(toRadians(centre.elevationAtSatelliteDeg())));
        return Interval.around(centre.azimuthAtSatelliteDeg(), toDegrees(reach));
    }

    /** The satellite's east-nadir-north frame turns by no more than its changes of latitude and longitude together. */
    private double turnAtSatellite() {
        return turn + satelliteShift + satelliteLongitudeShift();
    }

    private double satelliteLongitudeShift() {
        return satelliteShift == 0
                ? 0
                : Angles.longitudeReach(satelliteShift, Angles.complement(centre.sinSatelliteLatitude()));
    }

    /** The ends of the visible arc follow the station's longitude, and close in as it leaves the equator. */
    private double arcEndShift() {
        double latitude = Angles.acos(centre.cosStationLatitude());
        double widest = Sight.visibleArc(cos(max(0, latitude - stationShift)));
        double narrowest = Sight.visibleArc(cos(min(PI / 2, latitude + stationShift)));
        return stationLongitudeShift() + max(widest - arcEnd, arcEnd - narrowest);
    }

    private Interval alpha() {
        double size = toRadians(abs(centre.alphaDeg()));
        double slack = turn + stationShift * Earth.RADIUS_KM / ARC_RANGE_KM;
        double perLongitude = Earth.GSO_RADIUS_KM / ARC_RANGE_KM;
        double least = size;
        if (arcEndShift > 0) {
            // More of the arc may rise, though no further than arcEndShift beyond the nearer end.
            Vector direction = centre.direction();
            Vector end = Parallel.GSO.at(direction.y() < 0 ? -arcEnd : arcEnd).minus(centre.stationKm());
            least = min(size, end.angleTo(direction) - perLongitude * arcEndShift);
        }
        // The nearest point may set, and then the end that has passed it is still there.
        double most = size + perLongitude * max(0, arcPoint + arcEndShift - arcEnd);
        return signed(toDegrees(least - slack), toDegrees(most + slack));
    }

    /** The arc cuts the sky in two, so the sign can change only where the angle reaches zero. */
    private Interval signed(double leastDeg, double mostDeg) {
        if (leastDeg <= 0) {
            return new Interval(-mostDeg, mostDeg);
        }
        return centre.alphaDeg() > 0 ? new Interval(leastDeg, mostDeg) : new Interval(-mostDeg, -leastDeg);
    }

    /**
     * How far in longitude the point that defines α can move. The arc is nearly a parallel of the sky, so that point has
     * nearly the hour angle of the line of sight, unless it is an end of the arc.
     */
    private double arcPointShift() {
        Vector direction = centre.direction();
        double cosDeclination = Angles.complement(direction.z());
        double leastCos = cosDeclination - turn;
        double sinAlpha = min(1, toRadians(alphaDeg.magnitude().high()));
        if (leastCos < 3 * ARC_SLOPE) {
            return PI;
        }
        double hourAngle =
                Angles.longitudeReach(turn, cosDeclination) + 2 * Angles.asin(ARC_SLOPE * sinAlpha / leastCos);
        if (abs(Angles.atan2(direction.y(), direction.x())) + hourAngle + arcEndShift >= PI) {
            return PI; // It may jump from one end to the other.
        }
        // Seen from the Earth's centre rather than its surface, a turn grows by at most R_e/R_geo, or 15.2 %.
        double free = 1.16 * hourAngle + stationShift * Earth.RADIUS_KM / ARC_RANGE_KM;
        return arcPoint + free + arcEndShift < arcEnd ? free : max(free, arcEndShift);
    }
}
