package org.epfd;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as messages and tables show them, whatever the user's locale. */
public final class Numbers {
    private Numbers() {}

    /** Up to ten significant digits, without exponent or trailing zeros: 10700.02, 40, 0.6. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
