package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.Affine;
import org.epfd.geometry.internal.AffineSight;
import org.epfd.geometry.internal.AffineVector;
import org.epfd.mask.Curve;
import org.jspecify.annotations.Nullable;

/**
 * Where on their sheet the satellites of one kind may be tracked by the stations of one latitude (S.1503-3 D5.2.6, step 15). A
 * row of the sheet has a few stretches. Each has four phases: a satellite may be eligible from the first to the last, and surely
 * is between the middle two. They are lines across the row, so that few steps are left in doubt. Rows are worked out when first
 * met; threads may race to do so, and get the same.
 */
final class EligibleStretches {
    /** The numbers of a stretch: for each of its phases, that at the start of the row and the change across it. */
    static final int NUMBERS = 8;

    /** About the angle that a row overhead spans. */
    private static final double ROW_TURN = 0.06;

    private static final double ROUNDING_DEG = 1e-7;

    /** In turns: room for storing a line in single precision. */
    private static final double ROUNDING = 2e-7;

    private enum State {
        NEVER,
        PERHAPS,
        SURELY
    }

    private record Part(int from, int to, State state) {}

    final int side;
    private final SatelliteKind kind;
    private final Vector stationKm;
    private final Curve leastDeg;
    private final ArcAngle angle;
    private final double zoneDeg;
    private final AtomicReferenceArray<float @Nullable []> rows;

    /** @param mostRows what the table's use would repay */
    EligibleStretches(
            SatelliteKind kind, double latDeg, MinElevation least, ArcAngle angle, double zoneDeg, double mostRows) {
        this.kind = kind;
        this.angle = angle;
        stationKm = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        leastDeg = least.byAzimuth();
        this.zoneDeg = zoneDeg;
        side = kind.side(ROW_TURN, mostRows);
        rows = new AtomicReferenceArray<>(ConeWindow.PARTS * side);
    }

    /** Those of a part of the sheet, as {@link ConeWindow#CUTS} has them, in the order of their phases. */
    float[] of(int cut, int row) {
        float[] stretches = rows.get(cut * side + row);
        return stretches != null ? stretches : survey(cut, row);
    }

