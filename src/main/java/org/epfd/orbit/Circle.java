package org.epfd.orbit;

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

    void fill(int from, int to, double[] x, double[] y, double[] z) {
        for (int k = from; k < to; k++) {
            x[k] = x(k);
            y[k] = y(k);
            z[k] = z(k);
        }
    }
}
