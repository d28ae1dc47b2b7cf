package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.epfd.plan.Windows;
import org.jspecify.annotations.Nullable;

/**
 * epfd down with a tracking duration (S.1503-3 D5.1.4, steps 19 to 22). All window series are served by one pass over the
 * steps. Successive windows overlap and mostly track the same satellites, so one histogram slides along with them.
 */
final class Tracking {
    private final Sky sky;
    private final Clock clock;
    private final Windows windows;
    private final Ranking ranking;

    private final @Nullable Spell[] bySatellite;
    private final List<Spell> open = new ArrayList<>();
    private final Deque<Spell> spare = new ArrayDeque<>();
    private long step;

    /** Rings over the last window's steps: the power of the satellites near the beam, and the bin last given to each step. */
    private final double[] nearPower;

    private final int[] bins;
    private final int ring;

    /** The satellites tracked in the last window, and the histogram that they give for a range of its steps. */
    private int[] tracked;

    private int[] chosen;
    private int trackedCount = -1;
    private final Histogram sliding = new Histogram();
    private long slidingFrom;
    private long slidingTo;

    Tracking(Sky sky, Clock clock, Windows windows, int coFrequency, int satellites) {
        this.sky = sky;
        this.clock = clock;
        this.windows = windows;
        ranking = new Ranking(coFrequency);
        tracked = new int[coFrequency];
        chosen = new int[coFrequency];
        bySatellite = new Spell[satellites];
        ring = 2 * Integer.highestOneBit(windows.length()) - 1;
        nearPower = new double[ring + 1];
        bins = new int[ring + 1];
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
                // The run's last window chooses over its whole length, but counts only the steps within the run.
                slideTo(from, from + min(windows.length(), steps - begin), choose(from));
                tally.series().get(series).add(sliding);
            }
            progress.accept(begin - reported);
            reported = begin;
        }
        progress.accept(range.to() - reported);
        return tally;
    }

    private void advance() {
        nearPower[(int) step & ring] = 0;
        Heard heard = sky.heard;
        for (int entry = sky.first(clock.sampleFor(step)); entry != Heard.END; entry = heard.next[entry]) {
            note(
                    heard.satellite[entry],
                    heard.epfdDb[entry],
                    heard.power[entry],
                    heard.eligible[entry],
                    heard.nearBeam[entry]);
        }
        step++;
        for (int i = open.size() - 1; i >= 0; i--) {
            Spell spell = open.get(i);
            if (spell.end() < step) {
                bySatellite[spell.satellite()] = null;
                spare.push(open.remove(i));
            }
        }
    }

    private void note(int satellite, double epfdDb, double power, boolean eligible, boolean nearBeam) {
        if (nearBeam) {
            nearPower[(int) step & ring] += power;
        }
        if (eligible) {
            Spell spell = bySatellite[satellite];
            if (spell == null) {
                spell = spare.isEmpty() ? new Spell(windows.length()) : spare.pop();
                spell.begin(satellite, step);
                bySatellite[satellite] = spell;
                open.add(spell);
            }
            spell.extend(epfdDb, nearBeam ? 0 : power);
        }
    }

    /** Tracks the strongest satellites that were eligible all through the window; true if they are the last window's. */
    private boolean choose(long from) {
        ranking.clear();
        for (int i = 0; i < open.size(); i++) {
            Spell spell = open.get(i);
            if (spell.start() <= from) {
                ranking.offer(Heard.rank(spell.highestDb()), spell.satellite());
            }
        }
        for (int place = 0; place < ranking.size(); place++) {
            chosen[place] = ranking.number(place);
        }
        Arrays.sort(chosen, 0, ranking.size());
        boolean same =
                ranking.size() == trackedCount && Arrays.equals(chosen, 0, trackedCount, tracked, 0, trackedCount);
        int[] former = tracked;
        tracked = chosen;
        chosen = former;
        trackedCount = ranking.size();
        return same;
    }

    private void slideTo(long from, long to, boolean sameSatellites) {
        if (!sameSatellites || from >= slidingTo || to < slidingTo) {
            sliding.clear();
            slidingFrom = from;
            slidingTo = from;
        }
        for (; slidingFrom < from; slidingFrom++) {
            sliding.add(bins[(int) slidingFrom & ring], -1);
        }
        for (; slidingTo < to; slidingTo++) {
            double power = nearPower[(int) slidingTo & ring];
            for (int i = 0; i < trackedCount; i++) {
                power += Objects.requireNonNull(bySatellite[tracked[i]]).addedPower(slidingTo);
            }
            int bin = Bins.of(power);
            bins[(int) slidingTo & ring] = bin;
            sliding.add(bin, 1);
        }
    }
}
