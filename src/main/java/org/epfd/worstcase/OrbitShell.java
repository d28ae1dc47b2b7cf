package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Parallel;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.orbit.Orbit;

/** The surface that the satellites of one orbit fill in time, between the latitudes at which they transmit. */
final class OrbitShell {
    private static final double TOLERANCE_DEG = 1e-7;
    private static final int GRID = 24;

    private final Orbit orbit;
    private final Interval latitudesDeg;

    OrbitShell(Orbit orbit, Interval latitudesDeg) {
        this.orbit = orbit;
        this.latitudesDeg = latitudesDeg;
    }

    /**
     * CalcMinOffaxisAngle (S.1503-3 D3.2.3.3): the least angle between the GSO satellite and a satellite that the station
     * may track; empty if none of the method's five points qualifies.
     */
    OptionalDouble leastOffAxisDeg(Geometry geometry, double zoneDeg, MinElevation minElevation) {
        Sight sight = Sight.from(geometry.latDeg());
        Vector station = sight.stationKm();
        Vector gso = geometry.towardsGso();
        DoubleStream.Builder angles = DoubleStream.builder();
        for (double latDeg : new double[] {latitudesDeg.high(), latitudesDeg.low()}) {
            Vector rim = Vector.spherical(orbit.radiusAtKm(latDeg), latDeg, 0);
            Parallel parallel = new Parallel(rim.x(), rim.z());
            Vector nearest =
                    parallel.at(parallel.nearestLongitude(station, gso)).minus(station);
            double betaDeg = toDegrees(nearest.angleTo(gso));
            // Points a and b, on the rim.
            if (betaDeg >= zoneDeg && minElevation.allows(along(sight, nearest))) {
                angles.add(betaDeg);
            }
            // Points c and d, on the zone's edge towards them.
            Vector edge = gso.turnedTowards(
                    betaDeg > TOLERANCE_DEG ? nearest : Vector.NORTH.times(-rim.z()), toRadians(zoneDeg));
            if (meets(station, edge) && minElevation.allows(along(sight, edge))) {
                angles.add(zoneDeg);
            }
        }
        // Point e, straight above a GSO satellite that is too low to be tracked.
        if (meets(station, gso) && !minElevation.allows(along(sight, gso))) {
            angles.add(max(zoneDeg, minElevation.atDeg(sight.azimuthDeg()) - sight.elevationDeg()));
        }
        return angles.build().min();
    }

    /**
     * The range of the angle between the GSO satellite and the satellites that the station may track, over a grid on the
     * part of the shell that it sees; empty if it may track none.
     */
    Optional<Interval> offAxisDeg(Geometry geometry, double zoneDeg, MinElevation minElevation) {
        Sight sight = Sight.from(geometry.latDeg());
        Vector gso = geometry.towardsGso();
        double elevation = toRadians(minElevation.lowestDeg());
        double viewDeg = toDegrees(Earth.centralAngle(orbit.apogeeRadiusKm(), elevation));
        double southDeg = max(latitudesDeg.low(), geometry.latDeg() - viewDeg);
        double northDeg = min(latitudesDeg.high(), geometry.latDeg() + viewDeg);
        int rows = southDeg < northDeg ? GRID : 0;
        ZoneTest zone = new ZoneTest(ArcAngle.ALPHA, zoneDeg, geometry.latDeg());
        double nearest = -1;
        double furthest = 1;
        for (int row = 0; row <= rows && southDeg <= northDeg; row++) {
            // The rows crowd towards the ends, where the edge of the view runs along them.
            double latDeg = southDeg + (northDeg - southDeg) * (1 - cos(PI * row / GRID)) / 2;
            Vector rim = Vector.spherical(orbit.radiusAtKm(latDeg), latDeg, 0);
            double cosWidest = (cos(Earth.centralAngle(rim.length(), elevation)) * rim.length()
                            - rim.z() * sight.sinStationLatitude())
                    / (rim.x() * sight.cosStationLatitude());
            double widest = Angles.acos(max(-1, min(1, cosWidest))) * (1 - 1e-9);
            double cosStep = cos(2 * widest / GRID);
            double sinStep = sin(2 * widest / GRID);
            Vector position = rim.turnedEast(-widest);
            for (int column = 0; column <= GRID; column++) {
                sight.satellite(position);
                position = new Vector(
                        position.x() * cosStep - position.y() * sinStep,
                        position.x() * sinStep + position.y() * cosStep,
                        position.z());
                double cosine = sight.along(gso);
                if ((cosine > nearest || cosine < furthest)
                        && sight.sinElevation() > 0
                        && minElevation.allows(sight)
                        && zone.outside(sight)) {
                    nearest = max(nearest, cosine);
                    furthest = min(furthest, cosine);
                }
            }
        }
        return nearest < furthest
                ? Optional.empty()
                : Optional.of(new Interval(toDegrees(Angles.acos(nearest)), toDegrees(Angles.acos(furthest))));
    }

    private static Sight along(Sight sight, Vector direction) {
        sight.satellite(sight.stationKm().plus(direction.unit().times(Earth.RADIUS_KM)));
        return sight;
    }

    /** Whether a ray meets the shell. With the apsides at the extreme latitudes the shell is r = p − kz, a quadric. */
    private boolean meets(Vector station, Vector direction) {
        double k = orbit.apsidalSlope();
        double r = orbit.semiLatusKm() - k * station.z();
        double a = 1 - pow(k * direction.z(), 2);
        double b = station.dot(direction) + r * k * direction.z();
        double root = sqrt(b * b - a * (station.dot(station) - r * r));
        return DoubleStream.of((-b + root) / a, (-b - root) / a)
                .filter(rangeKm -> rangeKm > 0 && r - k * direction.z() * rangeKm > 0)
                .map(rangeKm -> station.plus(direction.times(rangeKm)).latDeg())
                .anyMatch(latDeg ->
                        latDeg >= latitudesDeg.low() - TOLERANCE_DEG && latDeg <= latitudesDeg.high() + TOLERANCE_DEG);
    }
}
