package org.epfd.plan;

import static java.lang.Math.max;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.filing.Configuration;
import org.epfd.filing.Emission;
import org.epfd.filing.FiledMask;
import org.epfd.filing.Filing;
import org.epfd.filing.Group;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Operation;
import org.epfd.filing.ParameterSet;
import org.epfd.filing.Scenario;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.jspecify.annotations.Nullable;

/** Determines the runs that a filing needs under a set of limits (S.1503-3 D2). */
public final class Runs {

    /** Runs that agree in all of this are one. */
    private record Key(Configuration configuration, Limit limit, Emitters emitters, OperatingParameters parameters) {}

    private record Links(Constellation constellation, BandLinks band) {}

    private final Filing filing;
    private final Edition edition;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Agenda.Omission> omissions = new LinkedHashSet<>();
    private final Map<Links, BandEmitters> emitters = new HashMap<>();
    private final Map<Key, Double> lowestMhz = new LinkedHashMap<>();
    private final Map<Key, Double> narrowestStationDeg = new HashMap<>();
    private final Map<Key, List<Band>> pieces = new HashMap<>();

    private Runs(Filing filing, Edition edition) {
        this.edition = edition;
        edition.reservation().ifPresent(warnings::add);
        this.filing = filing;
        warnings.addAll(filing.warnings());
    }

    /** @throws BadInputException if the filing fails a check of Part B5 */
    public static Agenda of(Filing filing, LimitSet limits, Edition edition) {
        String exemption = filing.exemption();
        return exemption != null
                ? new Agenda(List.of(), Map.of(), List.of(), List.of(exemption))
                : new Runs(filing, edition).determine(limits);
    }

    private Agenda determine(LimitSet limits) {
        List<Emission> all = filing.scenarios().stream()
                .flatMap(scenario -> scenario.emissions().stream())
                .toList();
        for (LimitSet.Gap gap : limits.gaps()) {
            if (all.stream()
                    .anyMatch(emission ->
                            emission.causes(gap.direction()) && emission.band().overlaps(gap.band()))) {
                omissions.add(new Agenda.Omission(
                        gap.direction(),
                        null,
                        gap.band(),
                        "epfd %s in %s is not examined: %s."
                                .formatted(gap.direction().label(), gap.band(), gap.reason()),
                        null,
                        gap.reason()));
            }
        }
        List<LimitSet.Entry> entries = limits.entries().stream()
                .filter(entry -> !bound(all, entry, entry.band()).isEmpty())
                .toList();
        if (!entries.isEmpty()) {
            for (Configuration configuration : filing.configurations().apply(warnings::add)) {
                for (Scenario scenario : scenariosOf(configuration)) {
                    entries.forEach(entry -> determine(configuration, scenario, entry));
                }
            }
        } else if (omissions.isEmpty()) {
            warnings.add("The notice has no band under a limit.");
        }
        Map<Run, List<Band>> bands = new LinkedHashMap<>();
        lowestMhz.forEach((key, edgeMhz) -> bands.put(run(key, edgeMhz), Objects.requireNonNull(pieces.get(key))));
        List<Run> runs = bands.keySet().stream()
                .sorted(Comparator.comparingInt((Run run) ->
                                Objects.requireNonNullElse(run.configuration().id(), 0))
                        .thenComparing(run -> run.limit().table()))
                .toList();
        MaskChecks.check(runs, warnings::add);
        return new Agenda(runs, bands, List.copyOf(omissions), List.copyOf(warnings));
    }

    /** Only its links tie a scenario to a configuration. One that no scenario names is examined in all of them. */
    private List<Scenario> scenariosOf(Configuration configuration) {
        List<Scenario> own = filing.scenarios().stream()
                .filter(scenario -> !forOthers(configuration, scenario.links()))
                .toList();
        return own.isEmpty() ? filing.scenarios() : own;
    }

    private static boolean forOthers(Configuration configuration, List<MaskLink> links) {
        Set<Integer> planes =
                configuration.constellation().planes().stream().map(Plane::id).collect(Collectors.toSet());
        return configuration.id() != null
                && !links.isEmpty()
                && links.stream().allMatch(link -> link.plane() != null && !planes.contains(link.plane()));
    }

    private static List<Emission> bound(List<Emission> emissions, LimitSet.Entry entry, Band band) {
        return emissions.stream()
                .filter(emission -> emission.causes(entry.limit().direction())
                        && emission.band().overlaps(band)
                        && entry.binds(emission.received()))
                .toList();
    }