    private float[] survey(int cut, int row) {
        List<Part> parts = new ArrayList<>();
        survey(row, (int) (ConeWindow.CUTS[cut] * side), (int) (ConeWindow.CUTS[cut + 1] * side), parts);
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.state == State.SURELY) {
                addEdge(row, parts, i, -1, numbers);
                addEdge(row, parts, i, 1, numbers);
            } else if (part.state == State.PERHAPS
                    && state(parts, i - 1) != State.SURELY
                    && state(parts, i + 1) != State.SURELY) {
                IntStream.of(part.from, part.to, part.to, part.to)
                        .forEach(column -> numbers.add((double) column / side).add(0));
            }
        }
        double[] precise = numbers.build().toArray();
        float[] stretches = new float[precise.length];
        for (int i = 0; i < precise.length; i++) {
            stretches[i] = (float) precise[i];
        }
        rows.set(cut * side + row, stretches);
        return stretches;
    }

    /** Beyond the ends of the row nothing is known. */
    private static State state(List<Part> parts, int i) {
        return i < 0 || i >= parts.size() ? State.PERHAPS : parts.get(i).state;
    }

    private void survey(int row, int from, int to, List<Part> parts) {
        State state = state(positionKm(row, (double) from / side, (double) to / side));
        Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (state == State.PERHAPS && to - from > 1) {
            survey(row, from, (from + to) / 2, parts);
            survey(row, (from + to) / 2, to, parts);
        } else if (last != null && last.state == state) {
            parts.set(parts.size() - 1, new Part(last.from, to, state));
        } else {
            parts.add(new Part(from, to, state));
        }
    }

    private AffineVector positionKm(int row, double fromPhase, double toPhase) {
        return kind.sheet.positionKm((double) row / side, 1.0 / side, fromPhase, toPhase - fromPhase);
    }

    private State state(AffineVector positionKm) {
        Vector line = positionKm.middle().minus(stationKm);
        double reachKm = positionKm.reach();
        if (!(reachKm < line.length())) {
            return State.PERHAPS;
        }
        if (toDegrees(PI / 2 - line.angleTo(stationKm) + Angles.asin(reachKm / line.length()))
                < leastDeg.lowest() - ROUNDING_DEG) {
            return State.NEVER;
        }
        Affine margin = margin(positionKm);
        return margin.high() < 0 ? State.NEVER : margin.low() > 0 ? State.SURELY : State.PERHAPS;
    }

    /** Positive where a satellite is eligible and negative where it is not: that of the test that decides, if only one does. */
    private Affine margin(AffineVector positionKm) {
        if (!(positionKm.reach() < Double.POSITIVE_INFINITY)) {
            return Affine.UNKNOWN;
        }
        Interval radiusKm = kind.orbit.circular()
                ? Interval.around(kind.orbit.semiMajorKm(), 0)
                : positionKm.length().range();
        if (!kind.orbit.transmitsAt(radiusKm.high())) {
            return Affine.constant(-1);
        }
        AffineSight sight = new AffineSight(stationKm, positionKm);
        Affine margin = sight.elevationDeg().minus(leastDeg(sight));
        if (margin.high() >= -ROUNDING_DEG && zoneDeg > 0) {
            margin = both(margin, sight.offArcDeg(angle).plus(-zoneDeg));
        }
        margin = kind.orbit.transmitsAt(radiusKm.low()) ? margin : both(margin, Affine.UNKNOWN);
        return margin.plus(Affine.between(-ROUNDING_DEG, ROUNDING_DEG));
    }

    private static Affine both(Affine one, Affine other) {
        if (one.high() < -ROUNDING_DEG || other.low() > ROUNDING_DEG) {
            return one;
        }
        return other.high() < -ROUNDING_DEG || one.low() > ROUNDING_DEG ? other : Affine.UNKNOWN;
    }

    private Affine leastDeg(AffineSight sight) {
        Affine azimuthDeg = leastDeg.flat() ? Affine.UNKNOWN : sight.azimuthDeg();
        if (azimuthDeg.low() < 0 || azimuthDeg.high() > 360) {
            return Affine.between(leastDeg.lowest(), leastDeg.highest());
        }
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(azimuthDeg.low(), azimuthDeg.high()),
                        IntStream.range(0, leastDeg.axis().size())
                                .mapToDouble(leastDeg.axis()::point)
                                .filter(azimuthDeg.range()::contains))
                .sorted()
                .toArray();
        return Affine.ofGrid(
                azimuthDeg, corners, Affine.constant(0), new double[1], List.of((deg, none) -> leastDeg.at(deg)));
    }

    /**
     * Adds the two phases before a sure part, or the two after it.
     *
     * @param way −1 or 1
     */
    private void addEdge(int row, List<Part> parts, int sure, int way, DoubleStream.Builder numbers) {
        int next = sure + way;
        int column = way < 0 ? parts.get(sure).from : parts.get(sure).to;
        Part edge = next >= 0 && next < parts.size() && parts.get(next).state == State.PERHAPS
                ? parts.get(next)
                : new Part(column, column, State.PERHAPS);
        double middle = (edge.from + edge.to) / (2.0 * side);
        double half = (edge.to - edge.from) / (2.0 * side);
        double doubt = half;
        double tilt = 0;
        // Between a sure part and an empty one, the lines on which the margin may be zero cannot stray into either.
        // They
        // bound a shorter range, over which they are found again more closely.
        for (int round = 0; round < 2 && half > 0 && state(parts, next + way) == State.NEVER; round++) {
            double from = max((double) edge.from / side, middle - abs(tilt) - doubt);
            double to = min((double) edge.to / side, middle + abs(tilt) + doubt);
            Affine margin = margin(positionKm(row, from, to));
            if (margin.error() < -way * margin.perT()) {
                double perMargin = (to - from) / 2 / margin.perT();
                middle = (from + to) / 2 - perMargin * margin.middle();
                tilt = -perMargin * margin.perS();
                doubt = abs(perMargin) * margin.error() + ROUNDING * (1 + abs(tilt) + abs(middle));
            }
        }
        numbers.add(middle - tilt - doubt)
                .add(2 * tilt)
                .add(middle - tilt + doubt)
                .add(2 * tilt);
    }
}
