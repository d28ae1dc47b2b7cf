package org.epfd.srs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.srs.internal.Bands;
import org.jspecify.annotations.Nullable;

/**
 * The bands of one frequency group: its assignments in {@code freq}, and whatever its own envelope in {@code grp} adds
 * beyond them. A group that has neither takes its beam's.
 *
 * @param row absent for assignments whose group is missing
 * @param gaps what the envelope holds between the assignments
 */
record GroupBands(int id, @Nullable Row row, List<Use> uses, List<Use> gaps) {
    /** @param emits said of the station that the notice is for */
    record Use(boolean emits, Band band) {}

    static List<GroupBands> of(Notice notice) {
        Map<Integer, List<Row>> assignments = notice.by(Table.FREQ, "grp_id");
        List<GroupBands> groups = new ArrayList<>();
        for (Row group : notice.rows(Table.GRP)) {
            groups.add(
                    of(notice, group, Objects.requireNonNullElse(assignments.remove(group.id("grp_id")), List.of())));
        }
        assignments.forEach((id, rows) -> groups.add(new GroupBands(
                id,
                null,
                rows.stream()
                        .map(row -> new Use(Bands.emits(row), Bands.band(row)))
                        .distinct()
                        .toList(),
                List.of())));
        return groups;
    }

    private static GroupBands of(Notice notice, Row group, List<Row> assignments) {
        Set<Use> uses = new LinkedHashSet<>();
        List<Use> gaps = new ArrayList<>();
        assignments.forEach(row ->
                uses.add(new Use(Bands.emits(row.value("emi_rcp") != null ? row : group), Bands.band(row))));
        if (uses.isEmpty() || Bands.given(group)) {
            Band envelope = Bands.band(Bands.given(group) ? group : Bands.beam(notice, group));
            boolean emits = (group.value("emi_rcp") != null || uses.isEmpty())
                    ? Bands.emits(group)
                    : uses.iterator().next().emits;
            List<Band> assigned = uses.stream()
                    .filter(use -> use.emits == emits)
                    .map(Use::band)
                    .toList();
            for (Band rest : BandSets.less(envelope, assigned)) {
                boolean between = !assigned.isEmpty() && BandSets.span(assigned).overlaps(rest);
                (between ? gaps : uses).add(new Use(emits, rest));
            }
        }
        return new GroupBands(group.id("grp_id"), group, List.copyOf(uses), gaps);
    }
}
