package org.epfd.benchmark;

import static java.lang.Math.min;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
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

/** Times the engine beside the plain reference, in one process. See docs/performance.md. */
public final class Benchmark {
    private static final int ROUNDS = 3;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final ForkJoinPool POOL = new ForkJoinPool(THREADS);
    private static final ForkJoinPool ONE = new ForkJoinPool(1);

    private final String wanted;

    private Benchmark(String wanted) {
        this.wanted = wanted;
    }

    /** @param arguments optionally a word: only the rows that contain it are timed */
    public static void main(String[] arguments) {
        Benchmark benchmark = new Benchmark(arguments.length == 0 ? "" : arguments[0]);
        System.out.printf(
                "%-40s %12s %12s %12s %8s %8s%n",
                "whole run, median of " + ROUNDS,
                "reference s",
                "1 thread s",
                THREADS + " threads s",
                "ratio",
                "scaling");
        benchmark.simulation(
                "down, 926500013, 22-1A, 0.6 m",
                () -> Samples.run(Samples.LARGE, 926500013, "22-1A", 0.6),
                15_000,
                Long.MAX_VALUE);
        benchmark.simulation(
                "down, 926500014, 22-1A, 1.2 m",
                () -> Samples.run(Samples.LARGE, 926500014, "22-1A", 1.2),
                2_500,
                2_000_000);
        benchmark.simulation(
                "down, 926500013, 22-1D, 0.3 m",
                () -> Samples.run(Samples.LARGE, 926500013, "22-1D", 0.3),
                15_000,
                5_000_000);
        benchmark.search(
                "search down, 926500013, 22-1A, 1.2 m", () -> Samples.run(Samples.LARGE, 926500013, "22-1A", 1.2));
        benchmark.simulation("up, 926500013", () -> Samples.run(Samples.LARGE, 926500013, "22-2", null), 400, 200_000);
        String next101 = System.getenv("NEXT101");
        if (next101 != null) {
            benchmark.simulation(
                    "tracking, NEXT101, 22-1C, 0.7 m",
                    () -> Samples.run(Path.of(next101), 127520101, "22-1C", 0.7),
                    6_000,
                    Long.MAX_VALUE);
        }
    }

    /** At the run's own worst-case geometry and time step. Both sides are scaled from the steps they take to the whole run. */
    private void simulation(String name, Supplier<Run> source, long sampleSteps, long engineSteps) {
        if (!name.contains(wanted)) {
            return;
        }
        Run run = source.get();
        TimePlan plan = Samples.plan(run);
        Geometry geometry = Samples.worstCase(run, plan).geometry();
        long steps = min(engineSteps, plan.steps());
        // The engine finishes any tracking window that it begins, so the sample is of whole ones.
        int window = run.limit().direction() == Direction.DOWN
                ? Windows.of(run, plan, geometry.latDeg()).length()
                : 1;
        long referenceSteps = sampleSteps - sampleSteps % window;
        AtomicReference<Tally> expected = new AtomicReference<>();
        double referenceS =
                seconds(() -> expected.set(new PlainSimulation(run, plan, geometry).simulate(referenceSteps)));
        if (!Simulation.of(run, plan, geometry)
                .simulate(new StepRange(0, referenceSteps), done -> {})
                .equals(expected.get())) {
            throw new IllegalStateException(name + ": the engine and the reference disagree");
        }
        ToDoubleFunction<ForkJoinPool> engineS = pool -> seconds(() -> {
                    Simulation simulation = Simulation.of(run, plan, geometry);
                    new StepRange(0, steps)
                            .split(8L * THREADS).stream()
                                    .map(range -> pool.submit(() -> simulation.simulate(range, done -> {})))
                                    .toList()
                                    .forEach(range -> range.join());
                })
                * (double) plan.steps()
                / (double) steps;
        print(name, referenceS * (double) plan.steps() / (double) referenceSteps, engineS);
    }

    private void search(String name, Supplier<Run> source) {
        if (!name.contains(wanted)) {
            return;
        }
        Run run = source.get();
        TimePlan plan = Samples.plan(run);
        double[] share = new double[1];
        double referenceS = seconds(() -> share[0] = PlainSearch.sample(run, 250));
        print(
                name,
                referenceS / share[0],
                pool -> seconds(() -> WorstCase.find(run, plan, Settings.DEFAULTS, pool, done -> {})));
    }

    private static double seconds(Runnable work) {
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            work.run();
            times[round] = (double) (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }

    private static void print(String name, double referenceS, ToDoubleFunction<ForkJoinPool> engineS) {
        double oneS = engineS.applyAsDouble(ONE);
        double allS = engineS.applyAsDouble(POOL);
        System.out.printf(
                Locale.ROOT,
                "%-40s %12.0f %12.2f %12.2f %8.0f %8.2f%n",
                name,
                referenceS,
                oneS,
                allS,
                referenceS / allS,
                oneS / allS);
    }
}
