package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of an angle, read from the angle's cosine with no inverse cosine, logarithm or power. Each short stretch of
 * cosines has a polynomial that is kept only if it gives the function to within rounding; elsewhere the function itself is
 * called.
 */
public final class AngleTable {
    /** Relative. A level in dB near −200 is itself rounded to a tenth of this. */
    private static final double TOLERANCE = 1e-13;

    private static final int TERMS = 6;

    /** A cell is named by the leading bits of 1 − cosine, so cells shrink towards the axis, where patterns are steep. */
    private static final int SHIFT = 46;

    private static final long FIRST = Double.doubleToRawLongBits(0x1p-14) >> SHIFT;
    private static final int CELLS = (int) ((Double.doubleToRawLongBits(2) >> SHIFT) - FIRST);

    private final DoubleUnaryOperator ofDeg;

    /** For each cell its middle, or NaN if it has no polynomial, and then the coefficients. */
    private final double[] cells = new double[CELLS * (TERMS + 1)];

    /** @param breaksDeg every angle at which the function is not smooth */
    public AngleTable(DoubleUnaryOperator ofDeg, double... breaksDeg) {
        this.ofDeg = ofDeg;
        for (int cell = 0; cell < CELLS; cell++) {
            fit(
                    cell * (TERMS + 1),
                    Double.longBitsToDouble((FIRST + cell) << SHIFT),
                    Double.longBitsToDouble((FIRST + cell + 1) << SHIFT));
        }
        for (double deg : breaksDeg) {
            for (double rounding : new double[] {-1e-12, 1e-12}) {
                long cell = cellOf(1 - cos(toRadians(deg)) + rounding);
                if (cell >= 0 && cell < CELLS) {
                    cells[(int) cell * (TERMS + 1)] = Double.NaN;
                }
            }
        }
    }

    public double at(double cosine) {
        double versine = 1 - cosine;
        long cell = cellOf(versine);
        double value = cell >= 0 && cell < CELLS ? polynomial((int) cell * (TERMS + 1), versine) : Double.NaN;
        return Double.isNaN(value) ? direct(cosine) : value;
    }

    private static long cellOf(double versine) {
        return (Double.doubleToRawLongBits(versine) >> SHIFT) - FIRST;
    }

    private double direct(double cosine) {
        return ofDeg.applyAsDouble(toDegrees(Angles.acos(cosine)));
    }

    private double polynomial(int start, double versine) {
        double[] c = cells;
        double d = versine - c[start];
        double square = d * d;
        return c[start + 1]
                + d * c[start + 2]
                + square * (c[start + 3] + d * c[start + 4] + square * (c[start + 5] + d * c[start + 6]));
    }

    /** Interpolates at Chebyshev's nodes, whose error is greatest at the cell's ends. */
    private void fit(int start, double low, double high) {
        double middle = (low + high) / 2;
        double[] offsets = new double[TERMS];
        double[] terms = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            double cosine = 1 - (middle + (high - middle) * cos(PI * (i + 0.5) / TERMS));
            offsets[i] = 1 - cosine - middle;
            terms[i] = direct(cosine);
        }
        // Newton's divided differences, and then his form multiplied out.
        for (int order = 1; order < TERMS; order++) {
            for (int i = TERMS - 1; i >= order; i--) {
                terms[i] = (terms[i] - terms[i - 1]) / (offsets[i] - offsets[i - order]);
            }
        }
        for (int node = TERMS - 2; node >= 0; node--) {
            for (int i = node; i < TERMS - 1; i++) {
                terms[i] -= offsets[node] * terms[i + 1];
            }
        }
        cells[start] = middle;
        System.arraycopy(terms, 0, cells, start + 1, TERMS);
        for (double versine : new double[] {low, middle, high}) {
            double exact = direct(1 - versine);
            if (!(abs(polynomial(start, versine) - exact) <= TOLERANCE * abs(exact))) {
                cells[start] = Double.NaN;
            }
        }
    }
}
