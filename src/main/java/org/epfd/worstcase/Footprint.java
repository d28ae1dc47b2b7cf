package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Axis;
import org.epfd.mask.PfdMask;
import org.epfd.mask.Surface;
import org.epfd.orbit.Orbit;

/**
 * The ground that a satellite at one latitude sees, and the points of it that S.1503-3 D3.1.2 tests. A point is given by
 * φ, its angle from nadir, and θ, from east through north. One instance serves one thread.
 */
final class Footprint {
    static final double FIRST_THETA = -PI / 2;
    /** Beyond it the GSO arc is not seen. */
    static final double HIGHEST_STATION_DEG = 81.2;

    private static final int[] ZONE_SIGNS = {0, 1, -1};

    final DownlinkSource source;
    final Orbit.State state;
    final double radiusKm;
    final Sight sight = new Sight();

    private final WorstSoFar leader;
    private final double latDeg;
    private final double sinLat;
    private final double cosLat;
    private final double widestPhi;
    private final int rings;
    /** The point last looked at. */
    private double groundX;

    private double groundY;
    private double groundZ;

    Footprint(DownlinkSource source, double latDeg, WorstSoFar leader) {
        this.source = source;
        this.latDeg = latDeg;
        this.leader = leader;
        state = source.orbit.northboundAt(latDeg);
        radiusKm = source.orbit.radiusAtKm(latDeg);
        sinLat = sin(toRadians(latDeg));
        cosLat = cos(toRadians(latDeg));
        widestPhi = Earth.nadirAngle(radiusKm, source.lowestElevation);
        rings = max(1, (int) ceil(toDegrees(widestPhi) / source.stepDeg));
    }

    /** WCGD_CheckExtremeCase: the highest latitudes from which the arc, or an edge of the zone, is at the lowest elevation. */
    static void checkExtremes(DownlinkSource source, WorstSoFar leader) {
        if (source.admitsAll) {
            stepToExtremes(source, leader);
            return;
        }
        double highest = toRadians(source.orbit.highestLatitudeDeg());
        for (int pole = -1; pole <= 1 && highest > 0; pole += 2) {
            double theta = pole * PI / 2;
            for (int sign : ZONE_SIGNS) {
                Bisection.tryBothEnds(
                        lat -> new Footprint(source, toDegrees(lat), leader).offZoneAtEdge(sign, theta),
                        min(0, pole * highest),
                        max(0, pole * highest),
                        lat -> new Footprint(source, toDegrees(lat), leader).checkEdge(theta));
            }
        }
    }

    /** Before edition 3 the satellite is stepped along its orbit, looking due north and due south at the lowest elevation. */
    private static void stepToExtremes(DownlinkSource source, WorstSoFar leader) {
        int steps = source.orbit.highestLatitudeDeg() == 0 ? 0 : (int) ceil(90 / source.stepDeg);
        double sinHighest = sin(toRadians(source.orbit.highestLatitudeDeg()));
        for (int step = -steps; step <= steps; step++) {
            double latDeg = toDegrees(Angles.asin(sinHighest * sin(PI / 2 * step / max(1, steps))));
            Footprint footprint = new Footprint(source, latDeg, leader);
            if (footprint.transmits()) {
                footprint.check(PI / 2, footprint.widestPhi);
                footprint.check(-PI / 2, footprint.widestPhi);
            }
        }
    }

    boolean transmits() {
        return source.orbit.transmitsAt(radiusKm);
    }

    int rings() {
        return rings;
    }

    /** The east is side 0, and the west side 1. */
    int sides() {
        return source.symmetric ? 1 : 2;
    }

    double phi(int ring) {
        return widestPhi * ring / rings;
    }

    int thetaSteps(int ring) {
        return max(source.admitsAll ? 1 : 16, (int) ceil(2 * PI * ring));
    }

    double thetaStep(int ring) {
        return sides() * PI / thetaSteps(ring);
    }

    void checkGridPoint(int ring, int step) {
        if (!source.contoursOnly) {
            check(FIRST_THETA + step * thetaStep(ring), phi(ring));
        }
    }

    /** S.1503-1 D5: the directions at which an azimuth-elevation mask is filed, as far as they are high enough. */
    void checkMaskPoints() {
        if (!source.contoursOnly || source.mask.form() != PfdMask.Form.AZIMUTH_ELEVATION) {
            return;
        }
        Surface table = source.mask.table(latDeg);
        double cosWidest = cos(widestPhi);
        for (int row = 0; row < table.axis().size(); row++) {
            double azimuth = toRadians(table.axis().point(row));
            Axis elevations = table.row(row).axis();
            for (int column = 0; column < elevations.size() && cos(azimuth) >= cosWidest; column++) {
                double elevation = toRadians(elevations.point(column));
                double cosPhi = cos(azimuth) * cos(elevation);
                if (cosPhi >= cosWidest) {
                    check(Angles.atan2(sin(elevation), sin(azimuth) * cos(elevation)), Angles.acos(cosPhi));
                }
            }
        }
    }

