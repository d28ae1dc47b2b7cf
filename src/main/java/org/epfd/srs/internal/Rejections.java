package org.epfd.srs.internal;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.epfd.database.Contents;
import org.epfd.srs.Notice;
import org.epfd.text.Bytes;
import org.epfd.text.Document;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The tables {@code rejected_file} and {@code rejected_notice}, which has the reasons of each notice together. */
public record Rejections(Handle handle) {
    private record Stored(
            int notice, String reason, @Nullable String hash) {}

    public List<Rejection> all() {
        return between(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public List<Rejection> of(int notice) {
        return between(notice, notice);
    }

    private List<Rejection> between(int low, int high) {
        return handle
                .select("""
                SELECT n.ntc_id, COALESCE(f.reason, n.reason), f.rows_hash FROM rejected_notice n
                LEFT JOIN rejected_file f ON f.ntc_id = n.ntc_id
                WHERE n.ntc_id BETWEEN ? AND ? ORDER BY n.ntc_id, f.seq_no""", low, high)
                .map((row, context) -> new Stored(row.getInt(1), row.getString(2), row.getString(3)))
                .list()
                .stream()
                .map(row -> new Rejection(
                        row.notice,
                        row.reason,
                        row.hash == null
                                ? null
                                : Notice.parse(row.notice, new Document(row.hash, content(handle, row.hash)))))
                .toList();
    }

    /** Within the caller's transaction, which may have stored it. */
    public static Bytes content(Handle handle, String hash) {
        byte[] packed = handle.select("SELECT gzipped FROM content WHERE content_hash = ?", hash)
                .mapTo(byte[].class)
                .one();
        return () -> new GZIPInputStream(new ByteArrayInputStream(packed));
    }

    public void set(int notice, List<Rejection> standing) {
        Revision.touch(handle, notice);
        handle.execute("DELETE FROM rejected_file WHERE ntc_id = ?", notice);
        handle.execute("DELETE FROM rejected_notice WHERE ntc_id = ?", notice);
        for (int i = 0; i < standing.size(); i++) {
            Notice read = standing.get(i).rows();
            if (read != null) {
                Document rows = read.document();
                Contents.put(handle, rows);
                handle.execute(
                        "INSERT INTO rejected_file (ntc_id, seq_no, rows_hash, reason) VALUES (?, ?, ?, ?)",
                        notice,
                        i + 1,
                        rows.hash(),
                        standing.get(i).reason());
            }
        }
        if (!standing.isEmpty()) {
            handle.execute(
                    "INSERT INTO rejected_notice (ntc_id, reason) VALUES (?, ?)",
                    notice,
                    standing.stream().map(Rejection::reason).distinct().collect(Collectors.joining("\n")));
        }
    }
}
