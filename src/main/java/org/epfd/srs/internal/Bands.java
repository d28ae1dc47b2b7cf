package org.epfd.srs.internal;

import java.math.BigDecimal;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.epfd.limits.Band;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;

/** Reads bands from rows. */
public final class Bands {
    private static final double HIGHEST_MHZ = 1e9;

    private Bands() {}

    public static Band band(Row row) {
        Band band = new Band(row.required("freq_min", 0, HIGHEST_MHZ), row.required("freq_max", 0, HIGHEST_MHZ));
        if (band.highMhz() <= band.lowMhz()) {
            throw row.fault("freq_max", "must be above freq_min");
        }
        return band;
    }

    /** Whether it gives either edge of a band. */
    public static boolean given(Row row) {
        return row.value("freq_min") != null || row.value("freq_max") != null;
    }

    /** {@code mask_info} is in GHz or MHz by layout, with no column to say which. */
    public static Band maskBand(Row row) {
        Band band = band(row);
        return band.highMhz() >= 1000 || row.table() == Table.MASKS
                ? band
                : new Band(megahertz(band.lowMhz()), megahertz(band.highMhz()));
    }

    private static double megahertz(double gigahertz) {
        return BigDecimal.valueOf(gigahertz).movePointRight(3).doubleValue();
    }

    /** Whether the row is for what the notice's own station emits. */
    public static boolean emits(Row row) {
        if (!row.is("emi_rcp", "E") && !row.is("emi_rcp", "R")) {
            throw row.fault("emi_rcp", "'" + row.text("emi_rcp") + "' is neither E nor R");
        }
        return row.is("emi_rcp", "E");
    }

    /** For each mask, the row of its XML if that has arrived, and else that of {@code mask_info}. */
    public static SortedMap<Integer, Row> masks(Notice notice) {
        SortedMap<Integer, Row> masks = new TreeMap<>();
        Stream.concat(notice.rows(Table.MASK_INFO).stream(), notice.rows(Table.MASKS).stream())
                .forEach(row -> masks.put(row.id("mask_id"), row));
        return masks;
    }

    /** A group's beam, or the group itself if there is none. */
    public static Row beam(Notice notice, Row group) {
        return notice.rows(Table.S_BEAM).stream()
                .filter(beam -> beam.is("emi_rcp", group.text("emi_rcp"))
                        && beam.text("beam_name").equalsIgnoreCase(group.text("beam_name")))
                .findFirst()
                .orElse(group);
    }
}
