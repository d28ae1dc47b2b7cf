package org.epfd.simulation.internal.ranking;

import java.util.Arrays;
import org.epfd.orbit.Passes;
import org.jspecify.annotations.Nullable;

/** The passes through one cone of a group during some steps of a block. One instance serves one thread. */
public final class GroupPasses implements Passes.Visitor {
    public final StationGroup group;
    public int cone;
    public int size;

    /** Each holds the satellite, the first step and the step after the last, so that they sort by satellite. */
    private long[] packed = new long[16];

    private final Passes passes;
    private int first;
    private int end;
    private @Nullable GroupPasses wholeSky;
    private boolean wholeSkyListed;

    public GroupPasses(StationGroup group, Passes passes) {
        this.group = group;
        this.passes = passes;
    }

    public void list(int cone, int first, int end) {
        this.cone = cone;
        this.first = first;
        this.end = end;
        size = 0;
        wholeSkyListed = false;
        passes.list(group.region(cone), first, end, this);
    }

    /** Those of the whole sky, for the same steps. */
    public GroupPasses widened() {
        if (wholeSky == null) {
            wholeSky = new GroupPasses(group, passes);
        }
        if (!wholeSkyListed) {
            wholeSky.list(StationGroup.WHOLE_SKY, first, end);
            wholeSkyListed = true;
        }
        return wholeSky;
    }

    @Override
    public void pass(int satellite, int from, int to) {
        if (group.terminals.get(0).station.masks().has(satellite)) {
            if (size == packed.length) {
                packed = Arrays.copyOf(packed, 2 * size);
            }
            packed[size++] = (long) satellite << 32 | (long) from << 16 | to;
        }
    }

    public void sortBySatellite() {
        Arrays.sort(packed, 0, size);
    }

    public int satellite(int pass) {
        return (int) (packed[pass] >> 32);
    }

    public int from(int pass) {
        return (char) (packed[pass] >> 16);
    }

    public int to(int pass) {
        return (char) packed[pass];
    }

    /** Writes the satellites that are passing at a step, and returns how many. The array needs room for all passes. */
    public int at(int k, int[] satellites) {
        int count = 0;
        for (int pass = 0; pass < size; pass++) {
            satellites[count] = satellite(pass);
            count += ((from(pass) - k - 1) & (k - to(pass))) >>> 31;
        }
        return count;
    }
}
