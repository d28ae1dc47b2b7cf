package org.epfd.simulation.internal.downlink;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;

/** For each step of the last window, the satellites that may be near the beam, with bounds on the power that each then gives. */
final class NearBeamHistory {
    /** By step, in a ring: the number of its first entry, how many it has, and their sums. */
    private final long[] first;

    private final int[] counts;
    private final double[] leastSums;
    private final double[] mostSums;

    /** By the entry's number, in rings that grow. */
    private int[] satellites = new int[16];

    private double[] least = new double[16];
    private double[] most = new double[16];
    private long end;

    /** In the step in hand, of those that may be near the beam. */
    private int[] places = new int[0];

    /** @param ring a power of two, no less than a window */
    NearBeamHistory(int ring) {
        first = new long[ring];
        counts = new int[ring];
        leastSums = new double[ring];
        mostSums = new double[ring];
    }

    /** Steps come in order. */
    void note(long step, StepBounds bounds) {
        int at = slot(step);
        first[at] = end;
        long oldest = first[slot(step + 1)];
        if (places.length <= bounds.size) {
            places = new int[2 * bounds.size + 1];
        }
        int count = 0;
        for (int i = 0; i < bounds.size; i++) {
            places[count] = i;
            count += (bounds.flags[i] & Cell.MAY_BE_NEAR) / Cell.MAY_BE_NEAR;
        }
        for (int n = 0; n < count; n++) {
            if (end - oldest == satellites.length) {
                grow();
            }
            int i = places[n];
            int entry = index(end++);
            satellites[entry] = bounds.satellites[i];
            least[entry] = bounds.is(i, Cell.SURELY_NEAR) ? Levels.power(bounds.lowest[i]) * (1 - Levels.ERROR) : 0;
            most[entry] = Levels.power(bounds.highest[i]) * (1 + Levels.ERROR);
        }
        counts[at] = count;
        sum(at);
    }

    /** With a copy in each half, every entry is where its number says. */
    private void grow() {
        int length = satellites.length;
        satellites = Arrays.copyOf(satellites, 2 * length);
        least = Arrays.copyOf(least, 2 * length);
        most = Arrays.copyOf(most, 2 * length);
        System.arraycopy(satellites, 0, satellites, length, length);
        System.arraycopy(least, 0, least, length, length);
        System.arraycopy(most, 0, most, length, length);
    }

    private void sum(int at) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < counts[at]; i++) {
            low += least[index(first[at] + i)];
            high += most[index(first[at] + i)];
        }
        leastSums[at] = low;
        mostSums[at] = high;
    }

    double least(long step) {
        return leastSums[slot(step)];
    }

    double most(long step) {
        return mostSums[slot(step)];
    }

    /** Makes the entry that is most in doubt exact, if its doubt is above a power. True if so. */
    boolean settleAbove(long step, double doubt, IntFunction<SingleEntryEpfd> exact) {
        int at = slot(step);
        int worst = -1;
        double largest = doubt;
        for (int i = 0; i < counts[at]; i++) {
            int entry = index(first[at] + i);
            if (most[entry] - least[entry] > largest) {
                largest = most[entry] - least[entry];
                worst = entry;
            }
        }
        if (worst >= 0) {
            SingleEntryEpfd look = exact.apply(satellites[worst]);
            least[worst] = look.nearBeam ? look.power() : 0;
            most[worst] = least[worst];
            sum(at);
        }
        return worst >= 0;
    }

    private int slot(long step) {
        return (int) step & (first.length - 1);
    }

    private int index(long entry) {
        return (int) entry & (satellites.length - 1);
    }
}
