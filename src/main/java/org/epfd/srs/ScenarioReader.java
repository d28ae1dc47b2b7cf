package org.epfd.srs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epfd.filing.Emission;
import org.epfd.filing.FiledMask;
import org.epfd.filing.FiledParameters;
import org.epfd.filing.Group;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.Scenario;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.srs.internal.Bands;
import org.epfd.srs.internal.NoticeHead;

/** Gives every band of a notice a scenario. A notice in the v9 layout is a single one. */
record ScenarioReader(Notice notice, LinkReader links, Consumer<String> warnings) {
    List<Scenario> read(List<Group> groups) {
        List<Emission> ofGroups =
                groups.stream().flatMap(group -> group.emissions().stream()).toList();
        Set<Integer> ids = new TreeSet<>();
        Stream.of(Table.EPFD_FREQ, Table.EPFD_PARAM, Table.MASK_LNK1, Table.MASK_LNK2)
                .forEach(table -> ids.addAll(notice.by(table, "scen_id").keySet()));
        if (ids.isEmpty()) {
            return List.of(new Scenario(
                    ofGroups,
                    links.links(null),
                    TabledParameters.of(notice.only(Table.NON_GEO), notice.rows(Table.SAT_OPER), warnings)));
        }
        List<Scenario> scenarios = ids.stream().map(id -> listed(id, ofGroups)).toList();
        List<Emission> listed = scenarios.stream()
                .flatMap(scenario -> scenario.emissions().stream())
                .toList();
        for (Emission emission : ofGroups) {
            List<Band> taken = listed.stream()
                    .filter(other -> other.downlink() == emission.downlink())
                    .map(Emission::band)
                    .toList();
            BandSets.less(emission.band(), taken).forEach(band -> place(emission, band, scenarios));
        }
        return scenarios;
    }

    /** A band is as recent as the latest group in it. */
    private Scenario listed(int id, List<Emission> ofGroups) {
        List<Emission> emissions = new ArrayList<>();
        for (Row row : notice.by(Table.EPFD_FREQ, "scen_id").getOrDefault(id, List.of())) {
            boolean downlink = Bands.emits(row);
            Band band = Bands.band(row);
            LocalDate received = NoticeHead.of(notice).received();
            emissions.add(new Emission(downlink, band, null, received));
            ofGroups.stream()
                    .filter(own -> own.downlink() == downlink && own.band().overlaps(band))
                    .filter(own -> received != null
                            && own.received() != null
                            && own.received().isAfter(received))
                    .map(own -> new Emission(downlink, band.common(own.band()), null, own.received()))
                    .distinct()
                    .forEach(emissions::add);
        }
        return new Scenario(emissions, links.links(id), tabled(id));
    }

    private FiledParameters tabled(int id) {
        List<Row> common = notice.rows(Table.SAT_OPER).stream()
                .filter(row -> row.value("scen_id") == null)
                .toList();
        FiledParameters system = TabledParameters.of(
                notice.only(Table.NON_GEO), notice.by(Table.SAT_OPER, "scen_id").getOrDefault(id, common), warnings);
        List<Row> own = notice.by(Table.EPFD_PARAM, "scen_id").getOrDefault(id, List.of());
        for (String column : List.of("x_zone", "nbr_sat_td", "density", "avg_dist")) {
            if (notice.only(Table.NON_GEO).value(column) != null
                    && own.stream().allMatch(row -> row.value(column) == null)) {
                warnings.accept(
                        "Table epfd_param gives scenario " + id + " no " + column + "; that of non_geo stands in.");
            }
        }
        return own.isEmpty()
                ? system
                : TabledParameters.of(own.get(0), List.of(), warnings).over(system);
    }

    /** A band that no scenario lists joins each one that has a mask for it. What has none goes to the first, as lacking. */
    private static void place(Emission emission, Band band, List<Scenario> scenarios) {
        MaskKind kind = emission.downlink() ? MaskKind.PFD : MaskKind.EARTH_STATION;
        List<Band> masked = new ArrayList<>();
        BiConsumer<Scenario, Band> join = (scenario, piece) -> scenario.emissions()
                .add(new Emission(emission.downlink(), piece, emission.group(), emission.received()));
        for (Scenario scenario : scenarios) {
            List<Band> own = BandSets.within(
                    band,
                    scenario.links().stream()
                            .map(MaskLink::mask)
                            .filter(mask -> mask.kind() == kind)
                            .map(FiledMask::band)
                            .toList());
            own.forEach(piece -> join.accept(scenario, piece));
            masked.addAll(own);
        }
        BandSets.less(band, masked).forEach(piece -> join.accept(scenarios.get(0), piece));
    }
}
