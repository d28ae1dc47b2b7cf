package org.epfd.simulation;

import static java.lang.Math.floor;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.epfd.geometry.Decibels;

/** The 0.1 dB bins of S.1503-3 D1.4. Bin n starts at n/10 dB. */
public final class Bins {
    /** The bin of a step that is in none. */
    public static final int NONE = Integer.MIN_VALUE;

    /** In bins. It keeps a level that is on the grid there. */
    private static final double ALLOWANCE = 1e-9;

    private static final double LEAST_POWER = 1e-40;

    /** Powers that agree in the bits above these lie within 0.07 dB, so that at most one edge is among them. */
    private static final int SHIFT = 46;

    private static final long FIRST = Double.doubleToRawLongBits(LEAST_POWER) >> SHIFT;

    /** For each such group of powers under 1 W/m², the bin of its lowest, and the bits of the power at which that bin ends. */
    private static final int[] LOWER = LongStream.range(FIRST, Double.doubleToRawLongBits(1) >> SHIFT)
            .mapToInt(bits -> ofDb(Decibels.of(Double.longBitsToDouble(bits << SHIFT))))
            .toArray();

    private static final long[] EDGES = Arrays.stream(LOWER)
            .mapToLong(bin -> Double.doubleToRawLongBits(pow(10, (bin + 1 - ALLOWANCE) / 100)))
            .toArray();

    private Bins() {}

    public static int ofDb(double db) {
        return (int) floor(10 * db + ALLOWANCE);
    }

    /** @param power in W/m² */
    public static int of(double power) {
        if (power >= LEAST_POWER && power < 1) {
            long bits = Double.doubleToRawLongBits(power);
            int group = (int) ((bits >> SHIFT) - FIRST);
            return LOWER[group]
                    + (int) ((EDGES[group] - 1 - bits) >>> 63); // A branch here would often be mispredicted.
        }
        if (Double.isNaN(power)) {
            throw new IllegalStateException("the epfd is not a number"); // It must never pass for silence.
        }
        return power < LEAST_POWER ? NONE : ofDb(Decibels.of(power));
    }
}
