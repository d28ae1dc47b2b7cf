package org.epfd.database;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** One row of one of the product's own tables, by column. A null is simply absent. */
public final class Fields {
    private final SortedMap<String, Object> values = new TreeMap<>();

    public static List<Fields> select(Handle handle, String sql, Object... arguments) {
        return handle.select(sql, arguments)
                .mapToMap()
                .map(row -> {
                    Fields fields = new Fields();
                    row.forEach((column, value) -> fields.put(column.toLowerCase(Locale.ROOT), value));
                    return fields;
                })
                .list();
    }

    /** Rows with the same columns go as one batch. The table's name is the caller's constant. */
    public static void insert(Handle handle, String table, List<Fields> rows) {
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.copyOf(row.values.keySet()), LinkedHashMap::new, Collectors.toList()))
                .forEach((columns, alike) -> {
                    String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
                    try (PreparedBatch batch = handle.prepareBatch(
                            "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (" + marks + ")")) {
                        alike.forEach(row -> batch.add(row.values.values().toArray()));
                        batch.execute();
                    }
                });
    }

    public Fields put(String column, @Nullable Object value) {
        if (value != null) {
            values.put(column, value);
        }
        return this;
    }

    public Fields and(Fields other) {
        values.putAll(other.values);
        return this;
    }

    public SortedMap<String, Object> values() {
        return Collections.unmodifiableSortedMap(values);
    }

    public boolean has(String column) {
        return values.containsKey(column);
    }

    public String text(String column) {
        return get(column).toString();
    }

    public double real(String column) {
        return ((Number) get(column)).doubleValue();
    }

    public long whole(String column) {
        return ((Number) get(column)).longValue();
    }

    public int integer(String column) {
        return Math.toIntExact(whole(column));
    }

    public @Nullable Double optionalReal(String column) {
        return has(column) ? real(column) : null;
    }

    public @Nullable Integer optionalInteger(String column) {
        return has(column) ? integer(column) : null;
    }

    private Object get(String column) {
        return Objects.requireNonNull(values.get(column), column);
    }
}
