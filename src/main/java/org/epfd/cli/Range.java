package org.epfd.cli;

import java.util.Arrays;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.jspecify.annotations.Nullable;

/** The check of a numeric option. */
final class Range {
    private Range() {}

    static double required(String option, @Nullable Double value, double least, double most) {
        if (value == null) {
            throw new BadInputException(option + " is required");
        }
        if (!(value >= least && value <= most)) {
            throw new BadInputException(option + " must be from " + Numbers.plain(least) + " to " + Numbers.plain(most)
                    + ", not " + Numbers.plain(value));
        }
        return value;
    }

    static @Nullable Double optional(String option, @Nullable Double value, double least, double most) {
        return value == null ? null : required(option, value, least, most);
    }

    /** An option that a stored notice would override must not be ignored silently. */
    static void absent(String reason, @Nullable Object... values) {
        if (Arrays.stream(values).anyMatch(Objects::nonNull)) {
            throw new BadInputException(reason);
        }
    }
}
