package org.epfd.simulation.internal.cells;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epfd.geometry.internal.Affine;

/**
 * What is known of a satellite anywhere in one cell of a {@link EpfdMap}, packed in a long: whether it counts, a plane that its
 * level does not pass, and how far under that plane it can be. From the highest bit down:
 *
 * <pre>1 may be near the beam | 30 depth of the highest level | 12 + 12 slopes | 6 width | 3 flags</pre>
 *
 * So the lower a cell is as a number, the more it may matter.
 */
public final class Cell {
    public static final int MAY_SERVE = 1;
    public static final int SURELY_SERVES = 2;
    public static final int SURELY_NEAR = 4;
    public static final int MAY_BE_NEAR = 8;

    /** No satellite in it counts. */
    static final long EMPTY = Long.MAX_VALUE & ~7L;

    /** A cell that reaches this level has no bound. */
    static final int CEILING = (1 << 30) - 2;

    private static final int DEPTH_SHIFT = 33;

    /** Slopes are in these many levels for half a cell. */
    private static final int SLOPE_UNIT = 1024;

    private static final int STEEPEST = 2047;

    /** Allows for the rounding of the plane as it is read. */
    private static final int SLACK = 140;

    static final int WIDTH_CODES = 64;
    private static final int[] WIDTHS = IntStream.range(0, WIDTH_CODES)
            .map(code -> code == 0 ? 0 : code == WIDTH_CODES - 1 ? Levels.UNBOUNDED : (int) (250 * pow(1.23, code)))
            .toArray();

    private Cell() {}

    /** @param flags not none */
    static long of(Affine epfdDb, int flags) {
        if (Levels.of(epfdDb.high()) >= CEILING - 8 * SLOPE_UNIT) {
            return pack(CEILING, 0, 0, WIDTH_CODES - 1, flags);
        }
        if (epfdDb.reach() == 0 || Levels.unbounded(epfdDb.high()) < 0) {
            return pack(Levels.of(epfdDb.high()), 0, 0, 0, flags);
        }
        double perS = epfdDb.perS() * Levels.PER_DB;
        double perT = epfdDb.perT() * Levels.PER_DB;
        // Under the floor a plane would not bound the level.
        int limit = Levels.unbounded(epfdDb.low()) > 0 ? STEEPEST : 0;
        int s = (int) max(-limit, min(limit, Math.rint(perS / SLOPE_UNIT)));
        int t = (int) max(-limit, min(limit, Math.rint(perT / SLOPE_UNIT)));
        double error = epfdDb.error() * Levels.PER_DB + abs(perS - s * SLOPE_UNIT) + abs(perT - t * SLOPE_UNIT) + SLACK;
        double top = Levels.unbounded(epfdDb.middle()) + (abs(s) + abs(t)) * SLOPE_UNIT + error;
        int code = Arrays.binarySearch(WIDTHS, (int) min(Levels.UNBOUNDED, 2 * error + 2));
        return pack((int) min(CEILING, ceil(top)), s, t, code < 0 ? -code - 1 : code, flags);
    }

    private static long pack(int top, int s, int t, int widthCode, int flags) {
        return ((flags & MAY_BE_NEAR) == 0 ? 0 : Long.MIN_VALUE)
                | (long) (CEILING - top) << DEPTH_SHIFT
                | (s & 0xfffL) << 21
                | (t & 0xfffL) << 9
                | (long) widthCode << 3
                | (flags & 7);
    }

    /** 1 if a satellite in it may be near the beam, or serve and reach a level up to {@link #CEILING}; otherwise 0. */
    static int reachesBit(long cell, int level) {
        return ((int) (cell >> DEPTH_SHIFT) - (CEILING - level) - 1) >>> 31;
    }

    /** Whether some flags leave nothing in doubt. */
    static boolean sure(int flags) {
        return ((flags & MAY_SERVE) == 0) == ((flags & SURELY_SERVES) == 0)
                && ((flags & MAY_BE_NEAR) == 0) == ((flags & SURELY_NEAR) == 0);
    }

    /** As {@link StepBounds#entry}, for a place in it. */
    static long entry(long cell, int s, int t) {
        return StepBounds.entry(highest(cell, s, t), widthCode(cell), flags(cell));
    }

    /** No level in it is higher, unless this is {@link #CEILING}. Negative if it is empty. */
    static int top(long cell) {
        return CEILING - (int) (cell << 1 >>> (DEPTH_SHIFT + 1));
    }

    static int flags(long cell) {
        return (int) ((cell & 7) | (cell >>> 63 << 3));
    }

    /** @param s with t, the place in the cell, from 0 up to 2³² */
    private static int highest(long cell, int s, int t) {
        int depth = (int) (cell << 1 >>> (DEPTH_SHIFT + 1));
        int perS = (int) (cell << 31 >> 52);
        int perT = (int) (cell << 43 >> 52);
        int tilt = (perS * ((s >>> 16) - (1 << 15)) + perT * ((t >>> 16) - (1 << 15))) >> 5;
        return depth == 0 ? Levels.UNBOUNDED : CEILING - depth - (abs(perS) + abs(perT)) * SLOPE_UNIT + tilt;
    }

    static int widthCode(long cell) {
        return ((int) cell >> 3) & (WIDTH_CODES - 1);
    }

    static int width(int code) {
        return WIDTHS[code];
    }
}
