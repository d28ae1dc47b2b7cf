package org.epfd.report.internal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.Rise;

/** What a modification study found, as text and as JSON. */
public final class ModificationReport {
    public static final List<String> HEADINGS = List.of(
            "runs",
            "station",
            "config",
            "epfd",
            "table",
            "dish m",
            "pattern",
            "BW kHz",
            "MHz",
            "at",
            "lat",
            "lon",
            "GSO lon",
            "rise dB",
            "at % of time",
            "from dB",
            "to dB",
            "peak rise dB");

    private final Examination examination;
    private final List<ComparedRuns> pairs;
    private final int earlier;

    private ModificationReport(Examination examination) {
        this.examination = examination;
        pairs = ComparedRuns.of(examination);
        earlier = ComparedRuns.earlierNotice(examination);
    }

    /** Empty for any other examination. */
    public static Optional<ModificationReport> of(Examination examination) {
        return ComparedRuns.among(examination.runs())
                ? Optional.of(new ModificationReport(examination))
                : Optional.empty();
    }

    public List<ComparedRuns> pairs() {
        return pairs;
    }

    public int earlier() {
        return earlier;
    }

    /** The figure, in a few words. It never says that there is no rise while the peak rises, or a level from silence. */
    public String headline() {
        Optional<Double> db =
                ComparedRuns.worst(pairs).map(ComparedRuns::largest).map(Rise::db);
        Optional<String> peak = higherPeak().map(pair -> Wording.tenths(pair.peakRiseDb()) + " dB in the peak");
        String figure;
        if (db.orElse(0.0) > 0) {
            figure = "a rise of " + Numbers.fixed(db.orElseThrow(), 1) + " dB"
                    + peak.map(text -> ", and of " + text).orElse("");
        } else if (peak.isPresent()) {
            figure = "a rise of " + peak.get();
        } else if (pairs.stream().anyMatch(pair -> pair.fromSilence().isPresent())) {
            figure = "a rise from silence";
        } else {
            figure = db.isPresent() ? "no rise" : "no figure";
        }
        return figure + (examination.omissions() > 0 ? " in what could be compared" : "");
    }

    /** The pair whose peak rises most, if that is more than any level does at a percentage that the steps resolve. */
    private Optional<ComparedRuns> higherPeak() {
        double resolvedDb = ComparedRuns.worst(pairs)
                .map(ComparedRuns::largest)
                .map(rise -> Math.max(0, rise.db()))
                .orElse(0.0);
        ToDoubleFunction<ComparedRuns> peakDb = pair -> Objects.requireNonNullElse(pair.peakRiseDb(), 0.0);
        return pairs.stream()
                .filter(pair -> peakDb.applyAsDouble(pair) > resolvedDb)
                .max(Comparator.comparingDouble(peakDb));
    }

    public List<String> conclusions() {
        List<String> lines = new ArrayList<>();
        lines.add(
                ComparedRuns.worst(pairs)
                        .map(pair -> "From notice %d to notice %d: %s That is in runs %s (%s), at %s: %s."
                                .formatted(
                                        earlier,
                                        examination.notice(),
                                        rise(pair),
                                        runs(pair),
                                        Wording.title(pair.after().definition()),
                                        at(pair),
                                        Places.where(pair.lead())))
                        .orElse(
                                "In no pair of runs do both notices have a level at a percentage of time that the steps resolve."));
        higherPeak()
                .ifPresent(pair -> lines.add(
                        "Runs %s: the peak rises by %s dB, in under %s %% of the time, which the steps do not resolve."
                                .formatted(
                                        runs(pair), Wording.tenths(pair.peakRiseDb()), percent(pair.rarestPercent()))));
        pairs.forEach(pair -> silence(pair).ifPresent(text -> lines.add("Runs " + runs(pair) + ": " + text)));
        if (examination.omissions() > 0) {
            lines.add("Not everything could be compared, so the rise may be larger; the account says what is missing.");
        }
        return lines;
    }

    /** A sentence on one pair. */
    public static String rise(ComparedRuns pair) {
        Rise rise = pair.largest();
        return rise == null
                ? "they have no level at a percentage of time that both resolve."
                : "%s %s dB, from %s to %s dB, in the level exceeded for %s %% of the time."
                        .formatted(
                                rise.db() > 0
                                        ? "the largest rise is"
                                        : "no level that the steps resolve rises; the largest change is",
                                Numbers.fixed(rise.db(), 1),
                                level(rise.binBefore()),
                                level(rise.binAfter()),
                                percent(rise.percent()));
    }

