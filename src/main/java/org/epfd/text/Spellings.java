package org.epfd.text;

import java.time.LocalDate;

/** A number or a date in a text that stands alone, with no file about it to settle a doubt. */
public final class Spellings {
    private Spellings() {}

    public static double number(String text) {
        return new NumberStyle(false).parse(text);
    }

    public static LocalDate date(String text) {
        DateStyle style = new DateStyle();
        style.observe(text);
        return style.parse(text);
    }
}
