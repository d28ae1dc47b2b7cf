package org.epfd.srs;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.jspecify.annotations.Nullable;

/** One row of an SRS table. Asking for a value that must be there, or in a range, names the row if it is not. */
public final class Row implements Comparable<Row> {
    private final Table table;
    private final @Nullable Object[] values;

    public Row(Table table, Function<Column, @Nullable Object> value) {
        this.table = table;
        values = new Object[table.columns().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.apply(table.columns().get(i));
        }
    }

    public Table table() {
        return table;
    }

    public @Nullable Object value(String column) {
        return values[table.position(column)];
    }

    /** Whether no column of its key is empty. */
    public boolean keyed() {
        return table.columns().stream().noneMatch(column -> column.key() && value(column.name()) == null);
    }

    public Row with(String changed, Object value) {
        return new Row(table, column -> column.name().equals(changed) ? value : value(column.name()));
    }

    public @Nullable Integer integer(String column) {
        return (Integer) value(column);
    }

    public @Nullable Double real(String column) {
        return value(column) instanceof Number number ? number.doubleValue() : null;
    }

    public @Nullable LocalDate date(String column) {
        return (LocalDate) value(column);
    }

    /** Empty if there is none. */
    public String text(String column) {
        return Objects.toString(value(column), "");
    }

    public boolean is(String column, Object wanted) {
        return wanted.equals(value(column));
    }

    public int id(String column) {
        return (int) required(column, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public double required(String column, double least, double most) {
        Double value = optional(column, least, most);
        if (value == null) {
            throw fault(column, "no value");
        }
        return value;
    }

    public @Nullable Double optional(String column, double least, double most) {
        Double value = real(column);
        if (value != null && !(value >= least && value <= most)) {
            throw fault(
                    column,
                    Numbers.plain(value) + " is outside " + Numbers.plain(least) + " to " + Numbers.plain(most));
        }
        return value;
    }

    public BadInputException fault(String column, String cause) {
        return new BadInputException(place() + ", column " + column + ": " + cause);
    }

    /** The notice, the table, and the key within it. */
    public String place() {
        List<String> shown = table.key().isEmpty() ? List.of("seq_no", "mask_id", "beam_name") : table.key();
        String key = shown.stream()
                .filter(column -> !column.equals("ntc_id") && table.has(column) && value(column) != null)
                .map(column -> column + " " + value(column))
                .collect(Collectors.joining(", "));
        return (table.has("ntc_id") ? "notice " + value("ntc_id") + ", " : "") + "table " + table.label()
                + (key.isEmpty() ? "" : " (" + key + ")");
    }

    /** Column by column, so that the order of rows in a file or a database never matters. */
    @Override
    @SuppressWarnings("unchecked") // A column's values are all of one class.
    public int compareTo(Row other) {
        return Arrays.compare(
                values, other.values, Comparator.nullsFirst((a, b) -> ((Comparable<Object>) a).compareTo(b)));
    }
}
