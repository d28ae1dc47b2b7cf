package org.epfd.simulation;

import java.util.Arrays;
import org.epfd.orbit.Passes;
import org.jspecify.annotations.Nullable;

/** The passes through one cone of a tile during some steps of a block. One instance serves one thread. */
final class Overpasses implements Passes.Visitor {
    final Tile tile;
    int cone;
    int size;

    /** Each holds the satellite, the first step and the step after the last, so that they sort by satellite. */
    private long[] packed = new long[16];

    private final Passes passes;
    private int first;
    private int end;
    private @Nullable Overpasses wholeSky;
    private boolean wholeSkyListed;

    Overpasses(Tile tile, Passes passes) {
        this.tile = tile;
        this.passes = passes;
    }

    void list(int cone, int first, int end) {
        this.cone = cone;
        this.first = first;
        this.end = end;
        size = 0;
        wholeSkyListed = false;
        passes.list(tile.region(cone), first, end, this);
    }

    /** Those of the whole sky, for the same steps. */
    Overpasses widened() {
        if (wholeSky == null) {
            wholeSky = new Overpasses(tile, passes);
        }
        if (!wholeSkyListed) {
            wholeSky.list(Tile.WHOLE_SKY, first, end);
            wholeSkyListed = true;
        }
        return wholeSky;
    }

    @Override
    public void pass(int satellite, int from, int to) {
        if (tile.terminals.get(0).station.masks().has(satellite)) {
            if (size == packed.length) {
                packed = Arrays.copyOf(packed, 2 * size);
            }
            packed[size++] = (long) satellite << 32 | (long) from << 16 | to;
        }
    }

    void sortBySatellite() {
        Arrays.sort(packed, 0, size);
    }

    int satellite(int pass) {
        return (int) (packed[pass] >> 32);
    }

    int from(int pass) {
        return (char) (packed[pass] >> 16);
    }

    int to(int pass) {
        return (char) packed[pass];
    }

    /** Writes the satellites that are passing at a step, and returns how many. The array needs room for all passes. */
    int at(int k, int[] satellites) {
        int count = 0;
        for (int pass = 0; pass < size; pass++) {
            satellites[count] = satellite(pass);
            count += ((from(pass) - k - 1) & (k - to(pass))) >>> 31;
        }
        return count;
    }
}
