package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Site;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.mask.EirpMask;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Region;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;
import org.jspecify.annotations.Nullable;

/** WCGA_UP (S.1503-3 D3.2.3). The highest estimate wins, and of equal ones the first found. */
final class UplinkSearch {
    private static final double STEP_DEG = 0.1;
    private static final double HIGHEST_STATION_DEG = 81.29;

    private final Run run;
    private final OperatingParameters parameters;
    private final Settings settings;
    private final GsoCoverage coverage;
    private final OperatingParameters.@Nullable Density density;
    private double highestDb = Double.NEGATIVE_INFINITY;
    private @Nullable WorstCase worst;

    UplinkSearch(Run run, Settings settings) {
        this.run = run;
        this.settings = settings;
        parameters = run.parameters();
        coverage = GsoCoverage.of(run);
        density = parameters.density();
    }

    Optional<WorstCase> find(TimePlan plan) {
        if (run.emitters() instanceof Emitters.TypicalStations typical) {
            general(run.sources(typical.eirp()).keySet());
        } else if (run.emitters() instanceof Emitters.SpecificStations specific) {
            specific.eirp().forEach((site, masks) -> {
                if (abs(site.latDeg()) >= HIGHEST_STATION_DEG) {
                    return;
                }
                if (run.constellation().repeating() || run.constellation().singleRing()) {
                    alongTracks(site, masks, plan);
                } else {
                    alongArc(site, run.sources(masks).keySet());
                }
            });
        }
        return Optional.ofNullable(worst);
    }

    /** D3.2.3.3: over the GSO satellite's field of view. */
    private void general(Set<Source<EirpMask>> sources) {
        double widest = coverage.widestBoresight();
        check(new Geometry(0, 0, 0), 0, sources);
        int rings = (int) (toDegrees(widest) / STEP_DEG);
        for (int ring = 1; ring <= rings; ring++) {
            double phi = widest * ring / rings;
            double thetaStepDeg = STEP_DEG * rings / ring;
            int steps = max(16, (int) (360 / thetaStepDeg + 1e-9));
            for (int step = 0; step < steps; step++) {
                check(
                        GsoCoverage.pointedAt(toRadians(thetaStepDeg * step), phi),
                        toDegrees(GsoCoverage.centralAngle(phi)),
                        sources);
            }
        }
    }

    /** D3.2.3.5: over the arc that a specific station sees. */
    private void alongArc(Site site, Set<Source<EirpMask>> sources) {
        double widestDeg =
                toDegrees(Sight.visibleArc(cos(toRadians(site.latDeg())))) - 1e-6; // Its very end is not visible.
        int steps = max(1, (int) (widestDeg / STEP_DEG));
        for (int step = -steps; step <= steps; step++) {
            Geometry geometry = new Geometry(site.latDeg(), site.lonDeg(), site.lonDeg() + widestDeg * step / steps);
            check(geometry, toDegrees(geometry.groundKm().angleTo(geometry.gsoKm())), sources);
        }
    }

    /** CheckCaseUpGeneral. */
    private void check(Geometry geometry, double centralDeg, Set<Source<EirpMask>> sources) {
        double latDeg = geometry.latDeg();
        if (!parameters.serves(latDeg)) {
            return;
        }
        double aggregateDb = Decibels.of(parameters.coFrequency().at(latDeg)) + aggregateDb(geometry, centralDeg);
        for (Source<EirpMask> source : sources) {
            source.orbit()
                    .activeLatitudesDeg()
                    .ifPresent(flown -> new OrbitShell(source.orbit(), flown)
                            .leastOffAxisDeg(
                                    geometry,
                                    leastZoneDeg(source, latDeg),
                                    parameters.minElevation().at(latDeg))
                            .ifPresent(offAxisDeg ->
                                    offer(geometry, eirpDb(source.mask(), latDeg, offAxisDeg), aggregateDb)));
        }
    }

    /** A zone in X leaves α smaller than itself, by at most the ratio of the satellite's distance to the arc's. */
    private double leastZoneDeg(Source<EirpMask> source, double latDeg) {
        double zoneDeg = source.zoneDeg().at(latDeg);
        if (parameters.exclusion().angle() == ArcAngle.ALPHA) {
            return zoneDeg;
        }
        double ratio =
                max(0, 1 - Earth.horizonKm(source.orbit().apogeeRadiusKm()) / (Earth.GSO_RADIUS_KM - Earth.RADIUS_KM));
        return toDegrees(Angles.asin(ratio * sin(toRadians(zoneDeg))));
    }

