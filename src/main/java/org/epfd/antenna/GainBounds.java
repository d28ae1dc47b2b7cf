package org.epfd.antenna;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.epfd.geometry.Interval;
import org.epfd.geometry.internal.Affine;

/** The gain of an {@link Antenna} over a small square of directions; see {@link Affine}. */
final class GainBounds {
    private static final double[] LOG_KNEES = {log10(90), log10(120)};
    private static final double[] SINE_EDGES = {0, Math.nextDown(RearLobes.SIN_OVERHEAD), RearLobes.SIN_OVERHEAD};

    private GainBounds() {}

    static Affine dbi(Antenna antenna, Affine offAxisDeg, Supplier<Affine> sinPlaneAngle) {
        // An angle worked out from its cosine is rounded by up to this much.
        Affine deg = offAxisDeg.plus(Affine.between(-2e-6, 2e-6));
        double low = max(0, deg.low());
        double high = min(180, deg.high());
        if (high < antenna.mainLobeDeg) {
            Affine plane = deg.times(deg).times(-antenna.curvature).plus(antenna.peakDbi());
            return low > 0 ? plane : Affine.between(antenna.gainDbi(high), antenna.peakDbi());
        }
        Interval found = low < antenna.mainLobeDeg
                ? new Interval(antenna.gainDbi(Math.nextDown(antenna.mainLobeDeg)), antenna.gainDbi(low))
                : new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        double start = max(low, antenna.mainLobeDeg);
        for (Antenna.Piece piece : antenna.pieces) {
            if (start < piece.untilDeg() && start <= high) {
                if (start == low && high < piece.untilDeg()) {
                    return piece.slope() == 0
                            ? Affine.constant(piece.level())
                            : deg.log10().times(piece.slope()).plus(piece.level());
                }
                found = found.with(Interval.around(piece.at(start), 0))
                        .with(Interval.around(piece.at(min(high, piece.untilDeg())), 0));
                start = piece.untilDeg();
            }
        }
        if (start <= high) {
            Affine rear = rearDbi(
                    (start == low ? deg : Affine.between(start, high)).log10(), start, high, sinPlaneAngle.get());
            if (start == low) {
                return rear;
            }
            found = found.with(rear.range());
        }
        return Affine.between(found.low(), found.high());
    }

    private static Affine rearDbi(Affine logDeg, double fromDeg, double toDeg, Affine sine) {
        return Affine.ofGrid(
                logDeg,
                lines(log10(fromDeg), LOG_KNEES, log10(toDeg)),
                sine,
                lines(max(-1, sine.low()), SINE_EDGES, min(1, sine.high())),
                List.of(RearLobes::gainDbiAtLog));
    }

    private static double[] lines(double low, double[] inner, double high) {
        double[] lines = new double[inner.length + 2];
        int count = 0;
        lines[count++] = low;
        for (double line : inner) {
            if (line > low && line < high) {
                lines[count++] = line;
            }
        }
        lines[count++] = high;
        return Arrays.copyOf(lines, count);
    }
}
