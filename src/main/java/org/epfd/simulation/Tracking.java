package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.epfd.plan.Windows;
import org.jspecify.annotations.Nullable;

/**
 * epfd down with a tracking duration (S.1503-3 D5.1.4, steps 19 to 22). All window series are served by one pass over the
 * steps. Successive windows overlap and mostly track the same satellites, so one histogram slides along with them. Ranks and
 * sums are taken from bounds, and a satellite is looked at exactly only where those leave a place or a bin in doubt.
 */
final class Tracking {
    private final Sky sky;
    private final Scene scene = new Scene();
    private final Clock clock;
    private final Windows windows;
    private final int places;

    private final @Nullable Spell[] bySatellite;
    private Spell[] open = new Spell[16];
    private int openCount;
    private long step;

    /** The satellites tracked in the last window, and whether they have changed since the histogram was made. */
    private final List<Spell> tracked = new ArrayList<>();

    private boolean changed;

    /** Rings over the last window's steps: the sample that stands for each, bounds on its epfd, and the bin last given to it. */
    private final long[] samples;

    private final double[] least;
    private final double[] most;
    private final int[] bins;
    private final int ring;
    private final NearBeam near;

    /** What the tracked satellites give for a range of the last window's steps. */
    private final Histogram sliding = new Histogram();

    private long slidingFrom;
    private long slidingTo;

    Tracking(Downlink link) {
        sky = new Sky(link, link.layers, false);
        clock = link.clock();
        windows = link.windows;
        places = link.coFrequency;
        bySatellite = new Spell[link.run.constellation().size()];
        ring = 2 * Integer.highestOneBit(windows.length()) - 1;
        samples = new long[ring + 1];
        least = new double[ring + 1];
        most = new double[ring + 1];
        bins = new int[ring + 1];
        near = new NearBeam(ring + 1);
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
                choose(from);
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
        sky.showAll(sample, scene);
        for (int i = 0; i < scene.size; i++) {
            if (scene.unsure(i, Cell.MAY_SERVE, Cell.SURELY_SERVES)) {
                scene.settle(i, sky.resolve(scene.satellites[i], sample));
            }
            if (scene.is(i, Cell.SURELY_SERVES)) {
                Spell spell = bySatellite[scene.satellites[i]];
                (spell != null ? spell : begin(scene.satellites[i]))
                        .extend(scene.lowest[i], scene.highest[i], scene.flags[i]);
            }
        }
        near.note(step, scene);
        step++;
        for (int i = openCount - 1; i >= 0; i--) {
            Spell spell = open[i];
            if (spell.end < step) {
                bySatellite[spell.satellite] = null;
                open[i] = open[--openCount];
                if (spell.tracked) {
                    track(spell, false);
                }
            }
        }
    }

    private Spell begin(int satellite) {
        Spell spell = new Spell(satellite, step, windows.length());
        bySatellite[satellite] = spell;
        open = openCount < open.length ? open : Arrays.copyOf(open, 2 * openCount);
        open[openCount++] = spell;
        return spell;
    }

    private void track(Spell spell, boolean on) {
        spell.tracked = on;
        changed = true;
        if (on) {
            tracked.add(spell);
        } else {
            tracked.remove(spell);
        }
    }

    /** Tracks the strongest satellites that were eligible all through the window, by changing the last window's one at a time. */
    private void choose(long from) {
        while (true) {
            Spell weakest = null;
            Spell rival = null;
            for (int i = 0; i < openCount; i++) {
                Spell spell = open[i];
                if (spell.tracked) {
                    weakest = weakest == null || spell.lowestRank < weakest.lowestRank ? spell : weakest;
                } else if (spell.start <= from) {
                    rival = rival == null || spell.highestRank > rival.highestRank ? spell : rival;
                }
            }
            if (rival != null && tracked.size() < places) {
                track(rival, true);
            } else if (rival == null || weakest == null || weakest.lowestRank > rival.highestRank) {
                return;
            } else if (rival.lowestRank > weakest.highestRank) {
                track(weakest, false);
                track(rival, true);
            } else {
                Spell vaguer = rival.highestRank - rival.lowestRank > weakest.highestRank - weakest.lowestRank
                        ? rival
                        : weakest;
                vaguer.settleRank(at -> exact(vaguer.satellite, at));
            }
        }
    }

    private Look exact(int satellite, long at) {
        return sky.resolve(satellite, samples[(int) at & ring]);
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
        sum(slidingTo, to);
        for (; slidingTo < to; slidingTo++) {
            int at = (int) slidingTo & ring;
            while ((bins[at] = Bins.of(most[at])) != Bins.of(least[at])) {
                settle(slidingTo);
                sum(slidingTo, slidingTo + 1);
            }
            sliding.add(bins[at], 1);
        }
    }

    private void sum(long from, long to) {
        for (long at = from; at < to; at++) {
            least[(int) at & ring] = near.least(at);
            most[(int) at & ring] = near.most(at);
        }
        for (int i = 0; i < tracked.size(); i++) {
            tracked.get(i).addTo(from, to, least, most);
        }
    }

    /** Looks at the satellite whose part in a step is most in doubt. When none is, the two sums are the same. */
    private void settle(long at) {
        Spell worst = null;
        for (Spell spell : tracked) {
            worst = worst == null || spell.doubt(at) > worst.doubt(at) ? spell : worst;
        }
        if (!near.settleAbove(at, worst == null ? 0 : worst.doubt(at), satellite -> exact(satellite, at))) {
            Objects.requireNonNull(worst).settleAdded(at, exact(worst.satellite, at));
        }
    }
}
