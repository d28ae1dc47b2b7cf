package org.epfd.srs.internal;

import java.util.List;
import java.util.stream.Stream;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code mask_lnk1} or {@code mask_lnk2}.
 *
 * @param stationId {@code e_as_id}, by which the v10 layout names an earth station
 * @param stationNo {@code seq_e_as}, by which the v9 layout names one within the group
 * @param row for the place in a fault's message
 */
public record LinkRow(
        int mask,
        @Nullable Integer group,
        @Nullable Integer scenario,
        @Nullable Integer plane,
        @Nullable Integer satellite,
        @Nullable Integer stationId,
        @Nullable Integer stationNo,
        Row row) {
    public static LinkRow of(Row row) {
        boolean uplink = row.table() == Table.MASK_LNK2;
        return new LinkRow(
                row.id("mask_id"),
                row.integer("grp_id"),
                row.integer("scen_id"),
                row.integer("orb_id"),
                row.integer("sat_orb_id"),
                uplink ? row.integer("e_as_id") : null,
                uplink ? row.integer("seq_e_as") : null,
                row);
    }

    public static List<LinkRow> all(Notice notice) {
        return Stream.concat(notice.rows(Table.MASK_LNK1).stream(), notice.rows(Table.MASK_LNK2).stream())
                .map(LinkRow::of)
                .toList();
    }

    public boolean uplink() {
        return row.table() == Table.MASK_LNK2;
    }

    /** Whether it names this row of {@code e_as_stn}. */
    public boolean names(Row station) {
        return same(stationId, station, "e_as_id")
                || (same(group, station, "grp_id") && same(stationNo, station, "seq_no"));
    }

    private static boolean same(@Nullable Integer value, Row station, String column) {
        return value != null && value >= 0 && station.is(column, value);
    }
}
