package org.epfd.simulation.internal.cells;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.stream.IntStream;

/**
 * Levels of epfd as whole millionths of a dB above a floor, which is so low that no power under it can move a sum to another
 * bin. Satellites are ranked at this resolution: those of one polar plane, or on a flat part of a mask, can be equal, and
 * rounding must not choose between them.
 */
public final class Levels {
    static final double PER_DB = 1e6;
    private static final int FLOOR = -800_000_000;

    /** Above any level that a filing can give. */
    static final int UNBOUNDED = 2_100_000_000;

    /** {@link #power} is right to within this share, for any level that rounds to one of the next few. */
    public static final double ERROR = 1e-6;

    private static final int SHIFT = 17;
    private static final double NEPERS = Math.log(10) / 10 / PER_DB;
    private static final double[] POWERS = IntStream.rangeClosed(0, Integer.MAX_VALUE >> SHIFT)
            .mapToDouble(i -> Math.exp((((double) (i << SHIFT)) + FLOOR) * NEPERS))
            .toArray();

    private Levels() {}

    public static int of(double db) {
        return (int) max(0, min(UNBOUNDED, unbounded(db)));
    }

    /** The same, under the floor too. */
    public static double unbounded(double db) {
        return Math.rint(db * PER_DB) - FLOOR;
    }

    /** In W/m². */
    public static double power(int level) {
        double rest = (level & ((1 << SHIFT) - 1)) * NEPERS;
        return POWERS[level >> SHIFT] * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }
}
