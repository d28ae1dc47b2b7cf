package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.epfd.geometry.Decibels;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.simd.Simd;
import org.epfd.simulation.internal.simd.SkyLoops;

/**
 * The {@link StepBounds} of a step as bounds on power, in single precision and in a {@link #UNIT}. A key is the bits of a
 * satellite's power as it competes for a place, or zero if it does not. Its last bit is set if taking a place adds to the sum. One
 * that is near the beam counts anyway, so the sum is highest if that is weak and takes no place. One instance serves one thread.
 */
final class StepPowers {
    /** In W/m². */
    static final double UNIT = 1e-20;

    /** A sum this high may have a term that is out of reach. */
    static final float TOO_HIGH = 1e24f;

    /** The bounds are this share wider than the levels', which covers their own rounding. */
    static final float ERROR = 2e-5f;

    /** Above any satellite's, and it adds nothing. */
    static final int TOP_KEY = Float.floatToRawIntBits(0x1p120f);

    private static final int UNIT_LEVEL = Levels.of(Decibels.of(UNIT));

    /** A level further from the unit is taken to be this far. Under it, no power can move a sum to another bin. */
    private static final int REACH = 290_000_000;

    private static final float OCTAVES = (float) (1e-7 / Math.log10(2));

    /** With every doubt against the system, and with every doubt for it. */
    int[] mostKeys = new int[0];

    int[] leastKeys = mostKeys;

    /** The least and the most that those near the beam give, at the last survey. */
    final float[] nearSums = new float[2];

    /** What the satellite most in doubt then left in doubt. */
    float largestDoubt;

    private float[] nearHighs = new float[0];
    private float[] nearLows = nearHighs;

    /** No satellite under a level has a higher key. */
    static int keyOver(int level) {
        return level == 0 ? 0 : Float.floatToRawIntBits(power(level) * (1 + 2 * ERROR));
    }

    /** Zero for a key that is too low to tell. */
    static int level(int key) {
        return key <= keyOver(1) ? 0 : Levels.of(Decibels.of(Float.intBitsToFloat(key) * UNIT));
    }

    private static float power(int level) {
        return (float) (Levels.power(max(UNIT_LEVEL - REACH, min(UNIT_LEVEL + REACH, level))) * (1 / UNIT));
    }

    void weigh(StepBounds bounds) {
        if (mostKeys.length < bounds.flags.length) {
            mostKeys = new int[bounds.flags.length];
            leastKeys = new int[mostKeys.length];
            nearHighs = new float[mostKeys.length];
            nearLows = new float[mostKeys.length];
        }
        if (bounds.inVectors()) {
            SkyLoops.weigh(
                    bounds.highest,
                    bounds.lowest,
                    bounds.flags,
                    bounds.size,
                    UNIT_LEVEL,
                    REACH,
                    OCTAVES,
                    ERROR,
                    mostKeys,
                    leastKeys,
                    nearHighs,
                    nearLows);
        } else {
            for (int i = 0; i < bounds.size; i++) {
                weigh(bounds, i);
            }
        }
    }

    void weigh(StepBounds bounds, int i) {
        float power = power(bounds.highest[i]);
        // The square of 1 − x/2 is under exp(−x).
        float root = 1 - ERROR / 2 - 0.346_574f * OCTAVES * (bounds.highest[i] - bounds.lowest[i]);
        int high = Float.floatToRawIntBits(power * (1 + ERROR));
        int low = root > 0 ? Float.floatToRawIntBits(power * root * root) : 0;
        int mayServe = -(bounds.flags[i] & 1);
        int serves = -(bounds.flags[i] >> 1 & 1);
        int near = -(bounds.flags[i] >> 2 & 1);
        int mayBeNear = -(bounds.flags[i] >> 3 & 1);
        mostKeys[i] = (mayBeNear & serves & low & ~1) | (~mayBeNear & mayServe & (high | 1));
        leastKeys[i] = (near & mayServe & high & ~1) | (~near & serves & (low | 1));
        nearHighs[i] = Float.intBitsToFloat(mayBeNear & high);
        nearLows[i] = Float.intBitsToFloat(near & low);
    }

    /**
     * Adds up those near the beam, and returns the satellite that is most in doubt.
     *
     * @param bar the key that a satellite must beat to take a place
     */
    int survey(StepBounds bounds, int bar) {
        int tags = -1 >>> Integer.numberOfLeadingZeros(bounds.size + Simd.LANES);
        int worst = 0;
        if (bounds.inVectors()) {
            worst = SkyLoops.survey(mostKeys, leastKeys, nearHighs, nearLows, bounds.size, bar, tags, nearSums);
        } else {
            float lows = 0;
            float highs = 0;
            for (int i = 0; i < bounds.size; i++) {
                int asRival =
                        Float.floatToRawIntBits(added(mostKeys[i]) - Float.intBitsToFloat(max(bar, leastKeys[i])));
                worst = max(worst, (max(asRival, Float.floatToRawIntBits(nearHighs[i] - nearLows[i])) & ~tags) | i);
                lows += nearLows[i];
                highs += nearHighs[i];
            }
            nearSums[0] = lows;
            nearSums[1] = highs;
        }
        largestDoubt = Float.intBitsToFloat(worst & ~tags);
        return worst & tags;
    }

    static float added(int key) {
        return Float.intBitsToFloat(key & -(key & 1));
    }
}
