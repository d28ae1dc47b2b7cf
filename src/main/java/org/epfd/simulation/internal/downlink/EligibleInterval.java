package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.function.LongFunction;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;

/**
 * An unbroken run of steps in which one satellite may serve the station. It remembers the last window's worth: bounds on the
 * level at each step, and on the power that tracking the satellite would add.
 */
final class EligibleInterval {
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int FLAGS = 2;
    private static final int LOW_ON = 3;
    private static final int HIGH_ON = 4;
    private static final int FIELDS = 5;

    final int satellite;
    private final long start;

    /** The step after its last. */
    long end;

    boolean tracked;

    /** Bounds on its rank: its highest level in the window that ends with its last step, and then its number, lower first. */
    long lowestRank;

    long highestRank = Long.MIN_VALUE;

    private final int window;

    /**
     * A ring of the last window's steps, which grows with the interval. Each has its bounds and flags, and the highest of either
     * bound from there to the ring's end, as they stood when it was last filled. With the highest since, those give a window's.
     */
    private int[] ring;

    private int next;
    private int lowestSince;
    private int highestSince;

    /** For each step of the ring, the least and the most that it adds. Worked out only while it is tracked, up to a step. */
    private double[] added = new double[0];

    private long addedUntil;

    EligibleInterval(int satellite, long start, int window) {
        this.satellite = satellite;
        this.start = start;
        this.window = window;
        end = start;
        ring = new int[FIELDS * min(64, window)];
    }

    void extend(int low, int high, int flag) {
        int at = FIELDS * next;
        if (at == ring.length) {
            ring = Arrays.copyOf(ring, FIELDS * min(window, 2 * next));
        }
        ring[at + LOW] = low;
        ring[at + HIGH] = high;
        ring[at + FLAGS] = flag;
        lowestSince = max(lowestSince, low);
        highestSince = max(highestSince, high);
        end++;
        if (++next == window) {
            next = 0;
            sumUp();
        }
        rank();
    }

    private void sumUp() {
        int low = 0;
        int high = 0;
        for (int at = FIELDS * (window - 1); at >= FIELDS * next; at -= FIELDS) {
            low = max(low, ring[at + LOW]);
            high = max(high, ring[at + HIGH]);
            ring[at + LOW_ON] = low;
            ring[at + HIGH_ON] = high;
        }
        lowestSince = 0;
        highestSince = 0;
        for (int at = 0; at < FIELDS * next; at += FIELDS) {
            lowestSince = max(lowestSince, ring[at + LOW]);
            highestSince = max(highestSince, ring[at + HIGH]);
        }
    }

    /** Until it has lasted a window it ranks under all others. */
    private void rank() {
        if (end - start >= window) {
            lowestRank = (long) max(lowestSince, ring[FIELDS * next + LOW_ON]) << 32 | (Integer.MAX_VALUE - satellite);
            highestRank =
                    (long) max(highestSince, ring[FIELDS * next + HIGH_ON]) << 32 | (Integer.MAX_VALUE - satellite);
        }
    }

    /** Makes its rank exact. It must have lasted a window. */
    void settleRank(LongFunction<SingleEntryEpfd> exact) {
        int best = (int) (lowestRank >> 32);
        // The highest bounds first, so that fewer of the rest need a look.
        for (int bar : new int[] {(int) (highestRank >> 32) - 1, 0}) {
            for (int i = 0; i < window; i++) {
                int at = FIELDS * i;
                if (ring[at + HIGH] > max(bar, best)) {
                    ring[at + HIGH] = Levels.of(exact.apply(end - next + (i < next ? i : i - window)).epfdDb);
                    ring[at + LOW] = ring[at + HIGH];
                    best = max(best, ring[at + LOW]);
                }
            }
        }
        sumUp();
        rank();
    }

    /** Works out, up to its last step, bounds on what tracking it adds, which is nothing where it is near the beam. */
    void weigh() {
        if (added.length == 0) {
            added = new double[2 * window];
        }
        for (addedUntil = max(addedUntil, end - window); addedUntil < end; addedUntil++) {
            int i = index(addedUntil);
            int flags = ring[FIELDS * i + FLAGS];
            added[2 * i] =
                    (flags & Cell.MAY_BE_NEAR) != 0 ? 0 : Levels.power(ring[FIELDS * i + LOW]) * (1 - Levels.ERROR);
            added[2 * i + 1] =
                    (flags & Cell.SURELY_NEAR) != 0 ? 0 : Levels.power(ring[FIELDS * i + HIGH]) * (1 + Levels.ERROR);
        }
    }

    double leastAdded(long step) {
        return added[2 * index(step)];
    }

    double mostAdded(long step) {
        return added[2 * index(step) + 1];
    }

    void settleAdded(long step, SingleEntryEpfd look) {
        added[2 * index(step)] = look.nearBeam ? 0 : look.power();
        added[2 * index(step) + 1] = added[2 * index(step)];
    }

    /** Of a step of the last window. */
    private int index(long step) {
        int i = next - (int) (end - step);
        return i + (i >> 31 & window);
    }
}
