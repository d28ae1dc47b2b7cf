package org.epfd.mask;

import org.epfd.geometry.Decibels;

/** A filed envelope of power. Masks are large, so two are the same only if they are one object. */
public abstract sealed class Mask permits PfdMask, EirpMask {
    private final int id;
    private final double bandwidthKhz;

    Mask(int id, double bandwidthKhz) {
        this.id = id;
        this.bandwidthKhz = bandwidthKhz;
    }

    public int id() {
        return id;
    }

    public double bandwidthKhz() {
        return bandwidthKhz;
    }

    /** What to add to its levels to have them in a limit's reference bandwidth (S.1503-3 C4.1). */
    public double scalingDb(double limitBandwidthKhz) {
        return Decibels.of(limitBandwidthKhz / bandwidthKhz);
    }
}
