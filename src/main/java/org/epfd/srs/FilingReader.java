package org.epfd.srs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.filing.Emission;
import org.epfd.filing.FiledParameters;
import org.epfd.filing.Filing;
import org.epfd.filing.Group;
import org.epfd.filing.MaskKind;
import org.epfd.filing.ParameterSet;
import org.epfd.filing.Scenario;
import org.epfd.limits.Band;
import org.epfd.orbit.Orbit;
import org.epfd.plan.MaskChecks;
import org.epfd.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Turns the SRS rows of a non-GSO notice, in either layout, into a filing. */
public final class FilingReader {
    private final Notice notice;
    private final Set<String> warnings = new LinkedHashSet<>();

    private FilingReader(Notice notice) {
        this.notice = notice;
    }

    /** @param content the mask XML that has a hash */
    public static Filing read(Notice notice, Function<String, Bytes> content) {
        String exemption = exemption(notice);
        return exemption != null
                ? Filing.exempt(notice.id(), notice.name(), exemption)
                : new FilingReader(notice).read(content);
    }

    /** Why the notice is not examined as a non-GSO system; null if it is. A blank code is no reason, and is refused later. */
    public static @Nullable String exemption(Notice notice) {
        Row head = notice.only(Table.NOTICE);
        if (!Set.of("N", "").contains(head.text("ntc_type"))) {
            return "The notice is not for a non-GSO system (ntc_type " + head.text("ntc_type") + ").";
        }
        if (!Set.of("C", "N", "").contains(head.text("ntf_rsn"))) {
            return "Only notices for coordination or notification are examined (ntf_rsn is " + head.text("ntf_rsn")
                    + ").";
        }
        String suppression = suppression(notice);
        if (suppression != null) {
            return suppression;
        }
        if (notice.rows(Table.NON_GEO).stream().anyMatch(row -> !Set.of("T", "").contains(row.text("ref_body")))) {
            return "The system does not orbit the Earth (ref_body).";
        }
        return null;
    }

    /** Why a notice that withdraws something is not examined; null for any other. */
    public static @Nullable String suppression(Notice notice) {
        Row head = notice.only(Table.NOTICE);
        return head.is("act_code", "S")
                ? "The notice is a suppression"
                        + (head.value("tgt_ntc_id") == null ? "" : " of notice " + head.text("tgt_ntc_id"))
                        + ", so there is nothing to examine."
                : null;
    }

    /** Checks of its parts that {@link #read} and the runs would make in turn, stopping at the first that fails. */
    public static List<Runnable> partChecks(Notice notice, Function<String, Bytes> content) {
        List<Runnable> checks = new ArrayList<>();
        checks.add(() -> groups(notice));
        checks.add(() -> TabledParameters.of(notice.only(Table.NON_GEO), List.of()));
        if (!notice.rows(Table.MASK_INFO).isEmpty()) {
            checks.add(() -> Constellations.read(notice, warning -> {}));
            checks.add(() -> new LinkReader(notice, content, warning -> {}).parameterSets());
            checks.add(() -> MaskChecks.requireFalling(
                    notice.id(),
                    new LinkReader(notice, content, warning -> {})
                            .links(null).stream()
                                    .filter(link -> link.mask().kind() == MaskKind.EARTH_STATION)
                                    .map(link -> link.mask().content())
                                    .filter(Objects::nonNull)));
        }
        return checks;
    }

    /** Of any notice. For an earth station, an emission's {@code downlink} is what the station sends. */
    public static List<Group> groups(Notice notice) {
        return new FilingReader(notice).readGroups(null);
    }

    /** The different orbits of any notice, examined or not. */
    public static List<Orbit> orbits(Notice notice) {
        return notice.rows(Table.ORBIT).stream()
                .map(row -> new PlaneReader(row, warning -> {}).orbit())
                .distinct()
                .toList();
    }

