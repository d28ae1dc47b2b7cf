package org.epfd.orbit;

import static java.lang.Math.fma;

import org.epfd.geometry.Vector;

/**
 * One satellite of a circular orbit through one block: eq. (26) by angle addition from the start of the block, with no
 * trigonometry and no error that builds up.
 */
final class Circle {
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

    /** In single precision and from an origin, each coordinate in a loop that the JIT vectorises. */
    void fill(int from, int to, Vector originKm, float[] x, float[] y, float[] z) {
        float[][] t = turns.rounded;
        combine(t[0], ax, t[1], -ay, t[2], bx, t[3], -by, originKm.x(), x, from, to);
        combine(t[0], ay, t[1], ax, t[2], by, t[3], bx, originKm.y(), y, from, to);
        combine(t[4], zSin, t[5], zCos, t[4], 0, t[5], 0, originKm.z(), z, from, to);
    }

    private static void combine(
            float[] a,
            double ofA,
            float[] b,
            double ofB,
            float[] c,
            double ofC,
            float[] d,
            double ofD,
            double origin,
            float[] out,
            int from,
            int to) {
        float p = (float) ofA;
        float q = (float) ofB;
        float r = (float) ofC;
        float s = (float) ofD;
        float o = (float) origin;
        for (int k = from; k < to; k++) {
            out[k] = fma(a[k], p, fma(b[k], q, fma(c[k], r, d[k] * s))) - o;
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
