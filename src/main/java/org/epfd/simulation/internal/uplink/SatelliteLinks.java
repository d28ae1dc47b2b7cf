package org.epfd.simulation.internal.uplink;

import java.util.Arrays;

/** Some of the links made at one step of an uplink, in a list for each satellite. One instance serves one thread. */
final class SatelliteLinks {
    static final int END = -1;

    private final int[] last;
    private final int[] counts;
    private int size;

    /** By entry. */
    private int[] earlier = new int[0];

    private int[] stations = earlier;
    private int[] satellites = earlier;
    private double[] directions = new double[0];

    SatelliteLinks(int satellites) {
        last = new int[satellites];
        counts = new int[satellites];
        Arrays.fill(last, END);
    }

    void clear() {
        for (int entry = 0; entry < size; entry++) {
            last[satellites[entry]] = END;
            counts[satellites[entry]] = 0;
        }
        size = 0;
    }

    void add(int station, CandidateLinks.Link link) {
        if (size == earlier.length) {
            int capacity = 2 * size + 64;
            earlier = Arrays.copyOf(earlier, capacity);
            stations = Arrays.copyOf(stations, capacity);
            satellites = Arrays.copyOf(satellites, capacity);
            directions = Arrays.copyOf(directions, 3 * capacity);
        }
        earlier[size] = last[link.satellite];
        stations[size] = station;
        satellites[size] = link.satellite;
        directions[3 * size] = link.x;
        directions[3 * size + 1] = link.y;
        directions[3 * size + 2] = link.z;
        counts[link.satellite]++;
        last[link.satellite] = size++;
    }

    int count(int satellite) {
        return counts[satellite];
    }

    int last(int satellite) {
        return last[satellite];
    }

    int earlier(int entry) {
        return earlier[entry];
    }

    int station(int entry) {
        return stations[entry];
    }

    /** Of the angle at the satellite between an entry and a link. */
    double cosine(int entry, CandidateLinks.Link link) {
        return directions[3 * entry] * link.x + directions[3 * entry + 1] * link.y + directions[3 * entry + 2] * link.z;
    }

    /** Whether the link's satellite may take it as well. */
    boolean admits(CandidateLinks.Link link, int most, double crowdedAbove) {
        boolean clear = counts[link.satellite] < most;
        for (int entry = last[link.satellite]; clear && entry != END; entry = earlier[entry]) {
            clear = cosine(entry, link) <= crowdedAbove;
        }
        return clear;
    }
}
