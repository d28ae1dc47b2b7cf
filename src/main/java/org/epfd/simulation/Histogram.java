package org.epfd.simulation;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many time steps fell in each 0.1 dB bin (S.1503-3 D1.4). A step with no interference is in the total only. */
public final class Histogram {

    private static final int SPARE_BINS = 16;

    private long[] counts = new long[0];
    private int firstBin;
    private long total;

    public void add(int bin, long steps) {
        total += steps;
        if (bin != Bins.NONE) {
            if (bin < firstBin || bin >= firstBin + counts.length) {
                cover(bin - SPARE_BINS, bin + SPARE_BINS);
            }
            counts[bin - firstBin] += steps;
        }
    }

    public void add(Histogram other) {
        total += other.total;
        if (other.counts.length == 0) {
            return;
        }
        cover(other.firstBin, other.firstBin + other.counts.length);
        long[] own = counts;
        long[] added = other.counts;
        int offset = other.firstBin - firstBin;
        for (int i = 0; i < added.length; i++) {
            own[offset + i] += added[i];
        }
    }

    public void clear() {
        Arrays.fill(counts, 0);
        total = 0;
    }

    public long total() {
        return total;
    }

    public long count(int bin) {
        return bin >= firstBin && bin < firstBin + counts.length ? counts[bin - firstBin] : 0;
    }

    /** The bins that hold a step, rising. */
    public int[] bins() {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] != 0)
                .map(i -> firstBin + i)
                .toArray();
    }

    /** {@link Bins#NONE} if no bin holds a step. */
    public int highestBin() {
        return Arrays.stream(bins()).max().orElse(Bins.NONE);
    }

    private void cover(int fromBin, int toBin) {
        if (counts.length == 0) {
            firstBin = fromBin;
        }
        int first = min(fromBin, firstBin);
        int length = max(toBin, firstBin + counts.length) - first;
        if (length > counts.length) {
            long[] wider = new long[length];
            System.arraycopy(counts, 0, wider, firstBin - first, counts.length);
            counts = wider;
            firstBin = first;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Histogram histogram
                && total == histogram.total
                && Arrays.equals(bins(), histogram.bins())
                && Arrays.stream(bins()).allMatch(bin -> count(bin) == histogram.count(bin));
    }

    @Override
    public int hashCode() {
        return Long.hashCode(total) + 31 * Arrays.hashCode(bins());
    }

    @Override
    public String toString() {
        return Arrays.stream(bins())
                .mapToObj(bin -> bin + ":" + count(bin))
                .collect(Collectors.joining(" ", total + " steps [", "]"));
    }
}
