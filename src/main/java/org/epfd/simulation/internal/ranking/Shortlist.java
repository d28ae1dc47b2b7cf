package org.epfd.simulation.internal.ranking;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.jspecify.annotations.Nullable;

/**
 * The best satellites that one station may track, exactly and in its {@link LinkOrder}, for some steps of a block. It looks in
 * the station's narrowest cone first, and in a wider one only at the steps which that leaves short. Of each pass through a cone
 * it scores only the {@link EligibleStretches}. One instance serves one thread, for one station after another.
 */
public final class Shortlist {
    private final Flights flights;
    private final LinkKeys keys;
    private final Lanes lanes;
    private final Sight sight = new Sight();
    private final SheetIndex.Visitor visitor = this::pass;

    /** The runs of steps that are still short: where each starts and ends. One more starts past any step. */
    private final int[] runs;

    /** For each step from the first of them to the end of the last, the place in that of the run which it is in or before. */
    private final int[] runOf;

    private int first;
    private int end;
    private @Nullable UplinkStation station;
    private int depth;

    public Shortlist(Flights flights) {
        this.flights = flights;
        keys = flights.fleet.keys;
        int steps = flights.fleet.blockSteps;
        lanes = new Lanes(steps);
        runs = new int[steps + 4];
        runOf = new int[steps];
    }

    /**
     * @param most how many satellites to list at each step
     * @param usual whether that is how many this station is always asked for, so that its cones fit
     */
    public void list(UplinkStation terminal, int most, boolean usual, int from, int to) {
        station = terminal;
        depth = most;
        lanes.clear(most);
        close(open(0, from, from, to));
        Cones cones = usual ? terminal.cones : null;
        List<Cones.Cone> learnt = cones == null ? List.of() : cones.learnt();
        for (int i = 0; learnt != null && i < learnt.size() && first < end; i++) {
            search(learnt.get(i).windows());
            reopen(keys.of(terminal.order.score(learnt.get(i).edge), 0));
        }
        if (first < end) {
            search(terminal.row.wholeSky());
        }
        if (cones != null && learnt == null) {
            cones.learn(this::weakest, terminal.order, from, to);
        }
    }

    /** Later ranks are empty at every step. */
    public int ranks() {
        return lanes.filled();
    }

    /** The {@link LinkKeys} of a rank, by step. */
    public long[] place(int rank) {
        return lanes.place(rank);
    }

    /** The score that a satellite must reach to be listed. */
    private double weakest(int k) {
        return ranks() == depth ? keys.score(place(depth - 1)[k]) : Double.NEGATIVE_INFINITY;
    }

    /** Adds the epfd of all that it has listed, in W/m². */
    public void addEpfd(UplinkStation terminal, int from, int to, double[] sums) {
        for (int rank = 0; rank < ranks(); rank++) {
            long[] links = place(rank);
            if (!terminal.addEpfd(links, from, to, sums)) {
                for (int k = from; k < to; k++) {
                    sums[k] += links[k] == LinkKeys.NONE ? 0 : epfd(terminal, k, links[k]);
                }
            }
        }
    }

    /** Of a link of any station, in W/m². */
    public double epfd(UplinkStation terminal, int k, long key) {
        double power = terminal.epfd(key);
        return Double.isNaN(power) ? Decibels.toPower(epfdDb(terminal, k, keys.satellite(key))) : power;
    }

    /** The same in dB, as the method works it out. */
    public double epfdDb(UplinkStation terminal, int k, int satellite) {
        return terminal.epfdDb(satellite, terminal.aim(sight, flights.positionKm(satellite, k)));
    }

