package org.epfd.batch;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.epfd.examination.Casework;
import org.epfd.examination.Progress;
import org.epfd.examination.Task;
import org.epfd.examination.internal.RangeSimulator;
import org.epfd.examination.internal.Refinement;
import org.epfd.examination.internal.SecondRuns;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.RunOrigin;
import org.epfd.simulation.StepRange;
import org.epfd.verdict.Cdf;

/**
 * The steps of one examination in progress, as this process does them. Any thread may call them. A run's second attempt
 * goes through the same steps as its first, under the negative of its number.
 */
final class ExaminationSteps {
    /** Shorter ranges are mostly overhead; longer ones lose too much in a crash. */
    private static final double SHORTEST_RANGE_S = 0.25;

    private static final double LONGEST_RANGE_S = 10;
    private static final int RANGES_PER_THREAD = 8;
    private static final int MOST_RANGES = 100_000;
    private static final int CACHED_SIMULATIONS = 3;

    private final String work;
    private final Casework casework;
    private final SecondRuns attempts;
    private final Refinement refinement;
    private final WorkStore store;
    private final ForkJoinPool pool;
    private final Progress progress;
    /** The pieces that the progress shown does not yet include. */
    private final Set<WorkStore.Piece> awaited = ConcurrentHashMap.newKeySet();
    /** A simulation's sky maps fill as it is used, so the ranges of a run share one. */
    private final Map<Integer, RangeSimulator> simulations = new LinkedHashMap<>();

    /** By run, in the process that is in charge. The simulations of an aggregate are not stored one by one, and have none. */
    private final Map<Integer, String> keys = new ConcurrentHashMap<>();
    /** The runs that are taken from the store. They are looked for whenever the job starts, and are in no table of work. */
    private final Map<Integer, RunResult> reused = new ConcurrentHashMap<>();

    ExaminationSteps(String work, Casework casework, WorkStore store, ForkJoinPool pool, Progress progress) {
        this.work = work;
        this.casework = casework;
        attempts = new SecondRuns(casework);
        refinement = new Refinement(casework);
        this.store = store;
        this.pool = pool;
        this.progress = progress;
    }

    /** The runs that still lack a geometry. */
    List<Integer> unplaced() {
        findStored();
        Set<Integer> placed = store.placements(work).keySet();
        List<Integer> runs = casework.tasks().stream()
                .map(Task::number)
                .filter(run -> !placed.contains(run) && !reused(run))
                .toList();
        progress.begin("Notice " + casework.request().notice() + ": worst-case geometry", runs.size());
        return runs;
    }

    private void findStored() {
        RunKeys hashes = new RunKeys();
        StoredRuns stored = store.storedRuns();
        reused.clear();
        for (Task task : casework.tasks()) {
            if (task.item().joint() == null) {
                stored.find(task, keys.computeIfAbsent(task.number(), run -> hashes.of(task)))
                        .ifPresent(result -> reused.put(task.number(), result));
            }
        }
    }

    private boolean reused(int run) {
        return reused.containsKey(Math.abs(run));
    }

    void place(int run) {
        progress.advance(0);
        if (!store.placements(work).containsKey(run)) {
            store.place(work, List.of(run), casework.task(run).place(pool, progress::advance));
        }
    }

    boolean mayTurn() {
        return !attempts.leads().isEmpty();
    }

    /** The runs whose first attempt calls for a second, and which have no geometry for it yet. */
    List<Integer> unturned() {
        Map<Integer, Placement> placements = store.placements(work);
        return attempts.leads().stream()
                .filter(lead -> due(lead, placements))
                .map(Task::number)
                .toList();
    }

    private boolean due(Task lead, Map<Integer, Placement> placements) {
        return !reused(lead.number())
                && placements.containsKey(lead.number())
                && !placements.containsKey(-lead.number())
                && SecondRuns.due(
                        lead, Objects.requireNonNull(placements.get(lead.number())), () -> cdf(lead.number()));
    }

    void turn(int run) {
        progress.advance(0);
        Map<Integer, Placement> placements = store.placements(work);
        attempts.leads().stream()
                .filter(lead -> lead.number() == run && due(lead, placements))
                .forEach(lead -> SecondRuns.turned(lead, Objects.requireNonNull(placements.get(run)))
                        .ifPresent(turned -> store.place(
                                work,
                                attempts.led(lead).stream()
                                        .map(task -> -task.number())
                                        .toList(),
                                turned)));
    }

    boolean refines() {
        return refinement.wanted();
    }

