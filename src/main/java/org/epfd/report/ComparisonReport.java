package org.epfd.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
                                        .put("unfinished", unfinished(pair).isPresent())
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
                .put("pattern", run.pattern())
                .put("dish_m", run.dishM())
                .put("ref_bw_mhz", run.bandwidthMhz())
                .put("frequency_mhz", run.frequencyMhz())
                .put("time_step_s", run.stepSeconds())
                .put("steps", run.steps())
                .put("geometry", at == null ? null : ExaminationJson.geometry(at))
                .put("max_epfd_db", run.levelDb(0))
                .put("pass", run.pass())
                .put("percent_complete", run.percentComplete())
                .put("remark", run.remark());
    }

    public static void print(List<Comparison> runs, PrintWriter out) {
        TextTable table = new TextTable(
                "of",
                "run",
                "epfd",
                "service",
                "pattern",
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
            row(table, "epfd", pair.ours(), null, pair.theirs() == null ? "no counterpart" : "");
            row(table, "file", pair.theirs(), pair.widestGapDb(), note(pair));
        }
        table.print(out, "");
        out.println(runs.stream().filter(Comparison::sameVerdict).count() + " of " + runs.size()
                + " runs have the same verdict in both.");
        long unfinished =
                runs.stream().flatMap(pair -> unfinished(pair).stream()).count();
        if (unfinished > 0) {
            out.println("Unfinished runs in the file: " + unfinished
                    + ". They have no verdict yet, and are not counted as the same.");
        }
        remarks(runs, Comparison::ours).forEach(remark -> out.println("The examination: " + remark));
        remarks(runs, Comparison::theirs).forEach(remark -> out.println("The file: " + TextTable.printable(remark)));
    }

    private static String note(Comparison pair) {
        Optional<String> unfinished = unfinished(pair);
        if (pair.ours() == null) {
            return "no counterpart" + unfinished.map(text -> "; " + text).orElse("");
        }
        return unfinished.orElse(pair.sameVerdict() ? "" : "VERDICTS DIFFER");
    }

    /** Rounded down, so that it never reads as 100. */
    private static Optional<String> unfinished(Comparison pair) {
        return Optional.ofNullable(pair.theirs())
                .filter(BureauRun::unfinished)
                .map(BureauRun::percentComplete)
                .map(percent -> "UNFINISHED: " + Numbers.plain(Math.floor(10 * percent) / 10) + " % complete");
    }

    private static Stream<String> remarks(List<Comparison> runs, Function<Comparison, @Nullable BureauRun> side) {
        return runs.stream()
                .flatMap(pair -> Stream.ofNullable(side.apply(pair)))
                .flatMap(run -> Stream.ofNullable(run.remark()))
                .distinct();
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
                    run.pattern(),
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