    /** WCGD_CheckAlphaPhiCase: where a ring crosses the arc and the edges of the zone. */
    void checkZoneCrossings(int ring, int side) {
        double phi = phi(ring);
        double from = FIRST_THETA + side * PI;
        for (int sign : ZONE_SIGNS) {
            Bisection.tryBothEnds(theta -> offZone(sign, theta, phi), from, from + PI, theta -> check(theta, phi));
        }
    }

    /** WCGD_CheckAlphaElevCase: where the line of minimum elevation crosses them. */
    void checkEdgeCrossings(int side) {
        if (source.admitsAll) {
            return;
        }
        double from = FIRST_THETA + side * PI;
        for (int sign : ZONE_SIGNS) {
            Bisection.tryBothEnds(theta -> offZoneAtEdge(sign, theta), from, from + PI, this::checkEdge);
        }
    }

    private void checkEdge(double theta) {
        if (transmits()) {
            check(theta, edgePhi(theta));
        }
    }

    private double offZoneAtEdge(int sign, double theta) {
        return offZone(sign, theta, edgePhi(theta));
    }

    /** WCGD_CalcPhiFromThetaElev, to the end of the last interval that is high enough. */
    private double edgePhi(double theta) {
        if (highEnough(theta, widestPhi)) {
            return widestPhi;
        }
        return Bisection.of(phi -> highEnough(theta, phi) ? 1 : -1, 0, widestPhi)
                .map(Interval::low)
                .orElse(0.0);
    }

    private boolean highEnough(double theta, double phi) {
        look(theta, phi);
        return source.run
                .parameters()
                .minElevation()
                .atSine(sight.sinStationLatitude())
                .allows(sight);
    }

    /** WCGD_GetDeltaAlpha. */
    private double offZone(int sign, double theta, double phi) {
        look(theta, phi);
        return sign == 0
                ? sight.alphaDeg()
                : sight.arcAngleDeg(source.zoneAngle) - sign * source.zoneDeg.at(stationLatDeg());
    }

    /** WCGD_CheckCase. */
    void check(double theta, double phi) {
        look(theta, phi);
        double stationLatDeg = stationLatDeg();
        OperatingParameters parameters = source.run.parameters();
        double sine = sight.sinStationLatitude();
        boolean served = parameters.stationLatDeg().contains(stationLatDeg)
                && parameters.coFrequency().atSine(sine) > 0;
        if (abs(stationLatDeg) > HIGHEST_STATION_DEG || !(served || source.admitsAll)) {
            return;
        }
        double zoneDeg = source.zoneDeg.at(stationLatDeg);
        double gainDbi = gainDbi();
        boolean eligible = abs(sight.arcAngleDeg(source.zoneAngle)) >= zoneDeg
                && parameters.minElevation().atSine(sine).allows(sight)
                && (source.lowestArcDeg < 0 || sight.arcElevationDeg() >= source.lowestArcDeg);
        if (!source.admitsAll && !eligible && gainDbi <= source.antenna.nearBeamGainDbi(zoneDeg)) {
            return;
        }
        double epfdDb = source.mask.pfdDb(sight) + gainDbi + source.offsetDb;
        int bin = WorstCase.marginBin(epfdDb - source.run.limit().ceilingDb(stationLatDeg));
        if (leader.threatenedBy(bin, 0)) {
            Vector ground = groundKm();
            double angularVelocity = state.angularVelocity(ground);
            if (leader.threatenedBy(bin, angularVelocity)) {
                Geometry geometry = new Geometry(
                        stationLatDeg,
                        ground.lonDeg(),
                        ground.lonDeg() + sight.arcPointKm().lonDeg());
                leader.offer(new Candidate(bin, angularVelocity, source.satellite, latDeg, geometry, epfdDb));
            }
        }
    }

    /** The dish points at the point of the arc that defines α. */
    private double gainDbi() {
        double offAxisDeg = abs(sight.alphaDeg());
        if (!source.antenna.needsPlaneAngle(offAxisDeg)) {
            return source.antenna.gainDbi(offAxisDeg);
        }
        Vector station = sight.stationKm();
        return source.antenna.gainDbi(
                offAxisDeg,
                Pointing.of(station, sight.arcPointKm().minus(station).unit()).sinPlaneAngle(sight));
    }

    /** Sets the sight to the station at this point. */
    void look(double theta, double phi) {
        double cosPhi = cos(phi);
        double rangeKm = Earth.rangeToGroundKm(radiusKm, cosPhi);
        double across = rangeKm * sin(phi);
        double north = across * sin(theta);
        double up = radiusKm - rangeKm * cosPhi;
        groundX = up * cosLat - north * sinLat;
        groundY = across * cos(theta);
        groundZ = up * sinLat + north * cosLat;
        double axisKm = max(1e-9, sqrt(groundX * groundX + groundY * groundY));
        sight.station(groundZ / Earth.RADIUS_KM, axisKm / Earth.RADIUS_KM);
        double scale = radiusKm * cosLat / axisKm;
        sight.satellite(scale * groundX, -scale * groundY, radiusKm * sinLat);
    }

    Vector groundKm() {
        return new Vector(groundX, groundY, groundZ);
    }

    private double stationLatDeg() {
        return toDegrees(Angles.atan2(sight.sinStationLatitude(), sight.cosStationLatitude()));
    }
}
