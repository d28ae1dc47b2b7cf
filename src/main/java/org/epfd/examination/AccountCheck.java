package org.epfd.examination;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.Site;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.limits.internal.BandSets;
import org.epfd.mask.Mask;
import org.epfd.plan.Agenda;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.AccountLine.Place;
import org.epfd.results.internal.AccountLine.Status;
import org.epfd.results.internal.AccountLine.Subject;
import org.epfd.srs.Row;
import org.epfd.srs.internal.LinkRow;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.srs.internal.Stations;
import org.jspecify.annotations.Nullable;

/** Sets what one file of a notice holds against the runs that were made for the notice, band by band. */
final class AccountCheck {
    /**
     * @param directions those that the provision concerns
     * @param station under Nos. 9.7A and 9.7B, where only the station's own bands are of concern
     */
    record Concern(
            LimitSet limits,
            List<Direction> directions,
            @Nullable Integer station) {}

    /** @param number its place among all the items of the examination */
    record NumberedItem(int number, Item item, SystemFile file) {}

    static final String WHOLE_SYSTEM = "the whole system";

    private static final int MOST_NAMES = 8;

    private final SystemFile file;
    private final Inventory filed;
    private final Concern concern;
    private final List<NumberedItem> made;
    private final List<Agenda.Omission> omissions;
    private final Consumer<String> warnings;
    private final Map<Optional<Integer>, Coverage> configurations = new LinkedHashMap<>();

    /** Each line without its band, and the pieces for which it holds. */
    private final Map<AccountLine, List<Band>> lines = new LinkedHashMap<>();

    /**
     * @param made the runs of all the notice's files
     * @param omissions what the making of this file's runs found lacking
     */
    AccountCheck(
            SystemFile file,
            Concern concern,
            List<NumberedItem> made,
            List<Agenda.Omission> omissions,
            Consumer<String> warnings) {
        this.file = file;
        this.concern = concern;
        this.made = made;
        this.omissions = omissions;
        this.warnings = warnings;
        filed = new Inventory(file.rows());
        Set<Mask> silent = Stream.concat(Stream.of(file), made.stream().map(NumberedItem::file))
                .distinct()
                .flatMap(each -> each.filing().scenarios().stream())
                .flatMap(scenario -> scenario.links().stream())
                .map(MaskLink::mask)
                .filter(FiledMask::silent)
                .map(FiledMask::content)
                .collect(Collectors.toSet());
        filed.configurations().forEach((id, satellites) -> configurations.put(id, new Coverage(satellites, silent)));
    }

    Set<Optional<Integer>> configurations() {
        return configurations.keySet();
    }

    List<AccountLine> lines() {
        for (Direction direction : concern.directions) {
            Set<Band> edges = new HashSet<>();
            filed.uses.forEach(use -> edges.add(use.band()));
            concern.limits.entries().forEach(entry -> edges.add(entry.band()));
            concern.limits.gaps().forEach(gap -> edges.add(gap.band()));
            made.forEach(run -> edges.addAll(run.item.bands()));
            omissions.stream()
                    .map(Agenda.Omission::band)
                    .filter(Objects::nonNull)
                    .forEach(edges::add);
            filed.gaps.forEach(use -> edges.add(use.band()));
            BandSets.ALL.cutBy(edges).forEach(piece -> account(direction, piece));
            accountForMasks(direction);
        }
        if (lines.keySet().stream()
                .anyMatch(line ->
                        line.place().direction() == Direction.UP && line.place().table() != null)) {
            List<Row> stray = filed.strayStations();
            if (!stray.isEmpty()) {
                add(
                        place(null, Direction.UP, null),
                        null,
                        stations(stray.stream().map(Stations::name).toList()),
                        Status.NOT_EXAMINED,
                        "neither a group nor a mask says in which band it transmits");
            }
        }
        List<AccountLine> joined = new ArrayList<>();
        lines.forEach((line, pieces) -> {
            if (pieces.isEmpty()) {
                joined.add(line);
            }
            BandSets.joined(pieces).forEach(band -> joined.add(line.in(band)));
        });
        return joined;
    }

