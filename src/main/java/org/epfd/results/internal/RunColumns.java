package org.epfd.results.internal;

import java.util.Objects;
import java.util.OptionalInt;
import org.epfd.database.Fields;
import org.epfd.results.RunResult;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;

/** The columns of {@code exam_run} that say which reading decided a run, where its distribution comes from, and whether it has one. */
public final class RunColumns {
    private static final String CURVE = "curve";

    private RunColumns() {}

    public static Fields of(RunResult result) {
        RunOrigin origin = result.origin();
        RunOrigin.StoredRun source = origin == null ? null : origin.takenFrom();
        Judgement judgement = Objects.requireNonNull(result.judgement());
        OptionalInt peak = result.peakOnly() ? judgement.cdf().highestBin() : OptionalInt.empty();
        return new Fields()
                .put("peak_only", result.peakOnly() ? 1 : null)
                .put("peak_bin", peak.isPresent() ? peak.getAsInt() : null)
                .put("decided_by", judgement.byCurve() ? CURVE : null)
                .put("run_key", origin == null ? null : origin.key())
                .put("reused_exam_id", source == null ? null : source.examination())
                .put("reused_run_no", source == null ? null : source.run());
    }

    /** @param result as the other columns give it */
    public static RunResult read(RunResult result, Fields row) {
        Judgement judgement = Objects.requireNonNull(result.judgement());
        RunOrigin.StoredRun source = row.has("reused_exam_id")
                ? new RunOrigin.StoredRun(row.whole("reused_exam_id"), row.integer("reused_run_no"))
                : null;
        boolean peakOnly = row.has("peak_only");
        OptionalInt peak = row.has("peak_bin") ? OptionalInt.of(row.integer("peak_bin")) : OptionalInt.empty();
        return new RunResult(
                result.definition(),
                result.placement(),
                result.earthStations(),
                new Judgement(
                        judgement.verdict(),
                        judgement.points(),
                        peakOnly ? Cdf.ofPeak(result.definition().steps(), peak) : judgement.cdf(),
                        judgement.warnings(),
                        row.has("decided_by") && row.text("decided_by").equals(CURVE)),
                result.shares(),
                row.has("run_key") ? new RunOrigin(row.text("run_key"), source) : null,
                peakOnly);
    }
}
