package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.RandomRuns;
import org.epfd.Samples;
import org.epfd.examination.internal.SecondRuns;
import org.epfd.filing.Configuration;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.results.Placement;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits hold at every longitude, so where a repeating system's tracks lie must not decide its verdict. */
class TurnedSystemTest {
    private static final TimePlan PLAN = new TimePlan(31, 6000, 1, 0, false);

    /** Both attempts at one run; the second is made whether or not it is due. */
    private record Attempted(Run run, Placement placement, Cdf first, Cdf second) {
        static Attempted of(Run run) {
            Placement placement = task(run).place(ForkJoinPool.commonPool(), share -> {});
            Cdf first = Samples.simulate(run, PLAN, placement.geometry());
            return new Attempted(
                    run,
                    placement,
                    first,
                    SecondRuns.turned(task(run), placement)
                            .map(turned -> Samples.simulate(run, PLAN, turned.geometry()))
                            .orElse(first));
        }

        boolean fails(double limitDb) {
            Limit own = run.limit();
            Task task = task(run.with(new Limit(
                    own.table(),
                    own.direction(),
                    own.victim(),
                    own.bandwidthKhz(),
                    List.of(new Limit.Point(limitDb, BigDecimal.valueOf(100))),
                    LatitudeLimit.NONE)));
            return Stream.of(first, SecondRuns.due(task, placement, () -> first) ? second : first)
                    .anyMatch(cdf ->
                            task.judged(placement, cdf).judgement().verdict().adverse());
        }
    }

    private static Task task(Run run) {
        return new Task(
                1, new Item(run, 1, List.of(), null, null, null), PLAN, Request.finding(1, "22", Settings.DEFAULTS));
    }

    static LongStream seeds() {
        return RandomRuns.seeds(6);
    }

    /** A few satellites that go round once, twice or three times a day, and so leave most longitudes unvisited. */
    private static Constellation constellation(RandomRuns random) {
        double semiMajorKm = random.oneOf(42_164.2, 42_164.2, 26_561.8, 20_270.4);
        double e = semiMajorKm > 42_000 ? random.between(0.1, 0.3) : random.oneOf(0.0, random.between(0.2, 0.55));
        double minKm = e == 0 ? 0 : semiMajorKm * (1 + e * random.between(0.3, 0.7)) - Earth.RADIUS_KM;
        Orbit orbit = new Orbit(semiMajorKm, e, random.between(35, 65), e == 0 ? 0 : random.oneOf(90.0, -90.0), minKm);
        return new Constellation(IntStream.rangeClosed(1, 1 + random.upTo(2))
                .mapToObj(
                        id -> new Plane(id, orbit, random.between(0, 360), new Plane.StationKeeping(86_164, 0.5, 0.0)))
                .map(plane -> new Satellite(plane, 1, random.between(0, 360)))
                .toList());
    }

    private static Run turned(Run run, double deg) {
        List<Satellite> satellites = IntStream.range(0, run.constellation().size())
                .mapToObj(run.constellation()::satellite)
                .map(satellite -> {
                    Plane plane = satellite.plane();
                    return new Satellite(
                            new Plane(plane.id(), plane.orbit(), plane.nodeDeg() + deg, plane.keeping()),
                            satellite.id(),
                            satellite.phaseDeg());
                })
                .toList();
        return new Run(
                new Configuration(null, new Constellation(satellites)),
                run.limit(),
                run.frequencyMhz(),
                run.beamwidthDeg(),
                run.emitters(),
                narrowed(run.parameters()),
                run.edition());
    }

    private static Run drawn(RandomRuns random, int kind) {
        Constellation constellation = constellation(random);
        return switch (kind) {
            case 0 -> random.downlink(constellation, 0);
            case 1, 2, 3 -> random.interSatellite(constellation);
            default -> random.uplink(constellation, random.geometry());
        };
    }

    /** A narrow belt of latitudes keeps the searches short. */
    private static OperatingParameters narrowed(OperatingParameters all) {
        return new OperatingParameters(
                all.exclusion(),
                all.minElevation(),
                all.coFrequency(),
                all.trackingS(),
                new Interval(24, 30),
                all.density(),
                all.rules());
    }

    /** The turn weighs one satellite at a time, so what several add together may still differ by a fraction of a dB. */
    @ParameterizedTest
    @MethodSource("seeds")
    void turningARepeatingSystemChangesNoVerdict(long seed) {
        RandomRuns random = new RandomRuns(seed);
        Run run = Stream.generate(() -> drawn(random, (int) (seed % 6)))
                .filter(drawn -> !(drawn.emitters() instanceof Emitters.SpecificStations)
                        && task(turned(drawn, 0))
                                        .place(ForkJoinPool.commonPool(), share -> {})
                                        .worstCase()
                                != null)
                .findFirst()
                .orElseThrow();
        List<Attempted> all = Stream.of(0.0, random.between(20, 110), random.between(130, 340))
                .map(deg -> Attempted.of(turned(run, deg)))
                .toList();
        assertThat(all)
                .extracting(made -> made.second.highestDb())
                .containsOnly(all.get(0).second.highestDb());
        double peakDb = Objects.requireNonNullElse(all.get(0).second.highestDb(), -200.0);
        for (double limitDb : new double[] {peakDb - 20, peakDb - 5, peakDb - 0.5, peakDb, peakDb + 1.5}) {
            assertThat(all)
                    .as("against %s dB", limitDb)
                    .extracting(made -> made.fails(limitDb))
                    .containsOnly(all.get(0).fails(limitDb));
        }
    }
}
