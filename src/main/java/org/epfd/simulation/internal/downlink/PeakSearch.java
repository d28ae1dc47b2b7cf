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
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;

/**
 * The highest bin of a downlink, without the rest of its distribution. No step gives more than all the satellites in a cone about
 * the beam together, and N_co others at the highest level that the masks allow outside it. Only the steps at which that would
 * beat the peak so far are simulated. One instance serves one thread.
 */
final class PeakSearch {
    private static final int PART_STEPS = 1 << 14;

    /** Steps that may beat the peak are simulated together if no more than this many lie between them. */
    private static final int LONGEST_GAP = 200;

    /** This share of the room under the next bin goes to the satellites that are too weak to be worth listing. */
    private static final double UNLISTED_SHARE = 0.5;

    private final Downlink link;
    private final VisibleSatellites sky;
    private final double outside;

    /** A window takes in later steps than the one at which it begins, and a step may have a later sample. */
    private final long overhang;

    private int highest;

    PeakSearch(Downlink link) {
        this.link = link;
        EpfdMaps cone = link.cone();
        sky = new VisibleSatellites(link.station, cone);
        outside = link.station.coFrequency * cone.leftOut();
        Windows windows = link.windows;
        overhang = windows.length() - 1 + (long) (windows.series() - 1) * windows.slide() + link.plan.coarseSteps() - 1;
    }

    int highestBin(StepRange range, int floor, LongConsumer progress) {
        highest = floor;
        if (beats(outside)) {
            seed(range);
        }
        long size = max(PART_STEPS, 8 * overhang);
        for (long from = range.from(); from < range.to(); from += size) {
            StepRange part = new StepRange(from, min(range.to(), from + size));
            if (beats(0)) {
                simulate(link.maps, part);
            } else {
                search(part);
            }
            progress.accept(part.size());
        }
        return highest;
    }

    private boolean beats(double inCone) {
        return Bins.of((inCone + outside) * (1 + Levels.ERROR)) > highest;
    }

    /** A satellite near the beam counts whatever the others do, so the peak is no lower than the strongest of those. */
    private void seed(StepRange range) {
        long first = link.windows.firstWindowFrom(range.from()) * link.windows.length();
        for (long block = first; block < range.to() && beats(outside); block += VisibleSatellites.BLOCK) {
            int count = (int) min(VisibleSatellites.BLOCK, range.to() - block);
            sky.moveTo(block, count);
            int level = Levels.of((highest + 1.0) / 10);
            sky.list(level, false);
            for (int k = sky.nextListed(0); k < count; k = sky.nextListed(k + 1)) {
                StepBounds bounds = sky.show(k);
                for (int i = 0; i < bounds.size; i++) {
                    if (bounds.highest[i] >= level) {
                        SingleEntryEpfd look = sky.look.at(bounds.satellites[i], bounds.step);
                        highest = look.nearBeam ? max(highest, Bins.of(look.power() * (1 - Levels.ERROR))) : highest;
                    }
                }
            }
        }
    }

    private void search(StepRange part) {
        long first = 0;
        long end = 0;
        long to = part.to() + overhang;
        for (long block = part.from(); block < to; block += VisibleSatellites.BLOCK) {
            int count = (int) min(VisibleSatellites.BLOCK, to - block);
            sky.moveTo(block, count);
            double room = max(0, Decibels.toPower((highest + 1.0) / 10) - outside);
            int most = sky.mostAtOnce();
            int level = Levels.of(Decibels.of(UNLISTED_SHARE * room / max(1, most)));
            double unlisted = most * Levels.power(level);
            boolean all = beats(unlisted);
            sky.list(level, false);
            for (int k = all ? 0 : sky.nextListed(0); k < count; k = all ? k + 1 : sky.nextListed(k + 1)) {
                if (mayBeat(sky.show(k), unlisted)) {
                    if (end == 0 || block + k - overhang > end + LONGEST_GAP) {
                        simulate(part, first, end);
                        first = block + k - overhang;
                    }
                    end = block + k + 1;
                }
            }
        }
        simulate(part, first, end);
    }

    private void simulate(StepRange part, long from, long to) {
        long size = min(to, part.to()) - max(from, part.from());
        if (size > 0) {
            simulate(
                    size > PART_STEPS / 2 ? link.maps : link.coarse(),
                    new StepRange(max(from, part.from()), min(to, part.to())));
        }
    }

    private void simulate(EpfdMaps maps, StepRange steps) {
        for (Histogram series : link.simulate(maps, steps, done -> {}).series()) {
            highest = max(highest, series.highestBin());
        }
    }

    /** The strongest in the cone are looked at exactly, one by one, until the bound falls short or none is left. */
    private boolean mayBeat(StepBounds bounds, double unlisted) {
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
            if (!beats(sum) || strongest < 0) {
                return beats(sum);
            }
            bounds.settle(strongest, sky.look.at(bounds.satellites[strongest], bounds.step));
        }
    }
}
