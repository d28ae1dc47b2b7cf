package org.epfd.simulation.internal.ranking;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;

/** The highest keys of {@link OffAxisRanking} at one station, for each step of a block. */
public final class Shortlist {
    /** By place, the highest first, and then by step. */
    private float[][] places = new float[0][];

    private final int steps;
    private final double turn;
    private double slack;
    private int depth;
    private int filled;
    private int tagBits;
    private float leastKey;

    /** @param turn the most by which the error of a position turns the line of sight */
    public Shortlist(int steps, double turn) {
        this.turn = turn;
        this.steps = steps;
    }

    /**
     * @param passes how many the tags must tell apart; zero for no tags
     * @param levelCosine satellites beyond the angle with this cosine are ranked by their tags alone
     */
    public void clear(int depth, int passes, double levelCosine) {
        this.depth = depth;
        filled = 0;
        tagBits = passes == 0 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(passes);
        double quantum = 0x1p-21 * (1 << tagBits);
        slack = quantum / 2 + OffAxisRanking.COSINE_ERROR + turn;
        // No key is under 2, where the last bit would have another value.
        leastKey = (float) max(2, Math.floor((3 + levelCosine - slack) / quantum - 1e-3) * quantum);
    }

    /** No cosine is more than this above the one in its key. */
    public double slack() {
        return slack;
    }

    public int tagBits() {
        return tagBits;
    }

    public float leastKey() {
        return leastKey;
    }

    /** No key is in a later place. */
    public int filled() {
        return filled;
    }

    /** Whether a key may have been pushed off the end. */
    public boolean full() {
        return filled == depth;
    }

    public float[] place(int place) {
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
            Arrays.fill(places[filled++], OffAxisRanking.NONE);
        }
        for (int place = 0; place < filled - 1; place++) {
            exchange(places[place], keys, from, to);
        }
        raise(places[filled - 1], keys, from, to);
    }

    private static void exchange(float[] held, float[] keys, int from, int to) {
        for (int k = from; k < to; k++) {
            float one = held[k];
            float other = keys[k];
            held[k] = max(one, other);
            keys[k] = min(one, other);
        }
    }

    private static void raise(float[] held, float[] keys, int from, int to) {
        for (int k = from; k < to; k++) {
            held[k] = max(held[k], keys[k]);
        }
    }
}
