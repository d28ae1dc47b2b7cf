package org.epfd.circular;

import static java.lang.Math.min;

import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.TableMetaData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.slf4j.LoggerFactory;

/** A Microsoft Access file, opened only to be read. Damage is an error, never a table with fewer rows. */
public record AccessFile(String name, Path file) {
    private static final int SMALLEST_PAGE = 2048;
    private static final long SPARE_BYTES = 64L << 20;

    /** Jackcess would list a damaged file's catalogue on standard error. The field keeps the setting from being collected. */
    private static final java.util.logging.Logger JACKCESS =
            java.util.logging.Logger.getLogger("com.healthmarketscience.jackcess");

    static {
        JACKCESS.setLevel(java.util.logging.Level.OFF);
    }

    @FunctionalInterface
    private interface Reading<T> {
        T from(Database database) throws IOException;
    }

    static boolean begins(byte[] start) {
        return new String(start, 0, min(start.length, 19), StandardCharsets.ISO_8859_1)
                .matches("(?s)....Standard (Jet|ACE) DB");
    }

    /** In lower case. */
    public Set<String> tables() {
        return read(database -> database.getTableNames().stream()
                .map(table -> table.toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** @param columns those wanted, in lower case; others may be large and are not read */
    public int rows(String table, Predicate<String> columns, Consumer<TypedCells> rows) {
        return rows(table, columns, rows, LoggerFactory.getLogger(AccessFile.class)::warn);
    }

    int rows(String table, Predicate<String> columns, Consumer<TypedCells> rows, Consumer<String> warnings) {
        return read(database -> {
            TableMetaData about = database.getTableMetaData(table);
            if (about == null || about.isLinked()) {
                throw new BadInputException(name + ": table " + table
                        + (about == null
                                ? " is missing"
                                : " is only a link to another database, and links are not followed"));
            }
            com.healthmarketscience.jackcess.Table source = about.open(database);
            List<String> wanted = source.getColumns().stream()
                    .map(column -> column.getName())
                    .filter(column -> columns.test(column.strip().toLowerCase(Locale.ROOT)))
                    .toList();
            int count = 0;
            for (Map<String, Object> row :
                    source.newCursor().toCursor().newIterable().setColumnNames(wanted)) {
                if (++count > Files.size(file) / 4) {
                    throw new IOException("the pages of table " + table + " lead round in a circle");
                }
                rows.accept(TypedCells.of(name + ", table " + table + ", row " + count, row));
            }
            if (count < source.getRowCount()) {
                throw new IOException("table " + table + " should have " + source.getRowCount() + " rows, but " + count
                        + " were found. If it opens in Access, run Compact and Repair on it and try again");
            }
            if (count > source.getRowCount()) {
                warnings.accept(name + ": table " + table + " has " + count + " rows, more than its stored count of "
                        + source.getRowCount()
                        + ". All were read; Compact and Repair in Access brings the count up to date.");
            }
            return count;
        });
    }

    /** Then it was a damaged length that asked for more. */
    private boolean roomForAnySoundFile() {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        try {
            return free > SPARE_BYTES + 8 * Files.size(file);
        } catch (IOException e) {
            return false;
        }
    }

    private <T> T read(Reading<T> reading) {
        try {
            if (Files.size(file) % SMALLEST_PAGE != 0) {
                throw new IOException("it ends within a page");
            }
            try (Database database = new DatabaseBuilder(file).setReadOnly(true).open()) {
                database.setLinkResolver((from, link) -> {
                    throw new IOException("links are not followed");
                });
                return reading.from(database);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // A damaged length or pointer shows as any of these.
            if (!(e instanceof OutOfMemoryError && roomForAnySoundFile())) {
                MachineFault.ruleOut(name, e);
            }
            throw new BadInputException(
                    name + ": the Access file is damaged, cut short or of another kind: "
                            + Objects.requireNonNullElse(e.getMessage(), e.toString())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    e);
        }
    }
}
