package org.epfd.filing;

import org.epfd.geometry.Interval;
import org.epfd.mask.ByLatitude;
import org.jspecify.annotations.Nullable;

/**
 * How a system operates in one band and direction (S.1503-3 B3.3).
 *
 * @param coFrequency MAX_CO_FREQ; zero where no satellite operates
 * @param trackingS MIN_DURATION; zero where there is none
 * @param density absent unless typical earth stations are to be deployed
 */
public record OperatingParameters(
        Exclusion exclusion,
        ByLatitude<MinElevation> minElevation,
        ByLatitude<Integer> coFrequency,
        ByLatitude<Double> trackingS,
        Interval stationLatDeg,
        @Nullable Density density,
        LinkRules rules) {

    /** ES_DENSITY and ES_DISTANCE. A distance of zero stands for one station. */
    public record Density(double perKm2, double distanceKm) {

        /** NUM_ES of D5.2.5: how many stations each deployed one stands for. */
        public double stationsPerSite() {
            return distanceKm == 0 ? 1 : distanceKm * distanceKm * perKm2;
        }
    }

    public OperatingParameters with(LinkRules other) {
        return new OperatingParameters(exclusion, minElevation, coFrequency, trackingS, stationLatDeg, density, other);
    }

    public double lowestElevationDeg() {
        return minElevation.values().stream()
                .mapToDouble(MinElevation::lowestDeg)
                .min()
                .orElseThrow();
    }

    /** Whether the system has earth stations at this latitude. */
    public boolean serves(double latDeg) {
        return stationLatDeg.contains(latDeg) && coFrequency.at(latDeg) > 0;
    }
}
