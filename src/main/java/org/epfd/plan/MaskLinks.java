package org.epfd.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskLink;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Satellite;
import org.jspecify.annotations.Nullable;

/** Turns the links that apply at one frequency into one mask for each satellite. */
final class MaskLinks {
    private final Constellation constellation;

    private record Target(@Nullable Integer plane, @Nullable Integer satellite) {}

    /** Links by target, the masks of each in the order of their numbers. */
    private static final class Index {
        private final Map<Target, List<FiledMask>> masks;

        Index(Collection<MaskLink> links) {
            masks = links.stream()
                    .sorted(Comparator.comparingInt(link -> link.mask().id()))
                    .collect(Collectors.groupingBy(
                            link -> new Target(link.plane(), link.satellite()),
                            Collectors.mapping(
                                    MaskLink::mask,
                                    Collectors.collectingAndThen(
                                            Collectors.toCollection(LinkedHashSet::new), List::copyOf))));
        }

        int choices() {
            return masks.values().stream().mapToInt(List::size).max().orElse(0);
        }

        /** A link to the satellite overrides one to its plane, which overrides one to all planes. */
        @Nullable
        FiledMask of(Satellite satellite, int choice) {
            Integer plane = satellite.plane().id();
            for (Target target : List.of(
                    new Target(plane, satellite.id()),
                    new Target(null, satellite.id()),
                    new Target(plane, null),
                    new Target(null, null))) {
                List<FiledMask> found = masks.get(target);
                if (found != null) {
                    return found.get(min(choice, found.size() - 1));
                }
            }
            return null;
        }
    }

    MaskLinks(Constellation constellation) {
        this.constellation = constellation;
    }

    /**
     * Groups that share a frequency transmit together, so each group's links are completed from the others'. Where links
     * compete for a satellite none is dropped: each gives an alternative, to be run on its own.
     */
    Set<List<@Nullable FiledMask>> alternatives(List<MaskLink> links) {
        Index pooled = new Index(links);
        Map<Optional<Integer>, List<MaskLink>> byGroup = links.stream()
                .sorted(Comparator.comparingInt(link -> link.mask().id()))
                .collect(Collectors.groupingBy(
                        link -> Optional.ofNullable(link.group()), LinkedHashMap::new, Collectors.toList()));
        Set<Map<Target, List<FiledMask>>> seen = new HashSet<>();
        Set<List<@Nullable FiledMask>> alternatives = new LinkedHashSet<>();
        for (List<MaskLink> group : byGroup.values()) {
            Index own = new Index(group);
            if (seen.add(own.masks)) {
                IntStream.range(0, pooled.choices()).forEach(choice -> alternatives.add(assign(own, pooled, choice)));
            }
        }
        alternatives.removeIf(masks -> masks.stream().allMatch(Objects::isNull));
        return alternatives;
    }

    private List<@Nullable FiledMask> assign(Index own, Index pooled, int choice) {
        List<@Nullable FiledMask> masks = new ArrayList<>(constellation.size());
        for (int i = 0; i < constellation.size(); i++) {
            FiledMask mask = own.of(constellation.satellite(i), choice);
            masks.add(mask != null ? mask : pooled.of(constellation.satellite(i), choice));
        }
        return masks;
    }
}