    private void account(Direction direction, Band piece) {
        List<Inventory.FiledBand> here = filed.uses.stream()
                .filter(use -> use.causes(direction, piece))
                .collect(Collectors.toCollection(ArrayList::new));
        List<LimitSet.Entry> entries = entries(direction, piece);
        List<LimitSet.Gap> gaps = gaps(direction, piece);
        for (Inventory.FiledBand gap : filed.gaps) {
            if (gap.causes(direction, piece) && gap.otherClass() == null && here.isEmpty() && !entries.isEmpty()) {
                if (made.stream().anyMatch(run -> covers(run, direction, piece))
                        || omissions.stream().anyMatch(omission -> bears(omission, direction, piece))) {
                    here.add(gap);
                } else if (direction != Direction.IS) {
                    warnings.accept(
                            "Group " + gap.group() + " spans " + gap.band()
                                    + ", but has neither an assignment in table freq nor a mask there, so that band is taken as unused.");
                }
            }
        }
        if (here.isEmpty()) {
            return;
        }
        if (entries.isEmpty() && gaps.isEmpty()) {
            if (direction != Direction.IS && concern.station == null) {
                add(
                        place(null, direction, null),
                        piece,
                        Subject.of(WHOLE_SYSTEM),
                        Status.EXEMPT,
                        "no limit in the band");
            }
            return;
        }
        here.stream()
                .filter(use -> use.otherClass() != null)
                .collect(Collectors.groupingBy(
                        use -> Objects.requireNonNull(use.otherClass()), TreeMap::new, Collectors.toList()))
                .forEach((classes, uses) -> add(
                        place(null, direction, null),
                        piece,
                        groups(uses),
                        Status.EXEMPT,
                        "class of station " + classes + ", not EC"));
        here.removeIf(use -> use.otherClass() != null);
        if (!here.isEmpty()) {
            gaps.forEach(gap -> add(
                    place(null, direction, null), piece, Subject.of(WHOLE_SYSTEM), Status.NOT_EXAMINED, gap.reason()));
            entries.stream()
                    .collect(Collectors.groupingBy(entry -> entry.limit().table(), TreeMap::new, Collectors.toList()))
                    .forEach((table, curves) -> accountForTable(curves, piece, here));
        }
    }

    private void accountForTable(List<LimitSet.Entry> curves, Band piece, List<Inventory.FiledBand> here) {
        Limit first = curves.get(0).limit();
        Map<Boolean, List<Inventory.FiledBand>> bound = here.stream()
                .collect(Collectors.partitioningBy(
                        use -> curves.stream().anyMatch(curve -> curve.binds(use.received()))));
        List<Inventory.FiledBand> binding = Objects.requireNonNull(bound.get(true));
        List<Inventory.FiledBand> early = Objects.requireNonNull(bound.get(false));
        if (!early.isEmpty() && (binding.isEmpty() || early.stream().anyMatch(use -> use.group() != null))) {
            add(
                    place(null, first.direction(), first.table()),
                    piece,
                    groups(early),
                    Status.EXEMPT,
                    "received by " + curves.get(0).receivedAfter() + " (No. 22.5H)");
        }
        if (!binding.isEmpty()) {
            List<Limit> limits = curves.stream()
                    .filter(curve -> binding.stream().anyMatch(use -> curve.binds(use.received())))
                    .map(LimitSet.Entry::limit)
                    .toList();
            Set<Integer> groups = binding.stream()
                    .map(Inventory.FiledBand::group)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            configurations.forEach((id, coverage) -> accountForRuns(
                    place(id.orElse(null), first.direction(), first.table()), piece, limits, groups, coverage));
        }
    }

