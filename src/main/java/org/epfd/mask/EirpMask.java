package org.epfd.mask;

import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;

/** The e.i.r.p. of an earth station or a satellite towards the GSO arc, in dBW. */
public abstract sealed class EirpMask extends Mask permits OffAxisMask, PointingMask {
    EirpMask(int id, double bandwidthKhz) {
        super(id, bandwidthKhz);
    }

    /**
     * Of the sight's station, while it points at the sight's satellite.
     *
     * @param offAxisDeg from there to the point of the arc
     * @param deltaLongitudeDeg the longitude of that point less the station's
     */
    public abstract double eirpDb(Sight sight, double offAxisDeg, double deltaLongitudeDeg);

    /** No sight within the patch has a higher e.i.r.p. towards the point that defines α, if |α| is at least an angle. */
    public abstract double highestEirpDb(Patch patch, double leastAlphaDeg);

    /** The same for any sight from a range of latitudes. */
    public abstract double highestEirpDb(Interval latDeg, double leastAlphaDeg);
}
