package org.epfd.publication;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Product;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.Wording;
import org.epfd.report.internal.AccountReport;
import org.epfd.report.internal.DocketReport;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.RunResult;
import org.epfd.results.Summary;
import org.epfd.results.internal.RecordWording;
import org.epfd.text.OutputFile;
import org.jspecify.annotations.Nullable;

/** The reports of one circular under EPFD_HOME, and the page that lists them, failures first. */
public record CircularIndex(Home home, Database database) {
    private static final int HASH_DIGITS = 12;
    private static final int NAME_LETTERS = 60;

    /** What needs the examiner most comes first. */
    private static final List<String> ORDER = List.of(
            "FAIL",
            "COORDINATION_REQUIRED",
            RecordWording.of(Summary.Outcome.FAILED).toUpperCase(Locale.ROOT),
            "REFUSED",
            "INCOMPLETE",
            "PASS",
            "NO_COORDINATION",
            "NOT_APPLICABLE",
            "SKIPPED");

    private record Entry(Summary.Line line, @Nullable Examination examination) {
        String result() {
            return examination == null
                    ? RecordWording.of(line.outcome()).toUpperCase(Locale.ROOT)
                    : String.valueOf(examination.verdict());
        }

        Optional<RunResult> tightest() {
            return Optional.ofNullable(examination).flatMap(Examination::tightest);
        }
    }

    /** What the new findings cover less than those that they supersede. */
    public List<String> losses(Summary summary) {
        Results results = new Results(database.jdbi());
        return summary.lines().stream()
                .filter(line -> line.outcome() == Summary.Outcome.EXAMINED)
                .flatMap(line -> Stream.ofNullable(line.examination()))
                .map(results::get)
                .flatMap(
                        finding -> AccountReport.losses(results.changes(finding).orElse(null)).stream()
                                .map(loss -> "Notice " + finding.notice() + ", " + finding.provision() + ": " + loss))
                .toList();
    }

    /** The index page, if there is one. */
    public Optional<Path> written(Summary summary) {
        return Optional.of(page(summary)).filter(Files::exists);
    }

    /** Each content of a circular has a folder of its own. */
    private Path page(Summary summary) {
        String name = summary.name().replaceAll("[^A-Za-z0-9_-]", "_");
        return home.folder()
                .resolve("reports")
                .resolve(name.substring(0, Math.min(NAME_LETTERS, name.length())) + "-"
                        + summary.hash().substring(0, HASH_DIGITS))
                .resolve("index.html");
    }

    /** @param between called before each report, so that the work can be stopped */
    public void write(Summary summary, Runnable between) {
        Path page = page(summary);
        Results results = new Results(database.jdbi());
        Map<Long, Examination> examinations = new HashMap<>();
        new DocketReader(home, database)
                .marked(summary.lines().stream()
                        .flatMap(line -> Stream.ofNullable(line.examination()))
                        .map(results::get)
                        .toList())
                .forEach(examination -> examinations.put(examination.id(), examination));
        List<Entry> entries = summary.lines().stream()
                .map(line -> new Entry(line, examinations.get(line.examination())))
                .sorted(Comparator.comparingInt((Entry entry) -> ORDER.indexOf(entry.result()))
                        .thenComparingDouble(entry ->
                                entry.tightest().map(RunResult::headroomDb).orElse(Double.POSITIVE_INFINITY)))
                .toList();
        PageTable table = new PageTable(
                "Notice",
                "Name",
                "Provision",
                "Result",
                "Headroom, dB",
                "Tightest run, or reason",
                "Warnings",
                "Report");
        for (Entry entry : entries) {
            Examination examination = entry.examination;
            if (examination == null) {
                String style = entry.line.outcome() == Summary.Outcome.SKIPPED ? "neutral" : "adverse";
                table.row(
                        entry.line.notice(),
                        null,
                        entry.line.provision(),
                        new PageTable.Cell(entry.result(), style, ""),
                        null,
                        entry.line.detail(),
                        null,
                        null);
            } else {
                between.run();
                String folder = "examination-" + examination.id();
                Report.write(examination, database, page.resolveSibling(folder));
                table.row(
                        examination.notice(),
                        examination.name(),
                        examination.provision(),
                        examination.verdict(),
                        Wording.tenths(
                                entry.tightest().map(RunResult::headroomDb).orElse(null)),
                        Stream.of(
                                        entry.tightest().map(run -> Wording.title(run.definition())).stream(),
                                        DocketReport.note(examination).stream(),
                                        AccountReport.losses(
                                                results.changes(examination).orElse(null))
                                                .stream())
                                .flatMap(Function.identity())
                                .collect(Collectors.joining("; ")),
                        examination.warnings().size(),
                        PageTable.Cell.link(examination.id(), folder + "/" + Report.PAGE));
            }
        }
        Map<String, Long> counts = entries.stream()
                .collect(Collectors.groupingBy(Entry::result, LinkedHashMap::new, Collectors.counting()));
        Map<String, @Nullable Object> model = new HashMap<>();
        model.put("title", RecordWording.of(summary));
        model.put(
                "counts",
                Wording.list(counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .toList()));
        model.put("table", table.view());
        model.put(
                "facts",
                List.of(
                        new Fact("Finished", summary.finished() + ", with epfd " + Product.version()),
                        new Fact("Circular's SHA-256", summary.hash()),
                        new Fact("Head of the chain", results.head().hash())));
        OutputFile.requireOwn(page, Templates.MARK);
        OutputFile.write(page, Templates.render("index", model));
    }
}
