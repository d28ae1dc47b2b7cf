package org.epfd.simulation;

import java.util.function.LongConsumer;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.internal.downlink.Downlink;
import org.epfd.simulation.internal.intersatellite.InterSatellite;
import org.epfd.simulation.internal.uplink.Uplink;

/**
 * One run at one geometry (S.1503-3 D5). Any thread may simulate any range of its steps, and the tallies of ranges add
 * up to the same whole however they are cut.
 */
public interface Simulation {

    static Simulation of(Run run, TimePlan plan, Geometry geometry) {
        if (run.emitters() instanceof Emitters.Downlink downlink) {
            return new Downlink(run, downlink.pfd(), plan, geometry);
        }
        if (run.emitters() instanceof Emitters.InterSatellite satellites) {
            return new InterSatellite(run, satellites.eirp(), plan, geometry);
        }
        return new Uplink(run, plan, geometry);
    }

    /** @param progress told from time to time how many more steps are done */
    Tally simulate(StepRange range, LongConsumer progress);

    /**
     * The highest bin of any series that {@link #simulate} gives for a range, found without the rest of the distribution.
     * That of a run is the highest of its ranges', however they are cut.
     *
     * @param floor a bin that is returned if none is higher: {@link Bins#NONE}, or to save work the highest found elsewhere
     */
    default int highestBin(StepRange range, int floor, LongConsumer progress) {
        return simulate(range, progress).series().stream()
                .mapToInt(Histogram::highestBin)
                .reduce(floor, Math::max);
    }

    /** As {@link #nanosPerStep}, for {@link #highestBin}. */
    default double nanosPerPeakStep() {
        return nanosPerStep();
    }

    /** Works out one step in full, apart from the engine. */
    Account account(long step);

    /** Among the steps that the range of this one step stands for, which with tracking windows are many, the highest. */
    default long highestStep(long step) {
        return step;
    }

    /** A rough cost of one step on one core. It sizes the ranges and weights the progress shown, and moves no result. */
    double nanosPerStep();
}
