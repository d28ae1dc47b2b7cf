package org.epfd.simulation.internal.downlink;

import java.util.function.LongPredicate;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;

/** Whether any satellite is near the beam at a step. The steps may come in any order, and are worked out a block at a time. */
final class NearBeamSteps implements LongPredicate {
    private final VisibleSatellites sky;
    private final boolean[] near = new boolean[VisibleSatellites.BLOCK];
    private long first = -1;

    NearBeamSteps(VisibleSatellites sky) {
        this.sky = sky;
    }

    @Override
    public boolean test(long step) {
        if (first != step - step % near.length) {
            first = step - step % near.length;
            sky.moveTo(first, near.length);
            sky.list(Integer.MAX_VALUE, true);
            for (int k = 0; k < near.length; k++) {
                near[k] = anyNear(sky.show(k));
            }
        }
        return near[(int) (step - first)];
    }

    private boolean anyNear(StepBounds bounds) {
        for (int i = 0; i < bounds.size; i++) {
            if (bounds.is(i, Cell.SURELY_NEAR)
                    || (bounds.is(i, Cell.MAY_BE_NEAR) && sky.look.at(bounds.satellites[i], bounds.step).nearBeam)) {
                return true;
            }
        }
        return false;
    }
}
