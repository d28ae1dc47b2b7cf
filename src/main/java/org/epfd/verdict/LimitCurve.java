package org.epfd.verdict;

import static java.lang.Math.min;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.epfd.limits.Limit;
import org.epfd.simulation.Bins;

/** The limit between its listed points (No. 22.5C.5), set against a distribution bin by bin. */
final class LimitCurve {
    /** The curve is read half a bin lower in level. */
    private static final double TOLERANCE_DB = 0.05;

    private final List<Limit.Point> points;

    LimitCurve(List<PointResult> listed) {
        points = listed.stream()
                .map(point -> new Limit.Point(point.epfdDb(), point.percentRequired()))
                .toList();
    }

    /** The lowest bin whose level is exceeded for longer than the curve allows. */
    OptionalInt firstCrossing(Cdf cdf) {
        return bins().filter(bin -> cdf.percentAbove(bin) > allowedPercent(bin)).findFirst();
    }

    /** By how many bins all of a distribution could rise without crossing; absent if by any number. */
    OptionalInt headroomBins(Cdf cdf) {
        int least = Integer.MAX_VALUE;
        // The lowest bin that is exceeded no longer than is allowed. It rises as the curve falls.
        int fitting = cdf.firstBin();
        for (int bin : bins().toArray()) {
            double allowed = allowedPercent(bin);
            while (cdf.percentAbove(fitting) > allowed) {
                fitting++;
            }
            if (fitting > cdf.firstBin()) {
                least = min(least, bin - fitting);
            }
        }
        return least == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(least);
    }

    /** From the lowest listed level up to the one that may never be reached, which is left to its point. */
    private IntStream bins() {
        return IntStream.range(
                -Bins.ofDb(-points.get(0).epfdDb()),
                Bins.ofDb(points.get(points.size() - 1).epfdDb()));
    }

    private double allowedPercent(int bin) {
        return Limit.allowedPercent(points, bin / 10.0 - TOLERANCE_DB) * (1 + 1e-9);
    }
}
