package org.epfd.examination.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.epfd.examination.Task;
import org.epfd.results.Placement;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;

/** Makes the ranges of one run as its request asks: whole, or only as far as their highest bin. Any thread may call it. */
public final class RangeSimulator {
    private final Simulation simulation;
    private final boolean peakOnly;
    /** The highest bin of the ranges made so far, which lets the others skip more. The run's peak does not depend on it. */
    private final AtomicInteger highest = new AtomicInteger(Bins.NONE);

    public RangeSimulator(Task task, Placement placement) {
        simulation = task.simulation(placement);
        peakOnly = task.request().peakOnly();
    }

    public double nanosPerStep() {
        return peakOnly ? simulation.nanosPerPeakStep() : simulation.nanosPerStep();
    }

    /** For the peak only, one step stands in the highest bin, and the others in none. */
    public Tally of(StepRange range, LongConsumer progress) {
        if (!peakOnly) {
            return simulation.simulate(range, progress);
        }
        int bin = simulation.highestBin(range, highest.get(), progress);
        highest.accumulateAndGet(bin, Math::max);
        Histogram histogram = new Histogram();
        histogram.add(bin, 1);
        histogram.add(Bins.NONE, range.size() - 1);
        return new Tally(List.of(histogram));
    }
}
