package org.epfd.simulation.internal.downlink;

import static java.lang.Math.min;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.epfd.plan.Windows;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.EpfdMaps;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;
import org.jspecify.annotations.Nullable;

/**
 * epfd down with a tracking duration (S.1503-3 D5.1.4, steps 19 to 22). All window series are served by one pass over the
 * steps. Successive windows overlap and mostly track the same satellites, so one histogram slides along with them. Ranks and
 * sums are taken from bounds, and a satellite is looked at exactly only where those leave a place or a bin in doubt.
 */
final class TrackingWindows {
    private final VisibleSatellites sky;
    private final DualTimeStep clock;
    private final Windows windows;
    private final int places;

    private final @Nullable EligibleInterval[] bySatellite;
    private EligibleInterval[] open = new EligibleInterval[16];
    private int openCount;
    private long step;

    /** The satellites tracked in the last window, and whether they have changed since the histogram was made. */
    private final EligibleInterval[] tracked;

    private int trackedCount;
    private boolean changed;

    /** Rings over the last window's steps: the sample that stands for each, and the bin last given to it. */
    private final long[] samples;

    private final int[] bins;
    private final int ring;
    private final NearBeamHistory near;

    /** What the tracked satellites give for a range of the last window's steps. */
    private final Histogram sliding = new Histogram();

    private long slidingFrom;
    private long slidingTo;

    TrackingWindows(Downlink link, EpfdMaps maps) {
        sky = new VisibleSatellites(link.station, maps);
        clock = link.clock();
        windows = link.windows;
        places = link.station.coFrequency;
        tracked = new EligibleInterval[places];
        bySatellite = new EligibleInterval[link.station.run.constellation().size()];
        ring = 2 * Integer.highestOneBit(windows.length()) - 1;
        samples = new long[ring + 1];
        bins = new int[ring + 1];
        near = new NearBeamHistory(ring + 1);
    }

    /** A range owns, in every series, the windows that begin in it when counted from that series' own start. */
    Tally simulate(StepRange range, long steps, LongConsumer progress) {
        Tally tally = Tally.empty(windows.series());
        long reported = range.from();
        step = windows.firstWindowFrom(range.from()) * windows.length();
        for (long begin = step; begin < range.to(); begin += windows.length()) {
            for (int series = 0; series < windows.series(); series++) {
                long from = begin + (long) series * windows.slide();
                while (step < from + windows.length()) {
                    advance();
                }
                choose();
                // The run's last window chooses over its whole length, but counts only the steps within the run.
                slideTo(from, from + min(windows.length(), steps - begin));
                tally.series().get(series).add(sliding);
            }
            if (begin - reported >= Downlink.PROGRESS_STEPS) {
                progress.accept(begin - reported);
                reported = begin;
            }
        }
        progress.accept(range.to() - reported);
        return tally;
    }

    private void advance() {
        long sample = clock.sampleFor(step);
        samples[(int) step & ring] = sample;
        StepBounds bounds = sky.showAll(sample);
        for (int i = 0; i < bounds.size; i++) {
            if (bounds.unsure(i, Cell.MAY_SERVE, Cell.SURELY_SERVES)) {
                bounds.settle(i, sky.look.at(bounds.satellites[i], sample));
            }
            if (bounds.is(i, Cell.SURELY_SERVES)) {
                EligibleInterval interval = bySatellite[bounds.satellites[i]];
                (interval != null ? interval : begin(bounds.satellites[i]))
                        .extend(bounds.lowest[i], bounds.highest[i], bounds.flags[i]);
            }
        }
        near.note(step, bounds);
        step++;
        for (int i = openCount - 1; i >= 0; i--) {
            EligibleInterval interval = open[i];
            if (interval.end < step) {
                bySatellite[interval.satellite] = null;
                open[i] = open[--openCount];
                if (interval.tracked) {
                    track(interval, false);
                }
            }
        }
    }

    private EligibleInterval begin(int satellite) {
        EligibleInterval interval = new EligibleInterval(satellite, step, windows.length());
        bySatellite[satellite] = interval;
        open = openCount < open.length ? open : Arrays.copyOf(open, 2 * openCount);
        open[openCount++] = interval;
        return interval;
    }

    private void track(EligibleInterval interval, boolean on) {
        interval.tracked = on;
        changed = true;
        if (on) {
            tracked[trackedCount++] = interval;
        } else {
            int place = Arrays.asList(tracked).indexOf(interval);
            tracked[place] = tracked[--trackedCount];
        }
    }

    /** Tracks the strongest satellites that were eligible all through the window, by changing the last window's one at a time. */
    private void choose() {
        while (true) {
            EligibleInterval weakest = null;
            EligibleInterval rival = null;
            long least = Long.MAX_VALUE;
            long most = Long.MIN_VALUE;
            for (int i = 0; i < trackedCount; i++) {
                if (tracked[i].lowestRank < least) {
                    weakest = tracked[i];
                    least = weakest.lowestRank;
                }
            }
            // With every place taken, most satellites fail the first test, which is then easy to predict.
            long bar = trackedCount < places ? Long.MIN_VALUE : least;
            for (int i = 0; i < openCount; i++) {
                EligibleInterval interval = open[i];
                if (interval.highestRank >= bar && !interval.tracked && interval.highestRank > most) {
                    rival = interval;
                    most = rival.highestRank;
                }
            }
            if (rival != null && trackedCount < places) {
                track(rival, true);
            } else if (rival == null || weakest == null || weakest.lowestRank > rival.highestRank) {
                return;
            } else if (rival.lowestRank > weakest.highestRank) {
                track(weakest, false);
                track(rival, true);
            } else {
                EligibleInterval vaguer =
                        rival.highestRank - rival.lowestRank > weakest.highestRank - weakest.lowestRank
                                ? rival
                                : weakest;
                vaguer.settleRank(at -> exact(vaguer.satellite, at));
            }
        }
    }

    private SingleEntryEpfd exact(int satellite, long at) {
        return sky.look.at(satellite, samples[(int) at & ring]);
    }

    private void slideTo(long from, long to) {
        if (changed || from >= slidingTo || to < slidingTo) {
            changed = false;
            sliding.clear();
            slidingFrom = from;
            slidingTo = from;
        }
        for (; slidingFrom < from; slidingFrom++) {
            sliding.add(bins[(int) slidingFrom & ring], -1);
        }
        for (int i = 0; i < trackedCount; i++) {
            tracked[i].weigh();
        }
        for (; slidingTo < to; slidingTo++) {
            bins[(int) slidingTo & ring] = bin(slidingTo);
            sliding.add(bins[(int) slidingTo & ring], 1);
        }
    }

    private int bin(long at) {
        while (true) {
            double least = near.least(at);
            double most = near.most(at);
            for (int i = 0; i < trackedCount; i++) {
                least += tracked[i].leastAdded(at);
                most += tracked[i].mostAdded(at);
            }
            int bin = Bins.of(most);
            if (bin == Bins.of(least)) {
                return bin;
            }
            settle(at);
        }
    }

    /** Looks at the satellite whose part in a step is most in doubt. When none is, the two sums are the same. */
    private void settle(long at) {
        int worst = -1;
        double largest = 0;
        for (int i = 0; i < trackedCount; i++) {
            double doubt = tracked[i].mostAdded(at) - tracked[i].leastAdded(at);
            if (doubt > largest) {
                largest = doubt;
                worst = i;
            }
        }
        if (!near.settleAbove(at, largest, satellite -> exact(satellite, at))) {
            tracked[worst].settleAdded(at, exact(tracked[worst].satellite, at));
        }
    }
}
