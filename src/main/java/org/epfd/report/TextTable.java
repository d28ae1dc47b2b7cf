package org.epfd.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.jspecify.annotations.Nullable;

/** Aligned columns for a terminal. Numbers go to the right, and a column with nothing in it is left out. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d,.]*");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        row((Object[]) headings);
    }

    /** Control characters in a filed name could otherwise move the cursor or forge a line. */
    public static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return text.replaceAll("\\p{Cc}", "?");
            }
        }
        return text;
    }

    public void row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double number ? Numbers.plain(number) : printable(Objects.toString(cell, "")))
                .toList());
    }

    public void print(PrintWriter out, String indent) {
        List<StringBuilder> lines = Stream.generate(() -> new StringBuilder(indent))
                .limit(rows.size())
                .toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells = rows.stream().map(row -> row.get(index)).toList();
            if (cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numbers = cells.stream().skip(1).allMatch(NUMBER.asMatchPredicate());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(numbers ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
    }
}
