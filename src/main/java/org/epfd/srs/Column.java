package org.epfd.srs;

import java.time.LocalDate;
import java.util.Locale;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.text.Cells;
import org.jspecify.annotations.Nullable;

/** @param key whether it is part of the table's key, and so never empty */
public record Column(String name, Type type, boolean key) {

    public enum Type {
        INTEGER,
        REAL,
        DATE,
        /** Y or N. */
        FLAG,
        /** A short code, in capitals. */
        CODE,
        TEXT
    }

    private static final int LONGEST_CODE = 12;
    private static final int LONGEST_TEXT = 255;

    /** The column's value in a row of a file, as an Integer, Double, LocalDate or String. */
    public @Nullable Object read(Cells cells) {
        return switch (type) {
            case INTEGER -> integer(cells.number(name));
            case REAL -> cells.number(name);
            case DATE -> cells.date(name);
            case FLAG -> flag(cells.text(name));
            case CODE -> code(cells.text(name));
            case TEXT -> limited(cells.text(name), LONGEST_TEXT);
        };
    }

    Class<?> javaType() {
        return switch (type) {
            case INTEGER -> Integer.class;
            case REAL -> Double.class;
            case DATE -> LocalDate.class;
            case FLAG, CODE, TEXT -> String.class;
        };
    }

    /** The reverse of the value's {@code toString}. */
    Object parse(String text) {
        return switch (type) {
            case INTEGER -> Integer.valueOf(text);
            case REAL -> Double.valueOf(text);
            case DATE -> LocalDate.parse(text);
            case FLAG, CODE, TEXT -> text;
        };
    }

    private static @Nullable Integer integer(@Nullable Double number) {
        if (number != null && number != number.intValue()) {
            throw new BadInputException(Numbers.plain(number) + " is not a whole number of up to nine digits");
        }
        return number == null ? null : number.intValue();
    }

    private static @Nullable String flag(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "Y", "YES", "TRUE", "1", "-1" -> "Y";
            case "N", "NO", "FALSE", "0" -> "N";
            default -> throw new BadInputException("'" + text + "' is neither Y nor N");
        };
    }

    /** A spreadsheet turns the status 50 into 50.0. */
    private static @Nullable String code(@Nullable String text) {
        return text == null
                ? null
                : limited(text.toUpperCase(Locale.ROOT).replaceFirst("^(\\d+)[.,]0+$", "$1"), LONGEST_CODE);
    }

    private static @Nullable String limited(@Nullable String text, int longest) {
        if (text != null && (text.length() > longest || text.indexOf(0) >= 0)) {
            throw new BadInputException("the text is longer than " + longest + " characters, or is not text");
        }
        return text;
    }
}
