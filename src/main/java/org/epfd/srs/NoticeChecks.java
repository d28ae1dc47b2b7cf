package org.epfd.srs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.epfd.srs.internal.LinkRow;

/** Whether the rows of a notice hang together. A notice that fails these is not imported. */
public final class NoticeChecks {

    private NoticeChecks() {}

    public static List<String> faults(Notice notice) {
        List<String> faults = new ArrayList<>();
        notice.rows(Table.NOTICE).forEach(head -> faults.addAll(codes(head)));
        for (Table table : Table.values()) {
            Set<List<String>> keys = new HashSet<>();
            for (Row row : table.key().isEmpty() ? List.<Row>of() : notice.rows(table)) {
                boolean numbered = !table.key().contains("seq_no") || row.value("seq_no") != null;
                if (numbered
                        && !keys.add(table.key().stream()
                                .map(column -> row.text(column).toUpperCase(Locale.ROOT))
                                .toList())) {
                    faults.add(row.fault(table.key().get(table.key().size() - 1), "duplicate key")
                            .getMessage());
                }
            }
        }
        // Notices with no masks often leave their orbits incomplete, which matters only if they are examined.
        boolean linked = !notice.rows(Table.MASK_LNK1).isEmpty()
                || !notice.rows(Table.MASK_LNK2).isEmpty();
        if (linked && FilingReader.exemption(notice) == null) {
            faults.addAll(links(notice));
            faults.addAll(phases(notice));
        }
        return faults;
    }

    /** A garbled code would pass for one that exempts the notice from examination. */
    private static List<String> codes(Row head) {
        return Stream.of("ntc_type", "ntf_rsn", "st_cur")
                .filter(column -> !head.text(column).matches(column.equals("st_cur") ? "\\w{0,2}" : "[A-Z]?"))
                .map(column -> head.fault(column, "'" + head.text(column) + "' is not a code of the SRS")
                        .getMessage())
                .toList();
    }

    static List<String> links(Notice notice) {
        Set<Integer> declared = notice.by(Table.MASK_INFO, "mask_id").keySet();
        return LinkRow.all(notice).stream()
                .filter(link -> !declared.contains(link.mask()))
                .map(link -> link.row()
                        .fault("mask_id", "mask " + link.mask() + " has no row in mask_info")
                        .getMessage())
                .toList();
    }

    /** Planes and phases are joined by key, and must agree on the number of satellites. */
    static List<String> phases(Notice notice) {
        List<String> faults = new ArrayList<>();
        Map<Integer, List<Row>> phases = notice.by(Table.PHASE, "orb_id");
        for (Row plane : notice.rows(Table.ORBIT)) {
            int listed = Objects.requireNonNullElse(phases.remove(plane.id("orb_id")), List.of())
                    .size();
            if (listed == 0 || (plane.value("nbr_sat_pl") != null && !plane.is("nbr_sat_pl", listed))) {
                faults.add(plane.fault(
                                "nbr_sat_pl",
                                "the plane has " + plane.text("nbr_sat_pl") + " satellites, but table phase has "
                                        + listed + " rows for it")
                        .getMessage());
            }
        }
        phases.values()
                .forEach(rows -> faults.add(rows.get(0)
                        .fault("orb_id", "table orbit has no such plane")
                        .getMessage()));
        return faults;
    }
}
