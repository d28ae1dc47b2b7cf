package org.epfd.orbit;

import org.epfd.geometry.Vector;

/** One satellite of an elliptical orbit through one block. It has no fixed pace, so its positions are kept. */
final class Ellipse {
    /** Earth-fixed, in km. */
    final double[] x;

    final double[] y;
    final double[] z;

    /** Zero while it is too low to transmit. */
    final double[] radiusKm;

    private long firstStep = -1;

    Ellipse(int steps) {
        x = new double[steps];
        y = new double[steps];
        z = new double[steps];
        radiusKm = new double[steps];
    }

    void moveTo(long first, Ephemeris ephemeris, int satellite) {
        if (first != firstStep) {
            firstStep = first;
            Orbit orbit = ephemeris.rings[ephemeris.ringOf[satellite]].motion.orbit();
            for (int k = 0; k < x.length; k++) {
                Vector position = ephemeris.positionKm(satellite, first + k);
                x[k] = position.x();
                y[k] = position.y();
                z[k] = position.z();
                double lengthKm = position.length();
                radiusKm[k] = orbit.transmitsAt(lengthKm) ? lengthKm : 0;
            }
        }
    }
}