    /** Places a sweep's next round of runs, and returns their ranges. By now, all that has a geometry has been simulated. */
    List<WorkStore.Piece> unrefined(int round) {
        Map<Integer, Placement> placements = store.placements(work);
        Map<Integer, Placement> next = refinement.next((task, place) -> Optional.ofNullable(reused.get(task.number()))
                .or(() -> Optional.of(task.number())
                        .filter(placements::containsKey)
                        .map(run -> task.judged(place, cdf(run)))));
        next.forEach((run, place) -> store.place(work, List.of(run), place));
        return next.isEmpty() ? List.of() : unsimulated("refinement, round " + round);
    }

    /** Cuts into ranges the runs that have a geometry and no ranges yet, and returns those still to be simulated. */
    List<WorkStore.Piece> unsimulated(String activity) {
        Set<Integer> uncut = new TreeSet<>(store.placements(work).keySet());
        store.pieces(work).forEach(piece -> uncut.remove(piece.run()));
        uncut.removeIf(this::reused);
        if (!uncut.isEmpty()) {
            store.cut(work, cut(uncut));
        }
        List<WorkStore.Piece> pieces = store.pieces(work).stream()
                .filter(piece -> !piece.done() && !reused(piece.run()))
                .toList();
        progress.begin(
                "Notice " + casework.request().notice() + ": " + activity,
                pieces.stream().mapToDouble(WorkStore.Piece::costS).sum());
        awaited.addAll(pieces);
        return pieces;
    }

    private List<WorkStore.Piece> cut(Set<Integer> runs) {
        Map<Integer, Double> stepCostS = new LinkedHashMap<>();
        runs.forEach(run -> stepCostS.put(run, simulation(run).nanosPerStep() * 1e-9));
        double totalS = stepCostS.entrySet().stream()
                .mapToDouble(run -> (double) task(run.getKey()).plan().steps() * run.getValue())
                .sum();
        double shareS = max(SHORTEST_RANGE_S, totalS / (RANGES_PER_THREAD * pool.getParallelism()));
        double rangeS = max(totalS / MOST_RANGES, min(LONGEST_RANGE_S, shareS));
        List<WorkStore.Piece> pieces = new ArrayList<>();
        stepCostS.forEach((run, costS) -> {
            long steps = task(run).plan().steps();
            for (StepRange range : new StepRange(0, steps).split((long) ceil((double) steps * costS / rangeS))) {
                pieces.add(new WorkStore.Piece(run, range, (double) range.size() * costS, false));
            }
        });
        return pieces;
    }

    /** Each piece within the steps is stored as soon as it is done, and none that is already stored is done again. */
    void simulate(int run, StepRange steps) {
        for (WorkStore.Piece piece : store.pieces(work)) {
            if (piece.done()) {
                if (awaited.remove(new WorkStore.Piece(piece.run(), piece.range(), piece.costS(), false))) {
                    progress.advance(piece.costS()); // Another process did it.
                }
            } else if (piece.run() == run
                    && piece.range().from() >= steps.from()
                    && piece.range().to() <= steps.to()) {
                awaited.remove(piece);
                double stepCostS = piece.costS() / (double) piece.range().size();
                progress.advance(0);
                store.record(
                        work,
                        run,
                        piece.range(),
                        simulation(run).of(piece.range(), done -> progress.advance((double) done * stepCostS)));
            }
        }
    }

    void judge() {
        progress.end();
        Map<Integer, Placement> placements = store.placements(work);
        IntFunction<RunResult> judged = run -> task(run).judged(Objects.requireNonNull(placements.get(run)), cdf(run));
        List<RunResult> first = casework.tasks().stream()
                .map(Task::number)
                .map(run -> Objects.requireNonNullElseGet(
                        reused.get(run),
                        () -> judged.apply(run)
                                .from(keys.containsKey(run) ? new RunOrigin(keys.get(run), null) : null)))
                .toList();
        Map<Integer, RunResult> second = placements.keySet().stream()
                .filter(run -> run < 0 && !reused(run))
                .collect(Collectors.toMap(run -> -run, judged::apply));
        store.finish(
                work,
                casework.dossier(),
                refinement.judged(
                        attempts.judged(first, second), (task, place) -> task.judged(place, cdf(task.number()))));
    }

    private Task task(int run) {
        return casework.task(Math.abs(run));
    }

    private Cdf cdf(int run) {
        return Cdf.of(store.tally(work, run));
    }

    private synchronized RangeSimulator simulation(int run) {
        if (!simulations.containsKey(run) && simulations.size() == CACHED_SIMULATIONS) {
            simulations.remove(simulations.keySet().iterator().next());
        }
        return simulations.computeIfAbsent(
                run,
                number -> new RangeSimulator(
                        task(number),
                        Objects.requireNonNull(store.placements(work).get(number))));
    }
}
