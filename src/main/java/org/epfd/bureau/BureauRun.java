package org.epfd.bureau;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.epfd.BadInputException;
import org.epfd.bureau.internal.Reservations;
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One run as the Bureau's results database holds it. Anything but its number may be missing from another program's file.
 *
 * @param type D, U or I, for the direction
 * @param percentExceeded by level in dB, rising
 * @param pattern the antenna's, in the program's own words
 * @param percentComplete how much of the run was made
 * @param remark why it is not, or not all of, the notice's finding; only this program writes one
 */
public record BureauRun(
        int id,
        @Nullable Double notice,
        String type,
        String service,
        @Nullable Double frequencyMhz,
        @Nullable Double bandwidthMhz,
        @Nullable Double dishM,
        @Nullable Geometry geometry,
        @Nullable Double stepSeconds,
        @Nullable Double steps,
        @Nullable Boolean pass,
        NavigableMap<Double, Double> percentExceeded,
        String pattern,
        @Nullable Double percentComplete,
        @Nullable String remark) {

    public BureauRun(
            int id,
            @Nullable Double notice,
            String type,
            String service,
            @Nullable Double frequencyMhz,
            @Nullable Double bandwidthMhz,
            @Nullable Double dishM,
            @Nullable Geometry geometry,
            @Nullable Double stepSeconds,
            @Nullable Double steps,
            @Nullable Boolean pass,
            NavigableMap<Double, Double> percentExceeded) {
        this(
                id,
                notice,
                type,
                service,
                frequencyMhz,
                bandwidthMhz,
                dishM,
                geometry,
                stepSeconds,
                steps,
                pass,
                percentExceeded,
                "",
                null,
                null);
    }

    static BureauRun of(Examination examination, RunResult result) {
        if (result.aggregate()) {
            throw new BadInputException(
                    "an aggregate study has no place in the Bureau's layout, which is for one system; 'epfd report' writes it as CSV");
        }
        RunResult.Definition run = result.definition();
        Judgement judgement = Objects.requireNonNull(result.judgement());
        NavigableMap<Double, Double> cdf = new TreeMap<>();
        // For the peak only, that is the one level that is never exceeded.
        (result.peakOnly() ? judgement.cdf().highestBin().stream() : result.distribution())
                .forEach(bin -> cdf.put(bin / 10.0, judgement.cdf().percentAbove(bin)));
        boolean pass = judgement.verdict() == Verdict.PASS || judgement.verdict() == Verdict.NO_COORDINATION;
        return new BureauRun(
                run.number(),
                (double) examination.notice(),
                run.direction().name().substring(0, 1),
                run.antenna().equals("BO.1443") ? "BSS" : "FSS",
                run.frequencyMhz(),
                run.bandwidthKhz() / 1000,
                run.dishM(),
                Objects.requireNonNull(result.placement()).geometry(),
                run.stepSeconds(),
                (double) run.steps(),
                pass,
                cdf,
                run.antenna(),
                100.0,
                Reservations.of(examination).orElse(null));
    }

    /** Then its verdict and its CDF are not those of the whole run. */
    public boolean unfinished() {
        return percentComplete != null && percentComplete < 100 - 1e-9;
    }

    /** The lowest level that is exceeded for no more than this share of the time; at 0, the peak. */
    public @Nullable Double levelDb(double percent) {
        return percentExceeded.entrySet().stream()
                .filter(point -> point.getValue() <= percent)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(percentExceeded.isEmpty() ? null : percentExceeded.lastKey());
    }
}
