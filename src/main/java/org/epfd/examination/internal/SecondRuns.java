package org.epfd.examination.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.epfd.examination.Casework;
import org.epfd.examination.Item;
import org.epfd.examination.Task;
import org.epfd.geometry.Angles;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.RunRules;
import org.epfd.results.internal.SecondRun;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.worstcase.WorstCase;
import org.epfd.worstcase.internal.TrackTurn;

/**
 * Part E2 over one examination: which runs are made a second time, turned to the ground track, and which of the two
 * results stands. The simulations that an aggregate adds up, or a modification compares, are turned together, by the system that leads them.
 */
public final class SecondRuns {
    private final Casework casework;
    /** For each run of the examination, its tasks. */
    private final List<List<Task>> runs;

    public SecondRuns(Casework casework) {
        this.casework = casework;
        Map<Integer, List<Task>> grouped = new LinkedHashMap<>();
        for (Task task : casework.tasks()) {
            Item.Joint joint = task.item().joint();
            grouped.computeIfAbsent(joint == null ? task.number() : joint.number(), key -> new ArrayList<>())
                    .add(task);
        }
        runs = List.copyOf(grouped.values());
    }

    /** The tasks whose first result may call for a second attempt. */
    public List<Task> leads() {
        return runs.stream()
                .flatMap(List::stream)
                .filter(SecondRuns::leads)
                .filter(SecondRuns::mayTurn)
                .toList();
    }

    private static boolean mayTurn(Task task) {
        return task.givenPlacement().isEmpty() && TrackTurn.applies(task.run());
    }

    /** Whether a run is made twice if it passes. */
    static boolean likely(Task task, Placement placement) {
        return mayTurn(task) && TrackTurn.arbitrary(task.run(), placement.geometry());
    }

    private static boolean leads(Task task) {
        Item.Joint joint = task.item().joint();
        return joint == null || joint.lead().run().equals(task.run());
    }

    /** The lead, and those that go wherever it does. */
    public List<Task> led(Task lead) {
        return runs.stream()
                .filter(tasks -> tasks.stream().anyMatch(task -> task.number() == lead.number()))
                .findFirst()
                .orElseThrow();
    }

    /**
     * A run that falls short is made again. So is one that passes at a longitude which was chosen without regard to the
     * tracks: the limit holds at every longitude, and the sum of many entries can hide that the worst was missed.
     */
    public static boolean due(Task lead, Placement placement, Supplier<Cdf> first) {
        WorstCase worst = placement.worstCase();
        if (worst == null) {
            return false;
        }
        Cdf cdf = first.get();
        return Judgement.fallsShort(worst.epfdDb(), cdf.highestDb())
                || (TrackTurn.arbitrary(lead.run(), placement.geometry())
                        && !judgement(lead.judged(placement, cdf)).verdict().adverse());
    }

    /** Empty if no longitude brings the track nearer to the geometry. */
    public static Optional<Placement> turned(Task lead, Placement first) {
        WorstCase worst = Objects.requireNonNull(first.worstCase());
        return TrackTurn.of(lead.run(), lead.plan(), first.geometry())
                .map(geometry -> new Placement(
                        geometry,
                        first.by(),
                        new WorstCase(geometry, worst.epfdDb(), worst.marginDb(), worst.angularVelocityDegS())));
    }

    /**
     * @param first the result of each task, in their order
     * @param second by task, for those that were made again
     */
    public Examination judged(List<RunResult> first, Map<Integer, RunResult> second) {
        Examination before = casework.judged(first);
        if (second.isEmpty()) {
            return before;
        }
        Examination after = casework.judged(casework.tasks().stream()
                .map(task -> second.getOrDefault(task.number(), first.get(task.number() - 1)))
                .toList());
        List<RunResult> standing = new ArrayList<>(first);
        for (int i = 0; i < runs.size(); i++) {
            if (second.containsKey(runs.get(i).get(0).number())) {
                int judged = before.runs().get(0).aggregate()
                        ? i
                        : runs.get(i).stream()
                                        .filter(SecondRuns::leads)
                                        .findFirst()
                                        .orElseThrow()
                                        .number()
                                - 1;
                SecondRun note = note(before.runs().get(judged), after.runs().get(judged));
                for (Task task : runs.get(i)) {
                    RunResult own = first.get(task.number() - 1);
                    RunResult kept = note.stands() ? Objects.requireNonNull(second.get(task.number())) : own;
                    Placement at = placement(kept);
                    standing.set(
                            task.number() - 1,
                            task.judged(
                                            new Placement(at.geometry(), at.by(), at.worstCase(), note),
                                            judgement(kept).cdf())
                                    .from(own.origin()));
                }
            }
        }
        return casework.judged(standing);
    }

    /** After a first attempt that did not fall short, the second stands only if it changes the verdict. */
    private static SecondRun note(RunResult first, RunResult second) {
        Double firstDb = RunRules.peakDb(judgement(first).cdf(), first.shares());
        boolean fellShort = Judgement.fallsShort(
                Objects.requireNonNull(placement(first).worstCase()).epfdDb(), firstDb);
        boolean stands = RunRules.worse(judgement(second), judgement(first))
                && (fellShort || judgement(second).verdict().adverse());
        return new SecondRun(
                Angles.wrapDeg(placement(second).geometry().gsoLonDeg()
                        - placement(first).geometry().gsoLonDeg()),
                stands,
                stands ? firstDb : RunRules.peakDb(judgement(second).cdf(), second.shares()));
    }

    private static Judgement judgement(RunResult result) {
        return Objects.requireNonNull(result.judgement());
    }

    private static Placement placement(RunResult result) {
        return Objects.requireNonNull(result.placement());
    }
}
