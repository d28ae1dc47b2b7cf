package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.epfd.simulation.internal.simd.SkyLoops;

/**
 * Gives the places to the highest keys of {@link StepPowers}. It starts from the weakest that took one last time, and moves a key
 * at a time, since few change sides from step to step. One instance serves one thread.
 */
final class Contest {
    /** The lowest key that took a place; zero if one was left. */
    int weakest = StepPowers.TOP_KEY;

    /** What those that took a place add. */
    float sum;

    private final int places;
    private final int[] found = new int[5];

    Contest(int places) {
        this.places = places;
    }

    /** @param inVectors then the keys are zero from the size to the end of its vector */
    void hold(int[] keys, int size, boolean inVectors) {
        if (places == 1) {
            weakest = inVectors ? SkyLoops.highest(keys, size) : highest(keys, size);
            sum = StepPowers.added(weakest);
            return;
        }
        for (int pivot = weakest; places > 0; pivot = found[0] > places ? found[2] : found[3]) {
            if (inVectors) {
                SkyLoops.split(keys, size, pivot, found);
            } else {
                split(keys, size, pivot);
            }
            int above = found[0];
            int reaching = found[1];
            sum = Float.intBitsToFloat(found[4]);
            if (above == places) {
                weakest = found[2];
                return;
            }
            if (above < places && (reaching >= places - 1 || found[3] == 0)) {
                weakest = reaching >= places ? pivot : found[3];
                sum += (min(places, reaching) - above) * StepPowers.added(pivot)
                        + (reaching < places ? StepPowers.added(weakest) : 0);
                return;
            }
        }
    }

    private static int highest(int[] keys, int size) {
        int highest = 0;
        for (int i = 0; i < size; i++) {
            highest = max(highest, keys[i]);
        }
        return highest;
    }

    /** Finds how many keys are above a pivot, how many reach it, the lowest above, the highest under, and what those above add. */
    private void split(int[] keys, int size, int pivot) {
        int above = 0;
        int under = 0;
        int lowestAbove = Integer.MAX_VALUE;
        int highestUnder = 0;
        float added = 0;
        for (int i = 0; i < size; i++) {
            int isAbove = (pivot - keys[i]) >> 31;
            int isUnder = (keys[i] - pivot) >> 31;
            above -= isAbove;
            under -= isUnder;
            lowestAbove = min(lowestAbove, keys[i] | ~isAbove >>> 1);
            highestUnder = max(highestUnder, keys[i] & isUnder);
            added += StepPowers.added(keys[i] & isAbove);
        }
        found[0] = above;
        found[1] = size - under;
        found[2] = lowestAbove;
        found[3] = highestUnder;
        found[4] = Float.floatToRawIntBits(added);
    }
}
