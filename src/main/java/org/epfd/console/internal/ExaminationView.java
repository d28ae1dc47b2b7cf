package org.epfd.console.internal;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.epfd.report.Wording;
import org.epfd.report.internal.Styles;
import org.epfd.results.Examination;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Standing;
import org.epfd.verdict.Verdict;

/** An examination as a row or a heading of a page. */
record ExaminationView(
        long id,
        int notice,
        String name,
        String provision,
        String kind,
        String verdict,
        String style,
        String circular,
        String time,
        String standing,
        boolean stale,
        List<String> notes,
        List<String> noteTitles) {
    static ExaminationView of(Examination examination) {
        Verdict verdict = Objects.requireNonNull(examination.verdict());
        Examination.Stamp stamp = Objects.requireNonNull(examination.stamp());
        Standing standing = Objects.requireNonNullElse(examination.standing(), new Standing(null, null, null));
        return new ExaminationView(
                examination.id(),
                examination.notice(),
                examination.name(),
                Wording.provision(examination),
                examination.kind(),
                verdict.name().replace('_', ' '),
                standing.stale() && !verdict.adverse() ? "open" : Styles.of(verdict),
                Objects.toString(standing.circular(), ""),
                time(stamp.time()),
                stamp.supersededBy() != null
                        ? "superseded by examination " + stamp.supersededBy()
                        : standing.note().orElse(""),
                standing.stale(),
                examination.notes().stream()
                        .map(note -> note.sentence(time(note.notedAt())))
                        .toList(),
                examination.notes().stream().map(Note::title).distinct().toList());
    }

    static String time(Instant time) {
        return time(time.toString());
    }

    /** An instant in ISO 8601, to the minute. */
    static String time(String iso) {
        return iso.replaceFirst("T(..:..).*", " $1 UTC");
    }
}
