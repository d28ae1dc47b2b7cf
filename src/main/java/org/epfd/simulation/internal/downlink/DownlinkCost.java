package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.epfd.simulation.internal.cells.EpfdMaps;
import org.epfd.simulation.internal.cells.GsoStation;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;

/**
 * What a step of a downlink costs on one core, fitted to the benchmark's runs.
 *
 * @param eligible with near, how many satellites are so at a step, on average
 */
record DownlinkCost(GsoStation station, double eligible, double near) {
    /** From a sample of the run's steps. */
    static DownlinkCost of(GsoStation station, EpfdMaps maps) {
        int steps = (int) min(station.plan.steps(), max(4, min(100, 100_000 / (maps.satellites.length + 1))));
        SingleEntryEpfd look = new SingleEntryEpfd(station, maps);
        double eligible = 0;
        double near = 0;
        for (int i = 0; i < steps; i++) {
            long step = (long) ((0.618_033_988_7 * (i + 1)) % 1 * (double) station.plan.steps());
            for (int satellite : maps.satellites) {
                eligible += look.at(satellite, step).eligible ? 1 : 0;
                near += look.nearBeam ? 1 : 0;
            }
        }
        return new DownlinkCost(station, eligible / steps, near / steps);
    }

    double nanosPerStep() {
        double serving = min(eligible, station.coFrequency);
        double nanos = 60 + 85 * sqrt(eligible) + 25 * near + serving * (30 + 0.4 * min(serving, 40));
        if (station.windows.length() > 1) {
            return nanos + 60 * serving + eligible * min(45, 30 + 8 * eligible);
        }
        boolean separated = station.run.parameters().rules().angleAtStationDeg() > 0 && station.coFrequency > 1;
        return nanos + (separated ? 500 * serving : 0);
    }

    double nanosPerPeakStep() {
        return min(
                nanosPerStep(),
                10 + 0.007 * station.run.constellation().size() * station.plan.stepSeconds() + 12 * near);
    }
}
