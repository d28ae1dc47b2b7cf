package org.epfd.simulation.internal.ranking;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;

/**
 * The satellites of one kind, sorted by their places on its sheet at the first step of a block: by sector of phase, and in each
 * sector by track. So those that cross a {@link ConeWindow} are found without trying the rest. One instance serves one thread.
 */
final class SheetIndex {
    /** Told of a satellite in one of its revolutions. Its phase at step k, in that revolution, is phase + k steps − revolution. */
    @FunctionalInterface
    interface Visitor {
        void pass(ConeWindow window, int satellite, double track, double phase, int revolution);
    }

    /** Room for rounding, in turns. */
    private static final double MARGIN = 1e-9;

    private final SatelliteKind kind;
    private final int sectors;
    private final int bins;

    /** For each bin of each sector, the first entry. */
    private final int[] firsts;

    /** By entry. Phase and track are from 0 to 1. */
    private final int[] satellites;

    private final double[] phases;
    private final double[] tracks;

    /** In the kind's own order. */
    private final int[] buckets;

    private final double[] places;

    SheetIndex(SatelliteKind kind) {
        this.kind = kind;
        int size = kind.satellites.length;
        sectors = max(1, min(32, (int) sqrt(size) / 3));
        bins = Integer.highestOneBit(max(1, size / sectors));
        firsts = new int[sectors * bins + 1];
        satellites = new int[size];
        phases = new double[size];
        tracks = new double[size];
        buckets = new int[size];
        places = new double[2 * size];
    }

    void sort(Fleet fleet, long step) {
        Arrays.fill(firsts, 0);
        for (int i = 0; i < buckets.length; i++) {
            double turns = fleet.firstPhase[kind.satellites[i]] + kind.turnsPerStep * (double) step;
            double revolution = floor(turns);
            double track = fleet.firstTrack[kind.satellites[i]] + kind.sheet.nodePerPhase * revolution;
            places[2 * i] = turns - revolution;
            places[2 * i + 1] = track - floor(track);
            buckets[i] = min(sectors - 1, (int) (places[2 * i] * sectors)) * bins
                    + ((int) (places[2 * i + 1] * bins) & (bins - 1));
            firsts[buckets[i]]++;
        }
        for (int bucket = 1; bucket < firsts.length; bucket++) {
            firsts[bucket] += firsts[bucket - 1];
        }
        for (int i = buckets.length - 1; i >= 0; i--) {
            int entry = --firsts[buckets[i]];
            satellites[entry] = kind.satellites[i];
            phases[entry] = places[2 * i];
            tracks[entry] = places[2 * i + 1];
        }
    }

    /**
     * Reports every satellite that is in a window at any of some steps, and some others.
     *
     * @param lonTurns of the station, east of which the tracks are reported
     */
    void visit(ConeWindow window, double lonTurns, int from, int to, Visitor visitor) {
        double earliest = kind.turnsPerStep * from;
        double latest = kind.turnsPerStep * (to - 1);
        for (int revolution = (int) max(0, earliest - MARGIN); revolution <= 1 + latest + MARGIN; revolution++) {
            double lowest = window.phaseFrom + revolution - latest - MARGIN;
            double highest = window.phaseTo + revolution - earliest + MARGIN;
            if (highest < 0 || lowest > 1) {
                continue;
            }
            double shift = kind.sheet.nodePerPhase * revolution - lonTurns;
            int first = (int) floor((window.trackFrom - shift - MARGIN) * bins);
            int count = min(bins, (int) floor((window.trackTo - shift + MARGIN) * bins) + 1 - first);
            first &= bins - 1;
            int last = min(sectors - 1, (int) (highest * sectors));
            for (int sector = max(0, min(last, (int) (lowest * sectors))); sector <= last; sector++) {
                int base = sector * bins;
                // Tracks run on from the last bin to the first.
                int end = firsts[base + bins];
                int stop = first + count > bins
                        ? firsts[base + first + count - bins] + end - firsts[base]
                        : firsts[base + first + count];
                for (int i = firsts[base + first]; i < stop; i++) {
                    int entry = i < end ? i : i - end + firsts[base];
                    double phase = phases[entry];
                    if (phase >= lowest && phase <= highest) {
                        visitor.pass(window, satellites[entry], tracks[entry] + shift, phase, revolution);
                    }
                }
            }
        }
    }
}
