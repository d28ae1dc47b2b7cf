package org.epfd.limits;

import java.util.Arrays;
import java.util.Locale;
import org.epfd.BadInputException;

/** The three paths of No. 22.5C.1. */
public enum Direction {
    /** Non-GSO satellites into a GSO earth station. */
    DOWN,
    /** Non-GSO earth stations into a GSO satellite. */
    UP,
    /** Non-GSO satellites into a GSO satellite. */
    IS;

    public static Direction of(String label) {
        return Arrays.stream(values())
                .filter(direction -> direction.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException("direction '" + label + "' is not down, up or is"));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
