package org.epfd.worstcase;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.epfd.geometry.Interval;

/** The binary search of S.1503-3 D3, which ends when its interval is under 1e-5 rad. */
final class Bisection {
    private static final double TOLERANCE = 1e-5;

    private Bisection() {}

    /** The last interval about a change of sign; empty if the function has the same sign at both ends. */
    static Optional<Interval> of(DoubleUnaryOperator function, double from, double to) {
        boolean negative = function.applyAsDouble(from) < 0;
        if (negative == (function.applyAsDouble(to) < 0)) {
            return Optional.empty();
        }
        double low = from;
        double high = to;
        while (high - low >= TOLERANCE) {
            double middle = (low + high) / 2;
            if (negative == (function.applyAsDouble(middle) < 0)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(new Interval(low, high));
    }

    /** Tries both ends of that interval, because rounding may put either on the wrong side of the test that matters. */
    static void tryBothEnds(DoubleUnaryOperator function, double from, double to, DoubleConsumer check) {
        of(function, from, to).ifPresent(last -> {
            check.accept(last.low());
            check.accept(last.high());
        });
    }
}
