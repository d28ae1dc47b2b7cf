package org.epfd.simulation;

import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.orbit.Ephemeris;
import org.epfd.plan.Run;

/** What is fixed for one earth station of an uplink run. Coordinates are those of {@link Sight}. */
final class Terminal {
    final Deployment.Station station;
    final Vector stationKm;
    final Vector towardsGso;
    final int coFrequency;
    final Cones cones;
    private final double sinLat;
    private final double cosLat;
    private final double sinLon;
    private final double cosLon;
    private final double deltaLongitudeDeg;
    private final MinElevation minElevation;
    private final double sinLowest;
    private final double cosLowest;
    private final ZoneTest[] zones;
    private final int[] zoneOf;

    /** @param zoneOf for each satellite, which of the zones it has */
    Terminal(
            Deployment.Station station,
            Run run,
            Geometry geometry,
            List<Curve> zones,
            int[] zoneOf,
            Ephemeris ephemeris) {
        this.station = station;
        this.zoneOf = zoneOf;
        double latDeg = station.latDeg();
        sinLat = sin(toRadians(latDeg));
        cosLat = cos(toRadians(latDeg));
        sinLon = sin(toRadians(station.lonDeg()));
        cosLon = cos(toRadians(station.lonDeg()));
        deltaLongitudeDeg = Angles.wrapDeg(geometry.gsoLonDeg() - station.lonDeg());
        stationKm = Sight.from(latDeg).stationKm();
        towardsGso = new Geometry(latDeg, station.lonDeg(), geometry.gsoLonDeg()).towardsGso();
        minElevation = run.parameters().minElevation().at(latDeg);
        sinLowest = sin(toRadians(minElevation.lowestDeg()));
        cosLowest = cos(toRadians(minElevation.lowestDeg()));
        coFrequency = min(
                run.parameters().coFrequency().at(latDeg), run.constellation().size());
        this.zones = zones.stream()
                .map(zone -> new ZoneTest(run.parameters().exclusion().angle(), zone.at(latDeg), latDeg))
                .toArray(ZoneTest[]::new);
        cones = new Cones(ephemeris, station.lonDeg(), stationKm, towardsGso, minElevation.lowestDeg());
    }

    /** Puts the station in a sight. */
    void occupy(Sight sight) {
        sight.station(sinLat, cosLat);
    }

    Vector earthFixed(Vector own) {
        return new Vector(own.x() * cosLon - own.y() * sinLon, own.x() * sinLon + own.y() * cosLon, own.z());
    }

    double offAxisDeg(Sight sight) {
        return toDegrees(Angles.acos(sight.along(towardsGso)));
    }

    /** Towards the GSO satellite, in the mask's bandwidth. */
    double eirpDb(EirpMask mask, Sight sight) {
        return mask.eirpDb(sight, offAxisDeg(sight), deltaLongitudeDeg);
    }

    double sinLatitude() {
        return sinLat;
    }

    /** Whether the station may transmit to the satellite of the sight (S.1503-3 D5.2.6, step 15). */
    boolean mayTrack(int satellite, Sight sight) {
        return sight.sinElevation() > 0 && minElevation.allows(sight) && zones[zoneOf[satellite]].outside(sight);
    }

    /**
     * False if all of a ball is too low or in the zone.
     *
     * @param dx with dy and dz, the line from the station to the ball's centre
     */
    boolean mayTrackWithin(int satellite, double dx, double dy, double dz, double radiusKm) {
        double squared = dx * dx + dy * dy + dz * dz;
        return !Cones.misses(dx * cosLat + dz * sinLat, squared, sinLowest, cosLowest, radiusKm)
                && !zones[zoneOf[satellite]].holds(dx, dz, sqrt(squared), radiusKm);
    }
}
