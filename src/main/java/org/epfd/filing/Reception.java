package org.epfd.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.epfd.Numbers;
import org.epfd.geometry.Decibels;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.limits.Victim;
import org.jspecify.annotations.Nullable;

/**
 * One band that a GSO earth station receives, and with what. Anything but the band may be missing from the notice.
 *
 * @param pattern its name in {@code ant_type}; empty if none is filed
 */
public record Reception(
        Band band,
        @Nullable Double gainDbi,
        @Nullable Double beamwidthDeg,
        String pattern,
        @Nullable Double noiseK,
        @Nullable Double emissionMhz) {
    /** Filed values have two decimals, so one that is on a threshold must not miss it by rounding. */
    private static final double TOLERANCE = 1e-9;

    /** The conditions of Appendix 5 that it is known to fail. */
    public List<String> shortfalls(Appendix5 conditions) {
        List<String> found = new ArrayList<>();
        if (gainDbi != null && gainDbi < conditions.minGainDbi() - TOLERANCE) {
            found.add("gain " + Numbers.plain(gainDbi) + " dBi < " + Numbers.plain(conditions.minGainDbi()));
        }
        if (gainDbi != null && noiseK != null && gainDbi - Decibels.of(noiseK) < conditions.minMeritDbK() - TOLERANCE) {
            found.add("G/T " + Numbers.fixed(gainDbi - Decibels.of(noiseK), 2) + " dB/K < "
                    + Numbers.plain(conditions.minMeritDbK()));
        }
        if (emissionMhz != null && emissionMhz < conditions.minEmissionMhz() - TOLERANCE) {
            found.add("emission bandwidth " + Numbers.plain(emissionMhz) + " MHz < "
                    + Numbers.plain(conditions.minEmissionMhz()));
        }
        return found;
    }

    /** A column without which the conditions cannot be tested. */
    public Optional<String> lacking() {
        if (gainDbi == null) {
            return Optional.of("table e_ant, column gain");
        }
        if (noiseK == null) {
            return Optional.of("table grp, column noise_t");
        }
        return emissionMhz == null ? Optional.of("table grp, column bdwdth (or emiss.design_emi)") : Optional.empty();
    }

    public Victim.Filed victim() {
        return new Victim.Filed(pattern, Objects.requireNonNull(gainDbi), beamwidthDeg);
    }
}
