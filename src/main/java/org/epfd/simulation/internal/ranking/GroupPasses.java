package org.epfd.simulation.internal.ranking;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The passes through a group's cone, or its whole sky, during some steps of a block. One instance serves one thread. */
final class GroupPasses implements SheetIndex.Visitor {
    /** A cone that falls short does so for several steps on end. */
    private static final int WIDENED_STEPS = 8;

    final StationGroup group;
    int size;

    /** No satellite of another pass has a higher nearness. */
    double edge;

    /** Each holds the satellite, the first step and the step after the last. */
    private long[] packed = new long[16];

    private List<Cones.Cone> cones = List.of();
    private int tier;
    private @Nullable GroupPasses wider;
    private int first;
    private int end;

    GroupPasses(StationGroup group) {
        this.group = group;
    }

    /** @param tier which of the cones; past the last is the whole sky */
    void list(Flights flights, List<Cones.Cone> cones, int tier, int from, int to) {
        this.cones = cones;
        this.tier = tier;
        first = from;
        end = to;
        size = 0;
        if (wider != null) {
            wider.end = 0;
        }
        edge = tier < cones.size() ? cones.get(tier).edge : Double.NEGATIVE_INFINITY;
        for (ConeWindow window : tier < cones.size() ? cones.get(tier).windows() : group.wholeSky()) {
            flights.index(window.kind).visit(window, 0, from, to, this);
        }
    }

    /** Those of the next cone, at a step. */
    GroupPasses widened(Flights flights, int k) {
        if (wider == null) {
            wider = new GroupPasses(group);
        }
        if (k < wider.first || k >= wider.end) {
            wider.list(flights, cones, tier + 1, k, min(end, k + WIDENED_STEPS));
        }
        return wider;
    }

    @Override
    public void pass(ConeWindow window, int satellite, double track, double phase, int revolution) {
        int strip = window.strip(track - floor(track));
        if (strip >= 0) {
            int from = max(first, window.kind.step(window.phaseFrom(strip), revolution, phase));
            int to = min(end, window.kind.step(window.phaseTo(strip), revolution, phase));
            if (from < to && group.terminals.get(0).uses(satellite)) {
                if (size == packed.length) {
                    packed = Arrays.copyOf(packed, 2 * size);
                }
                packed[size++] = (long) satellite << 32 | (long) from << 16 | to;
            }
        }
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

    /** Whether a pass takes in a step: 1 or 0. */
    int holds(int pass, int k) {
        return ((from(pass) - k - 1) & (k - to(pass))) >>> 31;
    }
}
