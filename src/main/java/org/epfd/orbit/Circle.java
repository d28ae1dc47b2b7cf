package org.epfd.orbit;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.epfd.geometry.internal.Fused.fma;

import org.epfd.geometry.Vector;

/**
 * One satellite of a circular orbit through one block: eq. (26) by angle addition from the start of the block, with no
 * trigonometry and no error that builds up.
 */
final class Circle {
    /** Over this turn either way, the terms after the fifth are under 2 · 10⁻⁸ of the radius. */
    private static final double SERIES_TURN = 0.15;

    private static final float[] NUMBERS = new float[Ephemeris.LONGEST_BLOCK];

    static {
        for (int k = 0; k < NUMBERS.length; k++) {
            NUMBERS[k] = (float) k;
        }
    }

    private final float[] terms = new float[6];
    private Ephemeris.Turns turns = Ephemeris.Turns.NONE;
    private double ax;
    private double ay;
    private double bx;
    private double by;
    private double zCos;
    private double zSin;

    /** From the longitude of the node and the angle u from it, at the block's first step. */
    void start(Ephemeris.Ring ring, double nodeCos, double nodeSin, double uCos, double uSin) {
        double radiusKm = ring.motion.orbit().semiMajorKm();
        double prograde = radiusKm * (1 + ring.cosInclination) / 2;
        double retrograde = radiusKm * (1 - ring.cosInclination) / 2;
        ax = prograde * (nodeCos * uCos - nodeSin * uSin);
        ay = prograde * (nodeSin * uCos + nodeCos * uSin);
        bx = retrograde * (nodeCos * uCos + nodeSin * uSin);
        by = retrograde * (nodeSin * uCos - nodeCos * uSin);
        zCos = radiusKm * ring.sinInclination * uCos;
        zSin = radiusKm * ring.sinInclination * uSin;
        turns = ring.turns;
    }

    double x(int k) {
        return (ax * turns.sumCos[k] - ay * turns.sumSin[k])
                + (bx * turns.differenceCos[k] - by * turns.differenceSin[k]);
    }

    double y(int k) {
        return (ax * turns.sumSin[k] + ay * turns.sumCos[k])
                + (bx * turns.differenceSin[k] + by * turns.differenceCos[k]);
    }

    double z(int k) {
        return zSin * turns.phaseCos[k] + zCos * turns.phaseSin[k];
    }

    /**
     * In single precision and from an origin. Taylor's series about the middle of a short arc has small terms, so it loses far
     * less to rounding than the turning vectors would.
     */
    void fill(int from, int to, Vector originKm, float[] x, float[] y, float[] z) {
        double fastest = max(abs(turns.sumStep), abs(turns.differenceStep));
        int longest = 1 + 2 * (int) min(Ephemeris.LONGEST_BLOCK, SERIES_TURN / fastest);
        for (int start = from; start < to; start += longest) {
            int end = min(to, start + longest);
            int k = (start + end) / 2;
            double px = ax * turns.sumCos[k] - ay * turns.sumSin[k];
            double py = ax * turns.sumSin[k] + ay * turns.sumCos[k];
            double qx = bx * turns.differenceCos[k] - by * turns.differenceSin[k];
            double qy = bx * turns.differenceSin[k] + by * turns.differenceCos[k];
            double rising = zCos * turns.phaseCos[k] - zSin * turns.phaseSin[k];
            expand(px, -py, turns.sumStep, qx, -qy, originKm.x());
            evaluate(k, start, end, x);
            expand(py, px, turns.sumStep, qy, qx, originKm.y());
            evaluate(k, start, end, y);
            expand(z(k), rising, turns.phaseStep, 0, 0, originKm.z());
            evaluate(k, start, end, z);
        }
    }

    /** The series of p cos(at) + p′ sin(at) + q cos(bt) + q′ sin(bt) − origin, where b is the turn of Ω − u. */
    private void expand(double p, double pAhead, double a, double q, double qAhead, double origin) {
        double b = turns.differenceStep;
        double aa = a * a;
        double bb = b * b;
        terms[0] = (float) (p + q - origin);
        terms[1] = (float) (pAhead * a + qAhead * b);
        terms[2] = (float) ((p * aa + q * bb) * (-1.0 / 2));
        terms[3] = (float) ((pAhead * a * aa + qAhead * b * bb) * (-1.0 / 6));
        terms[4] = (float) ((p * aa * aa + q * bb * bb) * (1.0 / 24));
        terms[5] = (float) ((pAhead * a * aa * aa + qAhead * b * bb * bb) * (1.0 / 120));
    }

    /** The JIT vectorises this loop. */
    private void evaluate(int middle, int from, int to, float[] out) {
        float c0 = terms[0];
        float c1 = terms[1];
        float c2 = terms[2];
        float c3 = terms[3];
        float c4 = terms[4];
        float c5 = terms[5];
        float centre = (float) middle;
        for (int k = from; k < to; k++) {
            float t = NUMBERS[k] - centre;
            float square = t * t;
            out[k] = fma(t, fma(square, fma(square, c5, fma(t, c4, c3)), fma(t, c2, c1)), c0);
        }
    }

    void fill(int from, int to, double[] x, double[] y, double[] z) {
        for (int k = from; k < to; k++) {
            x[k] = x(k);
            y[k] = y(k);
            z[k] = z(k);
        }
    }
}
