package org.epfd.simulation.internal.uplink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.epfd.filing.LinkRules;
import org.epfd.orbit.Passes;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.ranking.GroupPasses;
import org.epfd.simulation.internal.ranking.OffAxisRanking;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;

/**
 * The links of an uplink where it matters which satellites a station takes, and not only their angles. Under S.1503-4
 * D5.2.6 they are chosen over the whole system, strongest first, each ruling out those that the {@link LinkRules} then forbid.
 *
 * <p>Each station first chooses on its own. Those that meet at a satellite against the rules then choose again together, and
 * so on until none do. Every link left out is then ruled out by a stronger one that was made, as in the method's own order.
 */
final class ExactLinks implements BlockSums.Adder {
    /** Bounds the memory of the shortlists. */
    private static final int MOST_KEYS = 1 << 23;

    /** With more passes than this over a group, tags would leave too little of the keys. */
    private static final int MOST_TAGS = 1 << 12;

    private static final int SAMPLED_STEP = 4;

    /** A station, and the links that it has made at this step. */
    private static final class Station {
        final int number;
        final CandidateLinks choices;
        final LinkOrder order;
        final Shortlist shortlist;
        final int places;
        CandidateLinks.Link[] made = new CandidateLinks.Link[0];
        int index;
        int count;
        boolean listed;
        boolean contending;

        /** The rank and level of the link that it will try next. */
        int rank;

        double nextDb;

        /** For a sample of steps, the cosine of the widest angle that it went to. */
        final float[] needed;

        Station(int number, CandidateLinks choices, LinkOrder order, Shortlist shortlist, int steps) {
            this.number = number;
            this.choices = choices;
            this.order = order;
            this.shortlist = shortlist;
            places = choices.terminal.row.coFrequency();
            needed = new float[steps / SAMPLED_STEP + 1];
        }
    }

    private final OffAxisRanking lanes;
    private final SatellitePositions positions;
    private final List<GroupPasses> groups = new ArrayList<>();
    private final List<List<Station>> ofGroup = new ArrayList<>();
    private final Station[] stations;
    private final List<Station[]> byGroup;
    private final int stationsPerSatellite;
    private final double crowdedAtStation;
    private final double crowdedAtSatellite;
    private final boolean satellitesLimit;
    private final int spare;
    private final float[] needed;

    private final List<Station> contenders = new ArrayList<>();
    private final PriorityQueue<Station> queue = new PriorityQueue<>((one, other) ->
            one.nextDb != other.nextDb ? Double.compare(other.nextDb, one.nextDb) : one.number - other.number);

    /** The links that the stations chose on their own, and those that the contenders chose together. */
    private final SatelliteLinks alone;

    private final SatelliteLinks together;

    ExactLinks(Uplink link, Passes passes) {
        int steps = passes.x.length;
        LinkRules rules = link.rules;
        stationsPerSatellite = rules.stationsPerSatellite();
        crowdedAtStation = LinkRules.crowdedAbove(rules.angleAtStationDeg());
        crowdedAtSatellite = LinkRules.crowdedAbove(rules.angleAtSatelliteDeg());
        satellitesLimit = stationsPerSatellite != LinkRules.UNLIMITED || rules.angleAtSatelliteDeg() > 0;
        spare = rules.equals(LinkRules.NONE) ? 1 : 4;
        lanes = new OffAxisRanking(passes, link.turn);
        positions = new SatellitePositions(passes, link.run.constellation().size());
        Map<UplinkStation, Integer> numbers = new HashMap<>();
        link.terminals.forEach(terminal -> numbers.put(terminal, numbers.size()));
        for (StationGroup group : link.groups) {
            GroupPasses over = new GroupPasses(group, passes);
            groups.add(over);
            ofGroup.add(group.terminals.stream()
                    .map(terminal -> {
                        LinkOrder order = link.strongestFirst ? LinkOrder.strongest(terminal) : LinkOrder.NEAREST;
                        return new Station(
                                Objects.requireNonNull(numbers.get(terminal)),
                                new CandidateLinks(
                                        terminal,
                                        order,
                                        positions,
                                        over,
                                        link.run.limit().bandwidthKhz()),
                                order,
                                new Shortlist(steps, link.turn),
                                steps);
                    })
                    .toList());
        }
        stations = ofGroup.stream().flatMap(List::stream).toArray(Station[]::new);
        byGroup = ofGroup.stream().map(own -> own.toArray(Station[]::new)).toList();
        for (int s = 0; s < stations.length; s++) {
            stations[s].index = s;
        }
        needed = new float[StationGroup.MOST_STATIONS * (steps / SAMPLED_STEP + 1)];
        alone = new SatelliteLinks(link.run.constellation().size());
        together = new SatelliteLinks(link.run.constellation().size());
    }

