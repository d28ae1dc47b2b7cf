package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Site;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PointingMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;

/** WCGA_UP (S.1503-3 D3.2.3): which points are tested, and the estimate at each where the orbits do not repeat. */
final class UplinkSearch {
    private static final double STEP_DEG = 0.1;
    private static final double HIGHEST_STATION_DEG = 81.29;

    private final Run run;
    private final OperatingParameters parameters;
    private final Settings settings;
    private final GsoCoverage coverage;
    private final UplinkLeader leader;
    private final DirectionScan scan = new DirectionScan();

    UplinkSearch(Run run, Settings settings) {
        this.run = run;
        this.settings = settings;
        parameters = run.parameters();
        coverage = GsoCoverage.of(run);
        leader = new UplinkLeader(run);
    }

    Optional<WorstCase> find(TimePlan plan) {
        boolean repeating =
                run.constellation().repeating() || run.constellation().singleRing();
        if (run.emitters() instanceof Emitters.TypicalStations typical) {
            if (repeating && run.edition().has(Edition.Feature.FLOWN_UPLINK_SEARCH)) {
                Tracks tracks = new Tracks(run, plan, leader);
                double gsoLonDeg = tracks.steadiestLongitudeDeg();
                List<Geometry> points = coverage.testPoints(STEP_DEG).stream()
                        .map(point -> point.shiftedEast(gsoLonDeg))
                        .toList();
                FieldSearch.search(tracks, points, typical.eirp());
            } else {
                Set<Source<EirpMask>> sources = run.sources(typical.eirp()).keySet();
                coverage.testPoints(STEP_DEG).forEach(point -> check(point, sources));
            }
        } else if (run.emitters() instanceof Emitters.SpecificStations specific) {
            specific.eirp().forEach((site, masks) -> {
                if (abs(site.latDeg()) >= HIGHEST_STATION_DEG) {
                    return;
                }
                if (repeating) {
                    new Tracks(run, plan, leader).follow(site, masks);
                } else {
                    alongArc(site, run.sources(masks).keySet());
                }
            });
        }
        return leader.worst();
    }

    /** D3.2.3.5: over the arc that a specific station sees. */
    private void alongArc(Site site, Set<Source<EirpMask>> sources) {
        double widestDeg =
                toDegrees(Sight.visibleArc(cos(toRadians(site.latDeg())))) - 1e-6; // Its very end is not visible.
        int steps = max(1, (int) (widestDeg / STEP_DEG));
        for (int step = -steps; step <= steps; step++) {
            check(new Geometry(site.latDeg(), site.lonDeg(), site.lonDeg() + widestDeg * step / steps), sources);
        }
    }

    /** CheckCaseUpGeneral. */
    private void check(Geometry geometry, Set<Source<EirpMask>> sources) {
        double latDeg = geometry.latDeg();
        if (!parameters.serves(latDeg)) {
            return;
        }
        double aggregateDb = Decibels.of(parameters.coFrequency().at(latDeg)) + aggregateDb(geometry);
        for (Source<EirpMask> source : sources) {
            double siteDb = leader.siteDb(source.mask());
            highestEirpDb(geometry, source, leader.highestDb() - aggregateDb - siteDb)
                    .ifPresent(eirpDb -> leader.offer(geometry, eirpDb + siteDb, aggregateDb));
        }
    }

    /** @param floorDb a level that is not above this may be left unfound */
    private OptionalDouble highestEirpDb(Geometry geometry, Source<EirpMask> source, double floorDb) {
        double latDeg = geometry.latDeg();
        Optional<Interval> flown = source.orbit().activeLatitudesDeg();
        if (flown.isEmpty()) {
            return OptionalDouble.empty();
        }
        double zoneDeg = leastAlphaDeg(run, source.orbit(), source.zoneDeg().at(latDeg));
        MinElevation minElevation = parameters.minElevation().at(latDeg);
        if (source.mask() instanceof PointingMask pointing) {
            return scan.highestEirpDb(
                    pointing.tables().at(latDeg), geometry, source.orbit(), zoneDeg, minElevation, floorDb);
        }
        Curve table = ((OffAxisMask) source.mask()).tables().at(latDeg);
        return new OrbitShell(source.orbit(), flown.get())
                .leastOffAxisDeg(geometry, zoneDeg, minElevation).stream()
                        .map(table::at)
                        .findAny();
    }

    /** A zone in X leaves α smaller than itself, by at most the ratio of the satellite's distance to the arc's. */
    static double leastAlphaDeg(Run run, Orbit orbit, double zoneDeg) {
        if (run.parameters().exclusion().angle() == ArcAngle.ALPHA) {
            return zoneDeg;
        }
        double ratio = max(0, 1 - Earth.horizonKm(orbit.apogeeRadiusKm()) / (Earth.GSO_RADIUS_KM - Earth.RADIUS_KM));
        return toDegrees(Angles.asin(ratio * sin(toRadians(zoneDeg))));
    }

    /** From one site's e.i.r.p. to the epfd of all of them (D3.2.3.1). Specific stations are ranked as if 100 km apart. */
    private double aggregateDb(Geometry geometry) {
        OperatingParameters.Density density = parameters.density();
        double spacing = density == null ? 1 : density.distanceKm() / 100;
        if (spacing == 0) {
            return -UplinkLeader.spreadingDb(geometry);
        }
        double sumDb =
                F672.db(coverage.beamwidthDeg(), toDegrees(geometry.groundKm().angleTo(geometry.gsoKm())));
        return settings.f672AsPrinted() ? spacing * spacing * sumDb : sumDb - 2 * Decibels.of(spacing);
    }
}
