package org.epfd.srs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.ParameterSet;
import org.epfd.filing.Site;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.mask.PfdMask;
import org.epfd.srs.internal.Bands;
import org.epfd.srs.internal.LinkRow;
import org.epfd.srs.internal.Stations;
import org.epfd.text.Bytes;
import org.epfd.xml.MaskHeader;
import org.epfd.xml.MaskXml;
import org.epfd.xml.internal.MaskTraits;
import org.jspecify.annotations.Nullable;

/** A notice's masks and parameter sets, and the rows that link them to satellites and earth stations. */
final class LinkReader {
    private final Notice notice;
    private final Function<String, Bytes> content;
    private final Consumer<String> warnings;
    private final Map<Integer, List<Row>> declared;
    private final Map<Integer, List<Row>> arrived;
    private final Map<Integer, List<Row>> phases;
    private final Map<Integer, FiledMask> masks = new HashMap<>();

    /** @param content the XML that has a hash */
    LinkReader(Notice notice, Function<String, Bytes> content, Consumer<String> warnings) {
        this.notice = notice;
        this.content = content;
        this.warnings = warnings;
        declared = notice.by(Table.MASK_INFO, "mask_id");
        arrived = notice.by(Table.MASKS, "mask_id");
        phases = notice.by(Table.PHASE, "orb_id");
        BadInputException.throwIfAny(NoticeChecks.links(notice));
    }

    /** @param scenario absent in a notice that has none */
    List<MaskLink> links(@Nullable Integer scenario) {
        return rows().isEmpty()
                ? implied()
                : rows().stream()
                        .filter(link -> scenario == null || link.scenario() == null || scenario.equals(link.scenario()))
                        .map(link -> link(link, link.scenario() == null ? link.group() : null))
                        .toList();
    }

    private List<LinkRow> rows() {
        return LinkRow.all(notice);
    }

    /** The files of 2018-19 have no links. Wherever a mask is the only one of its kind, it serves every satellite. */
    private List<MaskLink> implied() {
        List<MaskLink> all = Bands.masks(notice).values().stream()
                .filter(row -> MaskRows.kind(row) != MaskKind.PARAMETERS)
                .map(row -> new Row(
                        row.is("f_mask", "E") ? Table.MASK_LNK2 : Table.MASK_LNK1,
                        column ->
                                Set.of("ntc_id", "mask_id").contains(column.name()) ? row.value(column.name()) : null))
                .map(row -> link(LinkRow.of(row), null))
                .toList();
        List<MaskLink> links = new ArrayList<>();
        for (MaskLink link : all) {
            FiledMask mask = link.mask();
            List<Band> shared = all.stream()
                    .filter(other -> other.mask().id() != mask.id()
                            && other.mask().kind() == mask.kind()
                            && Objects.equals(other.site(), link.site()))
                    .map(other -> other.mask().band())
                    .toList();
            for (Band alone : BandSets.less(mask.band(), shared)) {
                warnings.accept(
                        "The notice has no mask links, so " + mask.kind().label() + " " + mask.id()
                                + ", the only one in " + alone + ", serves every satellite.");
                links.add(new MaskLink(
                        new FiledMask(
                                mask.id(), mask.kind(), alone, mask.content(), mask.silent(), mask.minElevationDeg()),
                        null,
                        null,
                        null,
                        link.site()));
            }
        }
        return links;
    }

    /** A link that was lost leaves its mask behind, and other links may hide the loss. */
    void noteUnlinked() {
        Set<Integer> linked = rows().stream().map(LinkRow::mask).collect(Collectors.toSet());
        Set<Integer> sets = notice.by(Table.MASK_LNK3, "param_id").keySet();
        Bands.masks(notice).forEach((id, row) -> {
            Set<Integer> links = row.is("f_mask", "R") ? sets : linked;
            if (!links.isEmpty() && !links.contains(id)) {
                warnings.accept("Mask " + id + " ("
                        + MaskKind.of(row.text("f_mask")).map(MaskKind::label).orElse("of no known kind")
                        + ") is filed, but no link names it, so it is not used.");
            }
        });
    }