    /** Cuts the limit's band wherever a group, a mask or a parameter set begins or ends, so that none is overlooked. */
    private void determine(Configuration configuration, Scenario scenario, LimitSet.Entry entry) {
        MaskKind kind = switch (entry.limit().direction()) {
            case DOWN -> MaskKind.PFD;
            case UP -> MaskKind.EARTH_STATION;
            case IS -> MaskKind.SATELLITE;
        };
        List<Emission> emissions = bound(scenario.emissions(), entry, entry.band());
        List<Scenario> others = scenariosOf(configuration).stream()
                .filter(other -> !other.equals(scenario))
                .toList();
        List<Band> edges = Stream.of(
                        Stream.concat(Stream.of(scenario), others.stream())
                                .flatMap(each -> each.links().stream())
                                .map(MaskLink::mask)
                                .filter(mask -> mask.kind() == kind)
                                .map(FiledMask::band),
                        others.stream()
                                .flatMap(other -> other.emissions().stream())
                                .map(Emission::band),
                        filing.groups().stream()
                                .filter(group -> !filing.beams().byGroup().isEmpty())
                                .flatMap(group -> group.emissions().stream())
                                .map(Emission::band),
                        emissions.stream().map(Emission::band),
                        filing.parameterSets().stream().map(ParameterSet::band))
                .flatMap(Function.identity())
                .toList();
        Lacks lacks = new Lacks();
        for (Band piece : entry.band().cutBy(edges)) {
            List<Emission> here = bound(emissions, entry, piece);
            if (!here.isEmpty()) {
                List<MaskLink> applying = applying(scenario, kind, piece, here);
                requireOneKindOfStation(applying, piece);
                List<List<MaskLink>> elsewhere = applying.stream()
                                .noneMatch(link -> link.mask().silent())
                        ? List.of()
                        : others.stream()
                                .filter(other ->
                                        !bound(other.emissions(), entry, piece).isEmpty())
                                .map(other -> applying(other, kind, piece, bound(other.emissions(), entry, piece)))
                                .toList();
                Set<Integer> groups = groups(here, entry.limit().direction(), piece);
                noteBorrowers(groups, applying, kind);
                BandEmitters found = emitters.computeIfAbsent(
                        new Links(configuration.constellation(), new BandLinks(kind, applying, groups, elsewhere)),
                        key -> BandEmitters.of(key.constellation, filing.beams(), key.band));
                found.lacking().forEach(reason -> lacks.add(reason, piece));
                parametersLacking(scenario, entry.limit().direction(), piece)
                        .ifPresentOrElse(
                                reason -> lacks.add(reason, piece),
                                () -> found.alternatives()
                                        .forEach(alternative ->
                                                add(configuration, scenario, entry, piece, alternative)));
            }
        }
        lacks.report(configuration, entry.limit());
    }

    private Optional<String> parametersLacking(Scenario scenario, Direction direction, Band piece) {
        if (edition.has(Edition.Feature.TABLED_PARAMETERS)) {
            return operation(scenario, direction, piece).lack();
        }
        return filing.parameterSet(piece)
                .filter(set -> set.values() == null && direction != Direction.IS)
                .map(set -> "the XML of operating parameters " + set.id() + " has not arrived");
    }

    private Operation operation(Scenario scenario, Direction direction, Band piece) {
        return new Operation(
                filing, scenario, direction, piece, warnings::add, edition.has(Edition.Feature.TABLED_PARAMETERS));
    }

    /** A band that a scenario lists belongs to no one group. */
    private static List<MaskLink> applying(Scenario scenario, MaskKind kind, Band piece, List<Emission> here) {
        Set<@Nullable Integer> groups =
                here.stream().map(Emission::group).collect(Collectors.toCollection(HashSet::new));
        return scenario.links().stream()
                .filter(link -> link.mask().kind() == kind && link.mask().band().overlaps(piece))
                .filter(link -> link.group() == null || groups.contains(link.group()) || groups.contains(null))
                .toList();
    }

