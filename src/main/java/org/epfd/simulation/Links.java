package org.epfd.simulation;

/** Chooses the links of an uplink run's stations, a block of steps at a time. One instance serves one thread. */
interface Links {
    /** Adds the epfd in W/m² of each step of the block to which the passes have been moved. */
    void addTo(double[] sums);
}
