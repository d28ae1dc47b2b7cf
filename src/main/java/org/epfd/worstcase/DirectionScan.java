package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Pointings;
import org.epfd.orbit.Orbit;

/**
 * CalcES_e.i.r.p. (S.1503-4 D3.2.3.3): the highest level of a format A mask over the directions in which a station may
 * point. All the directions that one entry serves have its level, so entries are tried from the highest down.
 */
final class DirectionScan {
    private static final int AZIMUTHS = 721;
    private static final int ELEVATIONS = 181;

    /** For each entry of a table, the directions of the grid that it serves. */
    private final IdentityHashMap<Pointings, List<List<Vector>>> served = new IdentityHashMap<>();

    private final List<Vector> grid = new ArrayList<>();

    /** @param floorDb a level that is not above this is left unfound */
    OptionalDouble highestEirpDb(
            Pointings table,
            Geometry geometry,
            Orbit orbit,
            double zoneDeg,
            MinElevation minElevation,
            double floorDb) {
        double deltaLongitudeDeg = Angles.wrapDeg(geometry.gsoLonDeg() - geometry.lonDeg());
        List<List<Vector>> bearings = served.computeIfAbsent(table, this::sort);
        IntToDoubleFunction level = entry -> table.entries().get(entry).eirpDb().at(deltaLongitudeDeg);
        Sight sight = Sight.from(geometry.latDeg());
        ZoneTest zone = new ZoneTest(ArcAngle.ALPHA, zoneDeg, geometry.latDeg());
        double sinHighest = sin(toRadians(orbit.highestLatitudeDeg())) + 1e-12;
        List<Integer> above = IntStream.range(0, bearings.size())
                .filter(entry -> level.applyAsDouble(entry) > floorDb)
                .boxed()
                .sorted(Comparator.comparingDouble(entry -> -level.applyAsDouble(entry)))
                .toList();
        for (int entry : above) {
            for (Vector bearing : bearings.get(entry)) {
                sight.face(bearing);
                if (minElevation.allows(sight)
                        && sinLatitude(sight, orbit.apogeeRadiusKm()) <= sinHighest
                        && sinLatitude(sight, orbit.perigeeRadiusKm()) <= sinHighest
                        && zone.outside(sight)) {
                    return OptionalDouble.of(level.applyAsDouble(entry));
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** North or south, where the line of sight reaches this distance from the Earth's centre. */
    private static double sinLatitude(Sight sight, double radiusKm) {
        double rise = Earth.RADIUS_KM * sight.sinElevation();
        double rangeKm = sqrt(rise * rise - Earth.RADIUS_KM * Earth.RADIUS_KM + radiusKm * radiusKm) - rise;
        return abs(Earth.RADIUS_KM * sight.sinStationLatitude() + rangeKm * sight.along(Vector.NORTH)) / radiusKm;
    }

    /** The highest directions come first, since they are the likeliest to qualify. */
    private List<List<Vector>> sort(Pointings table) {
        for (int i = grid.size(); i < AZIMUTHS * (ELEVATIONS + 1); i++) {
            int row = i / AZIMUTHS;
            grid.add(Vector.bearing(-180 + 360.0 * (i % AZIMUTHS) / AZIMUTHS, 90.0 * (ELEVATIONS - row) / ELEVATIONS));
        }
        List<List<Vector>> bearings = table.entries().stream()
                .<List<Vector>>map(entry -> new ArrayList<>())
                .toList();
        grid.forEach(bearing ->
                table.nearest(bearing).forEach(entry -> bearings.get(entry).add(bearing)));
        return bearings;
    }
}
