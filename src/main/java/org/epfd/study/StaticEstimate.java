package org.epfd.study;

import java.util.List;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Decibels;

/**
 * A static epfd with the levels that make it.
 *
 * @param pfdDb of each mask, and like the trigger in the masks' bandwidth
 */
public record StaticEstimate(
        StaticEpfd geometry, Antenna antenna, List<Double> pfdDb, double bandwidthKhz, double triggerDb) {

    public double epfdDb() {
        return geometry.epfdDb(antenna, pfdDb);
    }

    /** For a flat spectrum. */
    public double epfdDb(double otherKhz) {
        return epfdDb() + Decibels.of(otherKhz / bandwidthKhz);
    }

    public double marginDb() {
        return epfdDb() - triggerDb;
    }
}
