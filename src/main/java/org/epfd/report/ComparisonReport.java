package org.epfd.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.epfd.Numbers;
import org.epfd.bureau.BureauRun;
import org.epfd.bureau.Comparison;
import org.epfd.geometry.Geometry;
import org.jspecify.annotations.Nullable;

/** What {@code compare} prints. */
public final class ComparisonReport {
    private ComparisonReport() {}

    public static Json json(List<Comparison> runs) {
        return new Json()
                .put(
                        "runs",
                        runs.stream()
                                .map(pair -> new Json()
                                        .put("ours", json(pair.ours()))
                                        .put("theirs", json(pair.theirs()))
                                        .put("same_verdict", pair.sameVerdict())
                                        .put("widest_gap_db", pair.widestGapDb()))
                                .toList());
    }

    private static @Nullable Json json(@Nullable BureauRun run) {
        if (run == null) {
            return null;
        }
        Geometry at = run.geometry();
        return new Json()
                .put("run", run.id())
                .put("type", run.type())
                .put("service", run.service())
                .put("dish_m", run.dishM())
                .put("ref_bw_mhz", run.bandwidthMhz())
                .put("frequency_mhz", run.frequencyMhz())
                .put("time_step_s", run.stepSeconds())
                .put("steps", run.steps())
                .put("geometry", at == null ? null : ExaminationJson.geometry(at))
                .put("max_epfd_db", run.levelDb(0))
                .put("pass", run.pass());
    }

    public static void print(List<Comparison> runs, PrintWriter out) {
        TextTable table = new TextTable(
                "of",
                "run",
                "epfd",
                "service",
                "dish m",
                "BW MHz",
                "MHz",
                "step s",
                "steps",
                "lat, lon, GSO lon",
                "peak dB",
                "pass",
                "widest gap dB",
                "note");
        for (Comparison pair : runs) {
            String note = pair.ours() == null || pair.theirs() == null ? "no counterpart" : "VERDICTS DIFFER";
            row(table, "epfd", pair.ours(), null, pair.theirs() == null ? note : "");
            row(table, "file", pair.theirs(), pair.widestGapDb(), pair.sameVerdict() ? "" : note);
        }
        table.print(out, "");
        out.println(runs.stream().filter(Comparison::sameVerdict).count() + " of " + runs.size()
                + " runs have the same verdict in both.");
    }

    private static void row(
            TextTable table, String side, @Nullable BureauRun run, @Nullable Double gapDb, String note) {
        if (run != null) {
            Geometry at = run.geometry();
            String place = at == null
                    ? ""
                    : DoubleStream.of(at.latDeg(), at.lonDeg(), at.gsoLonDeg())
                            .mapToObj(deg -> Numbers.fixed(deg, 2))
                            .collect(Collectors.joining(", "));
            table.row(
                    side,
                    run.id(),
                    run.type(),
                    run.service(),
                    run.dishM(),
                    run.bandwidthMhz(),
                    run.frequencyMhz(),
                    run.stepSeconds(),
                    run.steps(),
                    place,
                    run.levelDb(0),
                    run.pass(),
                    gapDb,
                    note);
        }
    }
}
