package org.epfd.srs;

import static java.lang.Math.abs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.epfd.geometry.Angles;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/** The notices that a search under No. 9.7A or 9.7B goes through: who they are and what bands they use, without orbits or masks. */
public final class Register {
    /** The values of {@code ntc_type}. */
    public static final Set<String> STATIONS = Set.of("S", "T");

    public static final Set<String> SYSTEMS = Set.of("N");

    public static final List<Table> TABLES = List.of(
            Table.NOTICE,
            Table.NON_GEO,
            Table.S_BEAM,
            Table.GRP,
            Table.FREQ,
            Table.EMISS,
            Table.EPFD_FREQ,
            Table.GEO,
            Table.E_STN,
            Table.E_ANT,
            Table.ANT_TYPE,
            Table.MASK_INFO,
            Table.MASKS,
            Table.NOTICE_PART);

    private final Notice all;

    public Register(List<Row> rows) {
        all = new Notice(0, rows);
    }

    public static Register parse(Document document) {
        return new Register(Notice.parse(0, document).all().toList());
    }

    public Document document() {
        return all.document();
    }

    /** The rows of the table notice. */
    public List<Row> heads() {
        return all.rows(Table.NOTICE);
    }

    public int size() {
        return all.rows(Table.NOTICE).size();
    }

    public @Nullable Integer latestCircular() {
        return all.by(Table.NOTICE, "wic_no").keySet().stream()
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** A notice with no type might be of any. */
    public List<Notice> notices(Set<String> types) {
        Map<Integer, List<Row>> byNotice = all.all()
                .filter(row -> row.table() != Table.ANT_TYPE)
                .collect(Collectors.groupingBy(row -> row.id("ntc_id")));
        return all.rows(Table.NOTICE).stream()
                .filter(head -> head.value("ntc_type") == null || types.contains(head.text("ntc_type")))
                .map(head -> new Notice(head.id("ntc_id"), byNotice.getOrDefault(head.id("ntc_id"), List.of()))
                        .with(Table.ANT_TYPE, all.rows(Table.ANT_TYPE)))
                .toList();
    }

    /** An earth station points to its satellite only by name and longitude. Zero if none is filed. */
    double gsoInclinationDeg(String name, double lonDeg) {
        return all.rows(Table.GEO).stream()
                .filter(row -> row.text("sat_name").equalsIgnoreCase(name)
                        && abs(Angles.wrapDeg(Objects.requireNonNullElse(row.real("long_nom"), lonDeg) - lonDeg))
                                < 0.05)
                .mapToDouble(row -> abs(Objects.requireNonNullElse(row.real("inclin_exc"), 0.0)))
                .max()
                .orElse(0);
    }
}
