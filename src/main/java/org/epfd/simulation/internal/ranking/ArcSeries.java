package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.epfd.geometry.internal.Fused.fma;

import org.epfd.geometry.Vector;

/**
 * The positions of a pass on a circular orbit, in single precision and from an origin. Taylor's series about the middle of a
 * short arc has small terms, so rounding moves each by no more than 7 · 10⁻⁸ of the orbit's radius and 1.2 · 10⁻⁷ of its
 * distance from the origin. One instance serves one thread.
 */
final class ArcSeries {
    /** Over this turn either way, the terms after the fifth are under 2 · 10⁻⁸ of the radius. */
    private static final double LONGEST_TURN = 0.15;

    private static final float[] NUMBERS = new float[Fleet.LONGEST_BLOCK];

    static {
        for (int k = 0; k < NUMBERS.length; k++) {
            NUMBERS[k] = (float) k;
        }
    }

    void fill(Flights flights, int satellite, int from, int to, Vector originKm, float[] x, float[] y, float[] z) {
        SatelliteKind kind = flights.kind(satellite);
        int at = flights.start(kind, satellite);
        double[] s = flights.starts;
        double[] t = kind.turns;
        double phaseStep = 2 * PI * kind.turnsPerStep;
        double sumStep = phaseStep * (kind.sheet.nodePerPhase + 1);
        double differenceStep = phaseStep * (kind.sheet.nodePerPhase - 1);
        int longest = 1 + 2 * (int) min(NUMBERS.length, LONGEST_TURN / max(abs(sumStep), abs(differenceStep)));
        for (int start = from; start < to; start += longest) {
            int end = min(to, start + longest);
            int k = (start + end) / 2;
            double px = s[at] * t[6 * k] - s[at + 1] * t[6 * k + 1];
            double py = s[at] * t[6 * k + 1] + s[at + 1] * t[6 * k];
            double qx = s[at + 2] * t[6 * k + 2] - s[at + 3] * t[6 * k + 3];
            double qy = s[at + 2] * t[6 * k + 3] + s[at + 3] * t[6 * k + 2];
            double height = s[at + 4] * t[6 * k + 4] + s[at + 5] * t[6 * k + 5];
            double rising = s[at + 5] * t[6 * k + 4] - s[at + 4] * t[6 * k + 5];
            evaluate(px, -py, sumStep, qx, -qy, differenceStep, originKm.x(), start, end, x);
            evaluate(py, px, sumStep, qy, qx, differenceStep, originKm.y(), start, end, y);
            evaluate(height, rising, phaseStep, 0, 0, 0, originKm.z(), start, end, z);
        }
    }

    /** p cos(at) + p′ sin(at) + q cos(bt) + q′ sin(bt) − origin, with t from the middle step. The JIT vectorises the loop. */
    private static void evaluate(
            double p,
            double pAhead,
            double a,
            double q,
            double qAhead,
            double b,
            double origin,
            int from,
            int to,
            float[] out) {
        double aa = a * a;
        double bb = b * b;
        float c0 = (float) (p + q - origin);
        float c1 = (float) (pAhead * a + qAhead * b);
        float c2 = (float) ((p * aa + q * bb) * (-1.0 / 2));
        float c3 = (float) ((pAhead * a * aa + qAhead * b * bb) * (-1.0 / 6));
        float c4 = (float) ((p * aa * aa + q * bb * bb) * (1.0 / 24));
        float c5 = (float) ((pAhead * a * aa * aa + qAhead * b * bb * bb) * (1.0 / 120));
        float centre = NUMBERS[(from + to) / 2];
        for (int k = from; k < to; k++) {
            float t = NUMBERS[k] - centre;
            float square = t * t;
            out[k] = fma(t, fma(square, fma(square, c5, fma(t, c4, c3)), fma(t, c2, c1)), c0);
        }
    }
}
