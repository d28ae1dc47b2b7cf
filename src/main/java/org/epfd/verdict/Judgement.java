package org.epfd.verdict;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.limits.Limit;
import org.jspecify.annotations.Nullable;

/** One run's distribution, set against its limit (S.1503-3 D7). */
public record Judgement(Verdict verdict, List<PointResult> points, Cdf cdf, List<String> warnings) {
    /** The tolerance of Part E2, which the Recommendation leaves open. */
    private static final double SELF_CHECK_DB = 1;

    /**
     * @param latDeg of the GSO earth station, on which the 100 % level may depend
     * @param predictedDb the single-entry epfd that the search found, if there was a search
     */
    public static Judgement of(Limit limit, double latDeg, Cdf cdf, @Nullable Double predictedDb) {
        List<PointResult> points = limit.points().stream()
                .map(point -> point.always()
                        ? new Limit.Point(min(point.epfdDb(), limit.ceilingDb(latDeg)), point.percent())
                        : point)
                .map(point -> PointResult.of(limit, point, cdf))
                .toList();
        Verdict verdict = Verdict.of(points.stream().map(PointResult::verdict).toList(), false);
        List<String> warnings = new ArrayList<>();
        Double peakDb = cdf.highestDb();
        if (peakDb == null) {
            warnings.add("Nothing contributed at any step, so the run shows nothing of the masks.");
        } else if (predictedDb != null && peakDb + 0.1 < predictedDb - SELF_CHECK_DB) {
            warnings.add(
                    "The peak, %s dB, stays more than 1 dB under the %s dB that the worst-case search predicted (Part E2)."
                            .formatted(Numbers.fixed(peakDb, 1), Numbers.fixed(predictedDb, 1)));
        }
        if (verdict == Verdict.PASS) {
            cdf.bins()
                    .filter(bin -> cdf.percentAbove(bin) > limit.allowedPercent(bin / 10.0) * (1 + 1e-9))
                    .findFirst()
                    .ifPresent(bin -> warnings.add(
                            "The listed points pass, but the CDF crosses the limit curve between two of them, at %s dB (No. 22.5C.5)."
                                    .formatted(Numbers.fixed(bin / 10.0, 1))));
        }
        return new Judgement(verdict, points, cdf, warnings);
    }

    /** By how much the masks could rise, or if negative must fall, for the run just to pass; absent if nothing contributed. */
    public @Nullable Double headroomDb() {
        OptionalInt bins = points.stream()
                .flatMapToInt(point -> point.headroomBins(cdf).stream())
                .min();
        return bins.isPresent() ? bins.getAsInt() / 10.0 : null;
    }

    /** For a run whose geometry is arbitrary: a failure there stands, but a pass proves nothing. */
    public Judgement withoutWorstCase() {
        return new Judgement(verdict.adverse() ? verdict : Verdict.INCOMPLETE, points, cdf, warnings)
                .withWarning(
                        "The search admits no geometry, so the run was made under the GSO satellite and cannot show a pass.");
    }

    public Judgement withWarning(String warning) {
        return new Judgement(
                verdict,
                points,
                cdf,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