    private Set<Integer> groups(List<Emission> here, Direction direction, Band piece) {
        return here.stream()
                .flatMap(emission -> emission.group() != null
                        ? Stream.of(emission.group())
                        : filing.groups().stream()
                                .filter(group -> group.id() >= 0 && group.uses(direction, piece))
                                .map(Group::id))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void requireOneKindOfStation(List<MaskLink> links, Band piece) {
        if (links.stream().map(link -> link.site() == null).distinct().count() > 1) {
            throw filing.fault(
                    "table mask_lnk2",
                    "both typical and specific earth stations have masks in " + piece
                            + "; a band takes one kind or the other (C4.1)");
        }
    }

    private void noteBorrowers(Set<Integer> groups, List<MaskLink> links, MaskKind kind) {
        Set<Integer> without = new TreeSet<>(groups);
        links.forEach(link ->
                without.removeIf(group -> link.group() == null || link.group().equals(group)));
        if (!links.isEmpty() && !without.isEmpty()) {
            warnings.add("No " + kind.label() + " is linked to group "
                    + without.iterator().next() + (without.size() > 1 ? " and " + (without.size() - 1) + " more" : "")
                    + "; those of the other groups in the band stand for it.");
        }
    }

    private void noteUnusedElevation(Scenario scenario, Emitters used, OperatingParameters parameters) {
        scenario.links().stream()
                .map(MaskLink::mask)
                .distinct()
                .filter(mask -> mask.content() != null && used.masks().contains(mask.content()))
                .filter(mask ->
                        mask.minElevationDeg() != null && mask.minElevationDeg() != parameters.lowestElevationDeg())
                .forEach(mask -> warnings.add(
                        "Mask %d has a min_elev of %s degrees, which is not used: the operating parameters give %s."
                                .formatted(
                                        mask.id(),
                                        Numbers.plain(Objects.requireNonNull(mask.minElevationDeg())),
                                        Numbers.plain(parameters.lowestElevationDeg()))));
    }

    private void add(
            Configuration configuration,
            Scenario scenario,
            LimitSet.Entry entry,
            Band piece,
            BandEmitters.Alternative alternative) {
        Limit limit = entry.limit();
        OperatingParameters parameters = operation(scenario, limit.direction(), piece)
                .parameters(configuration.constellation(), alternative.emitters() instanceof Emitters.TypicalStations);
        Key key = new Key(configuration, limit, alternative.emitters(), edition.usable(parameters, warnings::add));
        pieces.computeIfAbsent(key, none -> new ArrayList<>()).add(piece);
        lowestMhz.merge(key, max(entry.band().lowMhz(), alternative.lowMhz()), Math::min);
        if (limit.direction() == Direction.UP) {
            noteUnusedElevation(scenario, alternative.emitters(), parameters);
            filing.least(Direction.UP, piece, Group::beamwidthDeg)
                    .ifPresent(deg -> narrowestStationDeg.merge(key, deg, Math::min));
        }
    }

    private Run run(Key key, double edgeMhz) {
        double frequencyMhz = BigDecimal.valueOf(edgeMhz)
                .add(BigDecimal.valueOf(key.limit.bandwidthKhz() / 2000))
                .doubleValue();
        double beamwidthDeg = key.limit.direction() == Direction.UP
                ? stationBeamwidthDeg(key)
                : key.limit.victim().antenna(frequencyMhz).beamwidthDeg();
        return new Run(key.configuration, key.limit, frequencyMhz, beamwidthDeg, key.emitters, key.parameters, edition);
    }

    /** The time step must resolve the beam as the mask draws it, whatever width is filed. */
    private double stationBeamwidthDeg(Key key) {
        Double filed = narrowestStationDeg.get(key);
        if (filed == null) {
            warnings.add(
                    "No e_as_stn.bmwdth is filed for an uplink band; the time step uses the 3 dB width of its e.i.r.p. mask.");
        }
        return DoubleStream.concat(
                        Stream.ofNullable(filed).mapToDouble(Double::doubleValue),
                        key.emitters.masks().stream()
                                .flatMapToDouble(mask -> mask instanceof OffAxisMask offAxis
                                        ? offAxis.beamwidthDeg().stream()
                                        : DoubleStream.empty()))
                .min()
                .orElseThrow(() -> filing.fault(
                        "table e_as_stn, column bmwdth", "no value for the uplink, and its mask shows no 3 dB width"));
    }

    /** What is missing under one limit, with adjoining pieces of band joined up again. */
    private final class Lacks {
        private final Map<String, Deque<Band>> bands = new LinkedHashMap<>();

        void add(String reason, Band piece) {
            Deque<Band> known = bands.computeIfAbsent(reason, key -> new ArrayDeque<>());
            boolean adjoins = !known.isEmpty() && known.getLast().highMhz() == piece.lowMhz();
            known.addLast(adjoins ? new Band(known.removeLast().lowMhz(), piece.highMhz()) : piece);
        }

        void report(Configuration configuration, Limit limit) {
            String where = configuration.id() == null ? "" : ", configuration " + configuration.id();
            bands.forEach((reason, lacking) -> lacking.forEach(band -> {
                String text =
                        "Table %s is not fully examined in %s%s: %s.".formatted(limit.table(), band, where, reason);
                omissions.add(
                        new Agenda.Omission(limit.direction(), limit.table(), band, text, configuration.id(), reason));
            }));
        }
    }
}
