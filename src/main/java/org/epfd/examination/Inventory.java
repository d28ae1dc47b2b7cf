package org.epfd.examination;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.filing.MaskKind;
import org.epfd.filing.internal.Beams;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.internal.BandSets;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.Bands;
import org.epfd.srs.internal.BeamReader;
import org.epfd.srs.internal.Exemptions;
import org.epfd.srs.internal.LinkRow;
import org.epfd.srs.internal.Stations;
import org.jspecify.annotations.Nullable;

/**
 * What one file of a notice holds, taken straight from its rows. It shares nothing with the code that makes the runs
 * but the rules of exemption, so that a band, satellite or station which that code loses is still found here.
 */
final class Inventory {
    /**
     * @param group absent for a scenario's band
     * @param otherClass the group's classes of station, if they exempt it
     */
    record FiledBand(
            boolean downlink,
            Band band,
            @Nullable Integer group,
            @Nullable Integer scenario,
            @Nullable LocalDate received,
            @Nullable String otherClass) {
        boolean causes(Direction direction, Band piece) {
            return downlink == (direction != Direction.UP) && band.overlaps(piece);
        }
    }

    record FiledSatellite(int plane, int satellite) {}

    /** @param links none in a notice that has no links at all */
    record LinkedMask(int id, MaskKind kind, Band band, List<LinkRow> links) {}

    final Notice notice;
    final List<FiledBand> uses = new ArrayList<>();

    /** What a group's envelope holds between its assignments. */
    final List<FiledBand> gaps = new ArrayList<>();

    final Beams beams;

    private final Set<Integer> groupIds = new TreeSet<>();
    private final List<LinkedMask> masks;

    Inventory(Notice notice) {
        this.notice = notice;
        beams = BeamReader.read(notice);
        Exemptions exemptions = new Exemptions(notice);
        notice.rows(Table.EPFD_FREQ)
                .forEach(row -> uses.add(new FiledBand(
                        Bands.emits(row), Bands.band(row), null, row.id("scen_id"), exemptions.received(null), null)));
        Map<Integer, List<Row>> groups = notice.by(Table.GRP, "grp_id");
        Map<Integer, List<Row>> assignments = notice.by(Table.FREQ, "grp_id");
        masks = linkedMasks(notice);
        groupIds.addAll(groups.keySet());
        groupIds.addAll(assignments.keySet());
        groupIds.forEach(id -> addGroup(
                id,
                groups.getOrDefault(id, List.of()).stream().findFirst().orElse(null),
                assignments.getOrDefault(id, List.of()),
                exemptions));
    }

    private void addGroup(int id, @Nullable Row group, List<Row> assignments, Exemptions exemptions) {
        for (boolean downlink : List.of(true, false)) {
            List<Band> bands = BandSets.joined(assignments.stream()
                    .filter(row -> Bands.emits(row.value("emi_rcp") == null && group != null ? group : row) == downlink)
                    .map(Bands::band)
                    .toList());
            List<Band> all = new ArrayList<>(bands);
            List<Band> between = new ArrayList<>();
            if (group != null
                    && (assignments.isEmpty() || Bands.given(group))
                    && Bands.emits(
                                    group.value("emi_rcp") == null && !assignments.isEmpty()
                                            ? assignments.get(0)
                                            : group)
                            == downlink) {
                BandSets.less(Bands.band(Bands.given(group) ? group : Bands.beam(notice, group)), bands)
                        .forEach(rest ->
                                (!bands.isEmpty() && BandSets.span(bands).overlaps(rest) ? between : all).add(rest));
            }
            Function<Band, FiledBand> use = band -> new FiledBand(
                    downlink,
                    band,
                    id,
                    null,
                    exemptions.received(group),
                    exemptions.otherClass(id, downlink, all).orElse(null));
            BandSets.joined(all).stream().map(use).forEach(uses::add);
            between.stream().map(use).forEach(gaps::add);
        }
    }

