package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;

/** WCGA_IS (S.1503-3 D3.3): a satellite in the beam in front of the Earth, or just rising behind its limb. */
final class InterSatelliteSearch {
    private static final double LIMB = Angles.asin(Earth.RADIUS_KM / Earth.GSO_RADIUS_KM);

    private final Run run;
    private final Map<Source<OffAxisMask>, List<Integer>> sources;
    private final Antenna antenna;
    private final double boresight;
    private final Leader leader = new Leader();

    InterSatelliteSearch(Run run, MaskAssignment<OffAxisMask> masks) {
        this.run = run;
        sources = run.sources(masks);
        antenna = run.antenna();
        boresight = GsoCoverage.of(run).widestBoresight();
    }

    Optional<WorstCase> find(TimePlan plan) {
        sources.forEach((source, satellites) -> {
            double highestDeg = source.orbit().highestLatitudeDeg();
            int steps = (int) ceil(highestDeg);
            for (int step = -steps; step <= steps; step++) {
                check(source, satellites.get(0), steps == 0 ? 0 : highestDeg * step / steps);
            }
        });
        Optional<WorstCase> found = leader.worst().map(candidate -> candidate.corrected(run, plan));
        if (run.constellation().shells().stream().allMatch(Orbit::equatorial)) {
            return found.map(worst -> WorstCase.of(
                    run, GsoCoverage.pointedAt(0, boresight), worst.epfdDb(), worst.angularVelocityDegS()));
        }
        return found.or(this::towardsActiveArc);
    }

    /**
     * With no satellite ever in line, as on a high elliptical orbit, the beam is turned by the inclination towards the
     * apogee. The method predicts no level for that; the one given is of a satellite at the apogee over the same meridian.
     */
    private Optional<WorstCase> towardsActiveArc() {
        return sources.keySet().stream()
                .filter(source -> source.orbit().activeLatitudesDeg().isPresent())
                .findFirst()
                .map(source -> {
                    Orbit orbit = source.orbit();
                    double latDeg = orbit.apsidalSlope() > 0 ? -orbit.highestLatitudeDeg() : orbit.highestLatitudeDeg();
                    Geometry geometry = GsoCoverage.pointedAt(toRadians(latDeg), boresight);
                    return WorstCase.of(
                            run,
                            geometry,
                            epfdDb(source.mask(), orbit.northboundAt(latDeg).positionKm(), geometry),
                            null);
                });
    }

    private void check(Source<OffAxisMask> source, int satellite, double latDeg) {
        Orbit.State state = source.orbit().northboundAt(latDeg);
        double radiusKm = source.orbit().radiusAtKm(latDeg);
        if (!source.orbit().transmitsAt(radiusKm)) {
            return;
        }
        double inBeam = Angles.asin(Earth.GSO_RADIUS_KM / radiusKm * sin(boresight)) - boresight;
        double rising = PI - LIMB - Angles.asin(Earth.RADIUS_KM / radiusKm);
        for (double central : new double[] {inBeam, rising}) {
            double cosLongitude = cos(central) / cos(toRadians(latDeg));
            if (central > 0 && abs(cosLongitude) <= 1) {
                double gsoLonDeg = -toDegrees(Angles.acos(cosLongitude));
                Vector gso = Vector.spherical(Earth.GSO_RADIUS_KM, 0, gsoLonDeg);
                Vector ground = gso.turnedTowards(state.positionKm(), GsoCoverage.centralAngle(boresight));
                Geometry geometry = new Geometry(ground.latDeg(), ground.lonDeg(), gsoLonDeg);
                double epfdDb = epfdDb(source.mask(), state.positionKm(), geometry);
                int bin = WorstCase.marginBin(epfdDb - run.limit().ceilingDb(geometry.latDeg()));
                leader.offer(new Candidate(bin, state.angularVelocity(gso), satellite, latDeg, geometry, epfdDb));
            }
        }
    }

    private double epfdDb(OffAxisMask mask, Vector satelliteKm, Geometry geometry) {
        Vector line = satelliteKm.minus(geometry.gsoKm());
        double eirpDb = mask.tables().at(satelliteKm.latDeg()).at(toDegrees(line.angleTo(satelliteKm)));
        double gainDbi =
                antenna.gainDbi(toDegrees(line.angleTo(geometry.groundKm().minus(geometry.gsoKm()))));
        return eirpDb
                + mask.scalingDb(run.limit().bandwidthKhz())
                + gainDbi
                - antenna.peakDbi()
                - Decibels.of(Earth.spreadingM2(line.length()));
    }
}
