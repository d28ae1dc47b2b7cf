package org.epfd.simulation.internal.ranking;

/**
 * A link as one long, the better the higher: its score, from −1 to 1, and in the last bits its satellite, the lower the better.
 * Those take no more from the score than rounding has already. Every key is negative, so the difference of two cannot overflow.
 *
 * @param tags the bits that hold the satellite
 */
public record LinkKeys(long tags) {
    /** Under any link's. */
    public static final long NONE = Long.MIN_VALUE;

    /** With this added, all scores have one exponent, whose last bit is set. */
    private static final double OFFSET = 6;

    private static final int SHIFT = 11;

    static LinkKeys forSatellites(int count) {
        return new LinkKeys(2L * Integer.highestOneBit(count) - 1);
    }

    long of(double score, int satellite) {
        return (Double.doubleToRawLongBits(score + OFFSET) << SHIFT | tags) - satellite;
    }

    public int satellite(long key) {
        return (int) (~key & tags);
    }

    double score(long key) {
        return Double.longBitsToDouble((key & ~tags) >>> SHIFT | 1L << 62) - OFFSET;
    }
}
