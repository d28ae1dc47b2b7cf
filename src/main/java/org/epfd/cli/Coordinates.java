package org.epfd.cli;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.stream.Stream;
import org.epfd.BadInputException;

/** A latitude followed by longitudes, as one argument. */
final class Coordinates {
    private Coordinates() {}

    static double[] parse(String option, String text, String form) {
        String expected = option + " takes " + form
                + " in degrees, the latitude within 90 and longitudes within 360; not '" + text + "'";
        try {
            double[] deg = Stream.of(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (deg.length != form.split(",", -1).length
                    || abs(deg[0]) > 90
                    || !Arrays.stream(deg).allMatch(value -> abs(value) <= 360)) {
                throw new BadInputException(expected);
            }
            return deg;
        } catch (NumberFormatException e) {
            throw new BadInputException(expected, e);
        }
    }
}
