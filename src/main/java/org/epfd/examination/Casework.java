package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.analytic.internal.Analysis;
import org.epfd.examination.internal.SweepArea;
import org.epfd.examination.internal.SweepPlan;
import org.epfd.geography.internal.Territory;
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Provision;
import org.epfd.srs.FilingReader;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A dossier, validated and turned into the runs to be made. */
public final class Casework {
    private static final int MOST_SWEPT_RUNS = 3000;

    private final Dossier dossier;
    private final Request request;
    private final Scope scope;
    private final @Nullable SweepArea area;
    private final List<Task> tasks;
    private final FilingAccount account;

    /** @throws BadInputException if the filing fails validation, or the request's filter leaves nothing to do */
    public Casework(Dossier dossier) {
        this.dossier = dossier;
        request = dossier.request();
        area = area(dossier, request);
        scope = Scope.of(dossier);
        List<Item> items =
                placed(admitted(scope, request).stream().map(scope.items()::get).toList(), request, area);
        Request asked = request;
        tasks = IntStream.range(0, items.size())
                .mapToObj(i -> Task.of(i + 1, items.get(i), asked))
                .toList();
        account = account(scope, request, tasks);
        if (items.isEmpty()
                && account.complete()
                && !account.with(AccountLine.Status.FILTERED_OUT).isEmpty()) {
            throw new BadInputException("no run of notice %d passes the filter; 'epfd plan %d' lists them"
                    .formatted(request.notice(), request.notice()));
        }
    }

    private Casework(Casework unrefined, List<Task> tasks) {
        dossier = unrefined.dossier;
        request = unrefined.request;
        area = unrefined.area;
        scope = unrefined.scope;
        this.tasks = tasks;
        account = account(scope, request, tasks);
    }

    private static @Nullable SweepArea area(Dossier dossier, Request request) {
        SweepPlan plan = SweepPlan.of(request);
        String file = plan.territory();
        return request.grid() == null
                ? null
                : new SweepArea(
                        request.grid(),
                        plan,
                        file == null
                                ? null
                                : Territory.read(
                                        file,
                                        dossier.document(SweepPlan.TERRITORY).bytes()));
    }

    /** The places of the scope's items that pass the filter. */
    private static List<Integer> admitted(Scope scope, Request request) {
        return IntStream.range(0, scope.items().size())
                .filter(i -> request.filter().admits(scope.items().get(i).run().limit()))
                .boxed()
                .toList();
    }

    /** An item of an aggregate is in the run of its sum. One of a sweep is in the first of its runs, and stands for the rest. */
    private static FilingAccount account(Scope scope, Request request, List<Task> tasks) {
        List<Integer> admitted = admitted(scope, request);
        List<Task> firsts = tasks.stream().filter(task -> !task.item().swept()).toList();
        Map<Integer, Integer> numbers = new HashMap<>();
        Map<Integer, Integer> sums = new HashMap<>();
        for (int i = 0; i < admitted.size(); i++) {
            Item.Joint joint =
                    request.modification() ? null : firsts.get(i).item().joint();
            if (joint != null) {
                sums.putIfAbsent(joint.number(), sums.size() + 1);
            }
            numbers.put(
                    admitted.get(i),
                    joint == null ? firsts.get(i).number() : Objects.requireNonNull(sums.get(joint.number())));
        }
        return scope.account(request.filter(), numbers);
    }

    /** A sweep makes each run where it would be made anyway, and then at every point of the grid. */
    private static List<Item> placed(List<Item> items, Request request, @Nullable SweepArea area) {
        Geometry given = request.geometry();
        List<Item> placed = new ArrayList<>();
        long swept = 0;
        for (Item item : items) {
            List<Geometry> grid = area == null ? List.of() : area.places(item.run());
            swept += grid.size();
            if (swept > MOST_SWEPT_RUNS) {
                throw new BadInputException(
                        "the sweep needs %d runs at each of %d places, and the most is %d in all; narrow it with --table, --dish or a coarser grid"
                                .formatted(items.size(), grid.size(), MOST_SWEPT_RUNS));
            }
            placed.add(given == null ? item : item.at(given, Placement.By.GIVEN));
            grid.forEach(geometry -> placed.add(item.at(geometry, Placement.By.GRID)));
        }
        return placed;
    }