    @Override
    public void addTo(double[] sums, int from, int to) {
        long keys = 0;
        for (int t = 0; t < groups.size(); t++) {
            GroupPasses over = groups.get(t);
            List<Station> own = ofGroup.get(t);
            boolean byAngle = own.stream().allMatch(station -> station.order.byAngle());
            over.list(byAngle ? over.group.cone() : StationGroup.WHOLE_SKY, from, to);
            boolean listed = byAngle && keys < MOST_KEYS && over.size > 0 && over.size < MOST_TAGS;
            for (Station station : own) {
                station.listed = listed;
                station.shortlist.clear(station.places + spare, over.size, station.order.levelCosine());
            }
            if (listed) {
                over.sortBySatellite();
                lanes.rank(over, own.stream().map(station -> station.shortlist).toList());
                keys += own.stream()
                        .mapToLong(station -> (long) station.shortlist.filled() * sums.length)
                        .sum();
            }
        }
        // With no rule at the satellites the groups do not meet, and one at a time stays in the cache.
        for (Station[] meeting : satellitesLimit ? List.<Station[]>of(stations) : byGroup) {
            for (int k = from; k < to; k++) {
                sums[k] += choose(meeting, k);
            }
        }
        int first = (from + SAMPLED_STEP - 1) / SAMPLED_STEP;
        int each = (to + SAMPLED_STEP - 1) / SAMPLED_STEP - first;
        for (int t = 0; t < groups.size() && each > 0; t++) {
            int count = 0;
            for (Station station : ofGroup.get(t)) {
                System.arraycopy(station.needed, first, needed, count, each);
                count += each;
            }
            groups.get(t).group.learn(groups.get(t).cone, needed, count);
        }
    }

    private double choose(Station[] meeting, int k) {
        positions.moveTo(k);
        alone.clear();
        contenders.clear();
        for (Station station : meeting) {
            station.choices.begin(station.listed ? station.shortlist : null);
            station.count = 0;
            station.contending = false;
            for (int rank = 0; station.count < station.places; rank++) {
                CandidateLinks.Link link = station.choices.link(rank);
                if (link == null) {
                    break;
                }
                if (clearAtStation(station, link)) {
                    make(station, link);
                    if (satellitesLimit) {
                        boolean clear = alone.admits(link, stationsPerSatellite, crowdedAtSatellite);
                        alone.add(station.index, link);
                        if (!clear) {
                            addContenders(link.satellite);
                        }
                    }
                }
            }
        }
        for (int known = 0; known < contenders.size(); ) {
            known = contenders.size();
            contend();
            for (int i = 0; i < known; i++) {
                findContenders(contenders.get(i));
            }
        }
        double sum = 0;
        for (Station station : meeting) {
            for (int i = 0; i < station.count; i++) {
                sum += station.choices.epfd(station.made[i]);
            }
            if (k % SAMPLED_STEP == 0) {
                double cosine = station.count == station.places ? station.made[station.count - 1].cosine : -1;
                station.needed[k / SAMPLED_STEP] = (float) (cosine > station.order.levelCosine() ? cosine : -1);
            }
        }
        return sum;
    }

    private static void make(Station station, CandidateLinks.Link link) {
        if (station.count == station.made.length) {
            station.made = Arrays.copyOf(station.made, 2 * station.count + 4);
        }
        station.made[station.count++] = link;
    }

    private void addContenders(int satellite) {
        for (int entry = alone.last(satellite); entry != SatelliteLinks.END; entry = alone.earlier(entry)) {
            Station station = stations[alone.station(entry)];
            if (!station.contending) {
                station.contending = true;
                contenders.add(station);
            }
        }
    }

    /** Adds the stations of each satellite at which a contender's link breaks a rule, now that the others' links count too. */
    private void findContenders(Station contender) {
        for (int i = 0; i < contender.count; i++) {
            CandidateLinks.Link link = contender.made[i];
            int count = together.count(link.satellite);
            for (int entry = alone.last(link.satellite); entry != SatelliteLinks.END; entry = alone.earlier(entry)) {
                if (!stations[alone.station(entry)].contending
                        && (++count > stationsPerSatellite || alone.cosine(entry, link) > crowdedAtSatellite)) {
                    addContenders(link.satellite);
                }
            }
        }
    }

    /** The method itself, among the contenders. Only each one's strongest remaining link waits in the queue. */
    private void contend() {
        together.clear();
        for (Station station : contenders) {
            station.count = 0;
            station.rank = 0;
        }
        contenders.forEach(this::enqueue);
        while (!queue.isEmpty()) {
            Station station = queue.remove();
            CandidateLinks.Link link = Objects.requireNonNull(station.choices.link(station.rank++));
            if (clearAtSatellite(link)) {
                make(station, link);
                together.add(station.index, link);
            }
            if (station.count < station.places) {
                enqueue(station);
            }
        }
    }

    /** A link that is ruled out stays so, and need not wait its turn. */
    private void enqueue(Station station) {
        for (; ; station.rank++) {
            CandidateLinks.Link link = station.choices.link(station.rank);
            if (link == null) {
                return;
            }
            if (clearAtStation(station, link) && clearAtSatellite(link)) {
                station.nextDb = station.choices.epfdDb(link);
                queue.add(station);
                return;
            }
        }
    }

    private boolean clearAtStation(Station station, CandidateLinks.Link link) {
        for (int i = 0; i < station.count; i++) {
            if (link.cosineTo(station.made[i]) > crowdedAtStation) {
                return false;
            }
        }
        return true;
    }

    private boolean clearAtSatellite(CandidateLinks.Link link) {
        return together.admits(link, stationsPerSatellite, crowdedAtSatellite);
    }
}
