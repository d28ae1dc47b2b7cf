package org.epfd.srs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.epfd.limits.Band;

/** The bands of a notice's groups and scenarios. */
final class Bands {
    private static final double HIGHEST_MHZ = 1e9;

    private Bands() {}

    static Band band(Row row) {
        Band band = new Band(row.required("freq_min", 0, HIGHEST_MHZ), row.required("freq_max", 0, HIGHEST_MHZ));
        if (band.highMhz() <= band.lowMhz()) {
            throw row.fault("freq_max", "must be above freq_min");
        }
        return band;
    }

    /** {@code mask_info} is in GHz or MHz by layout, with no column to say which. */
    static Band maskBand(Row row) {
        Band band = band(row);
        return band.highMhz() >= 1000 ? band : new Band(megahertz(band.lowMhz()), megahertz(band.highMhz()));
    }

    private static double megahertz(double gigahertz) {
        return BigDecimal.valueOf(gigahertz).movePointRight(3).doubleValue();
    }

    /** Whether the row is for what the notice's own station emits. */
    static boolean emits(Row row) {
        if (!row.is("emi_rcp", "E") && !row.is("emi_rcp", "R")) {
            throw row.fault("emi_rcp", "'" + row.text("emi_rcp") + "' is neither E nor R");
        }
        return row.is("emi_rcp", "E");
    }

    /** The rows that give each group's bands: its assignments in {@code freq}, else its own envelope, else its beam's. */
    static Map<Integer, List<Row>> ofGroups(Notice notice) {
        Map<Integer, List<Row>> bands = notice.by(Table.FREQ, "grp_id");
        for (Row group : notice.rows(Table.GRP)) {
            bands.computeIfAbsent(
                    group.id("grp_id"), id -> List.of(group.value("freq_min") != null ? group : beam(notice, group)));
        }
        return bands;
    }

    private static Row beam(Notice notice, Row group) {
        return notice.rows(Table.S_BEAM).stream()
                .filter(beam -> beam.is("emi_rcp", group.text("emi_rcp"))
                        && beam.text("beam_name").equalsIgnoreCase(group.text("beam_name")))
                .findFirst()
                .orElse(group);
    }
}
