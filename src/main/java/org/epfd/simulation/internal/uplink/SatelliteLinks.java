package org.epfd.simulation.internal.uplink;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.epfd.filing.LinkRules;
import org.jspecify.annotations.Nullable;

/** The links of one step of an uplink, and which of them their satellites must refuse. One instance serves one thread. */
final class SatelliteLinks {
    /** Powers that differ by more than this share are in the order of their levels, whatever rounding did to either. */
    private static final double DISTINCT = 1e-9;

    /** The objects are used again at the next step. */
    static final class Link {
        int station;

        /** In its station's order. */
        int rank;

        int satellite;

        /** In W/m². */
        double power;

        /** The line from the station, and the square of its length. */
        private double x;

        private double y;
        private double z;
        private double square;
        private boolean made;
        private boolean suspect;

        /** Its place in {@link #links}, and that of the next link of its satellite. */
        private final int number;

        private int next;

        private Link(int number) {
            this.number = number;
        }

        void point(double dx, double dy, double dz) {
            x = dx;
            y = dy;
            z = dz;
            square = dx * dx + dy * dy + dz * dz;
        }

        /** Whether the cosine of the angle between their lines is above a value. */
        boolean crowds(Link other, double cosine) {
            double dot = x * other.x + y * other.y + z * other.z;
            return dot * abs(dot) > cosine * abs(cosine) * square * other.square;
        }
    }

    private static final int END = -1;

    private final int most;
    private final double crowdedAbove;
    private final boolean spaced;
    private final ToDoubleFunction<Link> levelDb;
    private Link[] links = new Link[0];
    private int size;

    /** By satellite: its first link, how many it has, and whether they are in order, the strongest first. */
    private final int[] firsts;

    private final int[] counts;
    private final boolean[] contested;

    /** The links that their satellites may have to refuse. */
    private final PriorityQueue<Link> suspects = new PriorityQueue<>(this::compare);

    SatelliteLinks(int satellites, LinkRules rules, ToDoubleFunction<Link> levelDb) {
        this.levelDb = levelDb;
        most = rules.stationsPerSatellite();
        crowdedAbove = LinkRules.crowdedAbove(rules.angleAtSatelliteDeg());
        spaced = rules.angleAtSatelliteDeg() > 0;
        firsts = new int[satellites];
        counts = new int[satellites];
        contested = new boolean[satellites];
        Arrays.fill(firsts, END);
    }

    /** Whether a satellite may ever refuse a link. */
    boolean limit() {
        return spaced || most != LinkRules.UNLIMITED;
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            int satellite = links[i].satellite;
            firsts[satellite] = END;
            counts[satellite] = 0;
            contested[satellite] = false;
        }
        size = 0;
    }

    /** To be filled in, and added or not. */
    Link blank() {
        if (size == links.length) {
            links = Arrays.copyOf(links, 2 * size + 64);
            Arrays.setAll(links, i -> i < size ? links[i] : new Link(i));
        }
        return links[size];
    }

    void add(Link link) {
        size++;
        link.made = true;
        link.suspect = false;
        int satellite = link.satellite;
        boolean over = ++counts[satellite] > most;
        if (contested[satellite]) {
            insert(link);
            suspect(satellite);
        } else if (over || (spaced && crowded(link, END))) {
            contested[satellite] = true;
            int rest = firsts[satellite];
            firsts[satellite] = END;
            insert(link);
            while (rest != END) {
                Link other = links[rest];
                rest = other.next;
                insert(other);
            }
            suspect(satellite);
        } else {
            link.next = firsts[satellite];
            firsts[satellite] = link.number;
        }
    }

    private void insert(Link link) {
        int before = END;
        int after = firsts[link.satellite];
        while (after != END && compare(links[after], link) < 0) {
            before = after;
            after = links[after].next;
        }
        link.next = after;
        follow(link.satellite, before, link.number);
    }

    private void follow(int satellite, int before, int number) {
        if (before == END) {
            firsts[satellite] = number;
        } else {
            links[before].next = number;
        }
    }

    void remove(Link link) {
        int before = END;
        for (int at = firsts[link.satellite]; at != link.number; at = links[at].next) {
            before = at;
        }
        follow(link.satellite, before, link.next);
        counts[link.satellite]--;
        link.made = false;
    }

    /** Queues each link that the stronger ones of a contested satellite, as they stand, would rule out. */
    private void suspect(int satellite) {
        for (int at = firsts[satellite], stronger = 0; at != END; at = links[at].next, stronger++) {
            Link link = links[at];
            if (!link.suspect && (stronger >= most || (spaced && crowded(link, at)))) {
                link.suspect = true;
                suspects.add(link);
            }
        }
    }

    /** Whether it is too near one of its satellite's links, before a given one. */
    private boolean crowded(Link link, int until) {
        for (int at = firsts[link.satellite]; at != until; at = links[at].next) {
            if (link.crowds(links[at], crowdedAbove)) {
                return true;
            }
        }
        return false;
    }

    /** The strongest link that its satellite refuses, if any. The caller removes it, and adds none that is stronger. */
    @Nullable
    Link refused() {
        while (!suspects.isEmpty()) {
            Link link = suspects.remove();
            if (link.made) {
                int stronger = 0;
                for (int at = firsts[link.satellite]; at != link.number; at = links[at].next) {
                    stronger++;
                }
                if (stronger >= most || (spaced && crowded(link, link.number))) {
                    return link;
                }
            }
        }
        return null;
    }

    /** In W/m². */
    double sum() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += links[i].made ? links[i].power : 0;
        }
        return sum;
    }

    /** The stronger first, and then by station and rank. */
    private int compare(Link one, Link other) {
        double lead = other.power - one.power;
        return abs(lead) > DISTINCT * one.power ? (lead > 0 ? 1 : -1) : breakTie(one, other);
    }

    private int breakTie(Link one, Link other) {
        if (one.station == other.station) {
            return one.rank - other.rank;
        }
        int order = Double.compare(levelDb.applyAsDouble(other), levelDb.applyAsDouble(one));
        return order != 0 ? order : one.station - other.station;
    }
}
