package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;
import org.epfd.worstcase.internal.SingleEntry;

/** WCGA_IS (S.1503-3 D3.3): a satellite in the beam in front of the Earth, or just rising behind its limb. */
final class InterSatelliteSearch {
    private static final double LIMB = Angles.asin(Earth.RADIUS_KM / Earth.GSO_RADIUS_KM);
    /** Straight under the GSO satellite the beam would have no direction to be turned in. */
    private static final double LEAST_CENTRAL = 1e-6;

    private static final Comparator<WorstCase> BY_LEVEL = Comparator.comparingDouble(WorstCase::epfdDb);

    private final Run run;
    private final Map<Source<OffAxisMask>, List<Integer>> sources;
    private final double boresight;
    private final WorstSoFar leader = new WorstSoFar();
    private final Map<Curve, double[]> risesDeg = new HashMap<>();
    /** Whether either of the method's two geometries can arise. */
    private boolean inLine;

    private boolean rises;

    InterSatelliteSearch(Run run, MaskAssignment<OffAxisMask> masks) {
        this.run = run;
        sources = run.sources(masks);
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
        if (run.constellation().shells().stream().allMatch(Orbit::equatorial) && !rises) {
            return found.map(worst -> WorstCase.of(
                    run, GsoCoverage.pointedAt(0, boresight), worst.epfdDb(), worst.angularVelocityDegS()));
        }
        return inLine
                ? found
                : Stream.concat(towardsActiveArc().stream(), found.stream()).max(BY_LEVEL);
    }

    /**
     * With no satellite ever in line, as on a high elliptical orbit, the beam is turned by the inclination towards the
     * apogee. The method predicts no level for that; the one given is of a satellite at the apogee over the same meridian.
     */
    private Optional<WorstCase> towardsActiveArc() {
        return sources.keySet().stream()
                .filter(source -> source.orbit().activeLatitudesDeg().isPresent())
                .map(source -> {
                    Orbit orbit = source.orbit();
                    double latDeg = orbit.apsidalSlope() > 0 ? -orbit.highestLatitudeDeg() : orbit.highestLatitudeDeg();
                    Geometry geometry = GsoCoverage.pointedAt(toRadians(latDeg), boresight);
                    return WorstCase.of(
                            run,
                            geometry,
                            new SingleEntry(run, source, geometry)
                                    .betweenSatellites(
                                            orbit.northboundAt(latDeg).positionKm()),
                            null);
                })
                .max(BY_LEVEL);
    }

    private void check(Source<OffAxisMask> source, int satellite, double latDeg) {
        double radiusKm = source.orbit().radiusAtKm(latDeg);
        if (!source.orbit().transmitsAt(radiusKm)) {
            return;
        }
        double inBeam = Angles.asin(Earth.GSO_RADIUS_KM / radiusKm * sin(boresight)) - boresight;
        double rising = PI - LIMB - Angles.asin(Earth.RADIUS_KM / radiusKm);
        for (double central : new double[] {inBeam, rising}) {
            inLine |= check(source, satellite, latDeg, central, boresight);
        }
        // Those two have the least angles from the satellite's nadir. Where its mask rises, a wider one may be worse.
        for (double offNadirDeg :
                risesDeg.computeIfAbsent(source.mask().tables().at(latDeg), MaskRises::anglesDeg)) {
            rises = true;
            double sine = radiusKm / Earth.GSO_RADIUS_KM * sin(toRadians(offNadirDeg));
            for (double phi : new double[] {Angles.asin(sine), PI - Angles.asin(sine)}) {
                double central = PI - phi - toRadians(offNadirDeg);
                if (sine <= 1 && central > -LEAST_CENTRAL && central <= rising) {
                    check(source, satellite, latDeg, max(LEAST_CENTRAL, central), min(phi, boresight));
                }
            }
        }
    }

    /**
     * @param central the angle at the Earth's centre between the satellite and the GSO satellite
     * @param phi of the beam, from the GSO satellite's nadir towards the satellite
     * @return whether a satellite at this latitude can be so placed
     */
    private boolean check(Source<OffAxisMask> source, int satellite, double latDeg, double central, double phi) {
        double cosLongitude = cos(central) / cos(toRadians(latDeg));
        if (central <= 0 || abs(cosLongitude) > 1) {
            return false;
        }
        Orbit.State state = source.orbit().northboundAt(latDeg);
        double gsoLonDeg = -toDegrees(Angles.acos(cosLongitude));
        Vector gso = Vector.spherical(Earth.GSO_RADIUS_KM, 0, gsoLonDeg);
        Vector ground = gso.turnedTowards(state.positionKm(), GsoCoverage.centralAngle(phi));
        Geometry geometry = new Geometry(ground.latDeg(), ground.lonDeg(), gsoLonDeg);
        double epfdDb = new SingleEntry(run, source, geometry).betweenSatellites(state.positionKm());
        int bin = WorstCase.marginBin(epfdDb - run.limit().ceilingDb(geometry.latDeg()));
        leader.offer(new Candidate(bin, state.angularVelocity(gso), satellite, latDeg, geometry, epfdDb));
        return true;
    }
}
