package org.epfd.simulation.internal.downlink;

import static java.lang.Math.min;

/** Quickselect, in loops with no branch to mispredict. */
final class Quickselect {
    private Quickselect() {}

    /**
     * Moves the highest of some values, none negative, to the front, and returns the lowest of those.
     *
     * @param wanted how many; from 1 to count
     * @param guess of what will be returned. A good one saves time.
     */
    static int highestFirst(int[] values, int count, int wanted, int guess) {
        int from = 0;
        int to = count;
        for (int pivot = guess; ; pivot = values[(from + to) >>> 1]) {
            int above = partition(values, from, to, pivot);
            if (above >= wanted) {
                to = above;
            } else {
                from = partition(values, above, to, pivot - 1);
                if (from >= wanted) {
                    return pivot;
                }
            }
            if (to == wanted) {
                int lowest = Integer.MAX_VALUE;
                for (int i = from; i < to; i++) {
                    lowest = min(lowest, values[i]);
                }
                return lowest;
            }
        }
    }

    /** Moves those above the pivot to the front, and returns where they end. */
    private static int partition(int[] values, int from, int to, int pivot) {
        int end = from;
        for (int i = from; i < to; i++) {
            int value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (pivot - value) >>> 31;
        }
        return end;
    }
}
