package org.epfd.report.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Filed text in a CSV file. */
public final class CsvText {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{Cc}]*[=+\\-@＝＋－＠]");
    private static final Pattern AFTER_SEPARATOR = Pattern.compile("(?<=[;\t\r\n])");

    private CsvText() {}

    /** An apostrophe keeps a spreadsheet from taking text for a formula, also where it splits the line at semicolons or tabs. */
    public static String inert(String text) {
        return AFTER_SEPARATOR
                .splitAsStream(text)
                .map(part -> FORMULA.matcher(part).lookingAt() ? "'" + part : part)
                .collect(Collectors.joining());
    }
}
