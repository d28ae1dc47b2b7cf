package org.epfd.simulation.internal.ranking;

import static java.lang.Math.ceil;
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
    private final Sight sight = new Sight();
    private final SheetIndex.Visitor visitor = this::pass;

    /** By step, and then by rank. */
    private double[] scores = new double[0];

    private int[] satellites = new int[0];
    private final int[] counts;

    /** For each step, the first from there on that is still short; and if it is, the first that is not. */
    private final int[] nextOpen;

    private final int[] nextClosed;

    /** Of the pass in hand. */
    private final double[] offered;

    private @Nullable UplinkStation station;
    private int depth;
    private int first;
    private int end;
    private int origin;

    public Shortlist(Flights flights) {
        this.flights = flights;
        int steps = flights.fleet.blockSteps;
        counts = new int[steps];
        nextOpen = new int[steps + 1];
        nextClosed = new int[steps + 1];
        offered = new double[steps];
    }

    /**
     * @param most how many satellites to list at each step
     * @param usual whether that is how many this station is always asked for, so that its cones fit
     */
    public void list(UplinkStation terminal, int most, boolean usual, int from, int to) {
        station = terminal;
        depth = most;
        origin = from;
        if (scores.length < most * (to - from)) {
            scores = new double[most * (to - from)];
            satellites = new int[scores.length];
        }
        first = from;
        end = to;
        Arrays.fill(counts, from, to, 0);
        Cones cones = usual ? terminal.cones : null;
        List<Cones.Cone> learnt = cones == null ? List.of() : cones.learnt();
        all = true;
        for (int i = 0; learnt != null && i < learnt.size() && first < end; i++) {
            search(learnt.get(i).windows());
            reopen(terminal.order.score(learnt.get(i).edge()));
        }
        if (first < end) {
            search(terminal.row.wholeSky());
        }
        if (cones != null && learnt == null) {
            cones.learn(this, terminal.order, from, to);
        }
    }

    private boolean all;

    public int count(int k) {
        return counts[k];
    }

    public int satellite(int k, int rank) {
        return satellites[(k - origin) * depth + rank];
    }

    public double score(int k, int rank) {
        return scores[(k - origin) * depth + rank];
    }

    /** The score that a satellite must reach to be listed. */
    double weakest(int k) {
        return counts[k] == depth ? score(k, depth - 1) : Double.NEGATIVE_INFINITY;
    }

    /** Of a link of any station, in W/m². */
    public double epfd(UplinkStation terminal, int k, int satellite, double score) {
        double power = terminal.epfd(score, satellite);
        return Double.isNaN(power) ? Decibels.toPower(epfdDb(terminal, k, satellite)) : power;
    }

    /** The same in dB, as the method works it out. */
    public double epfdDb(UplinkStation terminal, int k, int satellite) {
        return terminal.epfdDb(satellite, terminal.aim(sight, flights.positionKm(satellite, k)));
    }

    /** Empties the steps at which a satellite outside the cone could still be listed. */
    private void reopen(double edge) {
        int open = end;
        int closed = end;
        int last = first;
        for (int k = end - 1; k >= first; k--) {
            if (weakest(k) > edge) {
                closed = k;
            } else {
                counts[k] = 0;
                open = k;
                last = max(last, k + 1);
            }
            nextOpen[k] = open;
            nextClosed[k] = closed;
        }
        nextOpen[end] = end;
        first = open;
        end = last;
        all = false;
    }

    private void search(ConeWindow[] windows) {
        double lonTurns = Objects.requireNonNull(station).lonTurns;
        for (ConeWindow window : windows) {
            flights.index(window.kind).visit(window, lonTurns, first, end, visitor);
        }
    }

    private void pass(ConeWindow window, int satellite, double anyTrack, double phase, int revolution) {
        double track = anyTrack - floor(anyTrack);
        int strip = window.strip(track);
        if (strip < 0) {
            return;
        }
        SatelliteKind kind = window.kind;
        double perTurn = kind.stepsPerTurn;
        int from = max(first, step(window.phaseFrom(strip), revolution, phase, perTurn));
        int to = min(end, step(window.phaseTo(strip), revolution, phase, perTurn));
        UplinkStation terminal = Objects.requireNonNull(station);
        if (from >= to
                || (!all && nextOpen[from] >= to)
                || !terminal.station.masks().has(satellite)) {
            return;
        }
        EligibleStretches table = terminal.row.stretches(kind);
        int row = (int) (track * table.side);
        double across = track * table.side - row;
        double[] lines = table.of(row & (table.side - 1));
        for (int at = 0; at < lines.length && from < to; at += EligibleStretches.NUMBERS) {
            int perhaps = max(from, step(lines[at] + across * lines[at + 1], revolution, phase, perTurn));
            int until = min(to, step(lines[at + 6] + across * lines[at + 7], revolution, phase, perTurn));
            if (perhaps < until) {
                int surely = step(lines[at + 2] + across * lines[at + 3], revolution, phase, perTurn);
                int sureUntil = step(lines[at + 4] + across * lines[at + 5], revolution, phase, perTurn);
                for (int k = all ? perhaps : nextOpen[perhaps]; k < until; ) {
                    int stop = all ? until : min(until, nextClosed[k]);
                    offer(terminal, kind, satellite, k, stop, surely, sureUntil);
                    k = stop < until ? nextOpen[stop] : until;
                }
                from = until;
            }
        }
    }

    /** The first step at which a satellite has reached a phase. The end of a revolution gives the same as the start of the next. */
    private static int step(double target, int revolution, double phase, double stepsPerTurn) {
        return (int) ceil((target + revolution - phase) * stepsPerTurn);
    }

    private void offer(
            UplinkStation terminal, SatelliteKind kind, int satellite, int from, int to, int surely, int sureUntil) {
        if (terminal.order.byAngle()) {
            flights.nearness(kind, satellite, terminal, from, to, offered);
            terminal.order.score(offered, from, to);
        } else {
            for (int k = from; k < to; k++) {
                terminal.aim(sight, flights.positionKm(satellite, k));
                offered[k] = sight.sinElevation() > 0 ? terminal.epfdDb(satellite, sight) : 0;
            }
        }
        int start = min(to, max(from, surely));
        int stop = max(start, min(to, sureUntil));
        if (from < start) {
            test(terminal, kind, satellite, from, start);
        }
        insert(satellite, start, stop);
        if (stop < to) {
            test(terminal, kind, satellite, stop, to);
        }
    }

    private void test(UplinkStation terminal, SatelliteKind kind, int satellite, int from, int to) {
        for (int k = from; k < to; k++) {
            if (offered[k] >= weakest(k)
                    && terminal.mayTrack(kind, terminal.aim(sight, flights.positionKm(satellite, k)))) {
                insert(satellite, k, k + 1);
            }
        }
    }

    private void insert(int satellite, int from, int to) {
        double[] held = scores;
        int[] holders = satellites;
        int most = depth;
        for (int k = from, base = (from - origin) * most; k < to; k++, base += most) {
            double score = offered[k];
            int count = counts[k];
            int at = base + count;
            for (;
                    at > base && (score > held[at - 1] || (score == held[at - 1] && satellite < holders[at - 1]));
                    at--) {
                if (at < base + most) {
                    held[at] = held[at - 1];
                    holders[at] = holders[at - 1];
                }
            }
            if (at < base + most) {
                held[at] = score;
                holders[at] = satellite;
                counts[k] = min(most, count + 1);
            }
        }
    }
}
