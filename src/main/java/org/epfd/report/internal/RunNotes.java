package org.epfd.report.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.report.Json;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.results.internal.RunOrigin;
import org.epfd.results.internal.SecondRun;
import org.epfd.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/** What is said of a run beside its verdict: the two readings of its limit, a second attempt, and where it was taken from. */
public final class RunNotes {
    public static final String PEAK_ONLY = "Only the peak was found, so the result holds no distribution.";

    private RunNotes() {}

    /** For the line that gives the examination's verdict, if the other reading of the limits would give another. */
    public static Optional<String> otherReading(Examination examination) {
        List<Judgement> judgements = examination.runs().stream()
                .flatMap(run -> Stream.ofNullable(run.judgement()))
                .toList();
        return judgements.stream().anyMatch(found -> found.onPoints().verdict().adverse())
                ? Optional.empty()
                : judgements.stream()
                        .flatMap(found -> otherReading(found).stream())
                        .findFirst();
    }

    /** For the line that gives a run's verdict, if the two readings differ. */
    public static Optional<String> otherReading(Judgement judgement) {
        return Optional.of(judgement)
                .filter(Judgement::readingsDiffer)
                .map(found -> found.byCurve()
                        ? "by the whole curve of No. 22.5C.5; the listed points pass"
                        : "by the listed points; the whole curve of No. 22.5C.5 fails");
    }

    /** Both verdicts with their headrooms. */
    public static String readings(Judgement judgement) {
        return "On the listed points: " + reading(judgement.onPoints()) + ". On the whole curve: "
                + reading(judgement.onCurve()) + ".";
    }

    public static String reading(Judgement.Reading reading) {
        Double db = reading.headroomDb();
        return reading.verdict() + ", headroom " + (db == null ? "unlimited" : Numbers.fixed(db, 1) + " dB");
    }

    /** The headroom on the reading that does not decide, for a table; absent where it is the same. */
    public static @Nullable Double otherHeadroomDb(Judgement judgement) {
        Double db = (judgement.byCurve() ? judgement.onPoints() : judgement.onCurve()).headroomDb();
        return Objects.equals(db, judgement.headroomDb()) ? null : db;
    }

    /** The heading of that column. */
    public static String otherHeadroom(List<RunResult> runs) {
        return runs.stream().flatMap(run -> Stream.ofNullable(run.judgement())).anyMatch(Judgement::byCurve)
                ? "on points"
                : "on curve";
    }

    /** Whether a table of these runs needs their patterns to tell them apart. */
    public static boolean needPattern(List<RunResult> runs) {
        List<RunResult.Definition> all =
                runs.stream().map(RunResult::definition).toList();
        return all.stream()
                        .map(run -> List.of(run.table(), run.antenna()))
                        .distinct()
                        .count()
                > all.stream().map(RunResult.Definition::table).distinct().count();
    }

    /** A few words for the last column of a table of runs. */
    public static String brief(RunResult run) {
        Judgement judgement = run.judgement();
        String readings = judgement == null || !judgement.readingsDiffer()
                ? null
                : judgement.byCurve() ? "the points pass" : "the curve fails";
        String turned = second(run).filter(SecondRun::stands).isPresent() ? "turned" : null;
        String reused = source(run)
                .map(stored -> "reused from examination " + stored.examination())
                .orElse(null);
        return String.join(
                "; ",
                Stream.of(readings, turned, run.peakOnly() ? "peak only, no distribution" : null, reused)
                        .filter(Objects::nonNull)
                        .toList());
    }

    public static Optional<String> reuse(RunResult run) {
        return source(run)
                .map(stored -> "Not simulated again: reused from the store, as run " + stored.run() + " of examination "
                        + stored.examination() + " has the same inputs, settings and build.");
    }

    /** Adds them to the JSON of a judged run. */
    public static void addTo(Json json, RunResult run) {
        Judgement judgement = Objects.requireNonNull(run.judgement());
        Judgement.Reading points = judgement.onPoints();
        Judgement.Reading curve = judgement.onCurve();
        json.put("peak_only", run.peakOnly())
                .put("decided_by", judgement.byCurve() ? "curve" : "points")
                .put("points_verdict", points.verdict())
                .put("points_headroom_db", points.headroomDb())
                .put("curve_verdict", curve.verdict())
                .put("curve_headroom_db", curve.headroomDb());
        second(run)
                .ifPresent(second -> json.put(
                        "second_run",
                        new Json()
                                .put("turn_deg", second.turnDeg())
                                .put("stands", second.stands())
                                .put("other_max_epfd_db", second.otherPeakDb())));
        source(run)
                .ifPresent(stored -> json.put(
                        "reused_from",
                        new Json().put("examination", stored.examination()).put("run", stored.run())));
    }

    public static Optional<SecondRun> second(RunResult run) {
        return Optional.ofNullable(run.placement()).map(placement -> placement.secondRun());
    }

    public static Optional<RunOrigin.StoredRun> source(RunResult run) {
        return Optional.ofNullable(run.origin()).map(RunOrigin::takenFrom);
    }
}
