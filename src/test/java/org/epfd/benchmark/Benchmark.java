package org.epfd.benchmark;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;
import org.epfd.simulation.PlainSimulation;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.worstcase.PlainSearch;
import org.epfd.worstcase.WorstCase;

/** Times the engine beside the plain reference, in one process, at five latitudes. See docs/performance.md. */
public final class Benchmark {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final ForkJoinPool POOL = new ForkJoinPool(THREADS);
    private static final double[] LATITUDES_DEG = Arrays.stream(
                    System.getProperty("latitudes", "0,-20,34,-47,60").split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();

    /** The engine takes the whole run, or as many of its first steps as it does in this time. The rest count at the pace of its last third. */
    private static final double ENGINE_S = Double.parseDouble(System.getProperty("seconds", "10"));

    private static final double REFERENCE_S = ENGINE_S / 10;
    private static final double RANGE_NANOS = 2.5e8;

    private final List<String> wanted;

    private Benchmark(List<String> wanted) {
        this.wanted = wanted;
    }

    /** @param arguments optionally words: only the rows that contain one are timed */
    public static void main(String[] arguments) throws IOException {
        Path heavy = Path.of(System.getProperty("heavy", "target/heavy"));
        if (!Files.exists(heavy)) {
            HeavyNotices.write(heavy);
        }
        Benchmark all = new Benchmark(List.of(arguments));
        System.out.printf(
                "%-34s %5s %14s %14s %7s %7s %9s %9s%n",
                "a step", "lat", "reference us", THREADS + " threads us", "ratio", "over C", "% of run", "estimate");
        all.row("down, 926500013, 22-1A, 0.6 m", 1.2, () -> Samples.run(Samples.LARGE, 926500013, "22-1A", 0.6));
        all.row("down, 926500014, 22-1A, 1.2 m", 1.5, () -> Samples.run(Samples.LARGE, 926500014, "22-1A", 1.2));
        all.row("down, 926500013, 22-1D, 0.3 m", 1.0, () -> Samples.run(Samples.LARGE, 926500013, "22-1D", 0.3));
        all.row("down, N_co 32, 926500021", 1.5, () -> Samples.run(heavy, HeavyNotices.MANY_BEAMS, "22-1B", 1.0));
        all.row("down, N_co 40, 926500022", 1.5, () -> Samples.run(heavy, HeavyNotices.POLAR_FORTY, "22-1A", 0.6));
        all.row("tracking, 926500023", 1.9, () -> Samples.run(heavy, HeavyNotices.LONG_TRACKS, "22-1C", 0.7));
        all.row("up, 926500013", 1.5, () -> Samples.run(Samples.LARGE, 926500013, "22-2", null));
        all.row("up, dense, 926500025", 1.9, () -> Samples.run(heavy, HeavyNotices.DENSE_GROUND, "22-2", null));
        all.row("up, edition 3, 926500024", 1.5, () -> Samples.run(heavy, HeavyNotices.LINK_RULES, "22-2", null));
        all.row(
                "up, edition 4, 926500024",
                1.5,
                () -> Samples.agenda(heavy, HeavyNotices.LINK_RULES, Edition.FOURTH).runs().stream()
                        .filter(run -> run.direction() == Direction.UP)
                        .findFirst()
                        .orElseThrow());
        all.row("inter-satellite, 926500013", 1.9, () -> Samples.run(Samples.LARGE, 926500013, "22-3", null));
        all.search("search down, 926500013, 1.2 m", () -> Samples.run(Samples.LARGE, 926500013, "22-1A", 1.2));
    }

    private boolean skips(String name) {
        return !wanted.isEmpty() && wanted.stream().noneMatch(name::contains);
    }

    /**
     * At the run's own time step, with the GSO satellite 10° west of the station or the beam's centre.
     *
     * @param overC how many times as long the reference takes as the same method in C
     */
    private void row(String name, double overC, Supplier<Run> source) {
        if (skips(name)) {
            return;
        }
        Run run = source.get();
        TimePlan plan = Samples.plan(run);
        engine(Simulation.of(run, plan, new Geometry(40, 10, 0)), 0, plan.steps(), min(3, ENGINE_S)); // For the JIT.
        for (double latDeg : LATITUDES_DEG) {
            Geometry geometry = new Geometry(latDeg, 10, 0);
            double referenceS = reference(run, plan, geometry);
            // A new simulation, so that the time includes the filling of its tables.
            long start = System.nanoTime();
            Simulation simulation = Simulation.of(run, plan, geometry);
            long early = engine(simulation, 0, plan.steps(), ENGINE_S * 2 / 3);
            long pause = System.nanoTime();
            long steps = engine(simulation, early, plan.steps(), ENGINE_S / 3);
            double restS = steps == early
                    ? 0
                    : secondsSince(pause) * (double) (plan.steps() - steps) / (double) (steps - early);
            double engineS = (secondsSince(start) + restS) / (double) plan.steps();
            System.out.printf(
                    Locale.ROOT,
                    "%-34s %5.0f %14.0f %14.3f %7.0f %7.0f %9.2f %9.2f%n",
                    name,
                    latDeg,
                    referenceS * 1e6,
                    engineS * 1e6,
                    referenceS / engineS,
                    referenceS / overC / engineS,
                    100.0 * (double) steps / (double) plan.steps(),
                    simulation.nanosPerStep() * 1e-9 / THREADS / engineS);
        }
    }

    /** Seconds a step on one thread, from the last of ever longer samples. Stops if the engine's histograms differ. */
    private static double reference(Run run, TimePlan plan, Geometry geometry) {
        Windows windows = Windows.of(run, plan, geometry.latDeg());
        PlainSimulation plain = new PlainSimulation(run, plan, geometry);
        // The engine finishes any tracking window that it begins, so the sample is of whole ones.
        for (long steps = windows.length(); ; steps *= 2) {
            long start = System.nanoTime();
            Tally expected = plain.simulate(steps);
            double seconds = secondsSince(start);
            if (seconds > REFERENCE_S / 2) {
                if (!Simulation.of(run, plan, geometry)
                        .simulate(new StepRange(0, steps), done -> {})
                        .equals(expected)) {
                    throw new IllegalStateException("the engine and the reference disagree at " + geometry);
                }
                return seconds / (double) windows.totalSteps(steps);
            }
        }
    }

    /** Each thread takes the next range until the run or the time ends. Returns the step reached. */
    private static long engine(Simulation simulation, long first, long steps, double seconds) {
        long start = System.nanoTime();
        long size = max(512, Long.highestOneBit((long) (RANGE_NANOS / simulation.nanosPerStep())));
        AtomicLong next = new AtomicLong(first);
        IntStream.range(0, THREADS)
                .mapToObj(thread -> POOL.submit(() -> {
                    while (secondsSince(start) < seconds && next.get() < steps) {
                        long from = min(steps, next.getAndAdd(size));
                        if (from < steps) {
                            simulation.simulate(new StepRange(from, min(steps, from + size)), done -> {});
                        }
                    }
                }))
                .toList()
                .forEach(task -> task.join());
        return min(steps, next.get());
    }

    /** The whole search, in seconds. The reference is scaled from a sample of its latitudes. */
    private void search(String name, Supplier<Run> source) {
        if (skips(name)) {
            return;
        }
        Run run = source.get();
        long start = System.nanoTime();
        double share = PlainSearch.sample(run, 250);
        double referenceS = secondsSince(start) / share;
        double engineS = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 3; round++) {
            start = System.nanoTime();
            WorstCase.find(run, Samples.plan(run), Settings.DEFAULTS, POOL, done -> {});
            engineS = min(engineS, secondsSince(start));
        }
        System.out.printf(
                Locale.ROOT, "%-40s %12.0f s %12.3f s %7.0f%n", name, referenceS, engineS, referenceS / engineS);
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