    public static Optional<String> silence(ComparedRuns pair) {
        return pair.fromSilence()
                .map(percent ->
                        "the new notice is heard for %s %% of the time and the old for %s %%; between those the rise is from silence, and has no figure."
                                .formatted(percent(percent.high()), percent(percent.low())));
    }

    public static String percent(double percent) {
        return BigDecimal.valueOf(percent)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String level(int bin) {
        return Numbers.fixed(bin / 10.0, 1);
    }

    public static String runs(ComparedRuns pair) {
        return pair.before().definition().number() + " and "
                + pair.after().definition().number();
    }

    /** Why both are at their geometry. */
    public static String at(ComparedRuns pair) {
        return switch (pair.placement().by()) {
            case SEARCH -> "the " + side(pair) + " worst case";
            case DEFAULT -> "the default place";
            default -> pair.lead().definition().pairing() == null ? "the geometry given" : "the earth station";
        };
    }

    private static String side(ComparedRuns pair) {
        return pair.lead().definition().number() == pair.before().definition().number() ? "old" : "new";
    }

    /** Under the {@link #HEADINGS}. */
    public List<String> cells(ComparedRuns pair) {
        RunResult.Definition run = pair.after().definition();
        Geometry at = pair.placement().geometry();
        Optional<Rise> rise = Optional.ofNullable(pair.largest());
        return List.of(
                runs(pair),
                run.pairing() == null ? "" : String.valueOf(run.pairing().station()),
                Objects.toString(run.configuration(), ""),
                run.direction().label(),
                run.table(),
                run.dishM() == null ? "" : Numbers.plain(run.dishM()),
                RunNotes.needPattern(examination.runs()) ? run.antenna() : "",
                Numbers.plain(run.bandwidthKhz()),
                Numbers.plain(run.frequencyMhz()),
                at(pair).substring("the ".length()),
                Numbers.fixed(at.latDeg(), 2),
                Numbers.fixed(at.lonDeg(), 2),
                Numbers.fixed(at.gsoLonDeg(), 2),
                rise.map(found -> Numbers.fixed(found.db(), 1)).orElse(""),
                rise.map(found -> percent(found.percent())).orElse(""),
                rise.map(found -> level(found.binBefore())).orElse(""),
                rise.map(found -> level(found.binAfter())).orElse(""),
                Wording.tenths(pair.peakRiseDb()));
    }

    public void print(PrintWriter out) {
        TextTable table = new TextTable(HEADINGS.toArray(String[]::new));
        pairs.forEach(pair -> table.row(cells(pair).toArray()));
        table.print(out, "  ");
        out.println();
        conclusions().forEach(line -> out.println(TextTable.printable(line)));
    }

    public Json json() {
        Optional<ComparedRuns> worst = ComparedRuns.worst(pairs);
        return new Json()
                .put("old_notice", earlier)
                .put("new_notice", examination.notice())
                .put(
                        "largest_rise_db",
                        worst.map(ComparedRuns::largest).map(Rise::db).orElse(null))
                .put("largest", worst.map(ModificationReport::json).orElse(null))
                .put("pairs", pairs.stream().map(ModificationReport::json).toList());
    }

    private static Json json(ComparedRuns pair) {
        Optional<Rise> rise = Optional.ofNullable(pair.largest());
        return new Json()
                .put("old_run", pair.before().definition().number())
                .put("new_run", pair.after().definition().number())
                .put("geometry", Places.json(pair.placement().geometry()))
                .put("at_worst_case_of", pair.placement().by() == Placement.By.SEARCH ? side(pair) : null)
                .put("rise_db", rise.map(Rise::db).orElse(null))
                .put("percent_exceeded", rise.map(Rise::percent).orElse(null))
                .put("old_epfd_db", rise.map(found -> found.binBefore() / 10.0).orElse(null))
                .put("new_epfd_db", rise.map(found -> found.binAfter() / 10.0).orElse(null))
                .put("peak_rise_db", pair.peakRiseDb())
                .put("rarest_percent", pair.rarestPercent())
                .put(
                        "from_silence_percent",
                        pair.fromSilence()
                                .map(percent -> List.of(percent.low(), percent.high()))
                                .orElse(null));
    }
}
