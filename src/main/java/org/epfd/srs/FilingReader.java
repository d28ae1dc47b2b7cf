package org.epfd.srs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.Emission;
import org.epfd.filing.Filing;
import org.epfd.filing.Group;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.ParameterSet;
import org.epfd.filing.Scenario;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.orbit.Orbit;
import org.epfd.srs.internal.Bands;
import org.epfd.srs.internal.BeamReader;
import org.epfd.srs.internal.Exemptions;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.srs.internal.Stations;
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
        NoticeHead head = NoticeHead.of(notice);
        if (!Set.of("N", "").contains(head.type())) {
            return "The notice is not for a non-GSO system (ntc_type " + head.type() + ").";
        }
        if (!Set.of("C", "N", "").contains(head.purpose())) {
            return "Only notices for coordination or notification are examined (ntf_rsn is " + head.purpose() + ").";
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
        NoticeHead head = NoticeHead.of(notice);
        return head.suppresses()
                ? "The notice is a suppression" + head.ofTarget() + ", so there is nothing to examine."
                : null;
    }

    /** Checks of its parts that {@link #read} and the runs would make in turn, stopping at the first that fails. */
    public static List<Runnable> partChecks(Notice notice, Function<String, Bytes> content) {
        List<Runnable> checks = new ArrayList<>();
        checks.add(() -> groups(notice));
        checks.add(() -> TabledParameters.of(notice.only(Table.NON_GEO), List.of(), warning -> {}));
        if (!notice.rows(Table.MASK_INFO).isEmpty()) {
            checks.add(() -> Constellations.read(notice, warning -> {}));
            checks.add(() -> new LinkReader(notice, content, warning -> {}).parameterSets());
            checks.add(() -> new LinkReader(notice, content, warning -> {}).links(null));
        }
        return checks;
    }

    /** Of any notice. For an earth station, an emission's {@code downlink} is what the station sends. */
    public static List<Group> groups(Notice notice) {
        return GroupBands.of(notice).stream()
                .map(bands -> group(notice, bands, bands.uses(), null))
                .toList();
    }

    /** The different orbits of any notice, examined or not. */
    public static List<Orbit> orbits(Notice notice) {
        return notice.rows(Table.ORBIT).stream()
                .map(row -> new PlaneReader(row, warning -> {}).orbit())
                .distinct()
                .toList();
    }

    /**
     * Every band in which it may transmit, which needs only the tables of a {@link Register}. A mask's band counts,
     * since the group's may be typed wrongly.
     *
     * @throws BadInputException if it has no band at all
     */
    public static List<Band> downlinks(Notice notice) {
        List<GroupBands.Use> uses = Stream.concat(
                        notice.rows(Table.EPFD_FREQ).stream()
                                .map(row -> new GroupBands.Use(Bands.emits(row), Bands.band(row))),
                        GroupBands.of(notice).stream().flatMap(group -> group.uses().stream()))
                .toList();
        if (uses.isEmpty()) {
            throw bandless(notice);
        }
        return BandSets.joined(Stream.concat(
                        uses.stream().filter(GroupBands.Use::emits).map(GroupBands.Use::band),
                        Bands.masks(notice).values().stream()
                                .filter(mask -> mask.is("f_mask", "P") && Bands.given(mask))
                                .map(Bands::maskBand))
                .toList());
    }

    private static BadInputException bandless(Notice notice) {
        return new BadInputException(
                "notice " + notice.id() + ", table grp, column freq_min: the notice has no band at all");
    }

    private Filing read(Function<String, Bytes> content) {
        Row head = notice.only(Table.NOTICE);
        for (String column : List.of("ntc_type", "ntf_rsn")) {
            if (head.value(column) == null) {
                throw head.fault(column, "no value");
            }
        }
        if (GroupBands.of(notice).isEmpty() && notice.rows(Table.EPFD_FREQ).isEmpty()) {
            throw bandless(notice);
        }
        LinkReader links = new LinkReader(notice, content, warnings::add);
        List<Group> groups = examinedGroups(links.links(null));
        List<Scenario> scenarios = new ScenarioReader(notice, links, warnings::add).read(groups);
        List<ParameterSet> sets = links.parameterSets();
        links.noteUnlinked();
        return new Filing(
                notice.id(),
                notice.name(),
                null,
                found -> Constellations.read(notice, found),
                scenarios,
                Stream.concat(groups.stream(), stationsWithoutGroup(groups, links))
                        .toList(),
                sets,
                List.copyOf(warnings),
                BeamReader.read(notice));
    }

    /** A gap between a group's assignments is examined as far as a mask is linked for it. */
    private List<Group> examinedGroups(List<MaskLink> links) {
        Exemptions exemptions = new Exemptions(notice);
        List<Group> groups = new ArrayList<>();
        for (GroupBands bands : GroupBands.of(notice)) {
            List<GroupBands.Use> uses = new ArrayList<>(bands.uses());
            for (GroupBands.Use gap : bands.gaps()) {
                List<Band> masked = links.stream()
                        .filter(link -> link.mask().kind() == (gap.emits() ? MaskKind.PFD : MaskKind.EARTH_STATION))
                        .filter(link -> link.group() == null || link.group() == bands.id())
                        .map(link -> link.mask().band())
                        .toList();
                BandSets.within(gap.band(), masked).forEach(band -> uses.add(new GroupBands.Use(gap.emits(), band)));
            }
            for (boolean emits : List.of(true, false)) {
                List<Band> own = bands.uses().stream()
                        .filter(use -> use.emits() == emits)
                        .map(GroupBands.Use::band)
                        .toList();
                if (exemptions.otherClass(bands.id(), emits, own).isPresent()) {
                    uses.removeIf(use -> use.emits() == emits);
                }
            }
            if (bands.row() == null) {
                warnings.add("Table freq has rows of group " + bands.id()
                        + ", which table grp lacks; they are examined all the same.");
            }
            groups.add(group(notice, bands, uses, exemptions.received(bands.row())));
        }
        return groups;
    }

    private static Group group(
            Notice notice, GroupBands bands, List<GroupBands.Use> uses, @Nullable LocalDate received) {
        Row row = bands.row();
        return new Group(
                bands.id(),
                uses.stream()
                        .map(use -> new Emission(use.emits(), use.band(), bands.id(), received))
                        .toList(),
                row == null ? null : row.optional("elev_min", 0, 90),
                narrowestDeg(notice.rows(Table.E_AS_STN).stream().filter(station -> station.is("grp_id", bands.id()))),
                row == null ? null : row.real("gso_sep"));
    }

    /** A station without a group has a beamwidth all the same, in the bands of the masks. */
    private Stream<Group> stationsWithoutGroup(List<Group> groups, LinkReader links) {
        Set<Integer> known = groups.stream().map(Group::id).collect(Collectors.toSet());
        return notice.rows(Table.E_AS_STN).stream()
                .filter(station -> !known.contains(station.id("grp_id")))
                .map(station -> new Group(
                        Stations.NO_GROUP,
                        links.links(null).stream()
                                .filter(link -> link.mask().kind() == MaskKind.EARTH_STATION)
                                .filter(link -> Objects.equals(
                                        link.site(),
                                        Stations.specific(station) ? Stations.site(notice, station) : null))
                                .map(link -> new Emission(false, link.mask().band(), null, null))
                                .toList(),
                        null,
                        narrowestDeg(Stream.of(station))));
    }

    private static @Nullable Double narrowestDeg(Stream<Row> stations) {
        return stations.map(station -> station.optional("bmwdth", 0, 360))
                .filter(deg -> deg != null && deg > 0)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
