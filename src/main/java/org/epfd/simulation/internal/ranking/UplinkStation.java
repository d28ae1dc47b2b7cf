package org.epfd.simulation.internal.ranking;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Optional;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.plan.Run;
import org.epfd.simulation.Deployment;

/** What is fixed for one earth station of an uplink run. Vectors are Earth-fixed. */
public final class UplinkStation {
    /**
     * What the stations of one latitude share.
     *
     * @param zones one for each of the run's different exclusion zones; the bands likewise
     */
    public record Row(MinElevation minElevation, int coFrequency, List<ZoneTest> zones, List<ZoneBand> bands) {
        public static Row at(double latDeg, Run run, List<Curve> zonesDeg) {
            OperatingParameters parameters = run.parameters();
            ArcAngle kind = parameters.exclusion().angle();
            return new Row(
                    parameters.minElevation().at(latDeg),
                    min(parameters.coFrequency().at(latDeg), run.constellation().size()),
                    zonesDeg.stream()
                            .map(zone -> new ZoneTest(kind, zone.at(latDeg), latDeg))
                            .toList(),
                    zonesDeg.stream()
                            .map(zone -> ZoneBand.of(kind, zone.at(latDeg), latDeg))
                            .toList());
        }
    }

    public final Deployment.Station station;
    public final Row row;
    public final Vector stationKm;
    public final Vector towardsGso;
    public final double sinLat;
    final double cosLat;
    final double sinLon;
    final double cosLon;

    /** Of the lowest and the highest minimum elevation at any azimuth. */
    public final double sinLowest;

    final double sinHighest;

    /** By satellite, which of the row's zones it has. */
    public final int[] zoneOf;

    private final Vector ownGso;
    private final double deltaLongitudeDeg;

    public UplinkStation(Deployment.Station station, Row row, Geometry geometry, int[] zoneOf) {
        this.station = station;
        this.row = row;
        this.zoneOf = zoneOf;
        sinLat = sin(toRadians(station.latDeg()));
        cosLat = cos(toRadians(station.latDeg()));
        sinLon = sin(toRadians(station.lonDeg()));
        cosLon = cos(toRadians(station.lonDeg()));
        sinLowest = sin(toRadians(row.minElevation.lowestDeg()));
        sinHighest = sin(toRadians(row.minElevation.byAzimuth().highest()));
        deltaLongitudeDeg = Angles.wrapDeg(geometry.gsoLonDeg() - station.lonDeg());
        stationKm = Vector.spherical(Earth.RADIUS_KM, station.latDeg(), station.lonDeg());
        towardsGso = geometry.gsoKm().minus(stationKm).unit();
        ownGso = new Geometry(station.latDeg(), station.lonDeg(), geometry.gsoLonDeg()).towardsGso();
    }

    /** Puts the station in a sight, and a satellite at an Earth-fixed place. */
    public void aim(Sight sight, double x, double y, double z) {
        sight.station(sinLat, cosLat);
        sight.satellite(x * cosLon + y * sinLon, y * cosLon - x * sinLon, z);
    }

    public double offAxisDeg(Sight sight) {
        return toDegrees(Angles.acos(sight.along(ownGso)));
    }

    /** Towards the GSO satellite, in the mask's bandwidth. */
    public double eirpDb(EirpMask mask, Sight sight) {
        return mask.eirpDb(sight, offAxisDeg(sight), deltaLongitudeDeg);
    }

    /** Whether the station may transmit to the satellite of the sight (S.1503-3 D5.2.6, step 15). */
    public boolean mayTrack(int satellite, Sight sight) {
        return sight.sinElevation() > 0
                && row.minElevation.allows(sight)
                && row.zones.get(zoneOf[satellite]).outside(sight);
    }

    /** Whether {@link OffAxisRanking} can settle for most of the sky which satellites are eligible. */
    public boolean seldomInDoubt() {
        return row.bands.stream()
                .allMatch(band -> band.tolerance() < 0.01 && max(sinHighest, band.sinValid()) < sinLowest + 0.02);
    }

    /** Its mask, if it uses only one, and that goes by the off-axis angle. */
    public Optional<OffAxisMask> onlyMask() {
        List<EirpMask> masks = station.masks().masks();
        return masks.size() == 1 && masks.get(0) instanceof OffAxisMask mask ? Optional.of(mask) : Optional.empty();
    }
}
