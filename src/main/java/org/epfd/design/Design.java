package org.epfd.design;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.epfd.geometry.Interval;
import org.epfd.limits.Band;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Orbit;
import org.jspecify.annotations.Nullable;

/**
 * A non-GSO system as its operator builds it, from which S.1503-3 Part C derives the masks. A part that is absent has
 * no mask.
 */
public record Design(
        int notice,
        String name,
        @Nullable Downlink downlink,
        @Nullable EarthStation earthStation) {
    /** What all masks have. Powers are in dBW in this bandwidth. */
    public record Heading(int maskId, Band band, double bandwidthKhz) {}

    /**
     * @param satelliteMaskId of the e.i.r.p. mask towards the GSO arc, if one is wanted
     * @param resolutionDeg of the satellite's latitude, and of directions from it
     */
    public record Downlink(
            Heading heading,
            @Nullable Integer satelliteMaskId,
            Orbit orbit,
            Payload payload,
            PfdMask.Form form,
            Steps steps,
            double resolutionDeg) {
        /** @throws java.util.NoSuchElementException if the satellite never transmits, which a design file may not say */
        public Interval activeLatitudesDeg() {
            Interval flown = orbit.activeLatitudesDeg().orElseThrow();
            return new Interval(
                    max(flown.low(), payload.latitudesDeg().low()),
                    min(flown.high(), payload.latitudesDeg().high()));
        }
    }

    /** The spacing of a pfd mask's tables, rows and columns. */
    public record Steps(double latitudeDeg, double rowDeg, double columnDeg) {}

    /**
     * @param highestGainDbi within a range of off-axis angles
     * @param powerDb by latitude
     */
    public record EarthStation(
            Heading heading,
            ToDoubleFunction<Interval> highestGainDbi,
            SortedMap<Double, Double> powerDb,
            double minElevationDeg,
            double zoneDeg) {}
}
