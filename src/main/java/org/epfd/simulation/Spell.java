package org.epfd.simulation;

import java.util.Arrays;

/** An unbroken run of steps in which one satellite may serve the station. It remembers the last window's worth. */
final class Spell {
    private final int window;
    private int satellite;
    private long start;
    private long end;

    /** Rings indexed by the step within the spell. They grow with it, up to a window. */
    private double[] epfdDb = new double[16];

    private double[] addedPower = new double[16];
    /** The steps whose epfd no later one has reached, oldest first: the first is the window's highest. */
    private long[] peaks = new long[16];

    private long firstPeak;
    private long endPeak;

    Spell(int window) {
        this.window = window;
    }

    void begin(int satellite, long step) {
        this.satellite = satellite;
        start = step;
        end = step;
        firstPeak = 0;
        endPeak = 0;
    }

    int satellite() {
        return satellite;
    }

    long start() {
        return start;
    }

    /** The step after its last. */
    long end() {
        return end;
    }

    /** @param power what tracking the satellite would add at this step: nothing if it counts anyway */
    void extend(double db, double power) {
        if (end - start == epfdDb.length && epfdDb.length < window) {
            // No ring has wrapped yet, so every entry keeps its index.
            epfdDb = Arrays.copyOf(epfdDb, 2 * epfdDb.length);
            addedPower = Arrays.copyOf(addedPower, epfdDb.length);
            peaks = Arrays.copyOf(peaks, epfdDb.length);
        }
        if (firstPeak < endPeak && peaks[index(firstPeak)] <= end - window) {
            firstPeak++;
        }
        while (firstPeak < endPeak && epfdDb[index(peaks[index(endPeak - 1)] - start)] <= db) {
            endPeak--;
        }
        peaks[index(endPeak++)] = end;
        epfdDb[index(end - start)] = db;
        addedPower[index(end - start)] = power;
        end++;
    }

    /** In the window that ends with its last step. */
    double highestDb() {
        return epfdDb[index(peaks[index(firstPeak)] - start)];
    }

    double addedPower(long step) {
        return addedPower[index(step - start)];
    }

    private int index(long position) {
        return (int) position & (epfdDb.length - 1);
    }
}