    /** Empties the steps at which a satellite outside a cone, whose key is at most this, could still be listed. */
    private void reopen(long edge) {
        if (ranks() < depth) {
            lanes.empty(first, end);
            return;
        }
        long[] weakest = place(depth - 1);
        int count = 0;
        for (int k = first, limit = end; k < limit; ) {
            int gap = k;
            int start = firstAtMost(weakest, k, limit, edge);
            for (k = start; k < limit && weakest[k] <= edge; ) {
                k++;
            }
            if (start < k) {
                lanes.empty(start, k);
                count = open(count, gap, start, k);
            }
        }
        close(count);
    }

    private static int firstAtMost(long[] values, int from, int to, long most) {
        for (int k = from; k < to; k++) {
            if (values[k] <= most) {
                return k;
            }
        }
        return to;
    }

    private int open(int count, int gap, int from, int to) {
        Arrays.fill(runOf, gap, to, count);
        runs[count] = from;
        runs[count + 1] = to;
        return count + 2;
    }

    private void close(int count) {
        runs[count] = Integer.MAX_VALUE;
        first = runs[0];
        end = count == 0 ? 0 : runs[count - 1];
    }

    private void search(ConeWindow[] windows) {
        double lonTurns = Objects.requireNonNull(station).lonTurns;
        for (ConeWindow window : windows) {
            flights.index(window.kind).visit(window, lonTurns, first, end, visitor);
        }
        lanes.sort(first, end);
    }

    private void pass(ConeWindow window, int satellite, double anyTrack, double phase, int revolution) {
        double track = anyTrack - floor(anyTrack);
        int strip = window.strip(track);
        if (strip < 0) {
            return;
        }
        SatelliteKind kind = window.kind;
        int from = max(first, kind.step(window.phaseFrom(strip), revolution, phase));
        int to = min(end, kind.step(window.phaseTo(strip), revolution, phase));
        UplinkStation terminal = Objects.requireNonNull(station);
        if (from >= to || runs[runOf[from]] >= to || !terminal.uses(satellite)) {
            return;
        }
        lanes.reserve();
        EligibleStretches table = terminal.row.stretches(kind);
        int row = (int) (track * table.side);
        double across = track * table.side - row;
        float[] lines = table.of(window.part, row & (table.side - 1));
        for (int at = 0; at < lines.length && from < to; at += EligibleStretches.NUMBERS) {
            int perhaps = max(from, kind.step(lines[at] + across * lines[at + 1], revolution, phase));
            int until = min(to, kind.step(lines[at + 6] + across * lines[at + 7], revolution, phase));
            if (perhaps < until) {
                int surely = kind.step(lines[at + 2] + across * lines[at + 3], revolution, phase);
                int sureUntil = kind.step(lines[at + 4] + across * lines[at + 5], revolution, phase);
                for (int run = runOf[perhaps]; runs[run] < until; run += 2) {
                    offer(
                            terminal,
                            kind,
                            satellite,
                            max(perhaps, runs[run]),
                            min(until, runs[run + 1]),
                            surely,
                            sureUntil);
                }
                from = until;
            }
        }
    }

    private void offer(
            UplinkStation terminal, SatelliteKind kind, int satellite, int from, int to, int surely, int sureUntil) {
        boolean quick = terminal.order.byAngle() && kind.orbit.circular();
        int start = quick ? min(to, max(from, surely)) : to;
        int stop = max(start, min(to, sureUntil));
        if (start < stop) {
            flights.putNearness(kind, satellite, terminal, start, stop, lanes);
            if (terminal.order.hasLevels()) {
                for (int k = start; k < stop; k++) {
                    int at = lanes.next[k] - lanes.stride;
                    lanes.keys[at] = keys.of(terminal.order.score(keys.score(lanes.keys[at])), satellite);
                }
            }
        }
        for (int i = from; i < to - (stop - start); i++) {
            int k = i < start ? i : i + stop - start;
            terminal.aim(sight, flights.positionKm(satellite, k));
            if ((k >= surely && k < sureUntil) || terminal.mayTrack(kind, sight)) {
                lanes.put(k, terminal.key(satellite, sight));
            }
        }
    }
}
