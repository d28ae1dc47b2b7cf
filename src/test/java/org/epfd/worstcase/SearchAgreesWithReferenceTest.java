package org.epfd.worstcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.RandomRuns;
import org.epfd.geometry.Geometry;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pruning never loses the candidate that the full search finds. */
class SearchAgreesWithReferenceTest {

    static LongStream footprints() {
        return RandomRuns.seeds(80);
    }

    static LongStream searches() {
        return RandomRuns.seeds(12);
    }

    /** One latitude at a time, which lets the test afford low orbits and high latitudes. */
    @ParameterizedTest
    @MethodSource("footprints")
    void atAnyLatitudeOfAnyOrbit(long seed) {
        RandomRuns random = new RandomRuns(seed, editionOf(seed));
        DownlinkSource source = Stream.generate(
                        () -> search(random, random.orbit()).sources.get(0))
                .filter(SearchAgreesWithReferenceTest::affordable)
                .findFirst()
                .orElseThrow();
        double latDeg = source.orbit.highestLatitudeDeg()
                * random.oneOf(1.0, -1.0, random.between(-1, 1), random.between(-1, 1), random.between(-1, 1));
        WorstSoFar plain = new WorstSoFar();
        PlainSearch.search(new Footprint(source, latDeg, plain));

        assertThat(pruned(source, latDeg, new WorstSoFar()).worst()).isEqualTo(plain.worst());
        // The hardest case for the bounds: another latitude has already found one that is only just less bad.
        plain.worst().ifPresent(best -> {
            WorstSoFar primed = new WorstSoFar();
            primed.offer(
                    new Candidate(best.marginBin(), best.angularVelocity() * (1 + 1e-9), 0, 0, best.geometry(), 0));
            assertThat(pruned(source, latDeg, primed).worst()).contains(best);
        });
    }

    @ParameterizedTest
    @MethodSource("searches")
    void overAllLatitudesWithAnyNumberOfThreads(long seed) {
        RandomRuns random = new RandomRuns(seed + 1_000_000);
        DownlinkSearch search =
                search(random, new Orbit(random.between(22_000, 32_000), 0, random.oneOf(0.6, 179.5), 0, 0));
        Optional<Candidate> expected = PlainSearch.find(search);
        for (int threads : new int[] {1, 2, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertThat(search.find(pool, share -> {})).isEqualTo(expected);
            pool.shutdown();
        }
    }

    /** A known fault: a capped list of near-ties dropped the worst geometry. */
    @Test
    void theWorstOfManyNearTiesWinsInEveryOrder() {
        List<Candidate> candidates = IntStream.range(0, 5000)
                .mapToObj(i -> new Candidate(i % 2, 1 + i % 100, i % 7, i % 11, new Geometry(i / 100.0, 0, 0), 0))
                .collect(Collectors.toCollection(ArrayList::new));
        Candidate worst = new Candidate(1, 1.5, 6, -3, new Geometry(1, 1, 1), 0);
        candidates.add(worst);
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(candidates, new Random(seed));
            WorstSoFar leader = new WorstSoFar();
            candidates.parallelStream().forEach(leader::offer);
            assertThat(leader.worst()).contains(worst);
        }
    }

    /** Edition 2's step can give the full search a billion points. */
    private static boolean affordable(DownlinkSource source) {
        return source.run.edition() != Edition.SECOND || new Footprint(source, 0, new WorstSoFar()).rings() <= 500;
    }

    private static Edition editionOf(long seed) {
        if (seed % 8 == 7) {
            return seed % 16 == 7 ? Edition.SECOND : Edition.FIRST_RECOVERED;
        }
        return seed % 3 == 2 ? Edition.FOURTH : Edition.THIRD;
    }

    private static DownlinkSearch search(RandomRuns random, Orbit orbit) {
        Run run = random.downlink(random.constellation(List.of(orbit), 1), 0);
        return new DownlinkSearch(run, ((Emitters.Downlink) run.emitters()).pfd());
    }

    private static WorstSoFar pruned(DownlinkSource source, double latDeg, WorstSoFar leader) {
        Footprint footprint = new Footprint(source, latDeg, leader);
        if (footprint.transmits()) {
            new FootprintSearch(footprint, leader).search();
        }
        return leader;
    }
}
