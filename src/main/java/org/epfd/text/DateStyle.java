package org.epfd.text;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epfd.BadInputException;
import org.jspecify.annotations.Nullable;

/** How one file writes its dates. A day above 12 anywhere in it settles what 03/04/2026 means. */
final class DateStyle {
    private static final String TIME = "(?:[ T]+\\d{1,2}:\\d{2}.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})(?:[.,]0+)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})[-/.](\\d{4}|\\d{2})" + TIME);
    private static final Pattern DAY_MONTH =
            Pattern.compile("(\\d{1,2})[- ](\\p{Alpha}{3,9})\\.?[-, ]+(\\d{4}|\\d{2})" + TIME);
    private static final Pattern MONTH_DAY = Pattern.compile("(\\p{Alpha}{3,9})\\.? (\\d{1,2}),? (\\d{4})" + TIME);
    private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]\\d+)?");
    /** Day 0 of a spreadsheet's serial dates. */
    private static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    /** A date that shows each order, if there is one. */
    private @Nullable String dayFirst;

    private @Nullable String monthFirst;

    void observe(String cell) {
        Matcher date = cell.length() < 6
                        || !Character.isDigit(cell.charAt(0))
                        || (cell.indexOf('/') < 0
                                && cell.indexOf('-') < 0
                                && cell.indexOf('.') == cell.lastIndexOf('.'))
                ? null
                : YEAR_LAST.matcher(cell);
        if (date != null && date.matches()) {
            if (dayFirst == null && dayAndMonth(number(date, 1), number(date, 3))) {
                dayFirst = cell;
            }
            // One with dots is preferred, since only that can settle another with dots.
            if ((monthFirst == null || dotted(date)) && dayAndMonth(number(date, 3), number(date, 1))) {
                monthFirst = cell;
            }
        }
    }

    /** Whether they can be read that way and no other. A code such as 45-67-89 settles nothing. */
    private static boolean dayAndMonth(int day, int month) {
        return day > 12 && day <= 31 && month >= 1 && month <= 12;
    }

    private static boolean dotted(Matcher date) {
        return date.group(2).equals(".");
    }

    LocalDate parse(String cell) {
        try {
            return match(YEAR_FIRST, cell)
                    .or(() -> match(COMPACT, cell))
                    .map(date -> LocalDate.of(number(date, 1), number(date, 2), number(date, 3)))
                    .or(() -> match(YEAR_LAST, cell).map(this::yearLast))
                    .or(() -> match(DAY_MONTH, cell)
                            .map(date -> LocalDate.of(year(date, 3), month(date.group(2)), number(date, 1))))
                    .or(() -> match(MONTH_DAY, cell)
                            .map(date -> LocalDate.of(year(date, 3), month(date.group(1)), number(date, 2))))
                    .or(() -> match(SERIAL, cell).map(date -> SERIAL_EPOCH.plusDays(number(date, 1))))
                    .orElseThrow(() -> new DateTimeException(cell));
        } catch (DateTimeException e) {
            throw new BadInputException("'" + cell + "' is not a date; write it as 2026-12-31", e);
        }
    }

    /** With dots the day comes first, unless the file shows otherwise. */
    private LocalDate yearLast(Matcher date) {
        int first = number(date, 1);
        int second = number(date, 3);
        if (first == second || min(first, second) > 12 || max(first, second) > 31) {
            return LocalDate.of(year(date, 4), second, first);
        }
        if (dayFirst != null && monthFirst != null) {
            throw unsettled(date, "the file has both orders, in '" + dayFirst + "' and '" + monthFirst + "'");
        }
        if (monthFirst == null && dayFirst == null && !dotted(date)) {
            throw unsettled(date, "no date in the file settles it");
        }
        if (monthFirst != null
                && dotted(date)
                && match(YEAR_LAST, monthFirst).filter(DateStyle::dotted).isEmpty()) {
            throw unsettled(date, "its dots go against the order of '" + monthFirst + "'");
        }
        return monthFirst != null
                ? LocalDate.of(year(date, 4), first, second)
                : LocalDate.of(year(date, 4), second, first);
    }

    private static BadInputException unsettled(Matcher date, String why) {
        return new BadInputException(
                "'" + date.group() + "' may have the day or the month first, and " + why + "; write it as 2026-12-31");
    }

    private static Optional<Matcher> match(Pattern pattern, String cell) {
        return Optional.of(pattern.matcher(cell)).filter(Matcher::matches);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    /** No satellite was filed before 1957. */
    private static int year(Matcher date, int group) {
        int year = number(date, group);
        return year >= 100 ? year : year + (year < 57 ? 2000 : 1900);
    }

    private static Month month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(name));
    }
}
