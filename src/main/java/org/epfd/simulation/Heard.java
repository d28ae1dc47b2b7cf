package org.epfd.simulation;

import java.util.Arrays;
import org.epfd.geometry.Vector;

/** The satellites that were looked at in one block and may count: a list of entries for each step, in flat arrays. */
final class Heard {
    static final int END = -1;
    static final double RANKS_PER_DB = 1e6;

    /** By step, its first entry. */
    final int[] first;

    int[] next = new int[0];
    int[] satellite = next;
    double[] epfdDb = new double[0];

    /** The epfd in W/m². */
    double[] power = epfdDb;

    /** The unit vector from the station, three numbers an entry. */
    private double[] direction = epfdDb;

    /** Whether it may serve the station. */
    boolean[] eligible = new boolean[0];

    /** Whether it counts whether or not it serves. */
    boolean[] nearBeam = eligible;

    private int size;

    Heard(int steps) {
        first = new int[steps];
    }

    void clear() {
        Arrays.fill(first, END);
        size = 0;
    }

    /** Returns the new entry, for the caller to complete. */
    int add(int step, Vector towards) {
        if (size == next.length) {
            int capacity = 2 * size + 64;
            next = Arrays.copyOf(next, capacity);
            satellite = Arrays.copyOf(satellite, capacity);
            epfdDb = Arrays.copyOf(epfdDb, capacity);
            power = Arrays.copyOf(power, capacity);
            direction = Arrays.copyOf(direction, 3 * capacity);
            eligible = Arrays.copyOf(eligible, capacity);
            nearBeam = Arrays.copyOf(nearBeam, capacity);
        }
        direction[3 * size] = towards.x();
        direction[3 * size + 1] = towards.y();
        direction[3 * size + 2] = towards.z();
        next[size] = first[step];
        first[step] = size;
        return size++;
    }

    /** Of equal ones, the satellite with the lower number. */
    boolean stronger(int one, int other) {
        double lead = rank(epfdDb[one]) - rank(epfdDb[other]);
        return lead > 0 || (lead == 0 && satellite[one] < satellite[other]);
    }

    /** Satellites of one polar plane, or on a flat part of a mask, can be equal. Rounding must not choose between them. */
    static double rank(double epfdDb) {
        return Math.rint(epfdDb * RANKS_PER_DB);
    }

    /** Of the angle between two entries' satellites, at the station. */
    double cosine(int one, int other) {
        return direction[3 * one] * direction[3 * other]
                + direction[3 * one + 1] * direction[3 * other + 1]
                + direction[3 * one + 2] * direction[3 * other + 2];
    }
}
