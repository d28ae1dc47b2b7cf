package org.epfd.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.report.internal.AccountReport;
import org.epfd.report.internal.DocketReport;
import org.epfd.report.internal.ModificationReport;
import org.epfd.report.internal.RunNotes;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.Search;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.Note;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/** Examinations as a person reads them in a terminal. */
public final class ExaminationText {
    private final PrintWriter out;

    public ExaminationText(PrintWriter out) {
        this.out = out;
    }

    /** The verdict, and a line for each run. */
    public void overview(Examination examination) {
        String subject = "notice %d%s under %s"
                .formatted(
                        examination.notice(),
                        examination.name().isEmpty() ? "" : " (" + TextTable.printable(examination.name()) + ")",
                        Wording.provision(examination));
        Optional<ModificationReport> modification = ModificationReport.of(examination);
        if (modification.isPresent()) {
            out.println("Examination " + examination.id() + " of " + subject + ", against notice "
                    + modification.get().earlier() + ": " + modification.get().headline()
                    + (examination.verdict() == Verdict.NONE
                            ? " (a study, with no verdict)"
                            : " (a study, and " + examination.verdict() + ")"));
        } else if (examination.stamp() == null) {
            out.println("Plan for " + subject + ": "
                    + Wording.counted(examination.runs().size(), "run"));
        } else {
            out.println("Examination " + examination.id() + " of " + subject + ": " + examination.verdict()
                    + RunNotes.otherReading(examination)
                            .map(text -> " (" + text + ")")
                            .orElse("")
                    + (examination.study() ? " (a study, not the notice's finding)" : "")
                    + standing(examination).map(text -> " (" + text + ")").orElse(""));
        }
        examination.notes().forEach(note -> out.println("Note: " + TextTable.printable(note.sentence())));
        if (modification.isPresent()) {
            out.println();
            modification.get().print(out);
        } else if (!examination.runs().isEmpty()) {
            out.println();
            runs(examination.runs().stream().filter(run -> !run.swept()).toList())
                    .print(out, "  ");
        }
        for (SweepMap map : SweepMap.of(examination)) {
            out.println();
            map.print(out);
        }
        if (examination.runs().stream().anyMatch(RunResult::aggregate)) {
            out.println();
            shares(examination.runs()).print(out, "  ");
        }
        AccountReport.print(examination, out);
        Optional.ofNullable(examination.search()).ifPresent(this::search);
    }

    private void search(Search search) {
        out.println();
        out.println(Wording.searched(search));
        TextTable table = new TextTable("left out", "because");
        AccountReport.leftOut(search).forEach((reason, count) -> table.row(count, reason));
        if (!search.leftOut().isEmpty()) {
            table.print(out, "  ");
        }
    }

    private void changes(Changes changes) {
        out.println();
        out.println("Since examination " + changes.since() + ":");
        BiConsumer<String, List<String>> line = (name, found) -> out.println(
                "  " + name + ": " + (found.isEmpty() ? "unchanged" : TextTable.printable(String.join("; ", found))));
        line.accept("inputs", changes.inputs());
        line.accept("settings", changes.settings());
        line.accept("verdict", changes.verdict());
        line.accept("peak", changes.peaks());
        AccountReport.losses(changes).forEach(loss -> out.println("  " + TextTable.printable(loss)));
    }

    private static TextTable shares(List<RunResult> runs) {
        TextTable table = new TextTable("run", "system", "step s", "steps", "peak dB", "% of mean power", "note");
        runs.forEach(run -> run.shares()
                .forEach(share ->
                        table.row(Stream.concat(Stream.of(run.definition().number()), Wording.share(share))
                                .toArray())));
        return table;
    }

    private static TextTable runs(List<RunResult> runs) {
        boolean patterns = RunNotes.needPattern(runs);
        TextTable table = new TextTable(
                "run",
                "config",
                "station",
                "received",
                "system",
                "received",
                "epfd",
                "table",
                "dish m",
                "pattern",
                "BW kHz",
                "MHz",
                "step s",
                "steps",
                "cells",
                "lat",
                "lon",
                "GSO lon",
                "worst case dB",
                "static dB",
                "peak dB",
                "limit dB",
                "headroom dB",
                RunNotes.otherHeadroom(runs),
                "verdict",
                "note");
        for (RunResult result : runs) {
            RunResult.Definition run = result.definition();
            Optional<Geometry> geometry =
                    Optional.ofNullable(result.placement()).map(Placement::geometry);
            Optional<Judgement> judgement = Optional.ofNullable(result.judgement());
            Optional<WorstCase> worst = Optional.ofNullable(result.placement())
                    .filter(placed -> judgement.isEmpty())
                    .map(Placement::worstCase);
            Optional<Pairing> pairing = Optional.ofNullable(run.pairing());
            table.row(
                    run.number(),
                    run.configuration(),
                    pairing.map(Pairing::station).orElse(null),
                    pairing.map(Pairing::stationReceived).orElse(null),
                    pairing.map(Pairing::system).orElse(null),
                    pairing.map(Pairing::systemReceived).orElse(null),
                    run.direction().label(),
                    run.table(),
                    run.dishM(),
                    patterns ? run.antenna() : null,
                    run.bandwidthKhz(),
                    run.frequencyMhz(),
                    result.stepped() ? Numbers.fixed(run.stepSeconds(), 3) : "",
                    result.stepped() ? Numbers.grouped(run.steps()) : "",
                    Optional.ofNullable(result.cells()).map(Numbers::grouped).orElse(""),
                    fixed(geometry.map(Geometry::latDeg), 2),
                    fixed(geometry.map(Geometry::lonDeg), 2),
                    fixed(geometry.map(Geometry::gsoLonDeg), 2),
                    fixed(worst.map(WorstCase::epfdDb), 1),
                    fixed(pairing.map(Pairing::staticEpfdDb), 1),
                    fixed(judgement.map(found -> found.cdf().highestDb()), 1),
                    fixed(
                            judgement.map(found -> found.points()
                                    .get(found.points().size() - 1)
                                    .epfdDb()),
                            1),
                    fixed(judgement.map(Judgement::headroomDb), 1),
                    fixed(judgement.map(RunNotes::otherHeadroomDb), 1),
                    judgement.map(Judgement::verdict).orElse(null),
                    RunNotes.brief(result));
        }
        return table;
    }

