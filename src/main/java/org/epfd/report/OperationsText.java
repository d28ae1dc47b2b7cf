package org.epfd.report;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.epfd.audit.AuditReport;
import org.epfd.batch.Unfinished;
import org.epfd.results.Chain;
import org.epfd.results.Summary;
import org.epfd.results.internal.RecordWording;

/** The weekly job's summary, the audit and the status, as a person reads them. */
public final class OperationsText {
    private final PrintWriter out;

    public OperationsText(PrintWriter out) {
        this.out = out;
    }

    public void summary(Summary summary, Optional<Path> index, Chain.Head head) {
        out.println(TextTable.printable(RecordWording.of(summary))
                + (summary.lines().isEmpty() ? ": nothing new." : ":"));
        lines(summary.lines());
        index.ifPresent(page -> out.println("Reports: " + page));
        head(head);
    }

    private void lines(List<Summary.Line> lines) {
        if (!lines.isEmpty()) {
            TextTable table = new TextTable("notice", "provision", "examination", "outcome", "verdict or reason");
            lines.forEach(line -> table.row(
                    line.notice(),
                    line.provision(),
                    line.examination(),
                    RecordWording.of(line.outcome()),
                    line.detail().replace("\n", "; ")));
            table.print(out, "  ");
        }
    }

    public void audit(AuditReport report) {
        for (AuditReport.Entry entry : report.entries()) {
            out.println((entry.examination() == null ? "Chain" : "Examination " + entry.examination()) + ", "
                    + OperationsJson.word(entry.kind()) + ": " + TextTable.printable(entry.text()));
        }
        out.println("Audited " + Wording.counted(report.checked(), "examination") + ": "
                + (report.clean() ? "no discrepancy." : "DISCREPANCY."));
        head(report.head());
    }

    private void head(Chain.Head head) {
        out.println(
                "Head of the chain, at examination " + head.examination() + ": " + TextTable.printable(head.hash()));
    }

    public void work(List<Unfinished> unfinished, List<Summary> circulars) {
        if (unfinished.isEmpty()) {
            out.println("No examination is in progress.");
        } else {
            TextTable table = new TextTable("in progress", "provision", "since", "% simulated", "run by");
            unfinished.forEach(work -> table.row(
                    work.notice(),
                    work.provision(),
                    work.startedAt(),
                    work.percentSimulated(),
                    Objects.requireNonNullElse(work.holder(), "nobody: repeat the command to carry on")));
            table.print(out, "");
        }
        for (Summary circular : circulars) {
            long examined = circular.lines().stream()
                    .filter(line -> line.outcome() == Summary.Outcome.EXAMINED)
                    .count();
            out.println(TextTable.printable(RecordWording.of(circular)) + ", " + circular.finished() + ": " + examined
                    + " examinations");
            lines(circular.lines().stream()
                    .filter(line ->
                            line.outcome() == Summary.Outcome.REFUSED || line.outcome() == Summary.Outcome.FAILED)
                    .toList());
        }
    }
}
