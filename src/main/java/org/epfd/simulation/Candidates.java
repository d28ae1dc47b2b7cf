package org.epfd.simulation;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.epfd.geometry.Earth;
import org.epfd.orbit.Passes;

/**
 * The satellites that may count at a GSO earth station during one block: a slot for each at each step, pass after pass,
 * with its position and its layer's bound. Flat arrays that only ever grow, so that a step allocates nothing.
 */
final class Candidates implements Passes.Visitor {
    int size;
    int[] satellites = new int[0];
    int[] steps = satellites;
    float[] boundsDb = new float[0];
    double[] x = new double[0];
    double[] y = x;
    double[] z = x;

    private final Downlink link;
    private final Passes passes;
    private final double[] east;
    private final double[] north;

    /** For each step, the highest bounds of satellites that look eligible, and the lowest of these once there are N_co. */
    private final Ranking[] promising;

    private final double[] promisingDb;

    Candidates(Downlink link) {
        this.link = link;
        passes = new Passes(link.ephemeris);
        east = new double[link.ephemeris.blockSteps()];
        north = new double[east.length];
        promising = Ranking.array(east.length, link.coFrequency);
        promisingDb = new double[east.length];
    }

    void load(long block) {
        size = 0;
        for (int k = 0; k < promising.length; k++) {
            promising[k].clear();
            promisingDb[k] = promising[k].threshold();
        }
        passes.moveTo(block);
        passes.visit(link.region, this);
    }

    /** A guess: those that serve at this step of the block have a bound of at least this. */
    double promisingDb(int k) {
        return promisingDb[k];
    }

    @Override
    public void pass(int satellite, int from, int to) {
        project(from, to);
        reserve(size + to - from);
        Layer layer = link.layers[satellite];
        int slot = size;
        for (int k = from; k < to; k++) {
            double e = east[k];
            double n = north[k];
            float bound = e * e + n * n > 1 + 1e-9 ? Layer.NEVER : layer.boundDb(e, n); // Or below the horizon.
            if (bound != Layer.NEVER) {
                satellites[slot] = satellite;
                steps[slot] = k;
                boundsDb[slot] = bound;
                x[slot] = passes.x[k];
                y[slot] = passes.y[k];
                z[slot++] = passes.z[k];
                if (bound > promisingDb[k] && Layer.looksEligible(bound)) {
                    promising[k].offer(bound, satellite);
                    promisingDb[k] = promising[k].threshold();
                }
            }
        }
        size = slot;
    }

    /** The stereographic projection of the direction, in a loop plain enough for the JIT to vectorise. */
    private void project(int from, int to) {
        double cosLat = link.stationKm.x() / Earth.RADIUS_KM;
        double sinLat = link.stationKm.z() / Earth.RADIUS_KM;
        double[] px = passes.x;
        double[] py = passes.y;
        double[] pz = passes.z;
        for (int k = from; k < to; k++) {
            double up = px[k] * cosLat + pz[k] * sinLat - Earth.RADIUS_KM;
            double n = pz[k] * cosLat - px[k] * sinLat;
            double scale = 1 / (up + sqrt(up * up + n * n + py[k] * py[k]));
            east[k] = py[k] * scale;
            north[k] = n * scale;
        }
    }

    private void reserve(int slots) {
        if (slots > x.length) {
            int capacity = slots + slots / 2;
            satellites = Arrays.copyOf(satellites, capacity);
            steps = Arrays.copyOf(steps, capacity);
            boundsDb = Arrays.copyOf(boundsDb, capacity);
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            z = Arrays.copyOf(z, capacity);
        }
    }
}