    private static String fixed(Optional<Double> value, int decimals) {
        return value.map(number -> Numbers.fixed(number, decimals)).orElse("");
    }

    /** The overview, then the warnings, each run's Table 17, and what the examination was made from. */
    public void full(Examination examination, @Nullable Changes changes) {
        overview(examination);
        Optional.ofNullable(changes).ifPresent(this::changes);
        if (!examination.warnings().isEmpty()) {
            out.println();
            examination.warnings().forEach(warning -> out.println("Warning: " + TextTable.printable(warning)));
        }
        if (!ComparedRuns.among(examination.runs())) {
            examination.runs().forEach(this::run);
        }
        Examination.Stamp stamp = Objects.requireNonNull(examination.stamp());
        out.println();
        out.println("Examined at " + stamp.time() + " by " + TextTable.printable(stamp.user()) + " with epfd "
                + stamp.productVersion());
        out.println("Settings: " + Wording.settings(examination));
        TextTable inputs = new TextTable("input", "SHA-256");
        stamp.inputs().forEach(inputs::row);
        inputs.print(out, "  ");
    }

    private void run(RunResult result) {
        RunResult.Definition run = result.definition();
        Judgement judgement = Objects.requireNonNull(result.judgement());
        out.println();
        out.println("Run %d: %s, antenna %s%s, masks %s%s: %s"
                .formatted(
                        run.number(),
                        run.table(),
                        TextTable.printable(run.antenna()),
                        run.dishM() == null ? "" : " of " + Numbers.plain(run.dishM()) + " m",
                        run.masks(),
                        result.earthStations() == null ? "" : ", " + result.earthStations() + " earth stations",
                        judgement.verdict()
                                + RunNotes.otherReading(judgement)
                                        .map(text -> " (" + text + ")")
                                        .orElse("")));
        if (!result.limit().trigger()) {
            out.println("  " + RunNotes.readings(judgement));
        }
        if (result.peakOnly()) {
            out.println("  " + RunNotes.PEAK_ONLY);
        }
        RunNotes.reuse(result).ifPresent(text -> out.println("  " + text));
        Optional.ofNullable(result.placement())
                .map(Placement::worstCase)
                .ifPresent(worst -> out.println("  The search predicted %s dB from a single entry, a margin of %s dB."
                        .formatted(Numbers.fixed(worst.epfdDb(), 1), Numbers.fixed(worst.marginDb(), 1))));
        TextTable points = new TextTable(
                "dB(W/m2) in " + Numbers.plain(run.bandwidthKhz()) + " kHz", "% required", "% simulated", "verdict");
        judgement
                .points()
                .forEach(point -> points.row(Stream.concat(Wording.point(point, result), Stream.of(point.verdict()))
                        .toArray()));
        points.print(out, "  ");
    }

    public void list(List<Examination> examinations) {
        if (examinations.isEmpty()) {
            out.println("No examination is stored.");
            return;
        }
        TextTable table =
                new TextTable("examination", "notice", "name", "provision", "kind", "verdict", "examined at", "note");
        examinations.forEach(found -> table.row(
                found.id(),
                found.notice(),
                found.name(),
                found.provision(),
                found.kind(),
                found.verdict(),
                Objects.requireNonNull(found.stamp()).time(),
                Stream.concat(
                                standing(found).stream(),
                                found.notes().stream().map(Note::title).distinct())
                        .collect(Collectors.joining("; "))));
        table.print(out, "");
    }

    private static Optional<String> standing(Examination examination) {
        return Optional.ofNullable(examination.stamp())
                .map(Examination.Stamp::supersededBy)
                .map(later -> "superseded by " + later)
                .or(() -> DocketReport.note(examination).map(TextTable::printable));
    }
}
