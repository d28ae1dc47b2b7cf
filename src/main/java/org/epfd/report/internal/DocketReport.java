package org.epfd.report.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.epfd.Numbers;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.results.Examination;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Standing;

/** The findings in force, as text and as CSV. */
public final class DocketReport {
    private DocketReport() {}

    public static Optional<String> note(Examination examination) {
        return Optional.ofNullable(examination.standing()).flatMap(Standing::note);
    }

    /** How it stands, and the kinds of its notes, for a line of a list. */
    public static String remarks(Examination examination) {
        return examination.notes().isEmpty()
                ? note(examination).orElse("")
                : Stream.concat(
                                note(examination).stream(),
                                examination.notes().stream().map(Note::title).distinct())
                        .collect(Collectors.joining("; "));
    }

    public static List<Json> notes(Examination examination) {
        return examination.notes().stream()
                .map(note -> new Json()
                        .put("kind", note.kind())
                        .put("by", note.notedBy())
                        .put("at", note.notedAt())
                        .put("reason", note.reason())
                        .put("reference", note.reference())
                        .put("intact", note.intact()))
                .toList();
    }

    public static void print(List<Examination> findings, PrintWriter out) {
        if (findings.isEmpty()) {
            out.println("No such finding is in force.");
            return;
        }
        TextTable table = new TextTable(
                "notice", "name", "provision", "verdict", "circular", "examination", "examined at", "note");
        findings.forEach(finding -> table.row(
                finding.notice(),
                finding.name(),
                finding.provision(),
                finding.verdict(),
                standing(finding).circular(),
                finding.id(),
                Objects.requireNonNull(finding.stamp()).time(),
                remarks(finding)));
        table.print(out, "");
        out.println(count(findings));
    }

    /** One line, for the end of the docket and for the status. */
    public static String count(List<Examination> findings) {
        long stale =
                findings.stream().filter(finding -> standing(finding).stale()).count();
        return Numbers.grouped(findings.size())
                + (findings.size() == 1 ? " finding in force" : " findings in force")
                + (stale == 0
                        ? "."
                        : ", of which " + Numbers.grouped(stale) + (stale == 1 ? " is" : " are")
                                + " stale; 'epfd refresh' examines again.");
    }

    /** With the columns of the view {@code docket}. */
    public static void csv(List<Examination> findings, Appendable out) {
        try {
            CSVFormat.RFC4180.printRecord(
                    out,
                    "ntc_id",
                    "provision",
                    "ntc_name",
                    "verdict",
                    "exam_id",
                    "examined_at",
                    "product_version",
                    "wic_no",
                    "stale",
                    "stale_reason",
                    "mark",
                    "notes");
            for (Examination finding : findings) {
                Examination.Stamp stamp = Objects.requireNonNull(finding.stamp());
                Standing standing = standing(finding);
                Standing.Mark mark = standing.mark();
                CSVFormat.RFC4180.printRecord(
                        out,
                        finding.notice(),
                        finding.provision(),
                        CsvText.inert(finding.name()),
                        finding.verdict(),
                        finding.id(),
                        stamp.time(),
                        stamp.productVersion(),
                        standing.circular(),
                        standing.stale() ? 1 : 0,
                        CsvText.inert(Objects.toString(standing.staleReason(), "")),
                        mark == null ? null : mark.label(),
                        finding.notes().size());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Standing standing(Examination finding) {
        return Objects.requireNonNull(finding.standing());
    }
}
