package org.epfd.text;

import static java.lang.Math.min;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.jspecify.annotations.Nullable;

/**
 * A table in text, as a spreadsheet may have left it: any common separator, a title above the header, empty rows,
 * empty last cells left off.
 */
public final class CsvFile {
    private static final int MOST_TITLE_LINES = 30;
    private static final int LONGEST_LINE = 1 << 16;

    private final String name;
    private final Bytes bytes;
    private final Map<String, Integer> columns = new HashMap<>();
    private final DateStyle dates = new DateStyle();
    private NumberStyle numbers = new NumberStyle(false);
    private char separator = ',';
    private int headerLine;
    private int width;
    private boolean endsItsLastLine;
    /** The cells of the latest row, and the fewest in a row before it. */
    private int latestCells = Integer.MAX_VALUE;

    private int fewestCells = Integer.MAX_VALUE;
    private long latestLine;

    private CsvFile(String name, Bytes bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** @param landmarks the header is the first line that names one of these columns */
    public static void read(String name, Bytes bytes, Set<String> landmarks, Consumer<Cells> rows) {
        CsvFile file = new CsvFile(name, bytes);
        try {
            file.findHeader(landmarks);
            file.scan(file::observe);
            file.requireWhole();
            file.scan((line, cells) -> rows.accept(file.new Line(line, cells)));
        } catch (IOException | UncheckedIOException e) {
            MachineFault.ruleOut(name, e);
            Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
            throw new BadInputException(name + ": cannot be read as a table: " + cause, e);
        }
    }

    private void findHeader(Set<String> landmarks) throws IOException {
        try (BufferedReader reader = open()) {
            for (String line = reader.readLine();
                    line != null && headerLine++ < MOST_TITLE_LINES;
                    line = reader.readLine()) {
                for (char candidate : new char[] {',', ';', '\t', '|'}) {
                    List<String> names = Stream.of(line.split(Pattern.quote(String.valueOf(candidate)), -1))
                            .map(CsvFile::columnName)
                            .toList();
                    if (names.size() > 1 && names.stream().anyMatch(landmarks::contains)) {
                        useHeader(candidate, names);
                        return;
                    }
                }
            }
        }
        throw new BadInputException(
                name + ": no header line names the column " + String.join(" or ", new TreeSet<>(landmarks)));
    }

    private void useHeader(char candidate, List<String> names) {
        separator = candidate;
        numbers = new NumberStyle(candidate == ';');
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                width = i + 1;
                if (columns.put(names.get(i), i) != null) {
                    throw new BadInputException(
                            name + ", line " + headerLine + ": column " + names.get(i) + " appears twice");
                }
            }
        }
    }

    private static String columnName(String cell) {
        return trimmed(cell.replace("\"", "")).toLowerCase(Locale.ROOT).replaceAll("[ \\u00a0-]+", "_");
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }

    private void observe(long line, List<String> cells) {
        fewestCells = min(fewestCells, latestCells);
        latestCells = cells.size();
        latestLine = line;
        cells.forEach(numbers::observe);
        cells.forEach(dates::observe);
    }

    /** A copy that was broken off ends within a line, which is then shorter than the header and than any other. */
    private void requireWhole() {
        if (!endsItsLastLine && latestCells < min(width, fewestCells)) {
            throw new BadInputException(
                    "%s, line %d: %d cells under a header of %d, and no line break after them; the file is cut short. If it is whole, end that line"
                            .formatted(name, latestLine, latestCells, width));
        }
    }

    private void scan(BiConsumer<Long, List<String>> rows) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (BufferedReader reader = open()) {
            for (int line = 0; line < headerLine; line++) {
                reader.readLine();
            }
            CSVParser parser = format.parse(reader);
            long line = headerLine + 1L;
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(CsvFile::trimmed).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals("\u001a"))) {
                    if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                        throw new BadInputException(
                                "%s, line %d: %d cells under a header of %d; a cell holds an unquoted separator"
                                        .formatted(name, line, cells.size(), width));
                    }
                    rows.accept(line, cells);
                }
                line = headerLine + parser.getCurrentLineNumber() + 1;
            }
        }
    }

    /** Refuses an endless line, or an endless quoted cell, before it fills the memory. */
    private BufferedReader open() throws IOException {
        return new BufferedReader(new FilterReader(Encoding.reader(bytes)) {
            private int length;
            private boolean quoted;
            private boolean cellStart = true;

            @Override
            public int read(char[] buffer, int offset, int count) throws IOException {
                int read = super.read(buffer, offset, count);
                for (int i = offset; i < offset + read; i++) {
                    char c = buffer[i];
                    boolean lineEnd = c == '\n' || c == '\r';
                    quoted ^= c == '"' && (quoted || cellStart);
                    cellStart = lineEnd || c == '"' || c == ' ' || c == separator;
                    endsItsLastLine = lineEnd || (c == '\u001a' && endsItsLastLine);
                    length = lineEnd && !quoted ? 0 : length + 1;
                    if (length > LONGEST_LINE) {
                        throw new BadInputException(name + ": a row is longer than " + LONGEST_LINE
                                + " characters, or a quotation mark is never closed");
                    }
                }
                return read;
            }
        });
    }

    private final class Line implements Cells {
        private final long number;
        private final List<String> cells;

        Line(long number, List<String> cells) {
            this.number = number;
            this.cells = cells;
        }

        @Override
        public String place() {
            return name + ", line " + number;
        }

        @Override
        public @Nullable String text(String column) {
            Integer index = columns.get(column);
            return index == null
                            || index >= cells.size()
                            || cells.get(index).isEmpty()
                            || cells.get(index).equals("NULL")
                    ? null
                    : cells.get(index);
        }

        @Override
        public @Nullable Double number(String column) {
            String text = text(column);
            return text == null ? null : numbers.parse(text);
        }

        @Override
        public @Nullable LocalDate date(String column) {
            String text = text(column);
            return text == null ? null : dates.parse(text);
        }
    }
}
