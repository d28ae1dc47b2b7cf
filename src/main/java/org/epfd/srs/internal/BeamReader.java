package org.epfd.srs.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.filing.internal.Beams;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;

/** Reads {@code orbit_lnk} and {@code sat_lnk}. Wherever they are silent or unclear, a satellite has the beam. */
public final class BeamReader {
    private BeamReader() {}

    public static Beams read(Notice notice) {
        Set<Integer> planes = notice.by(Table.ORBIT, "orb_id").keySet();
        Map<String, List<Row>> links = Stream.concat(
                        notice.rows(Table.ORBIT_LNK).stream(), notice.rows(Table.SAT_LNK).stream())
                .collect(Collectors.groupingBy(BeamReader::beam));
        Map<Integer, Beams.Reach> byGroup = new HashMap<>();
        Map<String, Beams.Reach> byBeam = new HashMap<>();
        boolean placed = links.values().stream()
                .flatMap(List::stream)
                .allMatch(row -> row.value("emi_rcp") != null && row.value("beam_name") != null);
        for (Row group : notice.rows(Table.GRP)) {
            List<Row> own = links.getOrDefault(beam(group), List.of());
            if (placed
                    && !own.isEmpty()
                    && !onEveryPlane(Bands.beam(notice, group))
                    && own.stream()
                            .allMatch(row -> row.value("orb_id") != null && planes.contains(row.integer("orb_id")))) {
                byGroup.put(group.id("grp_id"), byBeam.computeIfAbsent(beam(group), name -> reach(own)));
            }
        }
        return new Beams(byGroup);
    }

    private static boolean onEveryPlane(Row beam) {
        return beam.table() == Table.S_BEAM && beam.is("f_all_orbit", "Y");
    }

    private static String beam(Row row) {
        return row.text("emi_rcp") + " " + row.text("beam_name").toUpperCase(Locale.ROOT);
    }

    private static Beams.Reach reach(List<Row> links) {
        Set<Integer> whole = new HashSet<>();
        Map<Integer, Set<Integer>> single = new HashMap<>();
        links.stream().collect(Collectors.groupingBy(row -> row.id("orb_id"))).forEach((plane, rows) -> {
            List<Row> named =
                    rows.stream().filter(row -> row.table() == Table.SAT_LNK).toList();
            if (named.isEmpty()
                    || named.stream().anyMatch(row -> Objects.requireNonNullElse(row.integer("orb_sat_id"), 0) <= 0)
                    || rows.stream().anyMatch(row -> row.table() == Table.ORBIT_LNK && row.is("f_all_sat", "Y"))) {
                whole.add(plane);
            } else {
                single.put(
                        plane, named.stream().map(row -> row.id("orb_sat_id")).collect(Collectors.toSet()));
            }
        });
        return new Beams.Reach(whole, single);
    }
}
