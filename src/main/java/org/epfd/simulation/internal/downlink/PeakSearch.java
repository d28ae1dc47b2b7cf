package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.LongConsumer;
import org.epfd.geometry.Decibels;
import org.epfd.plan.Windows;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.internal.cells.EpfdMaps;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;

/**
 * The highest bin of a downlink, without the rest of its distribution. No step gives more than all the satellites in a cone about
 * the beam together, and N_co others at the highest level that the masks allow outside it. Only the steps at which that would
 * beat the peak so far are simulated. One instance serves one thread.
 */
final class PeakSearch {
    private static final int PART_STEPS = 1 << 12;

    private final Downlink link;
    private final VisibleSatellites sky;
    private final StepBounds bounds = new StepBounds();
    private final double outside;

    PeakSearch(Downlink link) {
        this.link = link;
        EpfdMaps cone = link.cone();
        sky = new VisibleSatellites(link.station, cone, false);
        outside = link.station.coFrequency * cone.leftOut();
    }

    int highestBin(StepRange range, int floor, LongConsumer progress) {
        Windows windows = link.windows;
        // A window takes in later steps than the one at which it begins, and a step may have a later sample.
        long overhang =
                windows.length() - 1 + (long) (windows.series() - 1) * windows.slide() + link.plan.coarseSteps() - 1;
        int highest = floor;
        long size = max(PART_STEPS, 8 * overhang);
        for (long from = range.from(); from < range.to(); from += size) {
            long to = min(range.to(), from + size);
            StepRange suspect = beats(0, highest) ? new StepRange(from, to) : suspect(from, to + overhang, highest);
            StepRange part = new StepRange(max(from, suspect.from() - overhang), min(to, suspect.to()));
            if (suspect.size() > 0 && part.size() > 0) {
                for (Histogram series : link.simulate(part, done -> {}).series()) {
                    highest = max(highest, series.highestBin());
                }
            }
            progress.accept(to - from);
        }
        return highest;
    }

    private boolean beats(double inCone, int bin) {
        return Bins.of((inCone + outside) * (1 + Levels.ERROR)) > bin;
    }

    /** From the first step that may beat a bin to the last. */
    private StepRange suspect(long from, long to, int bin) {
        long first = to;
        long end = from;
        // Half the room under the next bin goes to the satellites that are too weak to be worth listing.
        double room = max(0, Decibels.toPower((bin + 1.0) / 10) - outside) / 2;
        for (long block = from; block < to; block += VisibleSatellites.BLOCK) {
            int count = (int) min(VisibleSatellites.BLOCK, to - block);
            sky.moveTo(block, count);
            int level = Levels.of(Decibels.of(room / max(1, sky.passCount())));
            double unlisted = sky.passCount() * Levels.power(level);
            sky.listAbove(level);
            for (int k = 0; k < count; k++) {
                sky.show(k, bounds);
                if (mayBeat(unlisted, bin)) {
                    first = min(first, block + k);
                    end = block + k + 1;
                }
            }
        }
        return new StepRange(first, max(first, end));
    }

    /** The strongest in the cone are looked at exactly, one by one, until the bound falls short or none is left. */
    private boolean mayBeat(double unlisted, int bin) {
        while (true) {
            double sum = unlisted;
            int strongest = -1;
            for (int i = 0; i < bounds.size; i++) {
                sum += Levels.power(bounds.highest[i]);
                if (!bounds.is(i, StepBounds.EXACT)
                        && (strongest < 0 || bounds.highest[i] > bounds.highest[strongest])) {
                    strongest = i;
                }
            }
            if (!beats(sum, bin) || strongest < 0) {
                return beats(sum, bin);
            }
            bounds.settle(strongest, sky.look.at(bounds.satellites[strongest], bounds.step));
        }
    }
}
