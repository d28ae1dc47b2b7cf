package org.epfd.simulation.internal.cells;

import static java.lang.Math.max;

/** The satellites that may count at one step: for each, the flags of a {@link Cell} and bounds on its level. */
public final class StepBounds {
    /** A further flag: the rest are true, and both bounds are the level. */
    public static final int EXACT = 16;

    public long step;
    public int size;
    public int[] satellites = new int[0];
    public int[] flags = satellites;
    public int[] lowest = satellites;
    public int[] highest = satellites;

    /** From the highest bit down: 32 the highest level, 22 the satellite, 6 the code of the width, 4 flags. */
    public static long entry(int highest, int widthCode, int flags) {
        return (long) highest << 32 | widthCode << 4 | flags;
    }

    public static long number(int satellite) {
        return (long) satellite << 10;
    }

    /** The entry's lowest level if it surely serves, and otherwise nothing above zero. */
    static int surelyServesAt(long entry) {
        return ((int) (entry >> 32) - Cell.width(((int) entry >> 4) & (Cell.WIDTH_CODES - 1)))
                * (((int) entry >> 1) & 1);
    }

    void load(long at, long[] entries, int from, int count) {
        step = at;
        size = count;
        if (count > satellites.length) {
            satellites = new int[2 * count];
            flags = new int[2 * count];
            lowest = new int[2 * count];
            highest = new int[2 * count];
        }
        for (int i = 0; i < count; i++) {
            long entry = entries[from + i];
            int high = (int) (entry >> 32);
            satellites[i] = (int) entry >>> 10;
            flags[i] = (int) entry & 15;
            highest[i] = high;
            lowest[i] = max(0, high - Cell.width(((int) entry >> 4) & (Cell.WIDTH_CODES - 1)));
        }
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
