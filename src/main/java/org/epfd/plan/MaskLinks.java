package org.epfd.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskLink;
import org.epfd.filing.internal.Beams;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Satellite;
import org.jspecify.annotations.Nullable;

/**
 * Turns the links that apply at one frequency into one mask for each satellite. Groups that share a frequency transmit
 * together, so each group's links are completed from the others'. Where links compete for a satellite none is dropped:
 * each gives an alternative, to be run on its own. A silent mask competes with nothing, and holds in its own group only.
 */
final class MaskLinks {
    private record Target(@Nullable Integer plane, @Nullable Integer satellite) {}

    /** One group's links by target, the masks of each in the order of their numbers. */
    private record Index(Map<Target, List<FiledMask>> masks) {
        static Index of(Stream<MaskLink> links) {
            return new Index(links.collect(Collectors.groupingBy(
                    link -> new Target(link.plane(), link.satellite()),
                    Collectors.collectingAndThen(
                            Collectors.mapping(MaskLink::mask, Collectors.toList()),
                            masks -> contest(masks.stream())))));
        }

        /** A link to the satellite overrides one to its plane, which overrides one to all planes. */
        List<FiledMask> of(Satellite satellite) {
            Integer plane = satellite.plane().id();
            for (Target target : List.of(
                    new Target(plane, satellite.id()),
                    new Target(null, satellite.id()),
                    new Target(plane, null),
                    new Target(null, null))) {
                List<FiledMask> found = masks.get(target);
                if (found != null) {
                    return found;
                }
            }
            return List.of();
        }
    }

    private final Constellation constellation;
    private final Beams beams;
    private final Set<Integer> groups;
    private final Map<Integer, Index> byGroup = new LinkedHashMap<>();
    private final Index common;
    private final Set<Index> indexes = new LinkedHashSet<>();
    private final List<Index> elsewhere;
    private boolean tooMany;

    MaskLinks(Constellation constellation, Beams beams, BandLinks band) {
        this.constellation = constellation;
        this.beams = beams;
        groups = band.groups();
        List<MaskLink> toAll =
                band.links().stream().filter(link -> link.group() == null).toList();
        common = Index.of(toAll.stream());
        band.links().stream()
                .filter(link -> link.group() != null)
                .sorted(Comparator.comparingInt(link -> link.mask().id()))
                .collect(Collectors.groupingBy(
                        link -> Objects.requireNonNull(link.group()), LinkedHashMap::new, Collectors.toList()))
                .forEach((group, own) -> byGroup.put(group, Index.of(Stream.concat(own.stream(), toAll.stream()))));
        indexes.addAll(byGroup.values());
        if (!toAll.isEmpty() && (groups.isEmpty() || !byGroup.keySet().containsAll(groups))) {
            indexes.add(common);
        }
        elsewhere =
                band.elsewhere().stream().map(links -> Index.of(links.stream())).toList();
    }

    /** Those that emit, or else one that is silent. */
    private static List<FiledMask> contest(Stream<FiledMask> masks) {
        List<FiledMask> all =
                masks.distinct().sorted(Comparator.comparingInt(FiledMask::id)).toList();
        List<FiledMask> emitting = all.stream().filter(mask -> !mask.silent()).toList();
        return emitting.isEmpty() ? all.stream().limit(1).toList() : emitting;
    }

    private static boolean emits(List<FiledMask> contest) {
        return !contest.isEmpty() && !contest.get(0).silent();
    }

    Set<List<@Nullable FiledMask>> alternatives() {
        Set<List<@Nullable FiledMask>> alternatives = new LinkedHashSet<>();
        for (Index own : indexes) {
            List<List<FiledMask>> contests = IntStream.range(0, constellation.size())
                    .mapToObj(i -> candidates(own, constellation.satellite(i)))
                    .toList();
            Set<List<FiledMask>> distinct = new LinkedHashSet<>(contests);
            distinct.remove(List.<FiledMask>of());
            tooMany |= Choices.tooMany(distinct);
            for (Map<List<FiledMask>, FiledMask> chosen : Choices.of(distinct)) {
                List<@Nullable FiledMask> masks = new ArrayList<>(contests.size());
                contests.forEach(contest -> masks.add(chosen.get(contest)));
                alternatives.add(masks);
            }
        }
        alternatives.removeIf(masks -> masks.stream().allMatch(Objects::isNull));
        return alternatives;
    }

    /** Once the alternatives are known: whether some combination of masks is not among them. */
    boolean tooMany() {
        return tooMany;
    }

    private List<FiledMask> candidates(Index own, Satellite satellite) {
        List<FiledMask> found = own.of(satellite);
        if (!emits(found)) {
            found = contest(indexes.stream().flatMap(index -> index.of(satellite).stream()));
        }
        if (emits(found) || found.isEmpty()) {
            return found;
        }
        boolean everyGroup = groups.stream()
                .filter(group -> beams.carries(group, satellite.plane().id(), satellite.id()))
                .noneMatch(group ->
                        byGroup.getOrDefault(group, common).of(satellite).isEmpty());
        return everyGroup
                ? contest(Stream.concat(
                        found.stream(), elsewhere.stream().flatMap(index -> index.of(satellite).stream())))
                : List.of();
    }

    /** Whether it needs a mask. */
    boolean carries(Satellite satellite) {
        return beams.carriesAny(groups, satellite.plane().id(), satellite.id());
    }
}
