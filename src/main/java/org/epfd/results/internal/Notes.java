package org.epfd.results.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.results.Chain;
import org.epfd.results.Examination;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The table {@code exam_note}, to which rows are only ever added. */
public record Notes(Jdbi jdbi) {
    private static final int LONGEST_REASON = 4000;
    private static final int LONGEST_NAME = 255;

    /** Oldest first. */
    public List<Note> all() {
        return jdbi.withHandle(handle -> handle.select("""
                SELECT note_no, exam_id, kind, noted_by, noted_at, reason, reference, after_exam_id, previous_hash, row_hash FROM exam_note ORDER BY note_no""")
                .map((row, context) -> new Note(
                        row.getInt(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getLong(8),
                        row.getString(9),
                        row.getString(10)))
                .list());
    }

    /** The same, each with its notes. */
    public List<Examination> attached(List<Examination> examinations) {
        Map<Long, List<Note>> notes = all().stream().collect(Collectors.groupingBy(Note::examId));
        return notes.isEmpty()
                ? examinations
                : examinations.stream()
                        .map(found -> notes.containsKey(found.id())
                                ? found.noted(Objects.requireNonNull(notes.get(found.id())))
                                : found)
                        .toList();
    }

    public Note add(Examination finding, String kind, String by, String reason, String reference) {
        List<String> faults = new ArrayList<>();
        if (finding.study()) {
            faults.add("examination " + finding.id() + " is a study; a note goes on a finding");
        }
        if (!Note.KINDS.containsKey(kind)) {
            faults.add("the kind '" + kind + "' is none of " + String.join(", ", Note.KINDS.keySet()));
        } else if (!kind.equals("remark") && reference.isBlank()) {
            faults.add("a note of the kind '" + kind + "' needs the reference of its document");
        }
        if (kind.equals("agreement") && Provision.of(finding.provision()) != Provision.ARTICLE_22) {
            faults.add("an agreement under No. 22.5CA goes on a finding under Article 22");
        }
        if (reason.isBlank() || by.isBlank()) {
            faults.add("a note needs " + (reason.isBlank() ? "its reason" : "the examiner's name"));
        }
        if (reason.length() > LONGEST_REASON
                || by.length() > LONGEST_NAME
                || reference.length() > LONGEST_NAME
                || (reason + by + reference).indexOf(0) >= 0) {
            faults.add("the reason may have " + LONGEST_REASON + " characters, and the name and the reference "
                    + LONGEST_NAME + " each, all of them text");
        }
        BadInputException.throwIfAny(faults);
        return jdbi.inTransaction(
                handle -> append(handle, finding.id(), kind, by.strip(), reason.strip(), reference.strip()));
    }

    /** Writers take turns by updating the head of the chain. */
    private static Note append(
            Handle handle, long examination, String kind, String by, String reason, String reference) {
        handle.execute("UPDATE chain_head SET exam_id = exam_id");
        Chain.Head head = handle.select("SELECT exam_id, row_hash FROM chain_head")
                .map((row, context) -> new Chain.Head(row.getLong(1), row.getString(2)))
                .one();
        int number = handle.select("SELECT COALESCE(MAX(note_no), 0) + 1 FROM exam_note")
                .mapTo(int.class)
                .one();
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        Function<String, Note> sealed = hash ->
                new Note(number, examination, kind, by, now, reason, reference, head.examination(), head.hash(), hash);
        Note note = sealed.apply(sealed.apply("").hash());
        handle.createUpdate("""
                INSERT INTO exam_note (note_no, exam_id, kind, noted_by, noted_at, reason, reference, after_exam_id, previous_hash, row_hash)
                VALUES (:noteNo, :examId, :kind, :notedBy, :notedAt, :reason, :reference, :afterExamId, :previousHash, :rowHash)""").bindMethods(note).execute();
        handle.execute("UPDATE chain_head SET row_hash = ?", note.rowHash());
        return note;
    }
}
