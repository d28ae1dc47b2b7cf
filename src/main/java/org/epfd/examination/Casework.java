package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.Ledger;
import org.epfd.results.internal.LedgerLine;
import org.epfd.srs.FilingReader;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A dossier, validated and turned into the runs to be made. */
public final class Casework {
    private static final int MOST_SWEPT_RUNS = 3000;

    private final Dossier dossier;
    private final Request request;
    private final Scope scope;
    private final List<Task> tasks;
    private final Ledger ledger;

    /** @throws BadInputException if the filing fails validation, or the request's filter leaves nothing to do */
    public Casework(Dossier dossier) {
        this.dossier = dossier;
        request = dossier.request();
        scope = Scope.of(dossier);
        Filter filter = request.filter();
        List<Integer> admitted = IntStream.range(0, scope.items().size())
                .filter(i -> filter.admits(scope.items().get(i).run().limit()))
                .boxed()
                .toList();
        List<Item> items = placed(admitted.stream().map(scope.items()::get).toList(), request);
        Request asked = request;
        tasks = IntStream.range(0, items.size())
                .mapToObj(i -> Task.of(i + 1, items.get(i), asked))
                .toList();
        ledger = scope.ledger(filter, runNumbers(admitted, items));
        if (items.isEmpty()
                && ledger.complete()
                && !ledger.with(LedgerLine.Status.FILTERED_OUT).isEmpty()) {
            throw new BadInputException("no run of notice %d passes the filter; 'epfd plan %d' lists them"
                    .formatted(request.notice(), request.notice()));
        }
    }

    /** An item of an aggregate is in the run of its sum. One of a sweep is in the first of its runs, and stands for the rest. */
    private static Map<Integer, Integer> runNumbers(List<Integer> admitted, List<Item> placed) {
        Map<Integer, Integer> numbers = new HashMap<>();
        Map<Integer, Integer> sums = new HashMap<>();
        for (int i = 0; i < admitted.size(); i++) {
            int first = i * (placed.size() / admitted.size());
            Item.Joint joint = placed.get(first).joint();
            if (joint != null) {
                sums.putIfAbsent(joint.number(), sums.size() + 1);
            }
            numbers.put(admitted.get(i), joint == null ? first + 1 : Objects.requireNonNull(sums.get(joint.number())));
        }
        return numbers;
    }

    /** A sweep makes each run where it would be made anyway, and then at every point of the grid. */
    private static List<Item> placed(List<Item> items, Request request) {
        Geometry given = request.geometry();
        List<Geometry> grid =
                request.grid() == null ? List.of() : request.grid().geometries();
        if (!grid.isEmpty() && (long) items.size() * grid.size() > MOST_SWEPT_RUNS) {
            throw new BadInputException(
                    "the sweep needs %d runs at each of %d places, and the most is %d in all; narrow it with --table, --dish or a coarser grid"
                            .formatted(items.size(), grid.size(), MOST_SWEPT_RUNS));
        }
        return items.stream()
                .flatMap(item -> Stream.concat(
                        Stream.of(given == null ? item : item.at(given, Placement.By.GIVEN)),
                        grid.stream().map(geometry -> item.at(geometry, Placement.By.GRID))))
                .toList();
    }

    public Dossier dossier() {
        return dossier;
    }

    public Request request() {
        return request;
    }

    public List<Task> tasks() {
        return tasks;
    }

    public Task task(int number) {
        return tasks.get(number - 1);
    }

    public Examination planned(List<RunResult> runs) {
        return examination(runs, null);
    }

    /** @param made the result of each task */
    public Examination judged(List<RunResult> made) {
        if (made.size() != tasks.size()) {
            throw new IllegalStateException(made.size() + " of " + tasks.size() + " runs were made");
        }
        List<RunResult> runs = request.provision().equals(Request.RESOLUTION_76) ? Aggregate.sums(tasks, made) : made;
        List<Verdict> verdicts = runs.stream()
                .map(run -> Objects.requireNonNull(run.judgement()).verdict())
                .toList();
        return examination(runs, ledger.verdict(verdicts));
    }

    /** Whether the tasks are, one for one, the runs of an examination that was made from this dossier. */
    public boolean matches(Examination stored) {
        Function<RunResult.Definition, String> brief = run -> run.label() + " " + run.steps() + " " + run.stepSeconds();
        return tasks.stream()
                .map(Task::definition)
                .map(brief)
                .toList()
                .equals(stored.runs().stream()
                        .map(RunResult::definition)
                        .map(brief)
                        .toList());
    }

    /** For a finding that {@link #matches}. A study leaves too much out to have them. */
    public List<GroupFinding> groups(Examination stored) {
        if (stored.study() || (tasks.isEmpty() && ledger.complete())) {
            return List.of();
        }
        boolean station = request.provision().equals(Request.FROM_STATION);
        List<LedgerLine> lacking = stored.omissions() == 0 ? List.of() : ledger.with(LedgerLine.Status.NOT_EXAMINED);
        return dossier.rows(request.notice()).stream()
                .flatMap(file -> FilingReader.groups(file).stream())
                .distinct()
                .map(group -> GroupFinding.of(group, station, tasks, stored.runs(), lacking))
                .toList();
    }

    private Examination examination(List<RunResult> runs, @Nullable Verdict verdict) {
        List<String> lacks = ledger.lacks(request.provision().equals(Request.RESOLUTION_76) ? 0 : request.notice());
        List<String> all = new ArrayList<>(lacks);
        all.addAll(scope.warnings());
        // Most of a sweep's places are far from the worst, and what they would warn of is no news.
        for (RunResult run : runs.stream().filter(run -> !run.swept()).toList()) {
            Optional.ofNullable(run.judgement())
                    .ifPresent(judgement -> judgement
                            .warnings()
                            .forEach(
                                    warning -> all.add("Run " + run.definition().number() + ": " + warning)));
        }
        return new Examination(
                request.notice(),
                scope.name(),
                request.provision(),
                request.study(),
                request.settings().values(),
                lacks.size(),
                all,
                runs,
                scope.search(),
                verdict,
                null,
                ledger,
                null);
    }
}
