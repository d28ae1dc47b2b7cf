package org.epfd.results;

import org.epfd.database.Fields;
import org.epfd.geometry.Geometry;
import org.epfd.results.internal.SecondRun;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/**
 * Where a run is made, and why there.
 *
 * @param worstCase what the search found, if it did
 * @param secondRun if the run was made twice; the geometry is that of the result which stands
 */
public record Placement(
        Geometry geometry,
        By by,
        @Nullable WorstCase worstCase,
        @Nullable SecondRun secondRun) {

    public Placement(Geometry geometry, By by, @Nullable WorstCase worstCase) {
        this(geometry, by, worstCase, null);
    }

    public enum By {
        SEARCH,
        /** The user's, or that of a filed earth station. */
        GIVEN,
        /** A point of a sweep. */
        GRID,
        /** The search admitted no geometry. */
        DEFAULT,
        /** A point that a sweep added near its worst ones. */
        REFINED,
        /** That of the run it is compared with, in a modification study. */
        PAIRED
    }

    /** Whether it is one of a sweep's grid, or of its refinement. */
    public boolean swept() {
        return by == By.GRID || by == By.REFINED;
    }

    /** The columns that hold it, in the tables of results and of work in progress. */
    public Fields fields() {
        return new Fields()
                .put("lat", geometry.latDeg())
                .put("lon", geometry.lonDeg())
                .put("gso_lon", geometry.gsoLonDeg())
                .put("placed_by", by.name())
                .put("worst_epfd_db", worstCase == null ? null : worstCase.epfdDb())
                .put("worst_margin_db", worstCase == null ? null : worstCase.marginDb())
                .put("worst_velocity_deg_s", worstCase == null ? null : worstCase.angularVelocityDegS())
                .put("turn_deg", secondRun == null ? null : secondRun.turnDeg())
                .put("turned_stands", secondRun == null ? null : secondRun.stands() ? 1 : 0)
                .put("other_peak_db", secondRun == null ? null : secondRun.otherPeakDb());
    }

    public static Placement of(Fields row) {
        Geometry geometry = new Geometry(row.real("lat"), row.real("lon"), row.real("gso_lon"));
        WorstCase worst = row.has("worst_epfd_db")
                ? new WorstCase(
                        geometry,
                        row.real("worst_epfd_db"),
                        row.real("worst_margin_db"),
                        row.optionalReal("worst_velocity_deg_s"))
                : null;
        SecondRun second = row.has("turn_deg")
                ? new SecondRun(
                        row.real("turn_deg"), row.integer("turned_stands") == 1, row.optionalReal("other_peak_db"))
                : null;
        return new Placement(geometry, By.valueOf(row.text("placed_by")), worst, second);
    }
}
