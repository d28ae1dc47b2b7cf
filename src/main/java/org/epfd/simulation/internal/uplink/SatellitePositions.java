package org.epfd.simulation.internal.uplink;

import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Passes;

/** The Earth-fixed positions of the satellites at one step, each worked out when first asked for. One instance serves one thread. */
final class SatellitePositions {
    private final Passes passes;
    private final double[] km;
    private final long[] stamps;
    private long stamp;
    private int step;

    /** For whoever needs a list of satellites for a moment. */
    private int[] scratch = new int[0];

    final Sight sight = new Sight();

    SatellitePositions(Passes passes, int satellites) {
        this.passes = passes;
        km = new double[3 * satellites];
        stamps = new long[satellites];
    }

    /** @param k of the block to which the passes have been moved */
    void moveTo(int k) {
        step = k;
        stamp++;
    }

    int step() {
        return step;
    }

    Vector positionKm(int satellite) {
        if (stamps[satellite] != stamp) {
            find(satellite);
        }
        return new Vector(km[3 * satellite], km[3 * satellite + 1], km[3 * satellite + 2]);
    }

    private void find(int satellite) {
        Vector position = passes.positionKm(satellite, step);
        stamps[satellite] = stamp;
        km[3 * satellite] = position.x();
        km[3 * satellite + 1] = position.y();
        km[3 * satellite + 2] = position.z();
    }

    int[] scratch(int size) {
        if (scratch.length < size) {
            scratch = new int[2 * size];
        }
        return scratch;
    }
}
