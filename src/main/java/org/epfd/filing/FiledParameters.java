package org.epfd.filing;

import org.epfd.geometry.Interval;
import org.epfd.mask.ByLatitude;
import org.jspecify.annotations.Nullable;

/** Operating parameters as one source gives them: an XML set, a scenario, or the notice's tables. Any may be absent. */
public record FiledParameters(
        @Nullable Exclusion exclusion,
        @Nullable ByLatitude<MinElevation> minElevation,
        @Nullable ByLatitude<Integer> coFrequencyDown,
        @Nullable ByLatitude<Integer> coFrequencyUp,
        @Nullable ByLatitude<Double> trackingS,
        @Nullable Interval stationLatDeg,
        @Nullable Double densityPerKm2,
        @Nullable Double distanceKm,
        @Nullable LinkRules rules) {

    public static final FiledParameters NONE =
            new FiledParameters(null, null, null, null, null, null, null, null, null);

    /** These, with what they lack taken from a source of less authority. */
    public FiledParameters over(FiledParameters other) {
        return new FiledParameters(
                first(exclusion, other.exclusion),
                first(minElevation, other.minElevation),
                first(coFrequencyDown, other.coFrequencyDown),
                first(coFrequencyUp, other.coFrequencyUp),
                first(trackingS, other.trackingS),
                first(stationLatDeg, other.stationLatDeg),
                first(densityPerKm2, other.densityPerKm2),
                first(distanceKm, other.distanceKm),
                first(rules, other.rules));
    }

    private static <T> @Nullable T first(@Nullable T preferred, @Nullable T other) {
        return preferred != null ? preferred : other;
    }
}
