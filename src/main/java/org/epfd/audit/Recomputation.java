package org.epfd.audit;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Progress;
import org.epfd.examination.Task;
import org.epfd.examination.internal.RangeSimulator;
import org.epfd.examination.internal.Refinement;
import org.epfd.examination.internal.SecondRuns;
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;

/** Makes an examination again from its stored inputs, in memory, and sets the result beside the stored one. */
public record Recomputation(ForkJoinPool pool, Progress progress) {

    List<String> differences(Examination stored, Dossier dossier) {
        Casework casework;
        try {
            casework = new Casework(dossier);
        } catch (BadInputException e) {
            return List.of("its inputs are now refused: " + e.getMessage());
        }
        progress.begin(
                "Examination " + stored.id() + ": recomputing", casework.tasks().size());
        Examination again = examine(casework);
        progress.end();
        if (again.runs().size() != stored.runs().size()) {
            return List.of("its inputs call for " + again.runs().size() + " runs, not "
                    + stored.runs().size());
        }
        List<String> found = new ArrayList<>();
        for (RunResult run : again.runs()) {
            int number = run.definition().number();
            difference(stored.runs().get(number - 1), run).ifPresent(text -> found.add("run " + number + ": " + text));
        }
        Verdict verdict = again.verdict();
        if (verdict != stored.verdict()) {
            found.add("the verdict comes out as " + verdict + ", not " + stored.verdict());
        }
        return found;
    }

    /** It always simulates: nothing is taken from the store. */
    private Examination examine(Casework casework) {
        List<RunResult> first = casework.tasks().stream()
                .map(task -> run(task, task.place(pool, share -> progress.advance(0)), 1))
                .toList();
        SecondRuns attempts = new SecondRuns(casework);
        Map<Integer, RunResult> second = new HashMap<>();
        for (Task lead : attempts.leads()) {
            RunResult result = first.get(lead.number() - 1);
            Placement placement = Objects.requireNonNull(result.placement());
            if (SecondRuns.due(lead, placement, Objects.requireNonNull(result.judgement())::cdf)) {
                SecondRuns.turned(lead, placement)
                        .ifPresent(turned ->
                                attempts.led(lead).forEach(task -> second.put(task.number(), run(task, turned, 0))));
            }
        }
        return new Refinement(casework).judged(attempts.judged(first, second), (task, place) -> run(task, place, 0));
    }

    /** @param weight of the run in the progress shown */
    private RunResult run(Task task, Placement placement, double weight) {
        RangeSimulator tallies = new RangeSimulator(task, placement);
        double steps = (double) task.plan().steps();
        Tally sum = new StepRange(0, task.plan().steps())
                .split(2L * pool.getParallelism()).stream()
                        .map(range -> pool.submit(
                                () -> tallies.of(range, done -> progress.advance(weight * (double) done / steps))))
                        .toList()
                        .stream()
                        .map(range -> range.join())
                        .reduce(Tally::plus)
                        .orElseThrow();
        return task.judged(placement, Cdf.of(sum));
    }

    private static Optional<String> difference(RunResult stored, RunResult again) {
        RunResult.Definition before = stored.definition();
        RunResult.Definition now = again.definition();
        if (!before.label().equals(now.label())
                || before.steps() != now.steps()
                || before.stepSeconds() != now.stepSeconds()) {
            return Optional.of("it is now " + now.label() + ", " + now.steps() + " steps of "
                    + Numbers.plain(now.stepSeconds()) + " s");
        }
        Geometry was = Objects.requireNonNull(stored.placement()).geometry();
        Geometry is = Objects.requireNonNull(again.placement()).geometry();
        if (was.groundKm().minus(is.groundKm()).length()
                        + was.gsoKm().minus(is.gsoKm()).length()
                > 1e-3) {
            return Optional.of("the geometry is now " + is);
        }
        Judgement first = Objects.requireNonNull(stored.judgement());
        Judgement second = Objects.requireNonNull(again.judgement());
        if (!first.cdf().equals(second.cdf())) {
            long steps = IntStream.concat(first.cdf().bins(), second.cdf().bins())
                    .mapToLong(bin ->
                            abs(first.cdf().stepsAbove(bin) - second.cdf().stepsAbove(bin)))
                    .max()
                    .orElse(0);
            return Optional.of("the histogram differs, by up to " + steps + " steps; its peak is now "
                    + second.cdf().highestDb() + " dB and was " + first.cdf().highestDb());
        }
        if (!first.points().equals(second.points())) {
            return Optional.of("the points of the limit differ");
        }
        return first.verdict() == second.verdict()
                ? Optional.empty()
                : Optional.of("its verdict comes out as " + second.verdict() + ", not " + first.verdict());
    }
}