    private MaskLink link(LinkRow link, @Nullable Integer group) {
        Row row = link.row();
        FiledMask mask = masks.computeIfAbsent(link.mask(), this::mask);
        boolean uplink = link.uplink();
        if (uplink != (mask.kind() == MaskKind.EARTH_STATION) || mask.kind() == MaskKind.PARAMETERS) {
            throw row.fault(
                    "mask_id",
                    "mask " + mask.id() + " is of kind " + mask.kind().letter() + ", which this table cannot link");
        }
        Integer filedPlane = link.plane();
        Integer plane =
                filedPlane == null || filedPlane < 0 || (filedPlane == 0 && !phases.containsKey(0)) ? null : filedPlane;
        Integer filedSatellite = link.satellite();
        Integer satellite = filedSatellite == null || filedSatellite <= 0 ? null : filedSatellite;
        if (filedPlane == null && row.value("seq_no") != null && phases.size() > 1) {
            warnings.accept("In table " + row.table().label() + ", orb_id is blank in a link to mask " + mask.id()
                    + "; it is taken as every plane.");
        }
        if (plane != null
                && phases.getOrDefault(plane, List.of()).stream()
                        .noneMatch(phase -> satellite == null || phase.is("orb_sat_id", satellite))) {
            throw row.fault(
                    phases.containsKey(plane) ? "sat_orb_id" : "orb_id",
                    "the notice has no such " + (phases.containsKey(plane) ? "satellite" : "plane"));
        }
        return new MaskLink(mask, group, plane, satellite, uplink ? site(link) : null);
    }

    /** The XML's own band is believed over that of {@code mask_info}. */
    private FiledMask mask(int id) {
        List<Row> stored = arrived.get(id);
        Row info = Objects.requireNonNull(declared.getOrDefault(id, stored)).get(0);
        if (stored == null) {
            return new FiledMask(id, MaskRows.kind(info), Bands.maskBand(info), null);
        }
        MaskHeader header = MaskRows.header(stored.get(0));
        if (header.kind() != MaskRows.kind(info) || header.kind() == MaskKind.PARAMETERS) {
            throw info.fault(
                    "f_mask",
                    "says " + info.text("f_mask") + ", but the XML that is linked holds: "
                            + header.kind().label());
        }
        if (info.value("freq_min") != null && !Bands.maskBand(info).equals(header.band())) {
            warnings.accept("mask_info gives mask %d the band %s, but its XML says %s, which is used."
                    .formatted(id, Bands.maskBand(info), header.band()));
        }
        MaskXml xml = xml(stored.get(0));
        MaskTraits traits = xml.traits(id);
        if (traits.oneSign() && header.form() != PfdMask.Form.AZIMUTH_ELEVATION) {
            warnings.accept("pfd mask " + id + " gives " + (header.form() == PfdMask.Form.X ? "X" : "alpha")
                    + " with one sign only. No symmetry is assumed, so its edge row serves for the whole other side.");
        }
        return new FiledMask(
                id, header.kind(), header.band(), xml.mask(header), traits.silent(), traits.minElevationDeg());
    }

    /** The mask's ES_ID says whether its station is typical or specific (S.1503-3 D5.2). Without one, the link does. */
    private @Nullable Site site(LinkRow link) {
        Integer stationId = arrived.getOrDefault(link.mask(), List.of()).stream()
                .findFirst()
                .map(row -> row.integer("es_id"))
                .orElse(null);
        Optional<Row> named = station(row -> link.names(row));
        Optional<Row> linked = named.filter(Stations::specific);
        if (named.isEmpty() && (stationId == null || stationId < 0)) {
            noteUnknownStation(link, stationId);
        }
        if (stationId == null) {
            return linked.map(row -> Stations.site(notice, row)).orElse(null);
        }
        if (stationId < 0) {
            linked.ifPresent(row -> warnings.accept("Mask " + link.mask()
                    + " is linked to a specific earth station, but its ES_ID of -1 makes it a typical one's."));
            return null;
        }
        linked.filter(row -> row.value("e_as_id") != null && !row.is("e_as_id", stationId))
                .ifPresent(row -> warnings.accept("Mask " + link.mask() + " has ES_ID " + stationId
                        + ", but is linked to earth station " + row.text("e_as_id") + ", for which it is used."));
        return Stations.site(
                notice,
                linked.or(() -> station(row -> row.is("e_as_id", stationId)))
                        .orElseThrow(() -> link.row()
                                .fault(
                                        "mask_id",
                                        "the mask has ES_ID " + stationId
                                                + ", but e_as_stn has no such specific earth station")));
    }

