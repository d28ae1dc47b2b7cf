package org.epfd.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.Site;
import org.epfd.filing.internal.Beams;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Satellite;
import org.jspecify.annotations.Nullable;

/**
 * The transmitters of one configuration in a band where the links do not change, and what is missing from them.
 *
 * @param alternatives each is a run of its own
 * @param lacking why some transmitters are left out
 */
record BandEmitters(List<Alternative> alternatives, Set<String> lacking) {

    /** @param lowMhz the frequency from which all its masks hold */
    record Alternative(Emitters emitters, double lowMhz) {}

    private static final String TOO_MANY =
            "its competing masks can be combined in more than " + Choices.MOST + " ways, of which only some are run";

    static BandEmitters of(Constellation constellation, Beams beams, BandLinks band) {
        BandEmitters found = new BandEmitters(new ArrayList<>(), new LinkedHashSet<>());
        MaskKind kind = band.kind();
        List<MaskLink> links = Stream.concat(
                        band.links().stream(), band.elsewhere().stream().flatMap(List::stream))
                .toList();
        MaskLinks general = new MaskLinks(
                constellation,
                beams,
                new BandLinks(
                        kind,
                        general(band.links()),
                        band.groups(),
                        band.elsewhere().stream().map(BandEmitters::general).toList()));
        for (List<@Nullable FiledMask> masks : found.alternatives(general)) {
            found.noteUnlinked(constellation, kind, masks, general);
            Emitters emitters = switch (kind) {
                case PFD -> new Emitters.Downlink(found.load(masks, PfdMask.class));
                case SATELLITE -> new Emitters.InterSatellite(found.load(masks, OffAxisMask.class));
                default -> new Emitters.TypicalStations(found.load(masks, EirpMask.class));
            };
            found.add(emitters, links);
        }
        found.addSpecificStations(constellation, band.links());
        if (found.alternatives.isEmpty()
                && found.lacking.isEmpty()
                && IntStream.range(0, constellation.size())
                        .mapToObj(constellation::satellite)
                        .anyMatch(general::carries)) {
            found.lacking.add("no " + kind.label() + " is linked");
        }
        return found;
    }

    private static List<MaskLink> general(List<MaskLink> links) {
        return links.stream().filter(link -> link.site() == null).toList();
    }

    private Set<List<@Nullable FiledMask>> alternatives(MaskLinks links) {
        Set<List<@Nullable FiledMask>> found = links.alternatives();
        if (links.tooMany()) {
            lacking.add(TOO_MANY);
        }
        return found;
    }

    /** All the specific stations transmit in one run. Each tracks only the satellites that its links name. */
    private void addSpecificStations(Constellation constellation, List<MaskLink> links) {
        Map<Site, List<MaskLink>> bySite = new TreeMap<>(Comparator.comparing(Site::name)
                .thenComparingDouble(Site::latDeg)
                .thenComparingDouble(Site::lonDeg)
                .thenComparing(Site::id));
        for (MaskLink link : links) {
            if (link.site() != null) {
                bySite.computeIfAbsent(link.site(), site -> new ArrayList<>())
                        .add(new MaskLink(link.mask(), link.group(), link.plane(), link.satellite(), null));
            }
        }
        Map<List<MaskLink>, List<MaskAssignment<EirpMask>>> resolved = new HashMap<>();
        Map<Site, List<MaskAssignment<EirpMask>>> contests = new LinkedHashMap<>();
        bySite.forEach((site, own) -> contests.put(
                site,
                resolved.computeIfAbsent(
                        own,
                        key -> alternatives(new MaskLinks(
                                        constellation,
                                        Beams.EVERYWHERE,
                                        new BandLinks(MaskKind.EARTH_STATION, own, Set.of(), List.of())))
                                .stream()
                                .map(masks -> load(masks, EirpMask.class))
                                .toList())));
        contests.values().removeIf(List::isEmpty);
        Set<List<MaskAssignment<EirpMask>>> distinct = new LinkedHashSet<>(contests.values());
        if (Choices.tooMany(distinct)) {
            lacking.add(TOO_MANY);
        }
        for (Map<List<MaskAssignment<EirpMask>>, MaskAssignment<EirpMask>> chosen : Choices.of(distinct)) {
            Map<Site, MaskAssignment<EirpMask>> stations = new LinkedHashMap<>();
            contests.forEach((site, contest) -> stations.put(site, Objects.requireNonNull(chosen.get(contest))));
            add(new Emitters.SpecificStations(stations), links);
        }
    }

    private void add(Emitters emitters, List<MaskLink> links) {
        Set<Integer> used = emitters.masks().stream().map(Mask::id).collect(Collectors.toSet());
        links.stream()
                .map(MaskLink::mask)
                .filter(mask -> used.contains(mask.id()))
                .mapToDouble(mask -> mask.band().lowMhz())
                .max()
                .ifPresent(lowMhz -> alternatives.add(new Alternative(emitters, lowMhz)));
    }

    private <M extends Mask> MaskAssignment<M> load(List<@Nullable FiledMask> masks, Class<M> type) {
        List<@Nullable M> loaded = new ArrayList<>(masks.size());
        for (FiledMask mask : masks) {
            if (mask != null && mask.content() == null) {
                lacking.add("the XML of " + mask.kind().label() + " " + mask.id() + " has not arrived");
            }
            loaded.add(mask != null ? type.cast(mask.content()) : null);
        }
        return new MaskAssignment<>(loaded);
    }

    private void noteUnlinked(
            Constellation constellation, MaskKind kind, List<@Nullable FiledMask> masks, MaskLinks links) {
        List<Satellite> unlinked = IntStream.range(0, masks.size())
                .filter(i -> masks.get(i) == null)
                .mapToObj(constellation::satellite)
                .filter(links::carries)
                .toList();
        if (!unlinked.isEmpty()) {
            lacking.add("no %s is linked to %d of the satellites, the first in plane %d"
                    .formatted(
                            kind.label(),
                            unlinked.size(),
                            unlinked.get(0).plane().id()));
        }
    }
}