    /** A satellite is in a run only if it is in one for every curve of the table. */
    private void accountForRuns(Place place, Band piece, List<Limit> limits, Set<Integer> groups, Coverage coverage) {
        Direction direction = limits.get(0).direction();
        List<NumberedItem> found = made.stream()
                .filter(run -> covers(run, direction, piece)
                        && Objects.equals(run.item.run().configuration().id(), place.configuration())
                        && limits.stream().anyMatch(limit -> tests(run.item.run(), limit)))
                .toList();
        boolean own = found.stream().anyMatch(run -> run.file.equals(file));
        List<NumberedItem> runs =
                found.stream().filter(run -> !own || run.file.equals(file)).toList();
        List<Run> all = runs.stream().map(run -> run.item.run()).toList();
        BitSet emitting = coverage.emitting(all);
        limits.forEach(limit -> emitting.and(
                coverage.emitting(all.stream().filter(run -> tests(run, limit)).toList())));
        BitSet silenced = coverage.silenced(all);
        silenced.andNot(coverage.emitting(all));
        BitSet missing = coverage.where(satellite -> true);
        missing.andNot(emitting);
        missing.andNot(silenced);
        BitSet beamless = missing.isEmpty()
                ? new BitSet()
                : coverage.where(
                        satellite -> !filed.beams.carriesAny(groups, satellite.plane(), satellite.satellite()));
        beamless.and(missing);
        missing.andNot(beamless);

        Set<Site> sites = new LinkedHashSet<>();
        all.forEach(run -> sites.addAll(
                run.emitters() instanceof Emitters.SpecificStations specific
                        ? specific.eirp().keySet()
                        : Set.of()));
        // Another file of the notice may have the masks for a band that this one only lists.
        String causes = omissions.stream()
                .filter(omission -> (own || runs.isEmpty())
                        && bears(omission, direction, piece)
                        && Objects.equals(omission.table(), place.table())
                        && Objects.equals(omission.configuration(), place.configuration()))
                .map(Agenda.Omission::cause)
                .distinct()
                .collect(Collectors.joining("; "));
        if (!sites.isEmpty()) {
            missing.clear(); // A specific station transmits only to the satellites that its links name.
        }
        if (!emitting.isEmpty()) {
            Subject satellites = coverage.subject(emitting);
            Subject stations = sites.isEmpty()
                    ? new Subject("typical earth stations", 0, 1)
                    : stations(sites.stream().map(Site::name).toList());
            add(
                    new AccountLine(
                            place,
                            null,
                            direction != Direction.UP
                                    ? satellites
                                    : new Subject(
                                            stations.text() + ", with " + satellites.text(),
                                            satellites.satellites(),
                                            stations.stations()),
                            Status.IN_RUN,
                            runs.stream().map(NumberedItem::number).toList(),
                            ""),
                    piece);
        }
        if (all.stream().anyMatch(coverage::grounded)) {
            add(
                    place,
                    piece,
                    coverage.subject(emitting),
                    Status.NOT_EXAMINED,
                    "no satellite ever reaches its minimum operating height (op_ht), so the runs show nothing");
        }
        if (!silenced.isEmpty()) {
            add(place, piece, coverage.subject(silenced), Status.EXEMPT, "silenced by a mask of -999");
        }
        if (!beamless.isEmpty()) {
            add(
                    place,
                    piece,
                    coverage.subject(beamless),
                    Status.EXEMPT,
                    "orbit_lnk and sat_lnk give them no beam in the band");
        }
        if (!missing.isEmpty() || !causes.isEmpty()) {
            add(
                    place,
                    piece,
                    missing.isEmpty() ? Subject.of("some of its links") : coverage.subject(missing),
                    Status.NOT_EXAMINED,
                    causes.isEmpty() ? "no mask that is linked gives them a run" : causes);
        }
        if (direction == Direction.UP && !runs.isEmpty()) {
            accountForStations(
                    place,
                    piece,
                    groups,
                    sites,
                    all.stream().anyMatch(run -> run.emitters() instanceof Emitters.TypicalStations));
        }
    }

    private void accountForStations(Place place, Band piece, Set<Integer> groups, Set<Site> sites, boolean typical) {
        List<String> left = filed.stations(piece, groups).stream()
                .filter(station -> Stations.specific(station)
                        ? !sites.contains(Stations.site(filed.notice, station))
                        : !typical || filed.passedOver(station, piece))
                .map(station -> Stations.name(station)
                        + (station.value("e_as_id") != null
                                ? " (e_as_id " + station.text("e_as_id") + ")"
                                : " (group " + station.text("grp_id") + ", seq_no " + station.text("seq_no") + ")"))
                .distinct()
                .toList();
        if (!left.isEmpty()) {
            add(
                    place,
                    piece,
                    stations(left),
                    Status.NOT_EXAMINED,
                    "no earth-station e.i.r.p. mask of its own is linked and has arrived");
        }
    }

