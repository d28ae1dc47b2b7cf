package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Site;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Parallel;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Passes;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Region;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/** One repeat of the ground tracks, with the GSO satellite at the point that defines α (S.1503-3 D3.2.3.4). */
final class Tracks {
    /** A crest is found by bisection, and so never exactly. One that is this near the lead is not looked for again. */
    private static final double CREST_RESOLUTION_DB = 0.01;

    final Run run;
    final UplinkWorstSoFar leader;
    final double edgeElevationDeg;
    final long steps;
    private final TimePlan plan;

    Tracks(Run run, TimePlan plan, UplinkWorstSoFar leader) {
        this.run = run;
        this.plan = plan;
        this.leader = leader;
        // A specific station is where it is, however low it sees the arc.
        edgeElevationDeg = run.emitters() instanceof Emitters.SpecificStations
                ? Double.NEGATIVE_INFINITY
                : GsoCoverage.of(run).edgeElevationDeg();
        steps = run.constellation().singleRing()
                ? plan.steps()
                : (long) ceil((double) longestRepeatS() / plan.stepSeconds());
    }

    /** Where a satellite is at any step. */
    LongFunction<Vector> path(int satellite) {
        Satellite flown = run.constellation().satellite(satellite);
        Motion.Track track = plan.orbitModel().motionOf(flown.plane()).track(flown);
        return step -> track.positionKm((double) step * plan.stepSeconds());
    }

    /** The mean longitude of the satellite that spends the most time within 1° of its own (S.1503-4 D3.2.3.2). */
    double steadiestLongitudeDeg() {
        double lonDeg = 0;
        long most = -1;
        for (int satellite = 0; satellite < run.constellation().size(); satellite++) {
            LongFunction<Vector> path = path(satellite);
            LongFunction<Vector> meridian = step -> {
                Vector position = path.apply(step);
                return new Vector(position.x(), position.y(), 0).unit();
            };
            Vector mean = LongStream.range(0, steps)
                    .mapToObj(meridian)
                    .reduce(Vector::plus)
                    .orElseThrow()
                    .unit();
            double edge = cos(toRadians(1));
            long near = LongStream.range(0, steps)
                    .filter(step -> meridian.apply(step).dot(mean) >= edge)
                    .count();
            if (near > most) {
                most = near;
                lonDeg = mean.lonDeg();
            }
        }
        return lonDeg;
    }

    /** Over the passes that one specific station sees. */
    void follow(Site site, MaskAssignment<EirpMask> masks) {
        Ephemeris ephemeris = new Ephemeris(run.constellation(), masks::has, plan.orbitModel(), plan.stepSeconds());
        Sight sight = Sight.from(site.latDeg());
        double lowestDeg = run.parameters().minElevation().at(site.latDeg()).lowestDeg();
        Region region =
                ephemeris.region(site.lonDeg(), orbit -> List.of(Cap.above(sight.stationKm(), lowestDeg, orbit)));
        Passes passes = new Passes(ephemeris);
        for (long block = 0; block * ephemeris.blockSteps() < steps; block++) {
            long remaining = steps - block * ephemeris.blockSteps();
            passes.moveTo(block);
            passes.visit(region, (satellite, from, to) -> {
                for (int k = from; k < min(to, remaining); k++) {
                    sight.satellite(passes.x[k], passes.y[k], passes.z[k]);
                    EirpMask mask = masks.of(satellite);
                    if (check(sight, site.latDeg(), site.lonDeg(), satellite, mask, 0)
                            && mask instanceof OffAxisMask offAxis) {
                        checkFurtherAlongArc(sight, site, offAxis);
                    }
                }
            });
        }
    }

    /**
     * One station and one satellite. It takes the lead only by more than a margin.
     *
     * @return whether the station may track the satellite
     */
    boolean check(Sight sight, double latDeg, double lonDeg, int satellite, EirpMask mask, double marginDb) {
        OperatingParameters parameters = run.parameters();
        double sine = sight.sinStationLatitude();
        int coFrequency = parameters.coFrequency().atSine(sine);
        boolean trackable = coFrequency > 0
                && sight.sinElevation() > 0
                && parameters.minElevation().atSine(sine).allows(sight)
                && abs(sight.arcAngleDeg(parameters.exclusion().angle()))
                        >= run.zoneOf(satellite).at(latDeg);
        if (trackable) {
            double arcDeg = sight.arcPointKm().lonDeg();
            double eirpDb = mask.eirpDb(sight, abs(sight.alphaDeg()), arcDeg) + leader.siteDb(mask);
            double trackedDb = Decibels.of(coFrequency);
            if (eirpDb + trackedDb > leader.highestDb() + marginDb && sight.arcElevationDeg() >= edgeElevationDeg) {
                double widestDeg = UplinkSearch.widestArcDeg(latDeg);
                leader.offer(
                        new Geometry(latDeg, lonDeg, lonDeg + max(-widestDeg, min(widestDeg, arcDeg))),
                        eirpDb,
                        trackedDb);
            }
        }
        return trackable;
    }

    /** With a mask that rises, a point of the arc further from the satellite may get more than the nearest does. */
    private void checkFurtherAlongArc(Sight sight, Site site, OffAxisMask mask) {
        Curve table = mask.tables().atSine(sight.sinStationLatitude());
        double alphaDeg = abs(sight.alphaDeg());
        double siteDb = leader.siteDb(mask);
        double trackedDb = Decibels.of(run.parameters().coFrequency().atSine(sight.sinStationLatitude()));
        double floorDb = leader.highestDb() - siteDb - trackedDb + CREST_RESOLUTION_DB;
        if (table.highest(new Interval(alphaDeg, 180)) <= floorDb) {
            return;
        }
        DoubleUnaryOperator offAxisDeg =
                lon -> toDegrees(Parallel.GSO.at(lon).minus(sight.stationKm()).angleTo(sight.direction()));
        double widest = toRadians(UplinkSearch.widestArcDeg(site.latDeg()));
        double nearest = max(-widest, min(widest, toRadians(sight.arcPointKm().lonDeg())));
        for (double end : new double[] {-widest, widest}) {
            double crestDeg =
                    MaskRises.crestDeg(table, new Interval(alphaDeg, max(alphaDeg, offAxisDeg.applyAsDouble(end))));
            if (table.at(crestDeg) > floorDb) {
                DoubleConsumer offer = lon -> leader.offer(
                        new Geometry(site.latDeg(), site.lonDeg(), site.lonDeg() + toDegrees(lon)),
                        table.at(offAxisDeg.applyAsDouble(lon)) + siteDb,
                        trackedDb);
                offer.accept(end);
                Bisection.tryBothEnds(
                        lon -> offAxisDeg.applyAsDouble(lon) - crestDeg, min(nearest, end), max(nearest, end), offer);
            }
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
}
