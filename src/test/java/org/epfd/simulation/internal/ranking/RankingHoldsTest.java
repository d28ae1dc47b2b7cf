package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epfd.RandomRuns;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Vectors;
import org.epfd.simulation.internal.simd.OffAxisLoops;
import org.epfd.simulation.internal.simd.Simd;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The bounds on which the uplink skips work hold at every point tried, with tables as fine as a long run's. Equal histograms
 * would miss one that is only a little wrong.
 */
class RankingHoldsTest {
    static LongStream seeds() {
        return RandomRuns.seeds(40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBandTellsTheZoneUpToItsEdge(long seed) {
        RandomRuns random = new RandomRuns(seed + 11_000_000);
        double latDeg = random.oneOf(0.0, random.between(-81, 81), random.between(-81, 81), random.between(-81, 81));
        double zoneDeg = random.between(0.1, 50);
        ZoneBand band = ZoneBand.of(ArcAngle.ALPHA, zoneDeg, latDeg);
        Sight sight = Sight.from(latDeg);
        for (int i = 0; i < 2000 && band.tolerance() < 1; i++) {
            double m = random.between(-1, 1);
            double margin = random.oneOf(-1, 1) * band.tolerance() * random.oneOf(1.001, random.between(1, 3000));
            double half = band.half() + band.widening() * m + margin;
            double w = band.middle() + m * (band.slope() + m * band.bend()) + random.oneOf(-1, 1) * half;
            if (half > 0 && m * m + w * w < 1) {
                sight.satellite(sight.stationKm().plus(new Vector(m, sqrt(1 - m * m - w * w), w).times(1000)));
                if (sight.sinElevation() > band.sinValid()) {
                    assertThat(abs(sight.alphaDeg()) > zoneDeg).isEqualTo(margin > 0);
                }
            }
        }
    }

    /** A few stations of a long run, somewhere in it. */
    private record Scene(Run run, Fleet fleet, List<UplinkStation> stations, Flights flights) {
        static Scene of(RandomRuns random, boolean dense) {
            Geometry geometry = random.geometry();
            Run run = dense ? random.denseUplink(geometry) : random.uplink(random.constellation(), geometry);
            Fleet fleet = new Fleet(run, new TimePlan(random.between(1, 30), 3_000_000, 1, -1e-6, false));
            // So few steps that the cones are learnt from the first block.
            List<UplinkStation> stations = UplinkStation.of(run, fleet, geometry, 800);
            return new Scene(run, fleet, stations.stream().limit(3).toList(), new Flights(fleet));
        }

        /** The keys of all the satellites that a station may track, the best first. */
        long[] plainKeys(UplinkStation station, long step) {
            Sight sight = new Sight();
            return fleet.kinds.stream()
                    .flatMapToInt(kind -> Arrays.stream(kind.satellites))
                    .filter(satellite -> station.uses(satellite)
                            && station.mayTrack(
                                    flights.kind(satellite), station.aim(sight, fleet.positionKm(satellite, step))))
                    .mapToLong(
                            satellite -> ~station.key(satellite, station.aim(sight, fleet.positionKm(satellite, step))))
                    .sorted()
                    .map(key -> ~key)
                    .toArray();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShortlistHasTheBestOfAllThatAreEligible(long seed) {
        RandomRuns random = new RandomRuns(seed + 12_000_000, seed % 3 == 0 ? Edition.FOURTH : Edition.THIRD);
        Scene scene = Scene.of(random, seed % 4 == 0);
        LinkKeys keys = scene.fleet.keys;
        Shortlist list = new Shortlist(scene.flights);
        int steps = min(scene.fleet.blockSteps, 120);
        int depth = random.oneOf(1, 3, 100);
        for (int round = 0; round < 2; round++) {
            long block = random.upTo(5_000);
            scene.flights.moveTo(block);
            for (UplinkStation station : scene.stations) {
                list.list(station, depth, true, 0, steps);
                for (int k = 0; k < steps; k++) {
                    long[] expected = scene.plainKeys(station, block * scene.fleet.blockSteps + k);
                    int at = k;
                    long[] listed = IntStream.range(0, list.ranks())
                            .mapToLong(rank -> list.place(rank)[at])
                            .filter(key -> key != LinkKeys.NONE)
                            .toArray();
                    assertThat(listed).hasSize(min(depth, expected.length));
                    for (int rank = 0; rank < listed.length; rank++) {
                        assertThat(keys.score(listed[rank])).isCloseTo(keys.score(expected[rank]), within(1e-8));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void roughKeysGiveThePowerWithinItsError(long seed) {
        assumeTrue(Vectors.available());
        Scene scene = Scene.of(new RandomRuns(seed + 13_000_000), true);
        int steps = min(scene.fleet.blockSteps, 60);
        scene.flights.moveTo(seed);
        for (StationGroup group : StationGroup.of(
                scene.stations.stream().filter(StationGroup::admits).toList(), scene.fleet, 800)) {
            GroupPasses over = new GroupPasses(group);
            over.list(scene.flights, List.of(), 0, 0, steps);
            OffAxisRanking ranking = new OffAxisRanking(scene.flights);
            ranking.lay(over);
            for (StationGroup.Member member : group.members) {
                int added = 0;
                int sure = 0;
                for (int k = 0; k < steps; k++) {
                    float[] sums = new float[2 * Simd.LANES];
                    int[] last = new int[Simd.LANES];
                    int count = ranking.rank(member.byZone(), k / Simd.LANES);
                    OffAxisLoops.sum(
                            ranking.keys,
                            count,
                            min(3, count),
                            member.powers(),
                            member.weight(),
                            OffAxisLoops.EMPTY,
                            sums,
                            last);
                    int lane = k % Simd.LANES;
                    sure += last[lane] & 1;
                    if (last[lane] >= 0) {
                        added++;
                        double exact =
                                Arrays.stream(scene.plainKeys(member.terminal(), seed * scene.fleet.blockSteps + k))
                                                .limit(3)
                                                .mapToDouble(member.terminal()::epfd)
                                                .sum()
                                        / group.unit;
                        assertThat(abs(sums[lane] - exact)).isLessThanOrEqualTo(sums[Simd.LANES + lane] + 4e-7 * exact);
                    }
                }
                // On a steep mask many sure keys are too imprecise to be added.
                assertThat(sure).isGreaterThan(steps / 2);
                assertThat(added).isPositive();
            }
        }
    }
}