    private void noteUnknownStation(LinkRow link, @Nullable Integer stationId) {
        for (String column : List.of("e_as_id", "seq_e_as")) {
            if (Objects.requireNonNullElse(link.row().integer(column), -1) > 0) {
                if (stationId == null && column.equals("e_as_id")) {
                    throw link.row().fault(column, "table e_as_stn has no such earth station");
                }
                warnings.accept("Mask " + link.mask() + " is linked to an earth station that table e_as_stn lacks ("
                        + column + " " + link.row().text(column) + "); it is taken as a typical one.");
            }
        }
    }

    private Optional<Row> station(Predicate<Row> wanted) {
        return notice.rows(Table.E_AS_STN).stream().filter(wanted).findFirst();
    }

    /** Those of {@code mask_lnk3}. The v9.0 layout has no such table, and then every set that has arrived counts. */
    List<ParameterSet> parameterSets() {
        Set<Integer> ids = new TreeSet<>(notice.by(Table.MASK_LNK3, "param_id").keySet());
        if (ids.isEmpty()) {
            Stream.concat(notice.rows(Table.MASKS).stream(), notice.rows(Table.MASK_INFO).stream())
                    .filter(row -> row.is("f_mask", "R"))
                    .forEach(row -> ids.add(row.id("mask_id")));
            if (!ids.isEmpty()) {
                warnings.accept("mask_lnk3 links no operating parameters, so the sets " + ids
                        + " are used as their XML gives them.");
            }
        } else if (notice.only(Table.NON_GEO).is("examset_type", "L")) {
            warnings.accept("examset_type is L, but mask_lnk3 links operating parameters in XML, which are used.");
        }
        List<ParameterSet> sets = ids.stream().map(this::parameterSet).toList();
        for (ParameterSet set : sets) {
            for (ParameterSet other : sets) {
                if (set.id() < other.id()
                        && set.values() != null
                        && other.values() != null
                        && set.band().overlaps(other.band())) {
                    throw new BadInputException(
                            "notice %d, table mask_lnk3, column param_id: sets %d and %d both cover %s; a band may have only one (B5.3)"
                                    .formatted(
                                            notice.id(),
                                            set.id(),
                                            other.id(),
                                            set.band().common(other.band())));
                }
            }
        }
        // A set that has arrived comes before one whose band is not even known.
        return sets.stream()
                .sorted(Comparator.comparing(set -> set.values() == null))
                .toList();
    }

    private ParameterSet parameterSet(int id) {
        List<Row> stored = arrived.get(id);
        if (stored == null) {
            List<Row> info = declared.get(id);
            return new ParameterSet(id, info == null ? BandSets.ALL : Bands.maskBand(info.get(0)), null);
        }
        Row row = stored.get(0);
        if (MaskRows.kind(row) != MaskKind.PARAMETERS) {
            throw new BadInputException("notice " + notice.id() + ", table mask_lnk3, column param_id: " + id + " is a "
                    + MaskRows.kind(row).label());
        }
        return new ParameterSet(id, Bands.band(row), xml(row).parameters(id));
    }

    private MaskXml xml(Row row) {
        return new MaskXml(
                "notice " + notice.id() + ", mask " + row.id("mask_id"), content.apply(row.text("xml_hash")));
    }
}
