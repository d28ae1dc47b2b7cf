package org.epfd.srs;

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
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.ParameterSet;
import org.epfd.filing.Site;
import org.epfd.limits.Band;
import org.epfd.text.Bytes;
import org.epfd.xml.MaskHeader;
import org.epfd.xml.MaskXml;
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
        return Stream.concat(notice.rows(Table.MASK_LNK1).stream(), notice.rows(Table.MASK_LNK2).stream())
                .filter(row -> scenario == null || row.value("scen_id") == null || row.is("scen_id", scenario))
                .map(row -> link(row, scenario == null ? row.integer("grp_id") : null))
                .toList();
    }

    private MaskLink link(Row row, @Nullable Integer group) {
        FiledMask mask = masks.computeIfAbsent(row.id("mask_id"), this::mask);
        boolean uplink = row.table() == Table.MASK_LNK2;
        if (uplink != (mask.kind() == MaskKind.EARTH_STATION) || mask.kind() == MaskKind.PARAMETERS) {
            throw row.fault(
                    "mask_id",
                    "mask " + mask.id() + " is of kind " + mask.kind().letter() + ", which this table cannot link");
        }
        Integer filedPlane = row.integer("orb_id");
        Integer plane =
                filedPlane == null || filedPlane < 0 || (filedPlane == 0 && !phases.containsKey(0)) ? null : filedPlane;
        Integer filedSatellite = row.integer("sat_orb_id");
        Integer satellite = filedSatellite == null || filedSatellite <= 0 ? null : filedSatellite;
        if (plane != null
                && phases.getOrDefault(plane, List.of()).stream()
                        .noneMatch(phase -> satellite == null || phase.is("orb_sat_id", satellite))) {
            throw row.fault(
                    phases.containsKey(plane) ? "sat_orb_id" : "orb_id",
                    "the notice has no such " + (phases.containsKey(plane) ? "satellite" : "plane"));
        }
        return new MaskLink(mask, group, plane, satellite, uplink ? site(row) : null);
    }

    /** The XML's own band is believed over that of {@code mask_info}. */
    private FiledMask mask(int id) {
        Row info = Objects.requireNonNull(declared.get(id)).get(0);
        List<Row> stored = arrived.get(id);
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
        return new FiledMask(
                id, header.kind(), header.band(), xml(stored.get(0)).mask(header));
    }

    /** The mask's ES_ID says whether its station is typical or specific (S.1503-3 D5.2). Without one, the link does. */
    private @Nullable Site site(Row link) {
        Integer stationId = arrived.getOrDefault(link.id("mask_id"), List.of()).stream()
                .findFirst()
                .map(row -> row.integer("es_id"))
                .orElse(null);
        Optional<Row> linked = station(row -> matches(link, row, "e_as_id", "e_as_id")
                        || (matches(link, row, "grp_id", "grp_id") && matches(link, row, "seq_e_as", "seq_no")))
                .filter(row ->
                        row.is("stn_type", "S") || (row.value("stn_type") == null && row.value("lat_dec") != null));
        if (stationId == null) {
            return linked.map(LinkReader::siteOf).orElse(null);
        }
        if (stationId < 0) {
            linked.ifPresent(row -> warnings.accept("Mask " + link.id("mask_id")
                    + " is linked to a specific earth station, but its ES_ID of -1 makes it a typical one's."));
            return null;
        }
        return siteOf(linked.or(() -> station(row -> row.is("e_as_id", stationId)))
                .orElseThrow(() -> link.fault(
                        "mask_id",
                        "the mask has ES_ID " + stationId + ", but e_as_stn has no such specific earth station")));
    }

    private Optional<Row> station(Predicate<Row> wanted) {
        return notice.rows(Table.E_AS_STN).stream().filter(wanted).findFirst();
    }

    private static boolean matches(Row link, Row station, String linkColumn, String stationColumn) {
        Integer value = link.integer(linkColumn);
        return value != null && value >= 0 && station.is(stationColumn, value);
    }

    private static Site siteOf(Row station) {
        String name =
                station.value("stn_name") != null ? station.text("stn_name") : "station " + station.text("seq_no");
        return new Site(name, station.required("lat_dec", -90, 90), station.required("long_dec", -360, 360));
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
            return new ParameterSet(
                    id, info == null ? new Band(0, Double.MAX_VALUE) : Bands.maskBand(info.get(0)), null);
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
