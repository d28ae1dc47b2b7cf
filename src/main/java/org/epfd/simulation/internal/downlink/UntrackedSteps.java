package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.epfd.simulation.internal.cells.EpfdMaps;
import org.epfd.simulation.internal.cells.GsoStation;
import org.epfd.simulation.internal.cells.VisibleSatellites;

/**
 * The bins of a downlink with no tracking, step after step. Satellites that are weaker than any that served lately are not even
 * listed; where that leaves too few, a step is read again in full. One instance serves one thread.
 */
final class UntrackedSteps {
    /** The cut stays this far under the weakest that served in the last block, and rises by at most this for a block. */
    private static final int MARGIN = 100_000;

    private static final int RISE = 100_000;

    private final VisibleSatellites sky;
    private final StrongestSatellites serving;
    private final int[] bins = new int[VisibleSatellites.BLOCK];
    private final long end;
    private long first;
    private int count;
    private int cut;

    /** @param end no step from this one on will be asked for */
    UntrackedSteps(GsoStation station, EpfdMaps maps, long end) {
        this.end = end;
        sky = new VisibleSatellites(station, maps);
        serving = new StrongestSatellites(
                sky, station.coFrequency, station.run.parameters().rules().angleAtStationDeg());
    }

    /** Calls must not go back in time. */
    int bin(long step) {
        if (step >= first + count) {
            first = step;
            count = (int) min(VisibleSatellites.BLOCK, end - step);
            workOut();
        }
        return bins[(int) (step - first)];
    }

    private void workOut() {
        sky.moveTo(first, count);
        sky.list(cut, true);
        int unlisted = StepPowers.keyOver(cut);
        int key = StepPowers.TOP_KEY;
        for (int k = 0; k < count; k++) {
            bins[k] = serving.bin(k, unlisted);
            key = min(key, serving.weakest());
        }
        int weakest = StepPowers.level(key);
        cut = max(0, cut == 0 ? weakest - MARGIN : min(weakest - MARGIN, cut + RISE));
    }
}
