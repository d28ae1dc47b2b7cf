package org.epfd.text;

import java.util.regex.Pattern;
import org.epfd.BadInputException;

/** How one file writes its numbers. What it shows anywhere settles what 1,234 means elsewhere in it. */
final class NumberStyle {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern SPACE_GROUPS =
            Pattern.compile("[+-]?\\d{1,3}([ '\\u00a0\\u202f\\u2019]\\d{3})+([.,]\\d+)?");

    private final boolean semicolons;
    private boolean decimalPoints;
    private boolean decimalCommas;

    /** Spreadsheets separate by semicolons where the comma is the decimal mark. */
    NumberStyle(boolean semicolons) {
        this.semicolons = semicolons;
    }

    void observe(String cell) {
        boolean point = cell.indexOf('.') >= 0;
        boolean comma = cell.indexOf(',') >= 0;
        if (((point && !decimalPoints) || comma) && !EITHER.matcher(cell).matches()) {
            decimalPoints |= (point && PLAIN.matcher(cell).matches())
                    || COMMA_GROUPS.matcher(cell).matches();
            decimalCommas |=
                    COMMA.matcher(cell).matches() || POINT_GROUPS.matcher(cell).matches();
        }
    }

    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        if (decimalCommas || semicolons || !PLAIN.matcher(text).matches()) {
            text = plain(SPACE_GROUPS.matcher(text).matches() ? text.replaceAll("[^-+.,\\d]", "") : text);
        }
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new BadInputException("'" + cell + "' is not a number");
        }
        return value + 0.0;
    }

    private String plain(String text) {
        if (EITHER.matcher(text).matches()) {
            boolean comma = text.indexOf(',') >= 0;
            if (comma
                    ? !decimalPoints && (decimalCommas || semicolons)
                    : !decimalCommas && (decimalPoints || !semicolons)) {
                return text.replace(',', '.');
            }
            throw new BadInputException(
                    "'" + text
                            + "' may be a decimal or a number of thousands; write it with no thousands separator, and with the file's own decimal mark");
        }
        if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (POINT_GROUPS.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        return COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    }
}
