package org.epfd.filing;

import java.util.Arrays;
import java.util.Optional;

/** The four kinds of XML, by their letter in {@code mask_info.f_mask}. */
public enum MaskKind {
    PFD("P", "pfd mask"),
    EARTH_STATION("E", "earth-station e.i.r.p. mask"),
    SATELLITE("S", "satellite e.i.r.p. mask"),
    PARAMETERS("R", "operating parameters");

    private final String letter;
    private final String label;

    MaskKind(String letter, String label) {
        this.letter = letter;
        this.label = label;
    }

    public static Optional<MaskKind> of(String letter) {
        return Arrays.stream(values())
                .filter(kind -> kind.letter.equals(letter))
                .findFirst();
    }

    public String letter() {
        return letter;
    }

    public String label() {
        return label;
    }
}
