package org.epfd.simulation.internal.ranking;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps the highest {@link LinkKeys} of each step of a block. A step's keys are first put down in lanes, in any order. Then whole
 * lanes are sorted into the places, in long loops with no branch, which the JIT vectorises. One instance serves one thread.
 */
final class Lanes {
    /** Lane after lane, each of a block's length and a little more, which spreads them over the cache. */
    long[] keys = new long[0];

    /** For each step, where in that its next key goes. */
    final int[] next;

    final int stride;

    /** By rank, and then by step. */
    private long[][] places = new long[0][];

    private final int[] starts;
    private final long[] lane;
    private int depth;
    private int filled;

    /** No step has more keys in the lanes, as was last counted and with all that may have been put down since. */
    private int used;

    Lanes(int steps) {
        stride = steps + 8;
        starts = IntStream.range(0, steps).toArray();
        next = starts.clone();
        lane = new long[steps];
    }

    void clear(int most) {
        depth = most;
        filled = 0;
    }

    /** Makes room for one more key at each step. */
    void reserve() {
        if (++used * stride > keys.length) {
            used = count(0, next.length) + 1;
            if (2 * used * stride > keys.length) {
                int length = keys.length;
                keys = Arrays.copyOf(keys, (2 * used + 128) * stride);
                Arrays.fill(keys, length, keys.length, LinkKeys.NONE);
            }
        }
    }

    void put(int k, long key) {
        keys[next[k]] = key;
        next[k] += stride;
    }

    private int count(int from, int to) {
        int last = 0;
        for (int k = from; k < to; k++) {
            last = max(last, next[k]);
        }
        return last / stride;
    }

    /** Sorts in all that has been put down, which must be at these steps, and only at such as are empty. */
    void sort(int from, int to) {
        int count = used == 0 ? 0 : count(from, to);
        for (int i = 0; i < count; i++) {
            System.arraycopy(keys, i * stride + from, lane, from, to - from);
            Arrays.fill(keys, i * stride + from, i * stride + to, LinkKeys.NONE);
            if (filled <= i && filled < depth) {
                addPlace();
            }
            for (int rank = 0; rank <= min(i, depth - 1); rank++) {
                exchange(places[rank], lane, from, to);
            }
        }
        System.arraycopy(starts, from, next, from, to - from);
        used = 0;
    }

    private void addPlace() {
        if (filled == places.length) {
            places = Arrays.copyOf(places, filled + 1);
            places[filled] = new long[lane.length];
        }
        Arrays.fill(places[filled++], LinkKeys.NONE);
    }

    /** Java 17 vectorises this, and not the maximum of two longs. */
    private static void exchange(long[] higher, long[] lower, int from, int to) {
        for (int k = from; k < to; k++) {
            long one = higher[k];
            long other = lower[k];
            long difference = one - other;
            long shortfall = difference & -(difference >>> 63);
            higher[k] = one - shortfall;
            lower[k] = other + shortfall;
        }
    }

    /** Later ranks are empty at every step. */
    int filled() {
        return filled;
    }

    /** By step. */
    long[] place(int rank) {
        return places[rank];
    }

    void empty(int from, int to) {
        for (int rank = 0; rank < filled; rank++) {
            Arrays.fill(places[rank], from, to, LinkKeys.NONE);
        }
    }
}
