package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.HashMap;
import java.util.Map;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Curve;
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

    /** By kind. */
    final ZoneTest[] zones;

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
        Map<Curve, ZoneTest> tests = new HashMap<>();
        zones = fleet.kinds.stream()
                .map(kind -> tests.computeIfAbsent(kind.zoneDeg, zone -> new ZoneTest(angle, zone.at(latDeg), latDeg)))
                .toArray(ZoneTest[]::new);
        stretches = new EligibleStretches[zones.length];
        inView = fleet.kinds.stream()
                .mapToDouble(kind ->
                        kind.satellites.length * Workload.shareSeen(kind.orbit, latDeg, minElevation.lowestDeg()))
                .sum();
    }

    EligibleStretches stretches(SatelliteKind kind) {
        EligibleStretches table = stretches[kind.number];
        if (table == null) {
            table = new EligibleStretches(
                    kind,
                    latDeg,
                    minElevation,
                    angle,
                    min(3 * sqrt(kind.revolutions * stations), (double) MOST_ROWS / rows / zones.length));
            stretches[kind.number] = table;
        }
        return table;
    }

    ConeWindow[] wholeSky() {
        ConeWindow[] windows = wholeSky;
        if (windows == null) {
            windows = windows(stationKm.unit(), PI, stations);
            wholeSky = windows;
        }
        return windows;
    }

    /** @param users how many stations */
    ConeWindow[] windows(Vector axis, double halfAngle, int users) {
        return ConeWindow.of(
                new ConeWindow.Cone(stationKm, axis, halfAngle, toRadians(minElevation.lowestDeg())),
                fleet.kinds,
                users);
    }
}