    /** A mask that meets none of the bands that it is linked for may be the only trace of a band that was typed wrongly. */
    private void accountForMasks(Direction direction) {
        MaskKind kind = switch (direction) {
            case DOWN -> MaskKind.PFD;
            case UP -> MaskKind.EARTH_STATION;
            case IS -> MaskKind.SATELLITE;
        };
        LocalDate received = NoticeHead.of(filed.notice).received();
        for (Inventory.LinkedMask mask : filed.masks()) {
            boolean limited = entries(direction, mask.band()).stream().anyMatch(entry -> entry.binds(received))
                    || !gaps(direction, mask.band()).isEmpty();
            if (mask.kind() != kind
                    || !limited
                    || file.filing().scenarios().stream()
                            .flatMap(scenario -> scenario.links().stream())
                            .anyMatch(link ->
                                    link.mask().id() == mask.id() && link.mask().silent())) {
                continue;
            }
            List<Inventory.FiledBand> met = filed.uses.stream()
                    .filter(use -> use.causes(direction, mask.band()))
                    .toList();
            boolean inOtherFile = made.stream()
                    .anyMatch(run -> !run.file.equals(file)
                            && covers(run, direction, mask.band())
                            && configurations.containsKey(Optional.ofNullable(
                                    run.item.run().configuration().id())));
            boolean used = made.stream()
                    .anyMatch(run -> run.file.equals(file)
                            && run.item.run().direction() == direction
                            && run.item.run().emitters().masks().stream().anyMatch(each -> each.id() == mask.id()));
            if (met.isEmpty()
                    ? !inOtherFile
                    : !used && !mask.links().isEmpty() && mask.links().stream().noneMatch(link -> meets(link, met))) {
                add(
                        place(null, direction, null),
                        mask.band(),
                        Subject.of(kind.label() + " " + mask.id()),
                        Status.NOT_EXAMINED,
                        "it lies under a limit, but overlaps no band of "
                                + (met.isEmpty() ? "the notice" : "the group or scenario that it is linked to")
                                + "; a band may be missing, or typed in another unit");
            }
        }
    }

    private static boolean meets(LinkRow link, List<Inventory.FiledBand> uses) {
        List<Band> listed = uses.stream()
                .filter(use -> use.scenario() != null)
                .map(Inventory.FiledBand::band)
                .toList();
        return uses.stream()
                .anyMatch(use -> link.scenario() != null
                        ? use.scenario() != null
                                ? Objects.equals(link.scenario(), use.scenario())
                                : !BandSets.less(use.band(), listed).isEmpty()
                        : link.group() == null || use.group() == null || Objects.equals(link.group(), use.group()));
    }

    private List<LimitSet.Entry> entries(Direction direction, Band band) {
        return concern.limits.entries().stream()
                .filter(entry ->
                        entry.limit().direction() == direction && entry.band().overlaps(band))
                .toList();
    }

    private List<LimitSet.Gap> gaps(Direction direction, Band band) {
        return concern.limits.gaps().stream()
                .filter(gap -> gap.direction() == direction && gap.band().overlaps(band))
                .toList();
    }

    private static boolean covers(NumberedItem run, Direction direction, Band piece) {
        return run.item.run().direction() == direction && BandSets.overlap(piece, run.item.bands());
    }

    private static boolean bears(Agenda.Omission omission, Direction direction, Band piece) {
        return omission.direction() == direction
                && (omission.band() == null || omission.band().overlaps(piece));
    }

    /** The level of a trigger is settled only with the run. */
    private static boolean tests(Run run, Limit limit) {
        return limit.trigger()
                ? run.limit().victim().equals(limit.victim()) && run.limit().bandwidthKhz() == limit.bandwidthKhz()
                : run.limit().equals(limit);
    }

    private static Subject groups(List<Inventory.FiledBand> uses) {
        Set<Integer> ids = uses.stream()
                .map(Inventory.FiledBand::group)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return Subject.of(
                ids.isEmpty() ? WHOLE_SYSTEM : (ids.size() == 1 ? "group " : "groups ") + AccountLine.ranges(ids));
    }

    private static Subject stations(List<String> names) {
        return new Subject(
                (names.size() == 1 ? "earth station " : "earth stations ")
                        + names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : ""),
                0,
                names.size());
    }

    private Place place(@Nullable Integer configuration, Direction direction, @Nullable String table) {
        return new Place(filed.notice.id(), concern.station, configuration, direction, table);
    }

    private void add(Place place, @Nullable Band piece, Subject subject, Status status, String reason) {
        add(new AccountLine(place, null, subject, status, List.of(), reason), piece);
    }

    private void add(AccountLine line, @Nullable Band piece) {
        lines.computeIfAbsent(line, key -> new ArrayList<>())
                .addAll(Stream.ofNullable(piece).toList());
    }
}
