package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.List;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.plan.Run;
import org.epfd.simulation.internal.Workload;
import org.jspecify.annotations.Nullable;

/** What the uplink stations of one latitude share. Its tables are made when first needed; threads may race, and get the same. */
public final class StationRow {
    /** Bounds the memory of a run's {@link EligibleStretches}. */
    private static final int MOST_ROWS = 1 << 22;

    public final int coFrequency;
    public final MinElevation minElevation;

    /** How many satellites a station sees above its lowest elevation, on average. */
    public final double inView;

    final Fleet fleet;
    final Vector stationKm;

    /** Of the lowest and the highest minimum elevation at any azimuth. */
    final double sinLowest;

    final double sinHighest;

    /** For each of the fleet's exclusion zones. */
    final ZoneTest[] zones;

    private final List<ZoneBand> bands;
    private final double latDeg;
    private final ArcAngle angle;
    private final int stations;
    private final int rows;
    private final @Nullable EligibleStretches[] stretches;
    private volatile ConeWindow @Nullable [] wholeSky;

    /** @param rows how many the run has */
    StationRow(double latDeg, int stations, int rows, Run run, Fleet fleet) {
        this.latDeg = latDeg;
        this.stations = stations;
        this.rows = rows;
        this.fleet = fleet;
        OperatingParameters parameters = run.parameters();
        angle = parameters.exclusion().angle();
        minElevation = parameters.minElevation().at(latDeg);
        coFrequency =
                min(parameters.coFrequency().at(latDeg), run.constellation().size());
        stationKm = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        sinLowest = sin(toRadians(minElevation.lowestDeg()));
        sinHighest = sin(toRadians(minElevation.byAzimuth().highest()));
        zones = fleet.zonesDeg.stream()
                .map(zone -> new ZoneTest(angle, zone.at(latDeg), latDeg))
                .toArray(ZoneTest[]::new);
        bands = fleet.zonesDeg.stream()
                .map(zone -> ZoneBand.of(angle, zone.at(latDeg), latDeg))
                .toList();
        stretches = new EligibleStretches[fleet.kinds.size()];
        inView = fleet.kinds.stream()
                .mapToDouble(kind ->
                        kind.satellites.length * Workload.shareSeen(kind.orbit, latDeg, minElevation.lowestDeg()))
                .sum();
    }

    /** Whether the sky holds so many more satellites than a station takes that {@link Cones} pay. */
    boolean crowded() {
        return inView > 2 * coFrequency + 4;
    }

    List<ZoneBand> bands() {
        return bands;
    }

    /** Whether {@link OffAxisRanking} can settle for nearly all the sky which satellites are eligible. */
    boolean seldomInDoubt() {
        return sinHighest == sinLowest
                && bands.stream().allMatch(band -> band.tolerance() < 0.003 && band.sinValid() < sinLowest);
    }

    EligibleStretches stretches(SatelliteKind kind) {
        EligibleStretches table = stretches[kind.number];
        if (table == null) {
            table = new EligibleStretches(
                    kind,
                    latDeg,
                    minElevation,
                    angle,
                    fleet.zonesDeg.get(kind.zone).at(latDeg),
                    min(3 * sqrt(kind.revolutions * stations), (double) MOST_ROWS / rows / stretches.length));
            stretches[kind.number] = table;
        }
        return table;
    }

    ConeWindow[] wholeSky() {
        ConeWindow[] windows = wholeSky;
        if (windows == null) {
            windows = ConeWindow.of(List.of(cone(stationKm, stationKm.unit(), PI)), fleet.kinds, stations);
            wholeSky = windows;
        }
        return windows;
    }

    ConeWindow.Cone cone(Vector apexKm, Vector axis, double halfAngle) {
        return new ConeWindow.Cone(apexKm, axis, halfAngle, toRadians(minElevation.lowestDeg()));
    }
}
