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
    /** Edition 3 with the sampling of 2005. */
    FIRST("1", Sampling.EARLY, EnumSet.of(Feature.ANGLE_X)),
    /** All of the edition of 2005 that its formulae, which survive without their text, give back. */
    FIRST_RECOVERED(
            "1-recovered",
            Sampling.EARLY,
            EnumSet.of(
                    Feature.ANGLE_X,
                    Feature.WHOLE_ZONE,
                    Feature.TABLED_PARAMETERS,
                    Feature.EARLY_PERIODS,
                    Feature.CONTOUR_SEARCH,
                    Feature.FIXED_BEAM)),
    SECOND(
            "2",
            Sampling.FINE,
            EnumSet.of(Feature.ANGLE_X, Feature.WHOLE_ZONE, Feature.TABLED_PARAMETERS, Feature.BEAM_SEARCH)),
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
        static final Sampling EARLY = new Sampling(5, Long.MAX_VALUE, 1);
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
        WHOLE_ZONE,
        /** The operating parameters are single values from the SRS tables, and the uplink has a zone of its own. */
        TABLED_PARAMETERS,
        /** The downlink search admits every point, and its step follows the dish and the mask. */
        BEAM_SEARCH,
        /** The downlink search admits every point, but tries only the arc and the zone's edges, or a mask's own grid. */
        CONTOUR_SEARCH,
        /** Up and between satellites there is no search: the beam reaches to the edge of coverage, due north. */
        FIXED_BEAM,
        /** The time plan has the Ω_r, P_k and P_n of 2005, and rounds N_steps to the nearest. */
        EARLY_PERIODS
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
        return Optional.ofNullable(
                switch (this) {
                    case FIRST ->
                        "Edition 1 is edition 3 with the time plan of 2005: N_hit = N_tracks = 5, no 1e8 reduction, and "
                                + "N_360 = 1 + floor(S_total/360). The result is a study. With edition=1-recovered it takes the rest "
                                + "of what survives of that edition.";
                    case FIRST_RECOVERED ->
                        "Edition 1 is recovered from its formulae, without their text, so the result is a study. Not recovered, and "
                                + "taken from edition 3: the latitudes and rings of the downlink search; how the uplink chooses "
                                + "satellites; which runs to make; the rounding of N_rep and N_orbits. Inferred: that all satellites "
                                + "in the zone count, and the fixed beam of the uplink and between satellites, which is no worst case. "
                                + "Regions are ignored, and every fine step is computed.";
                    case SECOND ->
                        "Edition 2 follows accounts of it, not its text, so the result is a study. Not established, and taken from "
                                + "edition 3: the searches up and between satellites; how the uplink chooses satellites; which runs to "
                                + "make (D2); the details of mask look-up; the axis of a satellite's e.i.r.p. mask; BO.1443-2 off the "
                                + "main lobe. Also not established: whether a satellite in the zone must reach the minimum elevation "
                                + "(here it need not); the Bureau's step in latitude; the region of the dual time step (here every "
                                + "fine step is computed); anything that the Bureau's engines do beyond the text.";
                    case THIRD, FOURTH -> null;
                });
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
