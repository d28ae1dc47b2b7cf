package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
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
    private final UplinkWorstSoFar leader;
    private final DirectionScan scan = new DirectionScan();

    UplinkSearch(Run run, Settings settings) {
        this.run = run;
        this.settings = settings;
        parameters = run.parameters();
        coverage = GsoCoverage.of(run);
        leader = new UplinkWorstSoFar(run);
    }

    Optional<WorstCase> find(TimePlan plan) {
        boolean repeating =
                run.constellation().repeating() || run.constellation().singleRing();
        if (run.emitters() instanceof Emitters.TypicalStations typical) {
            return repeating && run.edition().has(Edition.Feature.FLOWN_UPLINK_SEARCH)
                    ? flown(typical, plan)
                    : overShells(typical);
        }
        if (run.emitters() instanceof Emitters.SpecificStations specific) {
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

    /** D3.2.3.3. */
    private Optional<WorstCase> overShells(Emitters.TypicalStations typical) {
        Set<Source<EirpMask>> sources = run.sources(typical.eirp()).keySet();
        coverage.testPoints(STEP_DEG).stream()
                .filter(point -> parameters.serves(point.latDeg()))
                .forEach(point -> check(point, sources));
        return leader.worst();
    }

    /**
     * S.1503-4 D3.2.3.3. It tries only the point of the arc nearest to each satellite, so a mask that rises is also searched
     * over the shells, which takes in the others.
     */
    private Optional<WorstCase> flown(Emitters.TypicalStations typical, TimePlan plan) {
        Tracks tracks = new Tracks(run, plan, new UplinkWorstSoFar(run));
        double gsoLonDeg = tracks.steadiestLongitudeDeg();
        List<Geometry> points = coverage.testPoints(STEP_DEG).stream()
                .map(point -> point.shiftedEast(gsoLonDeg))
                .toList();
        FieldSearch.search(tracks, points, typical.eirp());
        boolean rises = typical.masks().stream()
                .anyMatch(mask -> mask instanceof OffAxisMask offAxis
                        && offAxis.tables().values().stream().anyMatch(MaskRises::in));
        return Stream.concat(tracks.leader.worst().stream(), rises ? overShells(typical).stream() : Stream.empty())
                .max(Comparator.comparingDouble(WorstCase::marginDb));
    }

    /** How far along the arc a station sees. Its very end is not visible. */
    static double widestArcDeg(double latDeg) {
        return max(0, toDegrees(Sight.visibleArc(cos(toRadians(latDeg)))) - 1e-6);
    }

    /** D3.2.3.5: over the arc that a specific station sees. It is simulated whatever ES_LAT_MIN and ES_LAT_MAX say. */
    private void alongArc(Site site, Set<Source<EirpMask>> sources) {
        if (parameters.coFrequency().at(site.latDeg()) == 0) {
            return;
        }
        double widestDeg = widestArcDeg(site.latDeg());
        int steps = max(1, (int) (widestDeg / STEP_DEG));
        for (int step = -steps; step <= steps; step++) {
            check(new Geometry(site.latDeg(), site.lonDeg(), site.lonDeg() + widestDeg * step / steps), sources);
        }
    }

    /** CheckCaseUpGeneral. */
    private void check(Geometry geometry, Set<Source<EirpMask>> sources) {
        double latDeg = geometry.latDeg();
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
        // No satellite is further from the GSO satellite than one at the lowest elevation on the opposite azimuth.
        double widestDeg = max(zoneDeg, 180 - geometry.gsoElevationDeg() - minElevation.lowestDeg());
        if (table.highest(new Interval(zoneDeg, widestDeg)) <= floorDb) {
            return OptionalDouble.empty();
        }
        OrbitShell shell = new OrbitShell(source.orbit(), flown.get());
        OptionalDouble leastDeg = shell.leastOffAxisDeg(geometry, zoneDeg, minElevation);
        if (leastDeg.isEmpty()) {
            // The method passes over such a place. That must lose neither a specific station nor a rise of the mask.
            return run.emitters() instanceof Emitters.SpecificStations || MaskRises.in(table)
                    ? shell.offAxisDeg(geometry, zoneDeg, minElevation).stream()
                            .mapToDouble(table::highest)
                            .findAny()
                    : OptionalDouble.empty();
        }
        double fromDeg = leastDeg.getAsDouble();
        double toDeg = table.highest(new Interval(fromDeg, max(fromDeg, widestDeg))) <= max(floorDb, table.at(fromDeg))
                ? fromDeg
                : shell.offAxisDeg(geometry, zoneDeg, minElevation)
                        .map(Interval::high)
                        .orElse(fromDeg);
        return OptionalDouble.of(table.highest(new Interval(fromDeg, max(fromDeg, toDeg))));
    }

    /** A zone in X leaves α smaller than itself, by at most the ratio of the satellite's distance to the arc's. */
    static double leastAlphaDeg(Run run, Orbit orbit, double zoneDeg) {
        if (run.parameters().exclusion().angle() == ArcAngle.ALPHA) {
            return zoneDeg;
        }
        double ratio = max(0, 1 - Earth.horizonKm(orbit.apogeeRadiusKm()) / (Earth.GSO_RADIUS_KM - Earth.RADIUS_KM));
        return toDegrees(Angles.asin(ratio * sin(toRadians(zoneDeg))));
    }

    /** From one site's e.i.r.p. to the epfd of all of them (D3.2.3.1). A specific station stands for itself alone. */
    private double aggregateDb(Geometry geometry) {
        OperatingParameters.Density density = parameters.density();
        double spacing = density == null ? 0 : density.distanceKm() / 100;
        if (spacing == 0) {
            return -UplinkWorstSoFar.spreadingDb(geometry);
        }
        double sumDb =
                F672.db(coverage.beamwidthDeg(), toDegrees(geometry.groundKm().angleTo(geometry.gsoKm())));
        return settings.f672AsPrinted() ? spacing * spacing * sumDb : sumDb - 2 * Decibels.of(spacing);
    }
}
