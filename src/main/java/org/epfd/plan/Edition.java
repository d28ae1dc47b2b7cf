package org.epfd.plan;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.epfd.filing.LinkRules;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.ArcAngle;
import org.jspecify.annotations.Nullable;

/** The editions of Rec. ITU-R S.1503, as the few things in which their methods differ. */
public enum Edition {
    /** Only its formulae for the time plan are at hand; the rest is edition 3. */
    FIRST("1", new Sampling(5, Long.MAX_VALUE, 1), EnumSet.of(Feature.ANGLE_X)),
    SECOND("2", Sampling.FINE, EnumSet.of(Feature.ANGLE_X, Feature.WHOLE_ZONE)),
    THIRD("3", Sampling.FINE, EnumSet.of(Feature.ANGLE_X)),
    FOURTH("4", Sampling.FINE, EnumSet.range(Feature.LINK_RULES, Feature.FLOWN_UPLINK_SEARCH));

    /**
     * What the time plan is made with (D4).
     *
     * @param hits N_hit and N_tracks: the samples along and across the main beam
     * @param mostUnreducedSteps a longer run takes fewer hits
     * @param extraTurns added to N_360
     */
    record Sampling(int hits, long mostUnreducedSteps, int extraTurns) {
        static final Sampling FINE = new Sampling(16, 100_000_000, 0);
    }

    public enum Feature {
        /** Masks and zones in the angle at the satellite. */
        ANGLE_X,
        /** {@link LinkRules}, and uplinks chosen over the whole system, strongest first (D5.1.4.1, D5.2.6). */
        LINK_RULES,
        /** The earth-station mask of format A (C4.3). */
        POINTING_MASKS,
        /** B5.3 no longer demands that a satellite's e.i.r.p. mask fall. */
        RISING_SATELLITE_MASKS,
        /** The downlink search wants the GSO satellite at the edge of coverage or higher (D3.1.2). */
        GSO_ELEVATION,
        /** The uplink search flies repeating orbits for typical stations too (D3.2.3.3). */
        FLOWN_UPLINK_SEARCH,
        /** Every satellite inside the exclusion zone adds to the downlink, and there is no gain test. */
        WHOLE_ZONE
    }

    private final String number;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Sampling sampling;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Set<Feature> features;

    Edition(String number, Sampling sampling, Set<Feature> features) {
        this.number = number;
        this.sampling = sampling;
        this.features = features;
    }

    static Edition of(@Nullable String number) {
        return Arrays.stream(values())
                .filter(edition -> edition.number.equals(number))
                .findFirst()
                .orElseThrow();
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    Sampling sampling() {
        return sampling;
    }

    /** Why its results can only be studies, if so. */
    public Optional<String> reservation() {
        return this == FIRST
                ? Optional.of(
                        "Edition 1 is edition 3 with the time plan of 2005: N_hit = N_tracks = 5, no 1e8 reduction, and "
                                + "N_360 = 1 + floor(S_total/360). Its analytic method is left out, and the result is a study.")
                : Optional.empty();
    }

    /** Filed parameters, less what this edition cannot use. */
    OperatingParameters usable(OperatingParameters filed, Consumer<String> warnings) {
        if (!has(Feature.ANGLE_X) && filed.exclusion().angle() == ArcAngle.X) {
            warnings.accept(
                    this
                            + " has no angle X. The zone that f_x_zone gives in X is tested in X all the same, since one in alpha would exclude more.");
        }
        if (has(Feature.LINK_RULES) || filed.rules().equals(LinkRules.NONE)) {
            return filed;
        }
        warnings.accept(this + " does not use min_angle_at_es, min_angle_at_sat or max_co_freq_sat; edition 4 does.");
        return filed.with(LinkRules.NONE);
    }

    @Override
    public String toString() {
        return "Edition " + number;
    }
}
