package org.epfd.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.database.Fields;
import org.epfd.text.Document;
import org.jdbi.v3.core.Handle;

/** Links each examination's rows, by hash, to those of the one before. Changing any row breaks every later link. */
public final class Chain {
    public static final String START = "0".repeat(64);

    public record Head(long examination, String hash) {}

    private Chain() {}

    static Head head(Handle handle) {
        List<Fields> rows = Fields.select(handle, "SELECT * FROM chain_head");
        return rows.size() == 1
                ? new Head(rows.get(0).whole("exam_id"), rows.get(0).text("row_hash"))
                : new Head(-1, "");
    }

    /** Adds the hashes to the examination's own row, and returns the last of them. */
    public static String seal(ResultRows rows, String previous) {
        Fields head = rows.rows("examination")
                .get(0)
                .put("previous_hash", previous)
                .put("table_hashes", String.join(" ", tableHashes(rows)));
        return head.put("row_hash", rowHash(head)).text("row_hash");
    }

    /** The tables whose rows are not those that were sealed. */
    public static List<String> broken(ResultRows rows) {
        Fields head = rows.rows("examination").get(0);
        Set<String> sealed = Set.copyOf(List.of(head.text("table_hashes").split(" ", -1)));
        Set<String> found = Set.copyOf(tableHashes(rows));
        Stream<String> changed = Stream.concat(
                        found.stream().filter(hash -> !sealed.contains(hash)),
                        sealed.stream().filter(hash -> !found.contains(hash)))
                .map(hash -> hash.replaceFirst("=.*", ""));
        return Stream.concat(
                        rowHash(head).equals(head.text("row_hash")) ? Stream.empty() : Stream.of("examination"),
                        changed)
                .distinct()
                .sorted()
                .toList();
    }

    /** Empty tables and null columns leave no trace, so that a later schema may add either. */
    private static List<String> tableHashes(ResultRows rows) {
        return rows.byTable().entrySet().stream()
                .filter(table -> !table.getKey().equals("examination")
                        && !table.getValue().isEmpty())
                .map(table -> table.getKey() + "="
                        + Document.of(table.getValue().stream()
                                        .map(Chain::text)
                                        .sorted()
                                        .collect(Collectors.joining()))
                                .hash())
                .sorted()
                .toList();
    }

    private static String rowHash(Fields head) {
        return Document.of(text(head)).hash();
    }

    /** Numbers are written exactly, and so alike on every database; lengths keep one value from running into the next. */
    private static String text(Fields row) {
        return row.values().entrySet().stream()
                .filter(column -> !column.getKey().equals("row_hash"))
                .map(column -> {
                    String value = column.getValue() instanceof Double number && Double.isFinite(number)
                            ? new BigDecimal(number).toString()
                            : column.getValue().toString();
                    return column.getKey() + ":" + value.length() + ":" + value;
                })
                .collect(Collectors.joining(" ", "", "\n"));
    }
}
