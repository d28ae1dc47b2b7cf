package org.epfd.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.epfd.Numbers;
import org.epfd.advice.internal.Advice;
import org.epfd.advice.internal.Adviser;
import org.epfd.advice.internal.MaskPart;
import org.epfd.examination.Task;
import org.epfd.geometry.Interval;
import org.epfd.limits.Direction;
import org.epfd.mask.PfdMask;
import org.epfd.report.Json;
import org.epfd.report.Wording;
import org.epfd.results.RunResult;
import org.epfd.results.internal.AccountLine;
import org.epfd.verdict.Verdict;

/** The advice on a failing downlink run, in words and as JSON. */
public final class AdviceReport {
    private AdviceReport() {}

    /** Whether there is advice to be had on a run of an examination. */
    public static boolean applies(RunResult run) {
        return run.definition().direction() == Direction.DOWN
                && !run.aggregate()
                && run.definition().stepSeconds() > 0
                && Objects.requireNonNull(run.judgement()).verdict() == Verdict.FAIL;
    }

    /** @param task whose result the run is */
    public static Adviser adviser(Task task, RunResult run) {
        return new Adviser(
                task.run(),
                task.plan(),
                Objects.requireNonNull(run.placement()).geometry(),
                Objects.requireNonNull(run.judgement()));
    }

    /** What the stored headroom alone says. */
    public static String wholeMasks(RunResult run) {
        return "The run passes if all of its masks ("
                + Wording.list(run.definition().masks()) + ") fall by "
                + Numbers.fixed(-Objects.requireNonNull(run.headroomDb()), 1) + " dB throughout.";
    }

    public static List<String> lines(Advice advice) {
        List<String> lines = new ArrayList<>();
        advice.parts()
                .forEach(part -> lines.add("Lower mask %d%s by %s dB in its %s, at %s %s and %s %s."
                        .formatted(
                                part.mask().id(),
                                Optional.ofNullable(advice.planes().get(part.mask()))
                                        .map(planes ->
                                                " (that of the planes numbered " + AccountLine.ranges(planes) + ")")
                                        .orElse(""),
                                Numbers.fixed(advice.fallDb(), 1),
                                (part.firstTable() == part.lastTable()
                                                ? "table for latitude "
                                                : "tables for latitudes ")
                                        + range(part.latitudesDeg()),
                                rowAngle(part),
                                range(part.rowsDeg()),
                                columnAngle(part),
                                range(part.columnsDeg()))));
        lines.add("With the values filed in " + (advice.parts().size() == 1 ? "that part" : "those parts")
                + " lowered, the ends included, the run was simulated again and passes"
                + (advice.headroomDb() == null
                        ? "."
                        : ", with a headroom of " + Numbers.fixed(advice.headroomDb(), 1) + " dB."));
        lines.add(zone(advice.zone()));
        lines.add(
                "This holds at this run's geometry only. A changed filing has another worst case, and must be examined again.");
        return lines;
    }

    private static String zone(Advice.Zone zone) {
        String filed = Numbers.fixed(zone.filedDeg(), 1);
        String tried = Numbers.plain(Objects.requireNonNullElse(zone.triedDeg(), 0.0));
        return switch (zone.outcome()) {
            case MENDS ->
                "A wider exclusion zone alone would also mend it: the run passes with " + tried
                        + " degrees at the station's latitude, in place of " + filed + ".";
            case NOT_NOTCHED ->
                "A wider exclusion zone alone would not mend it. Satellites in the station's main beam count whatever the zone, and they fail the run by themselves: the mask is not notched deeply enough there.";
            case NONE_TRIED_MENDS ->
                "A wider exclusion zone alone would not mend it at any width tried, from the " + filed
                        + " degrees filed up to " + tried + ".";
        };
    }

    private static String range(Interval deg) {
        return Numbers.plain(deg.low()) + (deg.low() == deg.high() ? "" : " to " + Numbers.plain(deg.high()));
    }

    private static String rowAngle(MaskPart part) {
        return switch (part.mask().form()) {
            case ALPHA -> "alpha";
            case X -> "X";
            case AZIMUTH_ELEVATION -> "azimuth";
        };
    }

    private static String columnAngle(MaskPart part) {
        return part.mask().form() == PfdMask.Form.AZIMUTH_ELEVATION ? "elevation" : "deltaLongitude";
    }

    public static Json json(long examination, int run, Advice advice) {
        Function<Interval, List<Double>> ends = deg -> List.of(deg.low(), deg.high());
        return new Json()
                .put("examination", examination)
                .put("run", run)
                .put("fall_db", advice.fallDb())
                .put(
                        "parts",
                        advice.parts().stream()
                                .map(part -> new Json()
                                        .put("mask", part.mask().id())
                                        .putIfPresent("planes", advice.planes().get(part.mask()))
                                        .put("latitudes_deg", ends.apply(part.latitudesDeg()))
                                        .put("b_name", rowAngle(part))
                                        .put("b_deg", ends.apply(part.rowsDeg()))
                                        .put("c_name", columnAngle(part))
                                        .put("c_deg", ends.apply(part.columnsDeg())))
                                .toList())
                .put("headroom_after_db", advice.headroomDb())
                .put(
                        "zone",
                        new Json()
                                .put("mends", advice.zone().outcome() == Advice.Outcome.MENDS)
                                .put("outcome", advice.zone().outcome().name().toLowerCase(Locale.ROOT))
                                .put("filed_deg", advice.zone().filedDeg())
                                .put("tried_deg", advice.zone().triedDeg()));
    }
}
