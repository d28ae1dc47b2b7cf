package org.epfd.examination;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.epfd.BadInputException;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Windows;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.simulation.Account;
import org.epfd.simulation.Peak;
import org.epfd.simulation.Simulation;
import org.epfd.verdict.Cdf;
import org.jspecify.annotations.Nullable;

/** One step of a stored run, worked out again from the stored inputs. */
public record Explanation(long examination, Task task, Geometry geometry, Account account, boolean peak) {
    /** @param step absent for the peak */
    public static Explanation of(
            Examination stored,
            Dossier dossier,
            int number,
            @Nullable Long step,
            ForkJoinPool pool,
            Progress progress) {
        if (number < 1 || number > stored.runs().size()) {
            throw new BadInputException(
                    "examination " + stored.id() + " has " + stored.runs().size() + " runs, and no run " + number);
        }
        RunResult result = stored.runs().get(number - 1);
        if (result.aggregate()) {
            throw new BadInputException(
                    "an aggregate run is a sum of distributions, and has no steps; examine one system with --geometry and explain that");
        }
        Casework casework = new Casework(dossier).as(stored);
        if (!casework.matches(stored)) {
            throw new BadInputException("this version plans other runs for examination " + stored.id()
                    + "; 'epfd audit " + stored.id() + " --recompute' says how");
        }
        Task task = casework.task(number);
        Placement placement = Objects.requireNonNull(result.placement());
        Simulation simulation = task.simulation(placement);
        Windows windows = task.request().analytic()
                ? Windows.NONE
                : Windows.of(task.run(), task.plan(), placement.geometry().latDeg());
        long last = task.plan().steps() - 1 + (long) (windows.series() - 1) * windows.slide();
        if (step != null && (step < 0 || step > last)) {
            throw new BadInputException("--step must be from 0 to " + last);
        }
        long chosen = step != null ? step : peak(result, simulation, pool, progress);
        return new Explanation(stored.id(), task, placement.geometry(), simulation.account(chosen), step == null);
    }

    private static long peak(RunResult result, Simulation simulation, ForkJoinPool pool, Progress progress) {
        Cdf cdf = Objects.requireNonNull(result.judgement()).cdf();
        int bin = cdf.highestBin()
                .orElseThrow(() -> new BadInputException(
                        "nothing contributed in this run, so it has no peak; name a step with --step"));
        progress.begin("Finding the peak", (double) cdf.steps());
        try {
            return Peak.step(simulation, cdf.steps(), bin, pool, done -> progress.advance((double) done))
                    .orElseThrow(
                            () -> new BadInputException(
                                    "the run does not reach its stored peak again; 'epfd audit --recompute' says how it differs"));
        } finally {
            progress.end();
        }
    }
}
