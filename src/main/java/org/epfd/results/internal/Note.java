package org.epfd.results.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.text.Document;

/**
 * A row of {@code exam_note}: what an examiner has recorded of a finding. It never alters the verdict. It is a link of the
 * chain, after examination {@code afterExamId}.
 *
 * @param reference of the document that it rests on
 */
public record Note(
        int noteNo,
        long examId,
        String kind,
        String notedBy,
        String notedAt,
        String reason,
        String reference,
        long afterExamId,
        String previousHash,
        String rowHash) {
    /** What each kind is called, in the order of the console's list. */
    public static final Map<String, String> KINDS = kinds();

    private static Map<String, String> kinds() {
        Map<String, String> kinds = new LinkedHashMap<>();
        kinds.put("remark", "Remark");
        kinds.put("qualified", "Qualified favourable finding");
        kinds.put("agreement", "Agreement under No. 22.5CA");
        return Collections.unmodifiableMap(kinds);
    }

    /** Lengths keep one value from running into the next. */
    public String hash() {
        return Document.of(Stream.<Object>of(
                                "note",
                                afterExamId,
                                previousHash,
                                noteNo,
                                examId,
                                kind,
                                notedBy,
                                notedAt,
                                reason,
                                reference)
                        .map(value -> value.toString().length() + ":" + value)
                        .collect(Collectors.joining(" ")))
                .hash();
    }

    public boolean intact() {
        return hash().equals(rowHash);
    }

    public String title() {
        return intact() ? KINDS.getOrDefault(kind, kind) : "ALTERED note";
    }

    public String sentence() {
        return sentence(notedAt);
    }

    /** @param time {@code notedAt} as the reader is to see it */
    public String sentence(String time) {
        return intact()
                ? title() + ", by " + notedBy + " at " + time + ": " + reason
                        + (reference.isEmpty() ? "" : " (" + reference + ")")
                : "Note " + noteNo + " has been altered since it was stored; run 'epfd audit'";
    }
}
