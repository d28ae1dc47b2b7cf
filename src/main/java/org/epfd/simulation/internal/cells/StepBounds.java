package org.epfd.simulation.internal.cells;

import static java.lang.Math.max;

import java.util.Arrays;
import org.epfd.simulation.internal.simd.Simd;

/** The satellites that may count at one step, and some with no flags: for each, the flags of a {@link Cell} and bounds on its level. */
public final class StepBounds {
    /** A further flag: the rest are true, and both bounds are the level. */
    public static final int EXACT = 16;

    public long step;
    public int size;

    /** Their length is a whole number of vectors, and the flags are zero from the size to the end of its vector. */
    public int[] satellites = new int[0];

    public int[] flags = satellites;
    public int[] lowest = satellites;
    public int[] highest = satellites;

    private final boolean vectors;

    public StepBounds(boolean vectors) {
        this.vectors = vectors;
    }

    /** Makes room for one more. */
    boolean grow() {
        if (size < satellites.length) {
            return false;
        }
        satellites = Arrays.copyOf(satellites, 2 * size + 2 * Simd.LANES);
        flags = Arrays.copyOf(flags, satellites.length);
        lowest = Arrays.copyOf(lowest, satellites.length);
        highest = Arrays.copyOf(highest, satellites.length);
        return true;
    }

    /** Whether it has enough satellites for vectors to pay, and there are vectors. */
    public boolean inVectors() {
        return size > Simd.LANES / 2 && vectors;
    }

    /** @param s with t, as {@link Cell#highest} takes them */
    void read(int i, int level, int shape, int s, int t) {
        highest[i] = Cell.highest(level, shape, s, t);
        lowest[i] = max(0, highest[i] - Cell.width(shape));
        flags[i] = Cell.flags(level, shape);
    }

    public boolean is(int i, int flag) {
        return (flags[i] & flag) != 0;
    }

    /** Whether it may be one of a pair of flags and is not surely so. */
    public boolean unsure(int i, int may, int surely) {
        return (flags[i] & (may | surely)) == may;
    }

    /** Takes in an exact look at one of them. */
    public void settle(int i, SingleEntryEpfd look) {
        flags[i] = look.flags() | EXACT;
        lowest[i] = look.flags() == 0 ? 0 : Levels.of(look.epfdDb);
        highest[i] = lowest[i];
    }
}