    /** The downlink bands, which need only the tables of a {@link Register}. */
    public static List<Band> downlinks(Notice notice) {
        List<Row> scenarios = notice.rows(Table.EPFD_FREQ);
        if (!scenarios.isEmpty()) {
            return scenarios.stream().filter(Bands::emits).map(Bands::band).toList();
        }
        List<Emission> emissions = groups(notice).stream()
                .flatMap(group -> group.emissions().stream())
                .toList();
        return emissions.stream().filter(Emission::downlink).map(Emission::band).toList();
    }

    private Filing read(Function<String, Bytes> content) {
        Row head = notice.only(Table.NOTICE);
        for (String column : List.of("ntc_type", "ntf_rsn")) {
            if (head.value(column) == null) {
                throw head.fault(column, "no value");
            }
        }
        LinkReader links = new LinkReader(notice, content, warnings::add);
        List<Group> groups = readGroups(head.date("d_rcv"));
        List<Scenario> scenarios = scenarios(groups, links, head.date("d_rcv"));
        if (scenarios.get(0).emissions().isEmpty()) {
            throw new BadInputException(
                    "notice " + notice.id() + ", table grp, column freq_min: the notice has no band at all");
        }
        List<ParameterSet> sets = links.parameterSets();
        return new Filing(
                notice.id(),
                notice.name(),
                null,
                found -> Constellations.read(notice, found),
                scenarios,
                groups,
                sets,
                List.copyOf(warnings));
    }

    private List<Group> readGroups(@Nullable LocalDate noticeReceived) {
        Map<Integer, List<Row>> bands = Bands.ofGroups(notice);
        Map<Integer, List<Row>> stations = notice.by(Table.E_AS_STN, "grp_id");
        List<Group> groups = new ArrayList<>();
        for (Row row : notice.rows(Table.GRP)) {
            int id = row.id("grp_id");
            LocalDate received = row.value("d_rcv") != null ? row.date("d_rcv") : noticeReceived;
            List<Emission> emissions = bands.getOrDefault(id, List.of()).stream()
                    .map(band -> new Emission(
                            Bands.emits(band.value("emi_rcp") != null ? band : row), Bands.band(band), id, received))
                    .distinct()
                    .toList();
            Double beamwidthDeg = stations.getOrDefault(id, List.of()).stream()
                    .map(station -> station.optional("bmwdth", 0, 360))
                    .filter(deg -> deg != null && deg > 0)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            groups.add(new Group(id, emissions, row.optional("elev_min", 0, 90), beamwidthDeg));
        }
        return groups;
    }

    private List<Scenario> scenarios(List<Group> groups, LinkReader links, @Nullable LocalDate received) {
        Row system = notice.only(Table.NON_GEO);
        Map<Integer, List<Row>> bands = notice.by(Table.EPFD_FREQ, "scen_id");
        if (bands.isEmpty()) {
            List<Emission> emissions =
                    groups.stream().flatMap(group -> group.emissions().stream()).toList();
            return List.of(new Scenario(
                    emissions, links.links(null), TabledParameters.of(system, notice.rows(Table.SAT_OPER))));
        }
        List<Row> common = notice.rows(Table.SAT_OPER).stream()
                .filter(row -> row.value("scen_id") == null)
                .toList();
        List<Scenario> scenarios = new ArrayList<>();
        bands.forEach((id, rows) -> {
            FiledParameters tabled = TabledParameters.of(
                    system, notice.by(Table.SAT_OPER, "scen_id").getOrDefault(id, common));
            for (Row own : notice.by(Table.EPFD_PARAM, "scen_id").getOrDefault(id, List.of())) {
                tabled = TabledParameters.of(own, List.of()).over(tabled);
            }
            List<Emission> emissions = rows.stream()
                    .map(row -> new Emission(Bands.emits(row), Bands.band(row), null, received))
                    .toList();
            scenarios.add(new Scenario(emissions, links.links(id), tabled));
        });
        return scenarios;
    }
}
