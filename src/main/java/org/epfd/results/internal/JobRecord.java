package org.epfd.results.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.text.Document;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The rows of one run of the weekly job in the tables circular and circular_line, and their place in the chain. */
public record JobRecord(Head head, List<Line> lines) {
    private static final RowMapper<Head> HEAD = ConstructorMapper.of(Head.class);
    private static final RowMapper<Line> LINE = ConstructorMapper.of(Line.class);
    private static final RowMapper<Link> LINK = ConstructorMapper.of(Link.class);

    public record Head(int circularNo, String circularName, String contentHash, String provisions, String finishedAt) {}

    public record Line(
            int circularNo,
            int seqNo,
            @Nullable Integer ntcId,
            @Nullable String provision,
            @Nullable Long examId,
            String outcome,
            String detail) {}

    public record Link(int circularNo, long afterExamId, String previousHash, String rowHash) {}

    /** @param condition on the table, which it calls c; the caller's constant */
    public static List<Head> heads(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM circular c WHERE " + condition + " ORDER BY circular_no", arguments)
                .map(HEAD)
                .list();
    }

    public static JobRecord of(Handle handle, Head head) {
        return new JobRecord(
                head,
                handle.select("SELECT * FROM circular_line WHERE circular_no = ? ORDER BY seq_no", head.circularNo)
                        .map(LINE)
                        .list());
    }

    /** In the order of the chain. */
    public static List<Link> links(Handle handle) {
        return handle.select("SELECT * FROM circular_link ORDER BY after_exam_id, circular_no")
                .map(LINK)
                .list();
    }

    /** Within the caller's transaction. */
    public void insert(Handle handle) {
        handle.createUpdate("""
                        INSERT INTO circular (circular_no, circular_name, content_hash, provisions, finished_at)
                        VALUES (:circularNo, :circularName, :contentHash, :provisions, :finishedAt)""").bindMethods(head).execute();
        try (PreparedBatch batch = handle.prepareBatch("""
                INSERT INTO circular_line (circular_no, seq_no, ntc_id, provision, exam_id, outcome, detail)
                VALUES (:circularNo, :seqNo, :ntcId, :provision, :examId, :outcome, :detail)""")) {
            lines.forEach(line -> batch.bindMethods(line).add());
            batch.execute();
        }
        // As it was stored, which is how the audit will read it.
        if (!of(handle, head).link(handle)) {
            throw new IllegalStateException("table chain_head is damaged; run 'epfd audit'");
        }
    }

    /** Appends it to the chain, unless that has no head. Writers take turns by updating the head. */
    boolean link(Handle handle) {
        handle.execute("UPDATE chain_head SET exam_id = exam_id");
        List<Link> ends = handle.select("SELECT exam_id, row_hash FROM chain_head")
                .map((row, context) -> new Link(
                        head.circularNo, row.getLong(1), row.getString(2), hash(row.getLong(1), row.getString(2))))
                .list();
        if (ends.size() != 1) {
            return false;
        }
        handle.createUpdate("""
                        INSERT INTO circular_link (circular_no, after_exam_id, previous_hash, row_hash)
                        VALUES (:circularNo, :afterExamId, :previousHash, :rowHash)""").bindMethods(ends.get(0)).execute();
        handle.execute("UPDATE chain_head SET row_hash = ?", ends.get(0).rowHash);
        return true;
    }

    /** Lengths keep one value from running into the next, and a null is written as no value can be. */
    public String hash(long afterExamination, String previousHash) {
        Stream<@Nullable Object> own = Stream.of(
                "circular",
                afterExamination,
                previousHash,
                head.circularNo,
                head.circularName,
                head.contentHash,
                head.provisions,
                head.finishedAt);
        Stream<@Nullable Object> listed = lines.stream()
                .flatMap(line ->
                        Stream.of(line.seqNo, line.ntcId, line.provision, line.examId, line.outcome, line.detail));
        return Document.of(Stream.concat(own, listed)
                        .map(value -> value == null ? "-" : value.toString().length() + ":" + value)
                        .collect(Collectors.joining(" ")))
                .hash();
    }
}
