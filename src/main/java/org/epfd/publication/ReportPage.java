package org.epfd.publication;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Product;
import org.epfd.examination.Casework;
import org.epfd.examination.internal.SweepArea;
import org.epfd.geography.internal.Territory;
import org.epfd.plan.Run;
import org.epfd.report.SweepMap;
import org.epfd.report.Wording;
import org.epfd.report.internal.AccountReport;
import org.epfd.report.internal.DocketReport;
import org.epfd.report.internal.ModificationReport;
import org.epfd.report.internal.RunNotes;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Pairing;
import org.epfd.results.RunResult;
import org.epfd.results.internal.AccountLine;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The page for one examination: the conclusion first, then the runs, the filing and what it was all made from. */
final class ReportPage {
    private final Examination examination;
    private final Examination.Stamp stamp;

    /** Absent if this version does not plan the stored runs from the stored inputs. */
    private final @Nullable Casework casework;

    private final boolean charts;
    private final List<String> losses;

    ReportPage(Examination examination, @Nullable Casework casework, boolean charts, @Nullable Changes changes) {
        losses = AccountReport.losses(changes);
        this.examination = examination;
        this.casework = casework;
        this.charts = charts;
        stamp = Objects.requireNonNull(examination.stamp());
    }

    /** What the page lacks, and why. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (casework == null) {
            gaps.add(
                    "The groups and the filing are left out: this version does not plan the stored runs from the stored inputs. Run 'epfd audit "
                            + stamp.id() + " --recompute'.");
        }
        if (!charts) {
            gaps.add(
                    "The charts are left out: Java finds no font on this machine. Install fontconfig and a font, and write the report again.");
        }
        return gaps;
    }

    String html() {
        Verdict verdict = Objects.requireNonNull(examination.verdict());
        Optional<ModificationReport> modification = ModificationReport.of(examination);
        List<SweepMap> sweeps = SweepMap.of(examination);
        Set<Integer> worstSwept = sweeps.stream()
                .flatMap(map -> map.worst().stream())
                .map(run -> run.definition().number())
                .collect(Collectors.toSet());
        List<RunResult> shown = examination.runs().stream()
                .filter(run -> modification.isEmpty()
                        && (!run.swept() || worstSwept.contains(run.definition().number())))
                .toList();
        Map<Integer, List<String>> advice = AdviceSection.of(stamp.id(), shown, casework);
        Optional<Territory> territory =
                Optional.ofNullable(casework).flatMap(Casework::area).flatMap(SweepArea::territory);
        List<String> warnings =
                Stream.concat(examination.warnings().stream(), gaps().stream()).toList();
        Map<String, @Nullable Object> page = new HashMap<>();
        page.put(
                "title",
                "Notice " + examination.notice() + (examination.name().isEmpty() ? "" : ", " + examination.name()));
        page.put(
                "subject",
                "Examination " + stamp.id() + " under " + Wording.provision(examination) + ", by Rec. ITU-R S.1503-"
                        + examination.settings().get("edition"));
        page.put(
                "verdict",
                modification
                        .map(found -> (verdict == Verdict.NONE ? "" : verdict + ": ") + "Notice " + found.earlier()
                                + " to " + examination.notice() + ": " + found.headline())
                        .orElse(verdict.toString()));
        page.put("comparison", modification.map(ReportPage::comparison).orElse(null));
        page.put("pairs", modification.map(this::pairs).orElse(List.of()));
        page.put("style", PageTable.style(verdict));
        page.put("conclusions", modification.map(ReportPage::conclusions).orElseGet(() -> conclusions(verdict)));
        page.put("warned", !warnings.isEmpty());
        page.put("warnings", warnings);
        page.put("account", account());
        page.put(
                "accounted",
                Optional.ofNullable(examination.account())
                        .map(AccountReport::summary)
                        .orElse("not kept by the release that made this examination"));
        page.put("groups", groups());
        page.put("overview", overview(shown));
        page.put(
                "search",
                Optional.ofNullable(examination.search()).map(Wording::searched).orElse(""));
        page.put("leftOut", leftOut());
        page.put(
                "sweeps",
                sweeps.stream().map(map -> SweepSection.of(map, territory)).toList());
        page.put(
                "runs",
                shown.parallelStream()
                        .map(run -> RunSection.of(
                                run,
                                simulated(run),
                                charts,
                                advice.getOrDefault(run.definition().number(), List.of())))
                        .toList());
        page.put("filings", casework == null ? List.of() : FilingSection.of(casework.tasks(), charts));
        page.put("facts", provenance());
        page.put("inputs", inputs());
        return Templates.render("report", page);
    }

    private @Nullable Run simulated(RunResult run) {
        return casework == null || run.aggregate()
                ? null
                : casework.task(run.definition().number()).run();
    }

    private static PageTable.@Nullable View comparison(ModificationReport study) {
        PageTable table = new PageTable(ModificationReport.HEADINGS.toArray(String[]::new));
        study.pairs().forEach(pair -> table.row(study.cells(pair).toArray()));
        return table.view();
    }

    private List<ModificationSection> pairs(ModificationReport study) {
        return study.pairs().parallelStream()
                .map(pair -> ModificationSection.of(
                        pair, study.earlier(), examination.notice(), simulated(pair.lead()), charts))
                .toList();
    }

    private static List<String> conclusions(ModificationReport study) {
        return Stream.concat(
                        study.conclusions().stream(),
                        Stream.of(
                                "This is a study. It gives a figure and no verdict, and is neither notice's finding."))
                .toList();
    }

    private List<String> conclusions(Verdict verdict) {
        long adverse = examination.runs().stream()
                .filter(run -> Objects.requireNonNull(run.judgement()).verdict().adverse())
                .count();
        String of =
                " in " + adverse + " of " + Wording.counted(examination.runs().size(), "run") + ".";
        List<String> lines = new ArrayList<>();
        lines.add(
                switch (verdict) {
                    case PASS -> "Every run meets its limit.";
                    case FAIL -> "The limit is exceeded" + of;
                    case NO_COORDINATION -> "No run reaches the trigger for coordination.";
                    case COORDINATION_REQUIRED -> "The trigger for coordination is reached" + of;
                    case INCOMPLETE -> "No run failed, but not everything could be examined. This is not a pass.";
                    case NOT_APPLICABLE -> "There is nothing to examine under this provision.";
                    case NONE -> "There is no verdict.";
                });
        RunNotes.otherReading(examination).ifPresent(text -> lines.add("This is " + text + "."));
        examination
                .tightest()
                .ifPresent(run -> lines.add("The tightest is run %d (%s), with a margin of %s."
                        .formatted(run.definition().number(), Wording.title(run.definition()), Wording.headroom(run))));
        if (examination.study()) {
            lines.add("This is a study. It covers only the runs made, and is not the notice's finding.");
        }
        if (stamp.supersededBy() != null) {
            lines.add("This finding is superseded by examination " + stamp.supersededBy() + ".");
        }
        DocketReport.note(examination)
                .ifPresent(note -> lines.add("When this page was written, the finding stood thus: " + note + "."));
        lines.addAll(losses);
        examination.notes().forEach(note -> lines.add(note.sentence()));
        return lines;
    }

    private PageTable.@Nullable View account() {
        PageTable table = new PageTable("Notice", "Station", "Config.", "epfd", "Table", "Band", "What", "Outcome");
        Stream.ofNullable(examination.account())
                .flatMap(account -> AccountReport.ordered(account).stream())
                .forEach(line -> {
                    List<Object> cells = new ArrayList<>(AccountReport.cells(line, examination));
                    cells.set(
                            cells.size() - 1,
                            new PageTable.Cell(
                                    line.outcome(),
                                    line.status() == AccountLine.Status.NOT_EXAMINED ? "open" : "",
                                    ""));
                    table.row(cells.toArray());
                });
        return table.view();
    }

    private PageTable.@Nullable View groups() {
        PageTable table = new PageTable("Group (grp_id)", "Link", "Bands", "Runs", "Finding");
        Stream.ofNullable(casework)
                .flatMap(known -> known.groups(examination).stream())
                .forEach(group -> table.row(
                        group.group(),
                        group.downlink() ? "space to Earth" : "Earth to space",
                        Wording.list(group.bands()),
                        Wording.list(group.runs()),
                        group.verdict()));
        return table.view();
    }

    private static PageTable.@Nullable View overview(List<RunResult> runs) {
        boolean patterns = RunNotes.needPattern(runs);
        PageTable table = new PageTable(
                "Run",
                "Config.",
                "System",
                "Station",
                "epfd",
                "Table",
                "Dish, m",
                "Pattern",
                "Bandwidth, kHz",
                "Frequency, MHz",
                "Peak, dB(W/m²)",
                "Headroom, dB",
                "Headroom " + RunNotes.otherHeadroom(runs) + ", dB",
                "Result",
                "Note");
        for (RunResult result : runs) {
            RunResult.Definition run = result.definition();
            Judgement judgement = Objects.requireNonNull(result.judgement());
            Pairing pairing = run.pairing();
            table.row(
                    PageTable.Cell.link(run.number(), "#run-" + run.number()),
                    run.configuration(),
                    pairing == null ? null : pairing.system(),
                    pairing == null ? null : pairing.station(),
                    run.direction().label(),
                    run.table(),
                    run.dishM(),
                    patterns ? run.antenna() : null,
                    run.bandwidthKhz(),
                    run.frequencyMhz(),
                    Wording.tenths(judgement.cdf().highestDb()),
                    Wording.tenths(judgement.headroomDb()),
                    Wording.tenths(RunNotes.otherHeadroomDb(judgement)),
                    judgement.verdict(),
                    RunNotes.brief(result));
        }
        return table.view();
    }

    private PageTable.@Nullable View leftOut() {
        PageTable table = new PageTable("Notices left out", "Reason");
        Optional.ofNullable(examination.search())
                .ifPresent(
                        search -> AccountReport.leftOut(search).forEach((reason, count) -> table.row(count, reason)));
        return table.view();
    }

    private List<Fact> provenance() {
        return List.of(
                new Fact("Examined", stamp.time() + " by " + stamp.user() + ", with epfd " + stamp.productVersion()),
                new Fact("Settings", Wording.settings(examination)),
                new Fact("This page", "written by epfd " + Product.version() + " from the stored result"));
    }

    private PageTable.@Nullable View inputs() {
        PageTable table = new PageTable("Input", "SHA-256");
        stamp.inputs().forEach((name, hash) -> table.row(name, new PageTable.Cell(hash, "hash", "")));
        table.row("all together", new PageTable.Cell(stamp.dossierHash(), "hash", ""));
        return table.view();
    }
}
