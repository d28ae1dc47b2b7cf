package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static org.epfd.geometry.internal.Fused.fma;

import java.util.Arrays;

/** The highest keys of {@link OffAxisRanking} at one station, for each step of a block. */
final class RoughShortlist {
    /** The key of an empty place. */
    static final float NONE = 0;

    /** By place, the highest first, and then by step. */
    private float[][] places = new float[0][];

    private final int steps;
    private int depth;
    private int filled;

    RoughShortlist(int steps) {
        this.steps = steps;
    }

    void clear(int most) {
        depth = most;
        filled = 0;
    }

    /** No key is in a later place. */
    int filled() {
        return filled;
    }

    /** Whether a key may have been pushed off the end. */
    boolean full() {
        return filled == depth;
    }

    float[] place(int place) {
        return places[place];
    }

    /**
     * Spoils the keys.
     *
     * @param before the most keys that any of these steps has been given
     */
    void insert(float[] keys, int before, int from, int to) {
        if (filled < depth && filled <= before) {
            if (filled == places.length) {
                places = Arrays.copyOf(places, filled + 1);
                places[filled] = new float[steps];
            }
            Arrays.fill(places[filled++], NONE);
        }
        int place = 0;
        for (; place + 1 < filled; place += 2) {
            exchange(places[place], places[place + 1], keys, from, to);
        }
        if (place < filled) {
            raise(places[place], keys, from, to);
        }
    }

    /**
     * Math.max is slow, for the sake of NaN. This is as exact, since keys from 2 to 4 subtract without rounding. A doubtful
     * key spoils the others, but stays in the first place.
     */
    private static void exchange(float[] higher, float[] lower, float[] keys, int from, int to) {
        for (int k = from; k < to; k++) {
            float key = keys[k];
            float one = higher[k];
            float other = lower[k];
            float lead = key - one;
            lead += abs(lead);
            higher[k] = fma(lead, 0.5f, one);
            key = fma(lead, -0.5f, key);
            lead = key - other;
            lead += abs(lead);
            lower[k] = fma(lead, 0.5f, other);
            keys[k] = fma(lead, -0.5f, key);
        }
    }

    private static void raise(float[] held, float[] keys, int from, int to) {
        for (int k = from; k < to; k++) {
            float lead = keys[k] - held[k];
            held[k] = fma(lead + abs(lead), 0.5f, held[k]);
        }
    }
}
