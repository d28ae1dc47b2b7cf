package org.epfd.srs;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.epfd.BadInputException;
import org.epfd.text.Bytes;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/** All the SRS rows of one notice, in a fixed order. */
public final class Notice {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final int id;
    private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);

    public Notice(int id, Collection<Row> all) {
        this.id = id;
        all.forEach(row ->
                rows.computeIfAbsent(row.table(), table -> new ArrayList<>()).add(row));
        rows.values().forEach(Collections::sort);
    }

    public int id() {
        return id;
    }

    public List<Row> rows(Table table) {
        return rows.getOrDefault(table, List.of());
    }

    /** For a table with one row to a notice. */
    public Row only(Table table) {
        if (rows(table).isEmpty()) {
            throw new BadInputException("notice " + id + ", table " + table.label() + ": no row");
        }
        return rows(table).get(0);
    }

    /** The rows of a table by the value of a column, leaving out those that have none. */
    public Map<Integer, List<Row>> by(Table table, String column) {
        return rows(table).stream()
                .filter(row -> row.value(column) != null)
                .collect(Collectors.groupingBy(row -> row.id(column), TreeMap::new, Collectors.toList()));
    }

    public Stream<Row> all() {
        return rows.values().stream().flatMap(List::stream);
    }

    /** This notice with the rows of one table replaced. */
    public Notice with(Table table, Collection<Row> replacement) {
        return new Notice(
                id,
                Stream.concat(all().filter(row -> row.table() != table), replacement.stream())
                        .toList());
    }

    /** The satellite's or the earth station's. */
    public String name() {
        return Stream.of(Table.NON_GEO, Table.GEO, Table.E_STN)
                .flatMap(table -> rows(table).stream())
                .map(row -> row.text(row.table() == Table.E_STN ? "stn_name" : "sat_name"))
                .findFirst()
                .orElse("");
    }

    public Document document() {
        StringWriter text = new StringWriter();
        try {
            write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Document.of(text.toString());
    }

    /**
     * The rows as text: for each table a line of {@code #name} and its columns, then its rows. Columns with no value are
     * left out, so that the hash stays the same when a later version knows more of them.
     */
    public void write(Writer out) throws IOException {
        for (Map.Entry<Table, List<Row>> table : rows.entrySet()) {
            List<String> columns = table.getKey().columns().stream()
                    .map(Column::name)
                    .filter(column -> table.getValue().stream().anyMatch(row -> row.value(column) != null))
                    .toList();
            FORMAT.printRecord(
                    out,
                    Stream.concat(Stream.of("#" + table.getKey().label()), columns.stream())
                            .toArray());
            for (Row row : table.getValue()) {
                FORMAT.printRecord(
                        out, columns.stream().map(row::value).map(Notice::spelt).toArray());
            }
        }
    }

    /** Java versions print some doubles differently, which would change the hash. */
    private static String spelt(@Nullable Object value) {
        if (value instanceof Double number) {
            BigDecimal rounded = new BigDecimal(number, new MathContext(15));
            return (rounded.doubleValue() == number ? rounded : new BigDecimal(number, new MathContext(17)))
                    .stripTrailingZeros()
                    .toString();
        }
        return Objects.toString(value, "");
    }

    public static Notice parse(int id, Document document) {
        try {
            return new Notice(id, rowsOf(document.bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reverse of {@link #write}. */
    public static List<Row> rowsOf(Bytes text) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = FORMAT.parse(new InputStreamReader(text.open(), StandardCharsets.UTF_8))) {
            Table table = Table.NOTICE;
            List<String> columns = List.of();
            for (CSVRecord record : parser) {
                if (record.get(0).startsWith("#")) {
                    table = Table.named(record.get(0).substring(1)).orElseThrow();
                    columns = record.toList().subList(1, record.size());
                } else {
                    rows.add(row(table, columns, record));
                }
            }
        }
        return rows;
    }

    private static Row row(Table table, List<String> columns, CSVRecord record) {
        return new Row(table, column -> {
            int index = columns.indexOf(column.name());
            return index < 0 || record.get(index).isEmpty() ? null : column.parse(record.get(index));
        });
    }
}
