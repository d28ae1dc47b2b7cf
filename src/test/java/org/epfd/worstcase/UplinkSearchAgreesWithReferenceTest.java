package org.epfd.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.RandomRuns;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.CapTree;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Pointings;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.PlainSimulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The uplink searches that edition 4 adds find what trying everything finds. */
class UplinkSearchAgreesWithReferenceTest {
    static LongStream seeds() {
        return RandomRuns.seeds(25);
    }

    /** On a coarser field and a longer step than the method's, which the full search could not finish. */
    @ParameterizedTest
    @MethodSource("seeds")
    void typicalStationsUnderRepeatingOrbits(long seed) {
        RandomRuns random = new RandomRuns(seed, Edition.FOURTH);
        Run run = Stream.generate(
                        () -> random.uplink(random.constellation(List.of(random.orbit()), 2), random.geometry()))
                .filter(drawn -> drawn.emitters() instanceof Emitters.TypicalStations
                        && drawn.constellation().repeating())
                .findFirst()
                .orElseThrow();
        MaskAssignment<EirpMask> masks = ((Emitters.TypicalStations) run.emitters()).eirp();
        TimePlan plan = new TimePlan(random.between(700, 1500), 1000, 1, 0, false);
        List<Geometry> points = GsoCoverage.of(run).testPoints(0.7).stream()
                .filter(point -> run.parameters().serves(point.latDeg()))
                .toList();

        Tracks plain = new Tracks(run, plan, new UplinkWorstSoFar(run));
        List<Integer> order = points.isEmpty()
                ? List.of()
                : new CapTree(points.stream()
                                .map(point -> point.groundKm().unit())
                                .toList())
                        .order();
        run.sources(masks)
                .forEach((source, satellites) -> satellites.forEach(satellite -> LongStream.range(0, plain.steps)
                        .mapToObj(plain.path(satellite))
                        .filter(position -> source.orbit().transmitsAt(position.length()))
                        .forEach(position -> order.stream().map(points::get).forEach(point -> {
                            Sight sight = Sight.from(point.latDeg());
                            sight.satellite(position.turnedEast(-toRadians(point.lonDeg())));
                            plain.check(
                                    sight,
                                    point.latDeg(),
                                    point.lonDeg(),
                                    satellite,
                                    source.mask(),
                                    FieldSearch.RESOLUTION_DB);
                        }))));

        Tracks pruned = new Tracks(run, plan, new UplinkWorstSoFar(run));
        FieldSearch.search(pruned, points, masks);
        assertThat(pruned.leader.worst()).isEqualTo(plain.leader.worst());
    }

    /** CalcES_e.i.r.p. as printed. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theScanOfAPointingMask(long seed) {
        RandomRuns random = new RandomRuns(seed, Edition.FOURTH);
        Geometry geometry = random.geometry();
        Pointings table = random.pointingMask(1).tables().at(geometry.latDeg());
        Orbit orbit = random.orbit();
        double zoneDeg = random.between(0, 25);
        MinElevation minElevation =
                new MinElevation(new TreeMap<>(Map.of(0.0, random.between(5, 50), 180.0, random.between(5, 50))));
        Sight sight = Sight.from(geometry.latDeg());
        Vector up = sight.stationKm().unit();
        Vector east = new Vector(0, 1, 0);
        DoubleStream.Builder levels = DoubleStream.builder();
        for (int k = 0; k <= 720; k++) {
            for (int m = 0; m <= 181; m++) {
                double azimuth = toRadians(-180 + 360.0 * k / 721);
                double elevation = toRadians(90.0 * m / 181);
                Vector direction = east.times(sin(azimuth))
                        .plus(up.cross(east).times(cos(azimuth)))
                        .times(cos(elevation))
                        .plus(up.times(sin(elevation)));
                Vector high =
                        sight.stationKm().plus(direction.times(Earth.slantRangeKm(orbit.apogeeRadiusKm(), elevation)));
                Vector low =
                        sight.stationKm().plus(direction.times(Earth.slantRangeKm(orbit.perigeeRadiusKm(), elevation)));
                sight.satellite(high);
                if (max(abs(high.latDeg()), abs(low.latDeg())) <= orbit.highestLatitudeDeg() + 1e-10
                        && minElevation.allows(sight)
                        && abs(sight.alphaDeg()) >= zoneDeg) {
                    levels.add(PlainSimulation.eirpDb(
                            table,
                            toDegrees(azimuth),
                            toDegrees(elevation),
                            Angles.wrapDeg(geometry.gsoLonDeg() - geometry.lonDeg())));
                }
            }
        }
        assertThat(new DirectionScan()
                        .highestEirpDb(table, geometry, orbit, zoneDeg, minElevation, Double.NEGATIVE_INFINITY))
                .isEqualTo(levels.build().max());
    }
}
