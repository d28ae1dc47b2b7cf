package org.epfd.examination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.limits.Limit;
import org.epfd.limits.internal.BandSets;
import org.epfd.results.internal.AccountLine;

/**
 * One system that is filed in several notices, under Article 22. Each notice keeps its own account. In each piece of
 * band their runs are made into one, in every way in which their alternative masks and configurations can be combined.
 */
final class JointSystem {
    private static final int MOST_COMBINATIONS = 256;

    /** A notice's own run, and its place among that notice's items. */
    private record Part(int notice, int place, Item item) {}

    private final Request request;
    private final SortedMap<Integer, Scope> scopes = new TreeMap<>();
    private final Union union;
    private final List<Item> items = new ArrayList<>();

    /** By notice and place, the items that a notice's own run is in. */
    private final Map<List<Integer>, List<Integer>> places = new HashMap<>();

    private JointSystem(Dossier dossier) {
        request = dossier.request();
        union = new Union(request.addsCoFrequency());
        request.notices().forEach(id -> scopes.put(id, Scope.ofNotice(dossier, id)));
    }

    static Scope scope(Dossier dossier) {
        JointSystem system = new JointSystem(dossier);
        BadInputException.throwIfAny(system.scopes.entrySet().stream()
                .flatMap(own -> own.getValue().exemption(own.getKey()).stream())
                .toList());
        system.scopes.keySet().forEach(system::requireSharedBand);
        Map<Limit, List<Part>> byLimit = new LinkedHashMap<>();
        List<Limit> limits = Objects.requireNonNull(system.scopes.get(system.request.notice()))
                .limits();
        limits.stream()
                .sorted(Comparator.comparing(Limit::table))
                .forEach(limit -> byLimit.put(limit, new ArrayList<>()));
        system.scopes.forEach((id, own) -> IntStream.range(0, own.items().size())
                .forEach(i -> Objects.requireNonNull(
                                byLimit.get(own.items().get(i).run().limit()))
                        .add(new Part(id, i, own.items().get(i)))));
        byLimit.forEach(system::join);
        return system.gathered(limits);
    }

    private void requireSharedBand(int notice) {
        List<AccountLine> all = scopes.values().stream()
                .flatMap(scope -> scope.lines().stream())
                .filter(line -> line.status() != AccountLine.Status.EXEMPT)
                .toList();
        if (all.stream()
                .filter(line -> line.place().notice() == notice)
                .noneMatch(own ->
                        all.stream().anyMatch(other -> other.place().notice() != notice && overlap(own, other)))) {
            throw new BadInputException("notice " + notice + " has no band under a limit of Article 22 in common with "
                    + scopes.keySet().stream()
                            .filter(id -> id != notice)
                            .map(String::valueOf)
                            .collect(Collectors.joining(" or "))
                    + ", so there is nothing to examine jointly");
        }
    }

    /** What bears on a whole notice may bear on any band. */
    private static boolean overlap(AccountLine one, AccountLine other) {
        return one.band() == null
                || other.band() == null
                || (one.place().direction() == other.place().direction()
                        && one.band().overlaps(other.band()));
    }

    private void join(Limit limit, List<Part> parts) {
        if (!request.filter().admits(limit)) {
            // They are only to be counted as left out, so what they disagree in is no obstacle.
            parts.forEach(part -> add(List.of(part), part.item));
            return;
        }
        List<Band> edges =
                parts.stream().flatMap(part -> part.item.bands().stream()).toList();
        Map<List<Part>, List<Band>> combinations = new LinkedHashMap<>();
        for (Band whole : BandSets.joined(edges)) {
            for (Band piece : whole.cutBy(edges)) {
                combinations(
                                parts.stream()
                                        .filter(part -> BandSets.overlap(piece, part.item.bands()))
                                        .toList(),
                                piece)
                        .forEach(chosen -> combinations
                                .computeIfAbsent(chosen, none -> new ArrayList<>())
                                .add(piece));
            }
        }
        combinations.forEach((chosen, bands) -> add(
                chosen, new Item(union.of(members(chosen), bands.get(0)), request.notice(), bands, null, null, null)));
    }

    /** One run of each notice. */
    private static List<List<Part>> combinations(List<Part> parts, Band piece) {
        List<List<Part>> ways = List.of(List.of());
        for (List<Part> own : parts.stream()
                .collect(Collectors.groupingBy(Part::notice, TreeMap::new, Collectors.toList()))
                .values()) {
            ways = ways.stream()
                    .flatMap(way -> own.stream()
                            .map(part ->
                                    Stream.concat(way.stream(), Stream.of(part)).toList()))
                    .toList();
            if (ways.size() > MOST_COMBINATIONS) {
                throw new BadInputException(
                        "in " + piece + " the notices' alternative masks and configurations combine in more than "
                                + MOST_COMBINATIONS + " ways; examine fewer notices jointly");
            }
        }
        return ways;
    }

    private List<Union.Member> members(List<Part> chosen) {
        List<Union.Member> members = new ArrayList<>();
        scopes.forEach((id, own) -> chosen.stream()
                .filter(part -> part.notice == id)
                .map(part -> new Union.Member(id, part.item.run().configuration(), part.item.run()))
                .findFirst()
                .or(() -> own.items().stream()
                        .findFirst()
                        .map(item -> new Union.Member(id, item.run().configuration(), null)))
                .ifPresent(members::add));
        return members;
    }

    private void add(List<Part> parts, Item item) {
        parts.forEach(part -> places.computeIfAbsent(List.of(part.notice, part.place), none -> new ArrayList<>())
                .add(items.size()));
        items.add(item);
    }

    private Scope gathered(List<Limit> limits) {
        List<AccountLine> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>(
                List.of(
                        "The study takes notices "
                                + scopes.keySet().stream().map(String::valueOf).collect(Collectors.joining(", "))
                                + " for one system. All their planes fly together from one epoch, so a plane that two of them file counts twice.",
                        request.addsCoFrequency()
                                ? "The notices' own N_co are added up, and the sum holds for the union. That is an upper bound."
                                : "One N_co holds for the union: the notices are taken never to serve a place with more satellites together than each may alone."));
        scopes.forEach((id, own) -> {
            own.lines()
                    .forEach(line -> lines.add(line.inRuns(line.runs().stream()
                            .flatMap(place -> Objects.requireNonNull(places.get(List.of(id, place))).stream())
                            .toList())));
            own.warnings().forEach(warning -> warnings.add("Notice " + id + ": " + warning));
        });
        return new Scope(
                Scope.name(request.notices().stream()
                        .map(id -> Objects.requireNonNull(scopes.get(id)).name())),
                items,
                lines,
                limits,
                warnings,
                null);
    }
}
