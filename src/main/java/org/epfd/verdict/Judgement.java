package org.epfd.verdict;

import static java.lang.Math.min;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.limits.Limit;
import org.epfd.simulation.Bins;
import org.jspecify.annotations.Nullable;

/**
 * One run's distribution, set against its limit (S.1503-3 D7).
 *
 * @param byCurve whether the whole curve gave the verdict, and not only the listed points
 */
public record Judgement(Verdict verdict, List<PointResult> points, Cdf cdf, List<String> warnings, boolean byCurve) {
    /** The tolerance of Part E2, which the Recommendation leaves open. */
    private static final double SELF_CHECK_DB = 1;

    /** A level under this is in no bin. */
    private static final double SILENCE_DB = -400;

    /**
     * What the distribution alone gives, on one reading of the limit.
     *
     * @param headroomDb by how much the masks could rise, or if negative must fall, for the run just to pass; absent if
     *     nothing contributed
     */
    public record Reading(Verdict verdict, @Nullable Double headroomDb) {}

    public Judgement(Verdict verdict, List<PointResult> points, Cdf cdf, List<String> warnings) {
        this(verdict, points, cdf, warnings, false);
    }

    /**
     * On the listed points.
     *
     * @param latDeg of the GSO earth station, on which the 100 % level may depend
     * @param predictedDb the single-entry epfd that the search found, if there was a search
     */
    public static Judgement of(Limit limit, double latDeg, Cdf cdf, @Nullable Double predictedDb) {
        Judgement judgement = decided(limit, latDeg, cdf, false);
        return predictedDb == null ? judgement : judgement.selfChecked(predictedDb, cdf.highestDb());
    }

    /** From the distribution alone, on the listed points or on the whole curve. */
    public static Judgement decided(Limit limit, double latDeg, Cdf cdf, boolean byCurve) {
        List<PointResult> points = limit.points().stream()
                .map(point -> point.always()
                        ? new Limit.Point(min(point.epfdDb(), limit.ceilingDb(latDeg)), point.percent())
                        : point)
                .map(point -> PointResult.of(limit, point, cdf))
                .toList();
        Judgement judgement = new Judgement(Verdict.INCOMPLETE, points, cdf, List.of(), byCurve);
        Reading deciding = judgement.deciding();
        judgement = judgement.with(deciding.verdict);
        if (cdf.highestBin().isEmpty()) {
            return judgement.withWarning("Nothing contributed at any step, so the run shows nothing of the masks.");
        }
        if (judgement.readingsDiffer()) {
            judgement = judgement.withWarning(
                    "The listed points pass, but the CDF crosses the limit curve between two of them, at %s dB (No. 22.5C.5)."
                            .formatted(Numbers.fixed(
                                    new LimitCurve(points).firstCrossing(cdf).orElseThrow() / 10.0, 1)));
        }
        return Objects.equals(deciding.headroomDb, 0.0)
                ? judgement.withWarning(
                        "Caution: the headroom is 0.0 dB. Other programs count the limit's own bin as exceeded, and may fail this run.")
                : judgement;
    }

    /** D7.1.3. */
    public Reading onPoints() {
        return new Reading(pointsVerdict(), leastDb(pointHeadrooms()));
    }

    /** No. 22.5C.5: the points pass, and the distribution nowhere crosses the curve between them. */
    public Reading onCurve() {
        return new Reading(
                readingsDiffer() ? Verdict.FAIL : pointsVerdict(),
                leastDb(IntStream.concat(pointHeadrooms(), new LimitCurve(points).headroomBins(cdf).stream())));
    }

    /** Whether the points pass and the curve does not. */
    public boolean readingsDiffer() {
        return pointsVerdict() == Verdict.PASS
                && new LimitCurve(points).firstCrossing(cdf).isPresent();
    }

    /** On the reading that decides. */
    public @Nullable Double headroomDb() {
        return deciding().headroomDb;
    }

    private Reading deciding() {
        return byCurve ? onCurve() : onPoints();
    }

    private Verdict pointsVerdict() {
        return Verdict.of(points.stream().map(PointResult::verdict).toList(), false);
    }

    private IntStream pointHeadrooms() {
        return points.stream().flatMapToInt(point -> point.headroomBins(cdf).stream());
    }

    private static @Nullable Double leastDb(IntStream bins) {
        OptionalInt least = bins.min();
        return least.isPresent() ? least.getAsInt() / 10.0 : null;
    }

    /**
     * Part E2: whether a peak stays more than 1 dB under what a search predicted.
     *
     * @param peakDb the lower edge of the highest bin; absent if nothing contributed
     */
    public static boolean fallsShort(double predictedDb, @Nullable Double peakDb) {
        return (peakDb == null ? SILENCE_DB : peakDb + 0.1) < predictedDb - SELF_CHECK_DB;
    }

    /**
     * A run that falls short proves no pass if it saw nothing, or if what it missed would have failed it.
     *
     * @param peakDb the highest that any attempt at the run reached
     */
    public Judgement selfChecked(double predictedDb, @Nullable Double peakDb) {
        if (!fallsShort(predictedDb, peakDb)) {
            return this;
        }
        boolean unproven = !verdict.adverse()
                && (peakDb == null
                        || Bins.ofDb(predictedDb)
                                >= Bins.ofDb(points.get(points.size() - 1).epfdDb()));
        String warning = peakDb == null
                ? "The run never meets the %s dB that the worst-case search predicted (Part E2)."
                        .formatted(Numbers.fixed(predictedDb, 1))
                : "The peak, %s dB, stays more than 1 dB under the %s dB that the worst-case search predicted (Part E2)."
                        .formatted(Numbers.fixed(peakDb, 1), Numbers.fixed(predictedDb, 1));
        return unproven
                ? with(Verdict.INCOMPLETE).withWarning(warning + " So it cannot show a pass.")
                : withWarning(warning);
    }

    /** For a run whose geometry is arbitrary: a failure there stands, but a pass proves nothing. */
    public Judgement withoutWorstCase() {
        return with(verdict.adverse() ? verdict : Verdict.INCOMPLETE)
                .withWarning(
                        "The search admits no geometry, so the run was made under the GSO satellite and cannot show a pass.");
    }

    private Judgement with(Verdict other) {
        return new Judgement(other, points, cdf, warnings, byCurve);
    }

    public Judgement withWarning(String warning) {
        return new Judgement(
                verdict,
                points,
                cdf,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                byCurve);
    }
}
