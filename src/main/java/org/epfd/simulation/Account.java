package org.epfd.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The explanation of one step of one run, source by source. It is not the account of a filing.
 *
 * @param sample the step whose positions stand for it: a later one within a coarse step
 * @param window with a tracking duration, the window that gives the step its highest epfd
 * @param entries all that the victim could see, the strongest first
 * @param simulatedBin the engine's own bin for the step, or {@link Histogram#NO_BIN}
 */
public record Account(long step, long sample, @Nullable StepRange window, List<Entry> entries, int simulatedBin) {
    public enum Reason {
        STRONGEST(true, "among the N_co strongest"),
        TRACKED(true, "tracked through the window"),
        NEAR_BEAM(true, "near the main beam"),
        NEAREST(true, "among the N_co nearest to the GSO satellite"),
        IN_VIEW(true, "seen from the GSO satellite"),
        OUTRANKED(false, "the N_co places are taken"),
        NOT_THROUGHOUT(false, "not eligible all through the window"),
        CROWDED_AT_STATION(false, "within min_angle_at_es of a stronger one"),
        CROWDED_AT_SATELLITE(false, "within min_angle_at_sat of a stronger one"),
        SATELLITE_FULL(false, "the satellite has max_co_freq_sat stations"),
        IN_ZONE(false, "in the exclusion zone"),
        TOO_LOW(false, "under the minimum elevation"),
        SILENT(false, "under its operating height"),
        ADDED_IN_ZONE(true, "in the exclusion zone, where all count");

        public final boolean counts;
        public final String text;

        Reason(boolean counts, String text) {
            this.counts = counts;
            this.text = text;
        }
    }

    /**
     * A satellite, or on the uplink a station's link to one.
     *
     * @param positionKm the satellite's, Earth-fixed
     * @param seen absent between satellites
     * @param offAxisDeg at the victim's antenna; on the uplink at the non-GSO station's
     * @param maskDb in the limit's bandwidth
     * @param gainDbi the victim's, towards the source
     */
    public record Entry(
            int satellite,
            Vector positionKm,
            Deployment.@Nullable Station station,
            @Nullable Seen seen,
            double offAxisDeg,
            double maskDb,
            double gainDbi,
            double epfdDb,
            Reason reason) {}

    /** The satellite from the earth station. */
    public record Seen(double azimuthDeg, double elevationDeg, double alphaDeg) {}

    public Account {
        entries = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.epfdDb))
                .toList();
    }

    /** The sum, in W/m², of those that count. */
    public double power() {
        return entries.stream()
                .filter(entry -> entry.reason.counts)
                .mapToDouble(entry -> Decibels.toPower(entry.epfdDb))
                .sum();
    }

    /** The same in dB, where it stays finite however low the masks are; empty if none counts. */
    public OptionalDouble sumDb() {
        return Decibels.sum(
                entries.stream().filter(entry -> entry.reason.counts).mapToDouble(Entry::epfdDb));
    }
}
