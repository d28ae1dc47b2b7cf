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
    final int satellite;
    final long start;

    /** The step after its last. */
    long end;

    boolean tracked;

    /** Bounds on its rank: its highest level in the window that ends with its last step, and then its number, lower first. */
    long lowestRank;

    long highestRank;

    private final int window;

    /** Rings indexed by the step within the interval. They grow with it, up to a window. */
    private int[] lowest;

    private int[] highest;
    private byte[] flags;

    /** The steps whose bound no later one has reached, oldest first: the first has the window's highest. */
    private int[] peaks;

    private int firstPeak;
    private int endPeak;

    /** Worked out only for a satellite that is tracked, up to a step. */
    private double[] leastAdded = new double[0];

    private double[] mostAdded = leastAdded;
    private long addedUntil;

    EligibleInterval(int satellite, long start, int window) {
        this.satellite = satellite;
        this.start = start;
        this.window = window;
        end = start;
        int capacity = min(64, 2 * Integer.highestOneBit(window - 1));
        lowest = new int[capacity];
        highest = new int[capacity];
        flags = new byte[capacity];
        peaks = new int[capacity];
    }

    void extend(int low, int high, int flag) {
        if (end - start == lowest.length && lowest.length < window) {
            // No ring has wrapped yet, so every entry keeps its index.
            lowest = Arrays.copyOf(lowest, 2 * lowest.length);
            highest = Arrays.copyOf(highest, lowest.length);
            flags = Arrays.copyOf(flags, lowest.length);
            peaks = Arrays.copyOf(peaks, lowest.length);
        }
        int mask = lowest.length - 1;
        int at = index(end);
        if (end - start >= window && peaks[firstPeak & mask] == index(end - window)) {
            firstPeak++;
        }
        lowest[at] = low;
        highest[at] = high;
        flags[at] = (byte) flag;
        end++;
        pushPeak(at);
    }

    private void pushPeak(int at) {
        int mask = lowest.length - 1;
        int last = endPeak;
        while (last != firstPeak && highest[peaks[(last - 1) & mask]] <= highest[at]) {
            last--;
        }
        peaks[last & mask] = at;
        endPeak = last + 1;
        int peak = peaks[firstPeak & mask];
        lowestRank = (long) lowest[peak] << 32 | (Integer.MAX_VALUE - satellite);
        highestRank = (long) highest[peak] << 32 | (Integer.MAX_VALUE - satellite);
    }

    /** Makes its rank exact. It must have lasted a window. */
    void settleRank(LongFunction<SingleEntryEpfd> exact) {
        int peak = peaks[firstPeak & (lowest.length - 1)];
        int best = settleLevel(end - 1 - ((index(end - 1) - peak) & (lowest.length - 1)), exact);
        for (long step = end - window; step < end; step++) {
            if (highest[index(step)] > best) {
                best = max(best, settleLevel(step, exact));
            }
        }
        firstPeak = endPeak;
        for (long step = end - window; step < end; step++) {
            pushPeak(index(step));
        }
        lowestRank = highestRank;
    }

    private int settleLevel(long step, LongFunction<SingleEntryEpfd> exact) {
        int at = index(step);
        if (lowest[at] != highest[at]) {
            highest[at] = Levels.of(exact.apply(step).epfdDb);
            lowest[at] = highest[at];
        }
        return highest[at];
    }

    /** Adds bounds on what tracking it adds, which is nothing where it is near the beam, to rings indexed by the step. */
    void addTo(long from, long to, double[] least, double[] most) {
        if (leastAdded.length < lowest.length) {
            leastAdded = Arrays.copyOf(leastAdded, lowest.length);
            mostAdded = Arrays.copyOf(mostAdded, lowest.length);
        }
        for (addedUntil = max(addedUntil, end - window); addedUntil < to; addedUntil++) {
            int at = index(addedUntil);
            leastAdded[at] = (flags[at] & Cell.MAY_BE_NEAR) != 0 ? 0 : Levels.power(lowest[at]) * (1 - Levels.ERROR);
            mostAdded[at] = (flags[at] & Cell.SURELY_NEAR) != 0 ? 0 : Levels.power(highest[at]) * (1 + Levels.ERROR);
        }
        int own = index(from);
        int ownMask = leastAdded.length - 1;
        int mask = least.length - 1;
        for (int i = 0, count = (int) (to - from); i < count; i++) {
            least[((int) from + i) & mask] += leastAdded[(own + i) & ownMask];
            most[((int) from + i) & mask] += mostAdded[(own + i) & ownMask];
        }
    }

    /** Of a step that has been added. */
    double doubt(long step) {
        return mostAdded[index(step)] - leastAdded[index(step)];
    }

    void settleAdded(long step, SingleEntryEpfd look) {
        leastAdded[index(step)] = look.nearBeam ? 0 : look.power();
        mostAdded[index(step)] = leastAdded[index(step)];
    }

    private int index(long step) {
        return (int) (step - start) & (lowest.length - 1);
    }
}
