package org.epfd.srs.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.filing.Site;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;

/** The rows of {@code e_as_stn}: which are specific stations, and which rows are one station. */
public final class Stations {
    /** Stored as the group of a station that is filed without one. */
    public static final int NO_GROUP = -1;

    private Stations() {}

    public static boolean specific(Row station) {
        return station.is("stn_type", "S")
                || (!station.is("stn_type", "T")
                        && !station.is("stn_type", "P")
                        && (station.value("lat_dec") != null || station.value("long_dec") != null));
    }

    public static String name(Row station) {
        return station.value("stn_name") != null ? station.text("stn_name") : "station " + station.text("seq_no");
    }

    /**
     * Stations are told apart by {@code e_as_id}. Without one, each row of a group is a station of its own, and the
     * same name and place in another group is that station again.
     */
    public static Site site(Notice notice, Row station) {
        String id = station.value("e_as_id") != null && station.id("e_as_id") >= 0
                ? station.text("e_as_id")
                : "row "
                        + notice.rows(Table.E_AS_STN).stream()
                                .takeWhile(other -> other.compareTo(station) != 0)
                                .filter(other -> Stream.of("grp_id", "stn_name", "lat_dec", "long_dec")
                                        .allMatch(column -> Objects.equals(other.value(column), station.value(column))))
                                .count();
        return new Site(
                name(station), station.required("lat_dec", -90, 90), station.required("long_dec", -360, 360), id);
    }
}
