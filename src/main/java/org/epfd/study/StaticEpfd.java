package org.epfd.study;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Parallel;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of Rec. ITU-R S.1714-1: where one non-GSO satellite is worst for a GSO earth station. It works with
 * vectors, in the frame of {@link Sight}, because the printed latitude formula has the wrong sign in the south.
 *
 * @param usedCase which may differ from the one asked for, by the notes of the Recommendation's tables
 * @param alphaDeg the α at which the Recommendation reads an α mask, signed as in S.1503
 * @param quantities those that its spreadsheets show, by their names in JSON
 */
public record StaticEpfd(
        int usedCase,
        Sight sight,
        double offAxisDeg,
        double alphaDeg,
        double deltaLongitudeDeg,
        Map<String, Double> quantities,
        List<String> notes) {

    /**
     * How the system avoids the GSO arc.
     *
     * @param number 1: it transmits within the zone, though not to the station; 2: it is silent there; 3: it is silent
     *     on the equator's side of a latitude
     */
    public record Method(
            int number, @Nullable Double zoneDeg, @Nullable Double cutoffLatDeg, boolean bothHemispheres) {}

    /** @param radiusKm of the satellite's orbit, by its latitude */
    public record Shell(DoubleUnaryOperator radiusKm, double inclinationDeg) {}

    /** @param gsoLatDeg the GSO satellite's greatest excursion, with its sign */
    public static StaticEpfd of(Geometry geometry, double gsoLatDeg, Shell shell, Method method) {
        return new Worksheet(geometry, gsoLatDeg, shell).work(method);
    }

    /** The sum of No. 22.5C.1 over masks whose frequencies overlap. */
    public double epfdDb(Antenna antenna, List<Double> pfdDb) {
        return Decibels.sum(pfdDb.stream().mapToDouble(Double::doubleValue)).orElseThrow()
                + antenna.gainDbi(offAxisDeg)
                - antenna.peakDbi();
    }

    /** The Recommendation's calculation, line by line as its spreadsheets have it. */
    private static final class Worksheet {
        private final Geometry geometry;
        private final double gsoLatDeg;
        private final Shell shell;
        private final Vector station;
        private final Vector gso;
        private final Vector boresight;
        private final Vector towardsArc;
        private final Map<String, Double> quantities = new LinkedHashMap<>();
        private final List<String> notes = new ArrayList<>();

        Worksheet(Geometry geometry, double gsoLatDeg, Shell shell) {
            this.geometry = geometry;
            this.gsoLatDeg = gsoLatDeg;
            this.shell = shell;
            station = Vector.spherical(Earth.RADIUS_KM, geometry.latDeg(), 0);
            gso = Vector.spherical(Earth.GSO_RADIUS_KM, gsoLatDeg, geometry.gsoLonDeg() - geometry.lonDeg());
            boresight = gso.minus(station).unit();
            towardsArc = geometry.towardsGso();
        }

        StaticEpfd work(Method method) {
            Sight toGso = sight(gso);
            if (toGso.sinElevation() < 0) {
                throw new BadInputException("the GSO satellite is " + Numbers.fixed(-toGso.elevationDeg(), 1)
                        + " degrees below the station's horizon");
            }
            Vector inLine = onShell(boresight);
            double conjunctionDeg = toDegrees(boresight.angleTo(towardsArc));
            quantities.put("gso_central_angle_deg", toDegrees(station.angleTo(gso)));
            quantities.put("gso_range_km", toGso.rangeKm());
            quantities.put("gso_elevation_deg", toGso.elevationDeg());
            quantities.put("gso_azimuth_deg", toGso.azimuthDeg());
            quantities.put("conjunction_alpha_deg", conjunctionDeg);
            Double zoneDeg = method.zoneDeg();
            Double cutoffDeg = method.cutoffLatDeg();
            if (method.number() == 2) {
                if (zoneDeg == null) {
                    throw new BadInputException("case 2 needs the exclusion zone: --zone");
                }
                if (conjunctionDeg <= zoneDeg) {
                    return atZoneEdge(zoneDeg, toGso.elevationDeg());
                }
                notes.add("At conjunction alpha is outside the zone, so case 1 is used (Table 3, note 2).");
            } else if (method.number() == 3) {
                if (cutoffDeg == null) {
                    throw new BadInputException("case 3 needs the latitude at which transmission stops: --cutoff-lat");
                }
                if (abs(cutoffDeg) > highestLatDeg() + 1e-9) {
                    throw new BadInputException(
                            "the orbit never reaches the cut-off latitude of " + Numbers.plain(cutoffDeg) + " degrees");
                }
                double inLineDeg =
                        method.bothHemispheres() ? abs(inLine.latDeg()) : inLine.latDeg() * Math.signum(cutoffDeg);
                if (abs(gsoLatDeg) > abs(cutoffDeg)) {
                    notes.add("The GSO inclination exceeds the cut-off latitude, so case 1 is used (Table 4, note 2).");
                } else if (inLineDeg >= abs(cutoffDeg) && inLineDeg <= highestLatDeg()) {
                    notes.add(
                            "The satellite is in line beyond the cut-off latitude, where it transmits, so case 1 is used.");
                } else {
                    return atCutoff(cutoffDeg, method.bothHemispheres(), Objects.requireNonNullElse(zoneDeg, 0.0));
                }
            }
            return finish(1, inLine, conjunctionDeg);
        }

        /** On the GSO satellite's azimuth, the zone's width above the elevation of the arc. */
        private StaticEpfd atZoneEdge(double zoneDeg, double gsoElevationDeg) {
            double arcElevationDeg = geometry.gsoElevationDeg();
            quantities.put("arc_elevation_deg", arcElevationDeg);
            Vector up = Pointing.of(station, boresight).up();
            notes.add(
                    "Case 2 is no upper bound: it tries the zone's edge straight above the satellite, and the edge may pass nearer elsewhere.");
            return finish(
                    2,
                    onShell(boresight.turnedTowards(up, toRadians(arcElevationDeg + zoneDeg - gsoElevationDeg))),
                    zoneDeg);
        }

        /** The visible point of the cut-off latitude that is nearest to the boresight. */
        private StaticEpfd atCutoff(double cutoffDeg, boolean bothHemispheres, double zoneDeg) {
            Vector nearest = DoubleStream.of(cutoffDeg, bothHemispheres ? -cutoffDeg : cutoffDeg)
                    .mapToObj(latDeg -> Vector.spherical(shell.radiusKm().applyAsDouble(latDeg), latDeg, 0))
                    .map(rim -> new Parallel(rim.x(), rim.z()))
                    .map(parallel -> parallel.at(parallel.nearestLongitude(station, boresight)))
                    .filter(position -> sight(position).sinElevation() > -1e-6)
                    .min(Comparator.comparingDouble(
                            position -> position.minus(station).angleTo(boresight)))
                    .orElseThrow(() -> new BadInputException("the station sees no satellite at the cut-off latitude"));
            return finish(3, nearest, zoneDeg);
        }

        private StaticEpfd finish(int usedCase, Vector satellite, double alphaDeg) {
            Sight sight = sight(satellite);
            double lonDeg = Angles.wrapDeg(geometry.lonDeg() + satellite.lonDeg());
            double deltaDeg = Angles.wrapDeg(geometry.gsoLonDeg() - lonDeg);
            if (abs(satellite.latDeg()) > highestLatDeg() + 1e-6) {
                notes.add("The orbit does not reach this latitude, so the satellite is never really there.");
            }
            quantities.put("satellite_central_angle_deg", toDegrees(station.angleTo(satellite)));
            quantities.put("satellite_elevation_deg", sight.elevationDeg());
            quantities.put("satellite_lat_deg", satellite.latDeg());
            quantities.put("satellite_lon_deg", lonDeg);
            quantities.put("satellite_range_km", sight.rangeKm());
            quantities.put("alpha_deg", alphaDeg);
            quantities.put("delta_longitude_deg", deltaDeg);
            quantities.put("azimuth_at_satellite_deg", sight.azimuthAtSatelliteDeg());
            quantities.put("elevation_at_satellite_deg", sight.elevationAtSatelliteDeg());
            double offAxisDeg = usedCase == 1 ? 0 : toDegrees(sight.direction().angleTo(boresight));
            return new StaticEpfd(
                    usedCase,
                    sight,
                    offAxisDeg,
                    Math.copySign(alphaDeg, sight.alphaDeg()),
                    deltaDeg,
                    quantities,
                    notes);
        }

        /** The radius of an elliptical orbit depends on the latitude found, so the two are iterated. */
        private Vector onShell(Vector direction) {
            double elevation = PI / 2 - station.angleTo(direction);
            Vector position = station;
            for (int i = 0; i < 30; i++) {
                double latDeg = max(-highestLatDeg(), min(highestLatDeg(), position.latDeg()));
                position = station.plus(
                        direction.times(Earth.slantRangeKm(shell.radiusKm().applyAsDouble(latDeg), elevation)));
            }
            return position;
        }

        private double highestLatDeg() {
            return min(shell.inclinationDeg(), 180 - shell.inclinationDeg());
        }

        private Sight sight(Vector satellite) {
            Sight sight = Sight.from(geometry.latDeg());
            sight.satellite(satellite);
            return sight;
        }
    }
}
