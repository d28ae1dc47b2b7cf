package org.epfd.simulation;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Sight;
import org.epfd.orbit.Passes;

/**
 * For each step of one block, the satellites that may count at a GSO earth station, each with its position and its
 * layer's bound. Flat arrays that only ever grow, so that a step allocates nothing.
 */
final class Candidates implements Passes.Visitor {
    private final Downlink link;
    private final Passes passes;
    private final int steps;
    private final double[] east;
    private final double[] north;
    private final int[] counts;
    private long firstStep = Long.MIN_VALUE / 2;

    /** Step k has the slots from k × width on. */
    private int width = 8;

    private float[] bounds;
    private int[] places;

    /** The passes, one after another. */
    private int used;

    private double[] x = new double[0];
    private double[] y = x;
    private double[] z = x;
    private int[] satellites = new int[0];

    Candidates(Downlink link) {
        this.link = link;
        passes = new Passes(link.ephemeris);
        steps = link.ephemeris.blockSteps();
        east = new double[steps];
        north = new double[steps];
        counts = new int[steps];
        bounds = new float[steps * width];
        places = new int[steps * width];
    }

    /** Loads the step's block if need be, and returns the step's first slot. */
    int first(long step) {
        if (step < firstStep || step >= firstStep + steps) {
            firstStep = step - step % steps;
            used = 0;
            Arrays.fill(counts, 0);
            passes.moveTo(step / steps);
            passes.visit(link.region, this);
        }
        return (int) (step - firstStep) * width;
    }

    /** For a step of the loaded block. */
    int count(long step) {
        return counts[(int) (step - firstStep)];
    }

    float boundDb(int slot) {
        return bounds[slot];
    }

    /** Puts a slot's satellite in the sight, and returns its index. */
    int sight(int slot, Sight sight) {
        int place = places[slot];
        sight.satellite(x[place], y[place], z[place]);
        return satellites[place];
    }

    @Override
    public void pass(int satellite, int from, int to) {
        project(from, to);
        Layer layer = link.layers[satellite];
        int offset = used - from;
        boolean any = false;
        for (int k = from; k < to; k++) {
            double e = east[k];
            double n = north[k];
            if (e * e + n * n > 1 + 1e-9) {
                continue; // Below the horizon.
            }
            float bound = layer.boundDb(e, n);
            if (bound != Layer.NEVER) {
                if (counts[k] == width) {
                    widen();
                }
                int slot = k * width + counts[k]++;
                bounds[slot] = bound;
                places[slot] = offset + k;
                any = true;
            }
        }
        if (any) {
            keep(satellite, from, to - from);
        }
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

    private void keep(int satellite, int from, int length) {
        if (used + length > x.length) {
            int capacity = 2 * (used + length);
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            z = Arrays.copyOf(z, capacity);
            satellites = Arrays.copyOf(satellites, capacity);
        }
        System.arraycopy(passes.x, from, x, used, length);
        System.arraycopy(passes.y, from, y, used, length);
        System.arraycopy(passes.z, from, z, used, length);
        Arrays.fill(satellites, used, used + length, satellite);
        used += length;
    }

    private void widen() {
        int wider = width + width / 2 + 1;
        float[] newBounds = new float[steps * wider];
        int[] newPlaces = new int[steps * wider];
        for (int k = 0; k < steps; k++) {
            System.arraycopy(bounds, k * width, newBounds, k * wider, counts[k]);
            System.arraycopy(places, k * width, newPlaces, k * wider, counts[k]);
        }
        bounds = newBounds;
        places = newPlaces;
        width = wider;
    }
}
