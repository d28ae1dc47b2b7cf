package org.epfd.results;

import org.epfd.database.Fields;
import org.epfd.geometry.Geometry;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/**
 * Where a run is made, and why there.
 *
 * @param worstCase what the search found, if it did
 */
public record Placement(Geometry geometry, By by, @Nullable WorstCase worstCase) {

    public enum By {
        SEARCH,
        /** The user's, or that of a filed earth station. */
        GIVEN,
        /** A point of a sweep. */
        GRID,
        /** The search admitted no geometry. */
        DEFAULT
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
                .put("worst_velocity_deg_s", worstCase == null ? null : worstCase.angularVelocityDegS());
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
        return new Placement(geometry, By.valueOf(row.text("placed_by")), worst);
    }
}