    /** From one site's e.i.r.p. to the epfd of all of them (D3.2.3.1). Specific stations are ranked as if 100 km apart. */
    private double aggregateDb(Geometry geometry, double centralDeg) {
        double spacing = density == null ? 1 : density.distanceKm() / 100;
        if (spacing == 0) {
            return -spreadingDb(geometry);
        }
        double sumDb = F672.db(coverage.beamwidthDeg(), centralDeg);
        return settings.f672AsPrinted() ? spacing * spacing * sumDb : sumDb - 2 * Decibels.of(spacing);
    }

    /** D3.2.3.4: over one repeat of the ground tracks, with the GSO satellite at the point that defines α. */
    private void alongTracks(Site site, MaskAssignment<EirpMask> masks, TimePlan plan) {
        double latDeg = site.latDeg();
        int coFrequency = parameters.coFrequency().at(latDeg);
        if (coFrequency == 0) {
            return;
        }
        long steps = run.constellation().singleRing()
                ? plan.steps()
                : (long) ceil((double) longestRepeatS() / plan.stepSeconds());
        Ephemeris ephemeris = new Ephemeris(run.constellation(), masks::has, plan.orbitModel(), plan.stepSeconds());
        Sight sight = Sight.from(latDeg);
        MinElevation minElevation = parameters.minElevation().at(latDeg);
        Region region = ephemeris.region(
                site.lonDeg(), orbit -> List.of(Cap.above(sight.stationKm(), minElevation.lowestDeg(), orbit)));
        Passes passes = new Passes(ephemeris);
        double trackedDb = Decibels.of(coFrequency);
        for (long block = 0; block * ephemeris.blockSteps() < steps; block++) {
            long remaining = steps - block * ephemeris.blockSteps();
            passes.moveTo(block);
            passes.visit(region, (satellite, from, to) -> {
                double zoneDeg = run.zoneOf(satellite).at(latDeg);
                for (int k = from; k < min(to, remaining); k++) {
                    sight.satellite(passes.x[k], passes.y[k], passes.z[k]);
                    if (sight.sinElevation() > 0
                            && minElevation.allows(sight)
                            && abs(sight.arcAngleDeg(parameters.exclusion().angle())) >= zoneDeg) {
                        double eirpDb = eirpDb(masks.of(satellite), latDeg, abs(sight.alphaDeg()));
                        Geometry geometry = new Geometry(
                                latDeg,
                                site.lonDeg(),
                                site.lonDeg() + sight.arcPointKm().lonDeg());
                        if (eirpDb + trackedDb > highestDb
                                && geometry.gsoElevationDeg() >= coverage.edgeElevationDeg()) {
                            offer(geometry, eirpDb, trackedDb);
                        }
                    }
                }
            });
        }
    }

    private long longestRepeatS() {
        return run.constellation().planes().stream()
                .map(Plane::keeping)
                .filter(Objects::nonNull)
                .mapToLong(Plane.StationKeeping::repeatPeriodS)
                .max()
                .orElseThrow();
    }

    /** Of one site, with all the stations that it stands for. */
    private double eirpDb(EirpMask mask, double latDeg, double offAxisDeg) {
        double stations = density == null ? 1 : density.stationsPerSite();
        return mask.tables().at(latDeg).at(offAxisDeg)
                + mask.scalingDb(run.limit().bandwidthKhz())
                + Decibels.of(stations);
    }

    private void offer(Geometry geometry, double eirpDb, double aggregateDb) {
        if (eirpDb + aggregateDb > highestDb + 1e-9) {
            highestDb = eirpDb + aggregateDb;
            worst = WorstCase.of(run, geometry, eirpDb - spreadingDb(geometry), null);
        }
    }

    private static double spreadingDb(Geometry geometry) {
        return Decibels.of(
                Earth.spreadingM2(geometry.gsoKm().minus(geometry.groundKm()).length()));
    }
}
