package org.epfd.geometry.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.epfd.geometry.internal.Fused.fma;

import java.util.function.DoubleUnaryOperator;

/**
 * A costly function of a cosine, or of another number from −1 to 1. Each short stretch has a polynomial that is kept only if it
 * gives the function to within rounding; elsewhere the function itself is called.
 */
public final class PolynomialTable {
    /** Relative. A level in dB near −200 is itself rounded to a tenth of this. */
    private static final double TOLERANCE = 1e-13;

    private static final int TERMS = 6;

    /** A cell is named by the leading bits of 1 − cosine, so cells shrink towards the axis, where patterns are steep. */
    private static final int SHIFT = 46;

    private static final long FIRST = Double.doubleToRawLongBits(0x1p-14) >> SHIFT;
    private static final int CELLS = (int) ((Double.doubleToRawLongBits(2) >> SHIFT) - FIRST);

    private final DoubleUnaryOperator function;

    /** For each cell its middle, or NaN if it has no polynomial, and then the coefficients. */
    private final double[] cells = new double[CELLS * (TERMS + 1)];

    /** @param breaks every argument at which the function is not smooth */
    public PolynomialTable(DoubleUnaryOperator function, double... breaks) {
        this.function = function;
        for (int cell = 0; cell < CELLS; cell++) {
            fit(
                    cell * (TERMS + 1),
                    Double.longBitsToDouble((FIRST + cell) << SHIFT),
                    Double.longBitsToDouble((FIRST + cell + 1) << SHIFT));
        }
        for (double cosine : breaks) {
            for (double rounding : new double[] {-1e-12, 1e-12}) {
                long cell = cellOf(1 - cosine + rounding);
                if (cell >= 0 && cell < CELLS) {
                    cells[(int) cell * (TERMS + 1)] = Double.NaN;
                }
            }
        }
    }

    public double at(double cosine) {
        double value = quickly(cosine);
        return Double.isNaN(value) ? function.applyAsDouble(cosine) : value;
    }

    /** NaN where there is no polynomial. A loop that calls nothing else keeps its variables in registers. */
    public double quickly(double cosine) {
        double versine = 1 - cosine;
        int start = (int) cellOf(versine) * (TERMS + 1);
        return start >= 0 && start < cells.length ? polynomial(start, versine) : Double.NaN;
    }

    private static long cellOf(double versine) {
        return (Double.doubleToRawLongBits(versine) >> SHIFT) - FIRST;
    }

    private double polynomial(int start, double versine) {
        double[] c = cells;
        double d = versine - c[start];
        double tail = fma(d, fma(d, c[start + 6], c[start + 5]), c[start + 4]);
        return fma(d, fma(d, fma(d, tail, c[start + 3]), c[start + 2]), c[start + 1]);
    }

    /** Interpolates at Chebyshev's nodes, whose error is greatest at the cell's ends. */
    private void fit(int start, double low, double high) {
        double middle = (low + high) / 2;
        double[] offsets = new double[TERMS];
        double[] terms = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            double cosine = 1 - (middle + (high - middle) * cos(PI * (i + 0.5) / TERMS));
            offsets[i] = 1 - cosine - middle;
            terms[i] = function.applyAsDouble(cosine);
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
            double exact = function.applyAsDouble(1 - versine);
            if (!(abs(polynomial(start, versine) - exact) <= TOLERANCE * abs(exact))) {
                cells[start] = Double.NaN;
            }
        }
    }
}
