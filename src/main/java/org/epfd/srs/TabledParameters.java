package org.epfd.srs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.epfd.Numbers;
import org.epfd.filing.Exclusion;
import org.epfd.filing.FiledParameters;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.ArcAngle;
import org.epfd.mask.ByLatitude;

/** The operating parameters that filings under editions 1 and 2 keep in the SRS tables. */
final class TabledParameters {
    private TabledParameters() {}

    /** @param row of {@code non_geo} or {@code epfd_param} */
    static FiledParameters of(Row row, List<Row> satOper, Consumer<String> warnings) {
        Double zoneDeg = row.optional("x_zone", 0, 180);
        Double elevationDeg = row.table().has("elev_min") ? row.optional("elev_min", 0, 90) : null;
        Double uplink = row.optional("nbr_sat_td", 0, 9999);
        if (zoneDeg != null && zoneDeg > 0 && row.value("f_x_zone") == null) {
            warnings.accept("In table " + row.table().label()
                    + ", f_x_zone is blank, so x_zone is taken as the angle X, which shuts out less than alpha.");
        }
        return new FiledParameters(
                // N does not mean that there is no zone, but that it is measured at the satellite.
                zoneDeg == null
                        ? null
                        : Exclusion.constant(
                                row.is("f_x_zone", "N") || (row.value("f_x_zone") == null && zoneDeg > 0)
                                        ? ArcAngle.X
                                        : ArcAngle.ALPHA,
                                zoneDeg),
                elevationDeg == null ? null : ByLatitude.everywhere(MinElevation.constant(elevationDeg)),
                satOper.isEmpty() ? null : downlink(satOper, warnings),
                uplink == null ? null : ByLatitude.everywhere(uplink.intValue()),
                null,
                null,
                row.optional("density", 0, 1e6),
                row.optional("avg_dist", 0, 1e6),
                null);
    }

    /** The ranges on either side of a gap meet in its middle, and the outermost hold to the poles. */
    private static ByLatitude<Integer> downlink(List<Row> rows, Consumer<String> warnings) {
        List<Double> boundaries = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        double reached = -90;
        for (Row row : rows) {
            double from = row.required("lat_fr", -90, 90);
            double to = row.required("lat_to", -90, 90);
            if (to <= from || from < reached) {
                throw row.fault("lat_fr", to <= from ? "must be south of lat_to" : "the range overlaps another");
            }
            noteGap(reached, from, warnings);
            if (!counts.isEmpty()) {
                boundaries.add((reached + from) / 2);
            }
            counts.add((int) row.required("nbr_op_sat", 0, 9999));
            reached = to;
        }
        noteGap(reached, 90, warnings);
        return ByLatitude.belts(boundaries, counts);
    }

    private static void noteGap(double fromDeg, double toDeg, Consumer<String> warnings) {
        if (fromDeg < toDeg) {
            warnings.accept("Table sat_oper has no row for latitudes " + Numbers.plain(fromDeg) + " to "
                    + Numbers.plain(toDeg) + "; the nearest row serves.");
        }
    }
}
