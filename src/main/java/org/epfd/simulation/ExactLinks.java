package org.epfd.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.epfd.filing.LinkRules;
import org.epfd.orbit.Passes;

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

    /** With more passes than this over a tile, tags would leave too little of the keys. */
    private static final int MOST_TAGS = 1 << 12;

    private static final int SAMPLED_STEP = 4;
    private static final int END = -1;

    /** A station, and the links that it has made at this step. */
    private static final class Station {
        final int number;
        final Choices choices;
        final Preference preference;
        final Shortlist shortlist;
        final int places;
        Choices.Link[] made = new Choices.Link[0];
        int index;
        int count;
        boolean listed;
        boolean contending;

        /** The rank and level of the link that it will try next. */
        int rank;

        double nextDb;

        /** For a sample of steps, the cosine of the widest angle that it went to. */
        final float[] needed;

        Station(int number, Choices choices, Preference preference, Shortlist shortlist, int steps) {
            this.number = number;
            this.choices = choices;
            this.preference = preference;
            this.shortlist = shortlist;
            places = choices.terminal.row.coFrequency();
            needed = new float[steps / SAMPLED_STEP + 1];
        }
    }

    private final Lanes lanes;
    private final Snapshot snapshot;
    private final List<Overpasses> tiles = new ArrayList<>();
    private final List<List<Station>> ofTile = new ArrayList<>();
    private final Station[] stations;
    private final int stationsPerSatellite;
    private final double crowdedAtStation;
    private final double crowdedAtSatellite;
    private final boolean satellitesLimit;
    private final int spare;
    private final float[] needed;

    private final List<Station> contenders = new ArrayList<>();
    private final PriorityQueue<Station> queue = new PriorityQueue<>((one, other) ->
            one.nextDb != other.nextDb ? Double.compare(other.nextDb, one.nextDb) : one.number - other.number);

    /** The links at each satellite, in lists: each entry has a station and its place among that station's links. */
    private final int[] lastAt;

    private int[] entries = new int[0];
    private int size;

    ExactLinks(Uplink link, Passes passes) {
        int steps = passes.x.length;
        LinkRules rules = link.rules;
        stationsPerSatellite = rules.stationsPerSatellite();
        crowdedAtStation = LinkRules.crowdedAbove(rules.angleAtStationDeg());
        crowdedAtSatellite = LinkRules.crowdedAbove(rules.angleAtSatelliteDeg());
        satellitesLimit = stationsPerSatellite != LinkRules.UNLIMITED || rules.angleAtSatelliteDeg() > 0;
        spare = rules.equals(LinkRules.NONE) ? 1 : 4;
        lanes = new Lanes(passes, link.turn);
        snapshot = new Snapshot(passes, link.run.constellation().size());
        Map<Terminal, Integer> numbers = new HashMap<>();
        link.terminals.forEach(terminal -> numbers.put(terminal, numbers.size()));
        for (Tile tile : link.tiles) {
            Overpasses over = new Overpasses(tile, passes);
            tiles.add(over);
            ofTile.add(tile.terminals.stream()
                    .map(terminal -> {
                        Preference preference =
                                link.strongestFirst ? Preference.strongest(terminal) : Preference.NEAREST;
                        return new Station(
                                Objects.requireNonNull(numbers.get(terminal)),
                                new Choices(
                                        terminal,
                                        preference,
                                        snapshot,
                                        over,
                                        link.run.limit().bandwidthKhz()),
                                preference,
                                new Shortlist(steps, link.turn),
                                steps);
                    })
                    .toList());
        }
        stations = ofTile.stream().flatMap(List::stream).toArray(Station[]::new);
        for (int s = 0; s < stations.length; s++) {
            stations[s].index = s;
        }
        needed = new float[Tile.MOST_STATIONS * (steps / SAMPLED_STEP + 1)];
        lastAt = new int[link.run.constellation().size()];
        Arrays.fill(lastAt, END);
    }

    @Override
    public void addTo(double[] sums, int from, int to) {
        long keys = 0;
        for (int t = 0; t < tiles.size(); t++) {
            Overpasses over = tiles.get(t);
            List<Station> own = ofTile.get(t);
            boolean byAngle = own.stream().allMatch(station -> station.preference.byAngle());
            over.list(byAngle ? over.tile.cone() : Tile.WHOLE_SKY, from, to);
            boolean listed = byAngle && keys < MOST_KEYS && over.size > 0 && over.size < MOST_TAGS;
            for (Station station : own) {
                station.listed = listed;
                station.shortlist.clear(station.places + spare, over.size, station.preference.levelCosine());
            }
            if (listed) {
                over.sortBySatellite();
                lanes.rank(over, own.stream().map(station -> station.shortlist).toList());
                keys += own.stream()
                        .mapToLong(station -> (long) station.shortlist.filled() * sums.length)
                        .sum();
            }
        }
        for (int k = from; k < to; k++) {
            sums[k] += choose(k);
        }
        int first = (from + SAMPLED_STEP - 1) / SAMPLED_STEP;
        int each = (to + SAMPLED_STEP - 1) / SAMPLED_STEP - first;
        for (int t = 0; t < tiles.size() && each > 0; t++) {
            int count = 0;
            for (Station station : ofTile.get(t)) {
                System.arraycopy(station.needed, first, needed, count, each);
                count += each;
            }
            tiles.get(t).tile.learn(tiles.get(t).cone, needed, count);
        }
    }

    private double choose(int k) {
        snapshot.moveTo(k);
        for (Station station : stations) {
            station.choices.begin(station.listed ? station.shortlist : null);
            station.count = 0;
            station.contending = false;
            for (int rank = 0; station.count < station.places; rank++) {
                Choices.Link link = station.choices.link(rank);
                if (link == null) {
                    break;
                }
                if (clearAtStation(station, link)) {
                    make(station, link);
                }
            }
        }
        contenders.clear();
        while (satellitesLimit && findContenders()) {
            contend();
        }
        double sum = 0;
        for (Station station : stations) {
            for (int i = 0; i < station.count; i++) {
                sum += station.choices.epfd(station.made[i]);
            }
            if (k % SAMPLED_STEP == 0) {
                double cosine = station.count == station.places ? station.made[station.count - 1].cosine : -1;
                station.needed[k / SAMPLED_STEP] = (float) (cosine > station.preference.levelCosine() ? cosine : -1);
            }
        }
        return sum;
    }

    private static void make(Station station, Choices.Link link) {
        if (station.count == station.made.length) {
            station.made = Arrays.copyOf(station.made, 2 * station.count + 4);
        }
        station.made[station.count++] = link;
    }

    /** Adds the stations of every satellite whose links break a rule. True if there are any. */
    private boolean findContenders() {
        int known = contenders.size();
        for (int s = 0; s < stations.length; s++) {
            Station station = stations[s];
            for (int i = 0; i < station.count; i++) {
                boolean clear = clearAtSatellite(station.made[i]);
                enter(s, i);
                for (int entry = clear ? END : size - 3; entry != END; entry = entries[entry]) {
                    Station other = stations[entries[entry + 1]];
                    if (!other.contending) {
                        other.contending = true;
                        contenders.add(other);
                    }
                }
            }
        }
        forget();
        return contenders.size() > known;
    }

    /** The method itself, among the contenders. Only each one's strongest remaining link waits in the queue. */
    private void contend() {
        for (Station station : contenders) {
            station.count = 0;
            station.rank = 0;
        }
        contenders.forEach(this::enqueue);
        while (!queue.isEmpty()) {
            Station station = queue.remove();
            Choices.Link link = Objects.requireNonNull(station.choices.link(station.rank++));
            if (clearAtSatellite(link)) {
                make(station, link);
                enter(station.index, station.count - 1);
            }
            if (station.count < station.places) {
                enqueue(station);
            }
        }
        forget();
    }

    /** A link that is ruled out stays so, and need not wait its turn. */
    private void enqueue(Station station) {
        for (; ; station.rank++) {
            Choices.Link link = station.choices.link(station.rank);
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

    private boolean clearAtStation(Station station, Choices.Link link) {
        for (int i = 0; i < station.count; i++) {
            if (link.cosineTo(station.made[i]) > crowdedAtStation) {
                return false;
            }
        }
        return true;
    }

    private boolean clearAtSatellite(Choices.Link link) {
        int tracked = 0;
        for (int entry = lastAt[link.satellite]; entry != END; entry = entries[entry]) {
            if (++tracked == stationsPerSatellite
                    || link.cosineTo(stations[entries[entry + 1]].made[entries[entry + 2]]) > crowdedAtSatellite) {
                return false;
            }
        }
        return true;
    }

    private void enter(int station, int place) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size + 96);
        }
        int satellite = stations[station].made[place].satellite;
        entries[size] = lastAt[satellite];
        entries[size + 1] = station;
        entries[size + 2] = place;
        lastAt[satellite] = size;
        size += 3;
    }

    private void forget() {
        for (int entry = 0; entry < size; entry += 3) {
            lastAt[stations[entries[entry + 1]].made[entries[entry + 2]].satellite] = END;
        }
        size = 0;
    }
}
