package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.min;

import org.epfd.geometry.Vector;
import org.epfd.simulation.internal.simd.OffAxisLoops;
import org.epfd.simulation.internal.simd.Simd;

/**
 * The positions of a pass on a circular orbit, in single precision and from an origin. Taylor's series about the middle of a
 * short arc has small terms, so rounding moves each by no more than 7 · 10⁻⁸ of the orbit's radius and 1.2 · 10⁻⁷ of its
 * distance from the origin. One instance serves one thread.
 */
final class ArcSeries {
    /** Over this turn either way, the terms after the fifth are under 2 · 10⁻⁸ of the radius. */
    private static final double LONGEST_TURN = 0.15;

    private final float[] terms = new float[3 * OffAxisLoops.TERMS + 3];

    /** The most steps that one series may span: whole tiles, and none if a tile is too long. */
    static int longestSteps(double turnsPerStep, double nodePerPhase) {
        double steps = 2 * LONGEST_TURN / (2 * PI * turnsPerStep * (1 + abs(nodePerPhase)));
        return (int) min(Fleet.LONGEST_BLOCK, steps) / Simd.LANES * Simd.LANES;
    }

    /** About a step, as {@link OffAxisLoops#lay} takes it. The array is used again. */
    float[] of(Flights flights, int satellite, int k, Vector originKm) {
        SatelliteKind kind = flights.kind(satellite);
        int at = flights.start(kind, satellite);
        double[] s = flights.starts;
        double[] t = kind.turns;
        double phaseStep = 2 * PI * kind.turnsPerStep;
        double sumStep = phaseStep * (kind.sheet.nodePerPhase + 1);
        double differenceStep = phaseStep * (kind.sheet.nodePerPhase - 1);
        double px = s[at] * t[6 * k] - s[at + 1] * t[6 * k + 1];
        double py = s[at] * t[6 * k + 1] + s[at + 1] * t[6 * k];
        double qx = s[at + 2] * t[6 * k + 2] - s[at + 3] * t[6 * k + 3];
        double qy = s[at + 2] * t[6 * k + 3] + s[at + 3] * t[6 * k + 2];
        double height = s[at + 4] * t[6 * k + 4] + s[at + 5] * t[6 * k + 5];
        double rising = s[at + 5] * t[6 * k + 4] - s[at + 4] * t[6 * k + 5];
        expand(0, px, -py, sumStep, qx, -qy, differenceStep, originKm.x());
        expand(1, py, px, sumStep, qy, qx, differenceStep, originKm.y());
        expand(2, height, rising, phaseStep, 0, 0, 0, originKm.z());
        return terms;
    }

    /** p cos(at) + p′ sin(at) + q cos(bt) + q′ sin(bt) − origin. */
    private void expand(int axis, double p, double pAhead, double a, double q, double qAhead, double b, double origin) {
        double aa = a * a;
        double bb = b * b;
        int c = OffAxisLoops.TERMS * axis;
        terms[c] = (float) (p + q - origin);
        terms[c + 1] = (float) (pAhead * a + qAhead * b);
        terms[c + 2] = (float) ((p * aa + q * bb) * (-1.0 / 2));
        terms[c + 3] = (float) ((pAhead * a * aa + qAhead * b * bb) * (-1.0 / 6));
        terms[c + 4] = (float) ((p * aa * aa + q * bb * bb) * (1.0 / 24));
        terms[c + 5] = (float) ((pAhead * a * aa * aa + qAhead * b * bb * bb) * (1.0 / 120));
        terms[3 * OffAxisLoops.TERMS + axis] = (float) -origin; // The Earth's centre.
    }
}
