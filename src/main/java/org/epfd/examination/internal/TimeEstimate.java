package org.epfd.examination.internal;

import java.util.List;
import java.util.Objects;
import org.epfd.examination.Task;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;

/** How long an examination would take if none of its runs were in the store, from the engine's own costs. */
public final class TimeEstimate {
    /** Starting, compiling the engine, and storing the result. */
    private static final double OVERHEAD_S = 6;

    /** Of a downlink search, for each kind of satellite and each degree of latitude that it covers. */
    private static final double SEARCH_S_PER_DEG = 0.004;

    /** Of the other searches, for each kind of satellite. */
    private static final double SEARCH_S = 0.2;

    /** Stands for one not yet searched for. An uplink's worst case tends to lie this far out, where the beam holds the most stations. */
    private static final Placement TYPICAL = new Placement(new Geometry(40, 0, 0), Placement.By.DEFAULT, null);

    private TimeEstimate() {}

    /** @param planned each task as far as it has been placed */
    public static double seconds(List<Task> tasks, List<RunResult> planned, int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        return OVERHEAD_S
                + tasks.stream()
                                .mapToDouble(task -> searchS(task)
                                        + simulationS(
                                                task,
                                                Objects.requireNonNullElse(
                                                        planned.get(task.number() - 1)
                                                                .placement(),
                                                        TYPICAL)))
                                .sum()
                        / cores;
    }

    private static double simulationS(Task task, Placement placement) {
        return (SecondRuns.likely(task, placement) ? 2 : 1)
                * (double) task.plan().steps()
                * new RangeSimulator(task, placement).nanosPerStep()
                * 1e-9;
    }

    private static double searchS(Task task) {
        if (task.givenPlacement().isPresent()) {
            return 0;
        }
        Run run = task.run();
        return run.emitters() instanceof Emitters.Downlink downlink
                ? run.sources(downlink.pfd()).keySet().stream()
                        .mapToDouble(
                                source -> SEARCH_S_PER_DEG * 2 * source.orbit().highestLatitudeDeg())
                        .sum()
                : SEARCH_S * run.constellation().shells().size();
    }
}
