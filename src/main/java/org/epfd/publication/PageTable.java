package org.epfd.publication;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.report.internal.Styles;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A table on a page. Numbers go to the right, and a column with nothing in it is left out. */
final class PageTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d,.]*");

    /** @param style a class of the style sheet */
    record Cell(String text, String style, String link) {
        static Cell of(@Nullable Object value) {
            if (value instanceof Cell cell) {
                return cell;
            }
            String text = value instanceof Double number ? Numbers.plain(number) : Objects.toString(value, "");
            return new Cell(text, value instanceof Verdict verdict ? PageTable.style(verdict) : "", "");
        }

        /** A long verdict may then take two lines. */
        static Cell narrow(Verdict verdict) {
            return new Cell(verdict.toString().replace('_', ' '), PageTable.style(verdict), "");
        }

        static Cell link(Object text, String target) {
            return new Cell(text.toString(), "", target);
        }
    }

    record Row(List<Cell> cells) {}

    /** What the template reads. */
    record View(Row head, List<Row> rows) {}

    private final List<List<Cell>> rows = new ArrayList<>();

    PageTable(String... headings) {
        row((Object[]) headings);
    }

    static String style(Verdict verdict) {
        return Styles.of(verdict);
    }

    void row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(Cell::of).toList());
    }

    /** Absent if there is no row. */
    @Nullable
    View view() {
        List<Row> shown = Stream.generate(() -> new Row(new ArrayList<>()))
                .limit(rows.size())
                .toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> texts =
                    rows.stream().skip(1).map(row -> row.get(index).text).toList();
            if (!texts.stream().allMatch(String::isEmpty)) {
                String align = texts.stream().allMatch(NUMBER.asMatchPredicate()) ? "number " : "";
                for (int row = 0; row < rows.size(); row++) {
                    Cell cell = rows.get(row).get(column);
                    shown.get(row).cells.add(new Cell(cell.text, (align + cell.style).strip(), cell.link));
                }
            }
        }
        return rows.size() == 1 ? null : new View(shown.get(0), shown.subList(1, shown.size()));
    }
}
