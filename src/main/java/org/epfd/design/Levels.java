package org.epfd.design;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

/** Levels as the Bureau's schema holds them. */
final class Levels {
    static final double SILENT_DB = -999;

    private Levels() {}

    /** Three decimals, rounded up. */
    static double filed(double db) {
        return max(SILENT_DB, ceil(db * 1000 - 1e-6) / 1000);
    }
}
