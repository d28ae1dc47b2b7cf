package org.epfd.simulation.internal.cells;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.rint;

import org.epfd.geometry.internal.Affine;

/**
 * What is known of a satellite anywhere in one cell of a {@link EpfdMap}: whether it counts, a plane that its level does not
 * pass, and how far under that plane it can be. It takes two ints, both zero if no satellite there counts. From the highest bit:
 *
 * <pre>level: 31 the plane at the middle | 1 may be near the beam
 * shape: 10 + 10 slopes, for half a cell | 5 width | 4 scale | 3 the other flags</pre>
 *
 * The slopes and the width are in units of 32 · 2^scale levels. The width holds only if the satellite surely serves or is near.
 */
public final class Cell {
    public static final int MAY_SERVE = 1;
    public static final int SURELY_SERVES = 2;
    public static final int SURELY_NEAR = 4;
    public static final int MAY_BE_NEAR = 8;

    private static final int UNSURE = MAY_SERVE | MAY_BE_NEAR;
    private static final int LEAST_UNIT = 32;
    private static final int SCALES = 16;
    private static final int STEEPEST = 511;
    private static final int WIDEST = 31;

    /** More than rounding can put a level, which is flat in the method, over the bound on it. */
    private static final double ROUNDING_DB = 1e-10;

    private Cell() {}

    /** @param flags not none */
    static void write(Affine epfdDb, int flags, int[] cells, int at) {
        if (!tilted(epfdDb, flags, cells, at)) {
            // No higher than need be: many satellites can be level with the top of a mask, and rank by their numbers.
            int top = Levels.of(epfdDb.high() + (epfdDb.reach() > 0 ? ROUNDING_DB : 0));
            int width = top - Levels.of(epfdDb.low() - (epfdDb.reach() > 0 ? ROUNDING_DB : 0));
            int scale = scale(width, WIDEST);
            boolean narrow = scale < SCALES;
            cells[at] = level(top, flags);
            cells[at + 1] = narrow ? shape(0, 0, width, scale, flags) : flags & UNSURE & 7;
        }
    }

    private static boolean tilted(Affine epfdDb, int flags, int[] cells, int at) {
        double perS = epfdDb.perS() * Levels.PER_DB;
        double perT = epfdDb.perT() * Levels.PER_DB;
        // Under the floor a plane would not bound the level.
        if ((perS == 0 && perT == 0) || Levels.of(epfdDb.low()) == 0 || !(epfdDb.high() < 1000)) {
            return false;
        }
        double error = epfdDb.error() * Levels.PER_DB + 4;
        int scale = max(scale(max(abs(perS), abs(perT)), STEEPEST), scale(2 * error, WIDEST - 3));
        if (scale >= SCALES) {
            return false;
        }
        int unit = LEAST_UNIT << scale;
        int s = (int) rint(perS / unit);
        int t = (int) rint(perT / unit);
        // The last term is for the rounding of the plane as it is read.
        error += abs(perS - s * unit) + abs(perT - t * unit) + unit / 14.0;
        cells[at] = level((int) ceil(Levels.unbounded(epfdDb.middle()) + error), flags);
        cells[at + 1] = shape(s, t, 2 * error + 1, scale, flags);
        return true;
    }

    /** The least at which a number of levels takes no more than so many units. */
    private static int scale(double levels, int units) {
        return max(0, Math.getExponent(levels / (units * LEAST_UNIT)) + 1);
    }

    private static int level(int middle, int flags) {
        return middle << 1 | flags >> 3;
    }

    private static int shape(int s, int t, double width, int scale, int flags) {
        return s << 22 | (t & 1023) << 12 | (int) ceil(width / (LEAST_UNIT << scale)) << 7 | scale << 3 | (flags & 7);
    }

    /** Whether some flags leave nothing in doubt. */
    static boolean sure(int flags) {
        return ((flags & MAY_SERVE) == 0) == ((flags & SURELY_SERVES) == 0)
                && ((flags & MAY_BE_NEAR) == 0) == ((flags & SURELY_NEAR) == 0);
    }

    /** No level in it is higher. */
    static int top(int level, int shape) {
        return (level >>> 1) + (abs(shape >> 22) + abs(shape << 10 >> 22)) * (LEAST_UNIT << (shape >> 3 & 15));
    }

    static int flags(int level, int shape) {
        return (shape & 7) | (level & 1) << 3;
    }

    /** @param s with t, the place in the cell, from −2¹⁵ up to 2¹⁵ */
    static int highest(int level, int shape, int s, int t) {
        return (level >>> 1) + (((shape >> 22) * s + (shape << 10 >> 22) * t) >> 10 << (shape >> 3 & 15));
    }

    static int width(int shape) {
        return (shape >> 7 & WIDEST) * (LEAST_UNIT << (shape >> 3 & 15));
    }
}
