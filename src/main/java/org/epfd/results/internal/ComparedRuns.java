package org.epfd.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A run of a notice and of its modification at one geometry. The study stores them next to each other, the earlier first.
 *
 * @param largest absent if they have no level at a percentage that both resolve
 */
public record ComparedRuns(
        RunResult before, RunResult after, @Nullable Rise largest) {
    /** Whether these are the runs of a modification study. */
    public static boolean among(List<RunResult> runs) {
        return runs.stream().anyMatch(ComparedRuns::follows);
    }

    /** None unless the examination is a modification study. */
    public static List<ComparedRuns> of(Examination examination) {
        List<RunResult> runs = examination.runs();
        return IntStream.range(0, among(runs) ? runs.size() / 2 : 0)
                .mapToObj(i -> new ComparedRuns(
                        runs.get(2 * i),
                        runs.get(2 * i + 1),
                        Rise.largest(cdf(runs.get(2 * i)), cdf(runs.get(2 * i + 1)))
                                .orElse(null)))
                .toList();
    }

    /** The verdict on any examination: a comparison has none, but still says when its account is incomplete. */
    public static Verdict verdict(List<RunResult> runs, List<Verdict> verdicts, boolean omissions) {
        if (!among(runs)) {
            return Verdict.of(verdicts, omissions);
        }
        return omissions ? Verdict.INCOMPLETE : Verdict.NONE;
    }

    /** The pair with the largest rise. */
    public static Optional<ComparedRuns> worst(List<ComparedRuns> pairs) {
        return pairs.stream()
                .filter(pair -> pair.largest != null)
                .max(Comparator.comparingDouble(
                        pair -> Objects.requireNonNull(pair.largest).db()));
    }

    /** The notice that was modified, which is the one that the account has in the first run. */
    public static int earlierNotice(Examination examination) {
        return Objects.requireNonNull(examination.account()).lines().stream()
                .filter(line -> line.runs().contains(1))
                .findFirst()
                .orElseThrow()
                .place()
                .notice();
    }

    private static boolean follows(RunResult run) {
        return run.placement() != null && run.placement().by() == Placement.By.PAIRED;
    }

    public static Cdf cdf(RunResult run) {
        return Objects.requireNonNull(run.judgement()).cdf();
    }

    /** The one whose geometry both have. */
    public RunResult lead() {
        return follows(before) ? after : before;
    }

    public Placement placement() {
        return Objects.requireNonNull(lead().placement());
    }

    public double rarestPercent() {
        return Rise.rarestPercent(cdf(before), cdf(after));
    }

    public Optional<Interval> fromSilence() {
        return Rise.fromSilence(cdf(before), cdf(after));
    }

    /** Absent if either had nothing. */
    public @Nullable Double peakRiseDb() {
        OptionalInt earlier = cdf(before).highestBin();
        OptionalInt later = cdf(after).highestBin();
        return earlier.isPresent() && later.isPresent() ? (later.getAsInt() - earlier.getAsInt()) / 10.0 : null;
    }
}
