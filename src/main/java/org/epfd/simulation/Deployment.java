package org.epfd.simulation;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.antenna.Antenna;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;

/** Places the non-GSO earth stations of an uplink run (S.1503-3 D5.2.5). */
public final class Deployment {
    private static final double CONTOUR_DB = -15;
    private static final int MOST_STATIONS = 200_000;

    /**
     * @param gainDbi the victim's, towards it
     * @param couplingDb from its e.i.r.p. to epfd: the stations it stands for, the victim's relative gain, the spreading loss
     */
    public record Station(
            double latDeg, double lonDeg, double gainDbi, double couplingDb, MaskAssignment<EirpMask> masks) {}

    private final Geometry geometry;
    private final Antenna antenna;
    private final Vector gsoKm;
    private final Vector boresight;
    private final List<Station> stations = new ArrayList<>();

    private Deployment(Run run, Geometry geometry) {
        this.geometry = geometry;
        antenna = run.antenna();
        gsoKm = geometry.gsoKm();
        boresight = geometry.groundKm().minus(gsoKm);
    }

    /** The stations that see the GSO satellite. */
    public static List<Station> of(Run run, Geometry geometry) {
        Deployment deployment = new Deployment(run, geometry);
        if (run.emitters() instanceof Emitters.SpecificStations specific) {
            specific.eirp()
                    .forEach((site, masks) ->
                            deployment.add(site.latDeg(), site.lonDeg(), Double.NEGATIVE_INFINITY, 0, masks));
        } else if (run.emitters() instanceof Emitters.TypicalStations typical) {
            deployment.addGrid(Objects.requireNonNull(run.parameters().density()), latitudesDeg(run), typical.eirp());
        }
        return deployment.stations;
    }

    /** Rows about the beam centre, each spaced by its own latitude. The contour may take in a side lobe, so all are tried. */
    private void addGrid(OperatingParameters.Density density, Interval latitudesDeg, MaskAssignment<EirpMask> masks) {
        double countDb = Decibels.of(density.stationsPerSite());
        double spacingDeg = density.distanceKm() == 0 ? 1000 : toDegrees(density.distanceKm() / Earth.RADIUS_KM);
        for (long i = 0; (double) i * spacingDeg <= 360; i++) {
            double latDeg = geometry.latDeg() + outward(i) * spacingDeg;
            if (abs(latDeg) < 90 && latitudesDeg.contains(latDeg)) {
                double alongDeg = spacingDeg / cos(toRadians(latDeg));
                for (long j = 0; abs(outward(j)) * alongDeg < 180; j++) {
                    add(latDeg, geometry.lonDeg() + outward(j) * alongDeg, CONTOUR_DB, countDb, masks);
                }
            }
        }
    }

    /** 0, −1, 1, −2, 2 and so on: from the centre out, so that an impossible density shows at once. */
    private static double outward(long index) {
        long distance = (index + 1) / 2;
        return (double) (index % 2 == 0 ? distance : -distance);
    }

    private void add(double latDeg, double lonDeg, double leastGainDb, double countDb, MaskAssignment<EirpMask> masks) {
        Vector line = Vector.spherical(Earth.RADIUS_KM, latDeg, lonDeg).minus(gsoKm);
        double gainDb = antenna.gainDbi(toDegrees(line.angleTo(boresight))) - antenna.peakDbi();
        if (line.length() < Earth.horizonKm(Earth.GSO_RADIUS_KM) && gainDb >= leastGainDb) {
            if (stations.size() == MOST_STATIONS) {
                throw new BadInputException("es_distance (or avg_dist) is so small that the uplink needs more than "
                        + Numbers.grouped(MOST_STATIONS) + " earth stations");
            }
            stations.add(new Station(
                    latDeg,
                    lonDeg,
                    gainDb + antenna.peakDbi(),
                    countDb + gainDb - Decibels.of(Earth.spreadingM2(line.length())),
                    masks));
        }
    }

    /** Where some shell can be seen at the lowest elevation (D3.2.3.6), within ES_LAT_MIN and ES_LAT_MAX. */
    private static Interval latitudesDeg(Run run) {
        double elevation = toRadians(run.parameters().lowestElevationDeg());
        double north = 0;
        double south = 0;
        for (Orbit orbit : run.constellation().shells()) {
            double highest = orbit.highestLatitudeDeg();
            north = max(north, highest + toDegrees(Earth.centralAngle(orbit.radiusAtKm(highest), elevation)));
            south = min(south, -highest - toDegrees(Earth.centralAngle(orbit.radiusAtKm(-highest), elevation)));
        }
        Interval filed = run.parameters().stationLatDeg();
        return new Interval(max(south, filed.low()), min(north, filed.high()));
    }
}
