package org.epfd.simulation.internal.uplink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Vector;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.ranking.Flights;
import org.epfd.simulation.internal.ranking.LinkKeys;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.UplinkStation;

/**
 * The links of S.1503-4 D5.2.6, which are chosen over the whole system, strongest first, each ruling out those that the {@link
 * LinkRules} then forbid. Each station first chooses on its own. The links that a satellite may then have to refuse are tried
 * strongest first, and a station that loses one chooses again from there down. All that is stronger than the link in hand is
 * final by then, as in the method's own order. One instance serves one thread.
 */
final class RuledLinks implements BlockSums.Adder {
    /** Bounds the memory of the shortlists. */
    private static final int MOST_ENTRIES = 1 << 21;

    /** A shortlist has this many satellites for each place, so that it seldom runs out. */
    private static final int SPARE = 2;

    private final Flights flights;
    private final Shortlist shortlist;
    private final Chooser[] choosers;
    private final SatelliteLinks links;
    private final double crowdedAtStation;
    private final boolean directed;
    private final int deepest;

    /** The stations that choose together, and for how many steps they are listed at a time. */
    private final int together;

    private final int listedSteps;

    /** The {@link LinkKeys} of their shortlists: by step, by station and by rank. */
    private final long[] listed;

    private final LinkKeys keys;

    /** By satellite: x, y and z in km, and the stamp of the step for which they hold. */
    private final double[] positions;

    private double stamp;
    private int step;

    /** A station at the step in hand. */
    private static final class Chooser {
        final UplinkStation terminal;
        final int number;
        final int depth;
        final SatelliteLinks.Link[] made;
        int count;
        int offset;

        /** The rank that it will try next, and the last that it passed over for being too near another. */
        int next;

        int lastCrowded;

        Chooser(UplinkStation terminal, int number) {
            this.terminal = terminal;
            this.number = number;
            depth = SPARE * terminal.row.coFrequency + 1;
            made = new SatelliteLinks.Link[terminal.row.coFrequency];
        }
    }

    RuledLinks(Uplink link) {
        LinkRules rules = link.rules;
        flights = new Flights(link.fleet);
        shortlist = new Shortlist(flights);
        choosers = IntStream.range(0, link.terminals.size())
                .mapToObj(number -> new Chooser(link.terminals.get(number), number))
                .toArray(Chooser[]::new);
        links = new SatelliteLinks(
                link.run.constellation().size(),
                rules,
                each -> shortlist.epfdDb(choosers[each.station].terminal, step, each.satellite));
        crowdedAtStation = LinkRules.crowdedAbove(rules.angleAtStationDeg());
        directed = rules.angleAtStationDeg() > 0 || rules.angleAtSatelliteDeg() > 0;
        deepest =
                Arrays.stream(choosers).mapToInt(chooser -> chooser.depth).max().orElse(1);
        together = links.limit() ? max(1, choosers.length) : 1;
        listedSteps = max(1, min(link.fleet.blockSteps, MOST_ENTRIES / together / deepest));
        listed = new long[listedSteps * together * deepest];
        keys = link.fleet.keys;
        positions = new double[4 * link.run.constellation().size()];
    }

    @Override
    public void addTo(long block, double[] sums, int from, int to) {
        flights.moveTo(block);
        for (int first = 0; first < choosers.length; first += together) {
            for (int start = from; start < to; start += listedSteps) {
                int end = min(to, start + listedSteps);
                for (int i = 0; i < together; i++) {
                    list(choosers[first + i], i, start, end);
                }
                for (step = start; step < end; step++) {
                    sums[step] += choose(first, (step - start) * together * deepest);
                }
            }
        }
    }

    private void list(Chooser chooser, int place, int from, int to) {
        shortlist.list(chooser.terminal, chooser.depth, true, from, to);
        int ranks = min(chooser.depth, shortlist.ranks() + 1);
        for (int k = from; k < to; k++) {
            int offset = ((k - from) * together + place) * deepest;
            for (int rank = 0; rank < ranks; rank++) {
                listed[offset + rank] = key(rank, k);
            }
        }
    }

    private long key(int rank, int k) {
        return rank < shortlist.ranks() ? shortlist.place(rank)[k] : LinkKeys.NONE;
    }

    private double choose(int first, int offset) {
        links.clear();
        stamp++;
        for (int i = 0; i < together; i++) {
            Chooser chooser = choosers[first + i];
            chooser.offset = offset + i * deepest;
            chooser.count = 0;
            chooser.next = 0;
            chooser.lastCrowded = -1;
            fill(chooser);
        }
        for (SatelliteLinks.Link lost = links.refused(); lost != null; lost = links.refused()) {
            Chooser chooser = choosers[lost.station];
            // Its weaker links stand, unless they were chosen in the place of one that this may have crowded out.
            boolean again = chooser.lastCrowded > lost.rank;
            int kept = 0;
            for (int i = 0; i < chooser.count; i++) {
                SatelliteLinks.Link link = chooser.made[i];
                if (link.rank == lost.rank || (again && link.rank > lost.rank)) {
                    links.remove(link);
                } else {
                    chooser.made[kept++] = link;
                }
            }
            chooser.count = kept;
            if (again) {
                chooser.next = lost.rank + 1;
                chooser.lastCrowded = lost.rank;
            }
            fill(chooser);
        }
        return links.sum();
    }

    private void fill(Chooser chooser) {
        for (int extra = 0; chooser.count < chooser.made.length; chooser.next++) {
            if (chooser.next >= max(chooser.depth, extra)) {
                extra = 2 * chooser.next + chooser.made.length;
                shortlist.list(chooser.terminal, extra, false, step, step + 1);
            }
            long key = chooser.next < chooser.depth ? listed[chooser.offset + chooser.next] : key(chooser.next, step);
            if (key == LinkKeys.NONE) {
                return;
            }
            offer(chooser, key);
        }
    }

    private void point(SatelliteLinks.Link link, int satellite, Vector stationKm) {
        int at = 4 * satellite;
        if (positions[at + 3] != stamp) {
            locate(satellite);
        }
        link.point(positions[at] - stationKm.x(), positions[at + 1] - stationKm.y(), positions[at + 2] - stationKm.z());
    }

    private void locate(int satellite) {
        Vector km = flights.positionKm(satellite, step);
        positions[4 * satellite] = km.x();
        positions[4 * satellite + 1] = km.y();
        positions[4 * satellite + 2] = km.z();
        positions[4 * satellite + 3] = stamp;
    }

    private void offer(Chooser chooser, long key) {
        int satellite = keys.satellite(key);
        SatelliteLinks.Link link = links.blank();
        if (directed) {
            point(link, satellite, chooser.terminal.stationKm);
            for (int i = 0; i < chooser.count; i++) {
                if (link.crowds(chooser.made[i], crowdedAtStation)) {
                    chooser.lastCrowded = chooser.next;
                    return;
                }
            }
        }
        link.station = chooser.number;
        link.rank = chooser.next;
        link.satellite = satellite;
        link.power = shortlist.epfd(chooser.terminal, step, key);
        chooser.made[chooser.count++] = link;
        links.add(link);
    }
}
