package org.epfd.examination.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.epfd.examination.Casework;
import org.epfd.examination.Task;
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;

/**
 * The runs that a sweep adds about its worst places. They follow from the results so far and from nothing else, so the
 * job, a restart and an audit all go the same way. Until the sweep is stored each has a number past those of the tasks,
 * from which {@link Casework#task} tells whose run it repeats.
 */
public final class Refinement {
    public static final int MOST_ROUNDS = 40;

    private final Casework casework;

    /** Of the tasks and the added runs, by number. */
    private final Map<Integer, RunResult> known = new HashMap<>();

    /** What has been added to one run's grid. */
    private record Trail(List<RunResult> made, Map<Integer, Placement> awaited, Optional<String> doubt) {}

    public Refinement(Casework casework) {
        this.casework = casework;
    }

    public boolean wanted() {
        return casework.area().filter(SweepArea::refined).isPresent();
    }

    /**
     * The runs of the next round, by their numbers; none if the refinement has ended.
     *
     * @param made the result of a run, if it has been made
     */
    public Map<Integer, Placement> next(BiFunction<Task, Placement, Optional<RunResult>> made) {
        Map<Integer, Placement> next = new TreeMap<>();
        trails(made).values().forEach(trail -> next.putAll(trail.awaited));
        return next;
    }

    /**
     * The examination with its added runs, each after the grid that it refines.
     *
     * @param make gives the result of an added run
     */
    public Examination judged(Examination unrefined, BiFunction<Task, Placement, RunResult> make) {
        if (!wanted()) {
            return unrefined;
        }
        unrefined.runs().forEach(run -> known.put(run.definition().number(), run));
        Map<Integer, Trail> trails = trails((task, placement) -> Optional.of(make.apply(task, placement)));
        List<RunResult> runs = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        trails.forEach((base, trail) -> {
            trail.doubt.ifPresent(doubt -> doubts.add("Run " + (runs.size() + 1) + ": " + doubt + "."));
            runs.add(unrefined.runs().get(base - 1));
            grid(base).forEach(task -> runs.add(unrefined.runs().get(task.number() - 1)));
            runs.addAll(trail.made);
        });
        return casework.renumbered(runs, doubts);
    }

    /** By the number of the run that is swept. */
    private Map<Integer, Trail> trails(BiFunction<Task, Placement, Optional<RunResult>> made) {
        BiFunction<Task, Placement, Optional<RunResult>> once =
                (task, placement) -> Optional.ofNullable(known.computeIfAbsent(
                        task.number(), number -> made.apply(task, placement).orElse(null)));
        Map<Integer, Trail> trails = new TreeMap<>();
        casework.tasks().stream()
                .filter(task -> !onGrid(task))
                .forEach(base -> trails.put(base.number(), trail(base, once)));
        return trails;
    }

    private Trail trail(Task base, BiFunction<Task, Placement, Optional<RunResult>> made) {
        Map<Geometry, Double> grid = new LinkedHashMap<>();
        for (Task task : grid(base.number())) {
            Placement placement = task.givenPlacement().orElseThrow();
            grid.put(
                    placement.geometry(), headroomDb(made.apply(task, placement).orElseThrow()));
        }
        Descent descent = new Descent(casework.area().orElseThrow(), base.run(), grid);
        List<RunResult> runs = new ArrayList<>();
        Map<Integer, Placement> awaited = new TreeMap<>();
        int number = base.number();
        for (int round = 0; round < MOST_ROUNDS && !descent.ended() && awaited.isEmpty(); round++) {
            Map<Geometry, Double> found = new LinkedHashMap<>();
            for (Geometry place : descent.wanted()) {
                number += casework.tasks().size();
                Placement placement = new Placement(place, Placement.By.REFINED, null);
                Optional<RunResult> result = made.apply(casework.task(number), placement);
                if (result.isPresent()) {
                    runs.add(result.get());
                    found.put(place, headroomDb(result.get()));
                } else {
                    awaited.put(number, placement);
                }
            }
            if (awaited.isEmpty()) {
                descent.advance(found);
            }
        }
        return new Trail(runs, awaited, descent.doubt());
    }

    private List<Task> grid(int base) {
        return casework.tasks().stream()
                .skip(base)
                .takeWhile(Refinement::onGrid)
                .toList();
    }

    private static boolean onGrid(Task task) {
        return task.givenPlacement().filter(at -> at.by() == Placement.By.GRID).isPresent();
    }

    private static double headroomDb(RunResult run) {
        return Objects.requireNonNullElse(run.headroomDb(), Double.POSITIVE_INFINITY);
    }
}