    /** The satellites of each configuration. A notice without alternatives has one, which has no number. */
    Map<Optional<Integer>, List<FiledSatellite>> configurations() {
        Row system = notice.only(Table.NON_GEO);
        Set<Integer> sets = notice.by(Table.ORBIT, "orbit_set_id").keySet();
        boolean alternatives = system.is("multi_config_type", "M");
        Map<Optional<Integer>, List<FiledSatellite>> found = new LinkedHashMap<>();
        if (alternatives && (sets.size() > 1 || (sets.size() == 1 && system.value("config_no") == null))) {
            sets.forEach(set -> found.put(
                    Optional.of(set),
                    satellites(plane -> plane.value("orbit_set_id") == null || plane.is("orbit_set_id", set))));
        } else {
            found.put(
                    Optional.ofNullable(alternatives ? system.integer("config_no") : null), satellites(plane -> true));
        }
        return found;
    }

    private List<FiledSatellite> satellites(Predicate<Row> flies) {
        Set<Integer> planes = notice.rows(Table.ORBIT).stream()
                .filter(flies)
                .map(row -> row.id("orb_id"))
                .collect(Collectors.toSet());
        return notice.rows(Table.PHASE).stream()
                .filter(row -> planes.contains(row.id("orb_id")))
                .map(row -> new FiledSatellite(row.id("orb_id"), row.id("orb_sat_id")))
                .toList();
    }

    List<LinkedMask> masks() {
        return masks;
    }

    private static List<LinkedMask> linkedMasks(Notice notice) {
        Map<Integer, List<LinkRow>> links = LinkRow.all(notice).stream().collect(Collectors.groupingBy(LinkRow::mask));
        return Bands.masks(notice).values().stream()
                .filter(row -> !row.is("f_mask", "R") && (links.isEmpty() || links.containsKey(row.id("mask_id"))))
                .map(row -> new LinkedMask(
                        row.id("mask_id"),
                        MaskKind.of(row.text("f_mask")).orElseThrow(),
                        Bands.maskBand(row),
                        links.getOrDefault(row.id("mask_id"), List.of())))
                .toList();
    }

    /** The earth stations that transmit in a band: those of its groups, and those without a group that its links name. */
    List<Row> stations(Band piece, Set<Integer> groups) {
        return notice.rows(Table.E_AS_STN).stream()
                .filter(station -> groups.contains(station.id("grp_id"))
                        || (withoutGroup(station) && maskOf(station).anyMatch(mask -> mask.band.overlaps(piece))))
                .toList();
    }

    /** Specific stations that have neither a group nor a mask, so that not even their band is known. */
    List<Row> strayStations() {
        return notice.rows(Table.E_AS_STN).stream()
                .filter(station -> Stations.specific(station)
                        && withoutGroup(station)
                        && maskOf(station).findAny().isEmpty())
                .toList();
    }

    private boolean withoutGroup(Row station) {
        return !groupIds.contains(station.id("grp_id"));
    }

    private Stream<LinkedMask> maskOf(Row station) {
        return masks().stream()
                .filter(mask -> mask.links.stream().anyMatch(link -> link.names(station))
                        || notice.rows(Table.MASKS).stream()
                                .anyMatch(row -> row.is("mask_id", mask.id)
                                        && row.value("es_id") != null
                                        && station.is("e_as_id", row.id("es_id"))));
    }

    /** Whether the links of a typical station's own group name other stations, and not this one. */
    boolean passedOver(Row station, Band piece) {
        List<LinkRow> links = masks().stream()
                .filter(mask -> mask.kind == MaskKind.EARTH_STATION && mask.band.overlaps(piece))
                .flatMap(mask -> mask.links.stream())
                .filter(link -> link.group() == null || Objects.equals(link.group(), station.id("grp_id")))
                .toList();
        return !links.isEmpty()
                && links.stream()
                        .noneMatch(link -> link.names(station)
                                || notice.rows(Table.E_AS_STN).stream().noneMatch(other -> link.names(other)));
    }
}
