package org.epfd.simulation;

import java.util.Arrays;
import org.epfd.geometry.Vector;

/** The links that the stations of an uplink could make during a few steps: a list for each step and station, in flat arrays. */
final class LinkList {
    static final int END = -1;

    int[] next = new int[0];
    int[] station = next;
    int[] satellite = next;
    double[] epfdDb = new double[0];

    /** The Earth-fixed unit vector from the station to the satellite, three numbers a link. */
    private double[] direction = epfdDb;

    private final int stations;
    private final int[] first;
    private int size;

    LinkList(int steps, int stations) {
        this.stations = stations;
        first = new int[steps * stations];
    }

    void clear() {
        Arrays.fill(first, END);
        size = 0;
    }

    void add(int step, int from, int to, double db, Vector towards) {
        if (size == next.length) {
            int capacity = 2 * size + 64;
            next = Arrays.copyOf(next, capacity);
            station = Arrays.copyOf(station, capacity);
            satellite = Arrays.copyOf(satellite, capacity);
            epfdDb = Arrays.copyOf(epfdDb, capacity);
            direction = Arrays.copyOf(direction, 3 * capacity);
        }
        station[size] = from;
        satellite[size] = to;
        epfdDb[size] = db;
        direction[3 * size] = towards.x();
        direction[3 * size + 1] = towards.y();
        direction[3 * size + 2] = towards.z();
        next[size] = first[step * stations + from];
        first[step * stations + from] = size++;
    }

    /** Takes a station's strongest link off its list, which leaves the link's {@link #next} free for other use. */
    int takeStrongest(int step, int from) {
        int best = first[step * stations + from];
        if (best == END) {
            return END;
        }
        int before = END;
        for (int previous = best, link = next[best]; link != END; previous = link, link = next[link]) {
            if (compare(link, best) < 0) {
                best = link;
                before = previous;
            }
        }
        if (before == END) {
            first[step * stations + from] = next[best];
        } else {
            next[before] = next[best];
        }
        return best;
    }

    /** The stronger first; then by station, then by satellite. */
    int compare(int one, int other) {
        if (epfdDb[one] != epfdDb[other]) {
            return epfdDb[one] > epfdDb[other] ? -1 : 1;
        }
        return station[one] != station[other] ? station[one] - station[other] : satellite[one] - satellite[other];
    }

    /** Of the angle between two links, at the station or the satellite that they share. */
    double cosine(int one, int other) {
        return direction[3 * one] * direction[3 * other]
                + direction[3 * one + 1] * direction[3 * other + 1]
                + direction[3 * one + 2] * direction[3 * other + 2];
    }
}
