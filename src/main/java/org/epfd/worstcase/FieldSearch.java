package org.epfd.worstcase;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.CapTree;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Source;

/**
 * Typical stations under repeating orbits (S.1503-4 D3.2.3.3): every test point against every satellite at every step of
 * {@link Tracks}. That is some 1e12 pairs, so each position of a satellite meets the points as a tree of caps.
 */
final class FieldSearch {
    /**
     * Estimates that are closer than masks are filed are equal, and the first wins. Otherwise the winner would be
     * whichever sample chanced to fall nearest to the edge of the zone.
     */
    static final double RESOLUTION_DB = 0.001;

    private static final double ROUNDING_DB = 1e-6;

    private final Tracks tracks;
    private final OperatingParameters parameters;
    private final List<Geometry> points;
    private final CapTree tree;
    private final Sight sight = new Sight();

    /** One kind of satellite, with what no estimate from each node of the tree can exceed. */
    private record Kind(Source<EirpMask> source, double siteDb, IntToDoubleFunction ceilingDb) {}

    private FieldSearch(Tracks tracks, List<Geometry> points) {
        this.tracks = tracks;
        this.points = points;
        parameters = tracks.run.parameters();
        tree = new CapTree(points.stream().map(point -> point.groundKm().unit()).toList());
    }

    static void search(Tracks tracks, List<Geometry> testPoints, MaskAssignment<EirpMask> masks) {
        List<Geometry> served = testPoints.stream()
                .filter(point -> tracks.run.parameters().serves(point.latDeg()))
                .toList();
        if (!served.isEmpty()) {
            FieldSearch search = new FieldSearch(tracks, served);
            tracks.run.sources(masks).forEach((source, satellites) -> {
                Kind kind = search.kind(source);
                satellites.forEach(satellite -> search.fly(kind, satellite));
            });
        }
    }

    private Kind kind(Source<EirpMask> source) {
        double siteDb = tracks.leader.siteDb(source.mask());
        double[] ceilings = tree.highest(point -> {
            Interval latDeg = Interval.around(points.get(point).latDeg(), 0);
            return source.mask().highestEirpDb(latDeg, leastAlphaDeg(source, latDeg)) + siteDb + trackedDb(latDeg);
        });
        return new Kind(source, siteDb, node -> ceilings[node]);
    }

    private void fly(Kind kind, int satellite) {
        LongFunction<Vector> path = tracks.path(satellite);
        for (long step = 0; step < tracks.steps && threatens(kind.ceilingDb.applyAsDouble(CapTree.ROOT)); step++) {
            Vector positionKm = path.apply(step);
            if (kind.source.orbit().transmitsAt(positionKm.length())) {
                double view = Earth.centralAngle(positionKm.length(), toRadians(parameters.lowestElevationDeg()));
                search(CapTree.ROOT, kind, satellite, positionKm, view + 1e-7);
            }
        }
    }

    private void search(int node, Kind kind, int satellite, Vector positionKm, double view) {
        if (!threatens(kind.ceilingDb.applyAsDouble(node))
                || tree.centre(node).angleTo(positionKm) > view + tree.radius(node)) {
            return;
        }
        if (tree.point(node) >= 0) {
            Geometry point = points.get(tree.point(node));
            look(point.latDeg(), point.lonDeg(), positionKm);
            tracks.check(sight, point.latDeg(), point.lonDeg(), satellite, kind.source.mask(), RESOLUTION_DB);
        } else if (threatens(highestDb(node, kind, positionKm))) {
            search(2 * node, kind, satellite, positionKm, view);
            search(2 * node + 1, kind, satellite, positionKm, view);
        }
    }

    private double highestDb(int node, Kind kind, Vector positionKm) {
        look(tree.centre(node).latDeg(), tree.centre(node).lonDeg(), positionKm);
        double sine = tree.radius(node) * Earth.RADIUS_KM / sight.rangeKm();
        if (sine >= 0.5 || sight.sinElevation() <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        Patch patch = new Patch(sight, Angles.asin(sine), tree.radius(node), 0);
        Interval latDeg = patch.stationLatitudeDeg();
        if (patch.arcAngleDeg(parameters.exclusion().angle()).magnitude().high()
                        < kind.source.zoneDeg().lowest(latDeg)
                || patch.highestArcElevationDeg() < tracks.edgeElevationDeg) {
            return Double.NEGATIVE_INFINITY;
        }
        return highestEirpDb(kind.source.mask(), patch, leastAlphaDeg(kind.source, latDeg))
                + kind.siteDb
                + trackedDb(latDeg);
    }

    /** Only α is tried, so a rise of the mask beyond the patch's α must not keep it in the search. */
    private static double highestEirpDb(EirpMask mask, Patch patch, double leastAlphaDeg) {
        if (!(mask instanceof OffAxisMask offAxis)) {
            return mask.highestEirpDb(patch, leastAlphaDeg);
        }
        Interval alphaDeg = patch.arcAngleDeg(ArcAngle.ALPHA).magnitude();
        Interval outside = new Interval(max(leastAlphaDeg, alphaDeg.low()), max(leastAlphaDeg, alphaDeg.high()));
        double highest = Double.NEGATIVE_INFINITY;
        for (Curve table : offAxis.tables().within(patch.stationLatitudeDeg())) {
            highest = max(highest, table.highest(outside));
        }
        return highest;
    }

    private void look(double latDeg, double lonDeg, Vector positionKm) {
        sight.station(sin(toRadians(latDeg)), cos(toRadians(latDeg)));
        sight.satellite(positionKm.turnedEast(-toRadians(lonDeg)));
    }

    private double leastAlphaDeg(Source<EirpMask> source, Interval latDeg) {
        return UplinkSearch.leastAlphaDeg(
                tracks.run, source.orbit(), source.zoneDeg().lowest(latDeg));
    }

    private double trackedDb(Interval latDeg) {
        return Decibels.of(Collections.max(parameters.coFrequency().within(latDeg)));
    }

    private boolean threatens(double boundDb) {
        return boundDb + ROUNDING_DB > tracks.leader.highestDb() + RESOLUTION_DB;
    }
}