    /** With a task for each run that the refinement of a stored sweep added, so that tasks and runs have the same numbers. */
    public Casework as(Examination stored) {
        return including(stored.runs());
    }

    private Casework including(List<RunResult> runs) {
        Predicate<RunResult> added =
                run -> run.placement() != null && run.placement().by() == Placement.By.REFINED;
        if (runs.size() == tasks.size() || runs.stream().filter(added.negate()).count() != tasks.size()) {
            return this;
        }
        List<Task> all = new ArrayList<>();
        int planned = 0;
        for (RunResult run : runs) {
            planned += added.test(run) ? 0 : 1;
            Task task = task(planned);
            Item item = added.test(run)
                    ? task.item().at(Objects.requireNonNull(run.placement()).geometry(), Placement.By.REFINED)
                    : task.item();
            all.add(new Task(all.size() + 1, item, task.plan(), request));
        }
        return new Casework(this, List.copyOf(all));
    }

    /**
     * Of a refined sweep.
     *
     * @param made the result of each task, and after each grid the runs that were added to it
     */
    public Examination renumbered(List<RunResult> made, List<String> moreWarnings) {
        Casework all = including(made);
        return all.judged(
                all.tasks.stream()
                        .map(task -> {
                            RunResult run = made.get(task.number() - 1);
                            return task.judged(
                                            Objects.requireNonNull(run.placement()),
                                            Objects.requireNonNull(run.judgement())
                                                    .cdf())
                                    .from(run.origin());
                        })
                        .toList(),
                moreWarnings);
    }

    /** Of a sweep. */
    public Optional<SweepArea> area() {
        return Optional.ofNullable(area);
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

    /** A number past the last is that of a run which a sweep adds. It repeats the task whose number it has, modulo their count. */
    public Task task(int number) {
        if (number <= tasks.size() || area == null) {
            return tasks.get(number - 1);
        }
        Task repeated = tasks.get((number - 1) % tasks.size());
        return new Task(number, repeated.item(), repeated.plan(), request);
    }

    public Examination planned(List<RunResult> runs) {
        return examination(runs, null, List.of());
    }

    /** @param made the result of each task */
    public Examination judged(List<RunResult> made) {
        return judged(made, List.of());
    }

    private Examination judged(List<RunResult> made, List<String> moreWarnings) {
        if (made.size() != tasks.size()) {
            throw new IllegalStateException(made.size() + " of " + tasks.size() + " runs were made");
        }
        List<RunResult> runs = request.under() == Provision.RESOLUTION_76
                ? Aggregate.sums(tasks, made)
                : request.modification() ? Modification.paired(tasks, made) : made;
        List<Verdict> verdicts = runs.stream()
                .map(run -> Objects.requireNonNull(run.judgement()).verdict())
                .toList();
        return examination(
                runs,
                request.modification()
                        ? ComparedRuns.verdict(runs, verdicts, !account.complete())
                        : account.verdict(verdicts),
                moreWarnings);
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
        if (stored.study() || (tasks.isEmpty() && account.complete())) {
            return List.of();
        }
        boolean station = request.under() == Provision.FROM_STATION;
        List<AccountLine> lacking = stored.omissions() == 0 ? List.of() : account.with(AccountLine.Status.NOT_EXAMINED);
        return dossier.rows(request.notice()).stream()
                .flatMap(file -> FilingReader.groups(file).stream())
                .distinct()
                .map(group -> GroupFinding.of(group, station, tasks, stored.runs(), lacking))
                .toList();
    }

    private Examination examination(List<RunResult> runs, @Nullable Verdict verdict, List<String> moreWarnings) {
        List<String> lacks = account.lacks(
                request.under() == Provision.RESOLUTION_76 || !request.others().isEmpty() ? 0 : request.notice());
        List<String> all = new ArrayList<>(lacks);
        if (request.analytic()) {
            all.add(Analysis.ASSUMPTIONS);
        }
        all.addAll(scope.warnings());
        area().ifPresent(swept -> all.addAll(swept.assumptions(tasks.stream()
                .filter(task -> !task.item().swept())
                .map(Task::run)
                .toList())));
        all.addAll(moreWarnings);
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
                account,
                null,
                List.of());
    }
}
