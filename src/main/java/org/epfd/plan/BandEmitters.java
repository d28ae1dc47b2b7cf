package org.epfd.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epfd.filing.FiledMask;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;
import org.epfd.filing.Site;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Constellation;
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

    static BandEmitters of(Constellation constellation, MaskKind kind, List<MaskLink> links) {
        BandEmitters found = new BandEmitters(new ArrayList<>(), new LinkedHashSet<>());
        List<MaskLink> general =
                links.stream().filter(link -> link.site() == null).toList();
        for (List<@Nullable FiledMask> masks : new MaskLinks(constellation).alternatives(general)) {
            found.noteUnlinked(constellation, kind, masks);
            Emitters emitters = switch (kind) {
                case PFD -> new Emitters.Downlink(found.load(masks, PfdMask.class));
                case SATELLITE -> new Emitters.InterSatellite(found.load(masks, OffAxisMask.class));
                default -> new Emitters.TypicalStations(found.load(masks, EirpMask.class));
            };
            found.add(emitters, links);
        }
        found.addSpecificStations(constellation, links);
        if (found.alternatives.isEmpty() && found.lacking.isEmpty()) {
            found.lacking.add("no " + kind.label() + " is linked");
        }
        return found;
    }

    /** All the specific stations transmit in one run. Each tracks only the satellites that its links name. */
    private void addSpecificStations(Constellation constellation, List<MaskLink> links) {
        Map<Site, List<MaskLink>> bySite = new TreeMap<>(Comparator.comparing(Site::name)
                .thenComparingDouble(Site::latDeg)
                .thenComparingDouble(Site::lonDeg));
        for (MaskLink link : links) {
            if (link.site() != null) {
                bySite.computeIfAbsent(link.site(), site -> new ArrayList<>())
                        .add(new MaskLink(link.mask(), null, link.plane(), link.satellite(), null));
            }
        }
        Map<List<MaskLink>, List<MaskAssignment<EirpMask>>> resolved = new HashMap<>();
        bySite.values()
                .forEach(own -> resolved.computeIfAbsent(
                        own,
                        key -> new MaskLinks(constellation)
                                .alternatives(own).stream()
                                        .map(masks -> load(masks, EirpMask.class))
                                        .toList()));
        int choices = resolved.values().stream().mapToInt(List::size).max().orElse(0);
        for (int choice = 0; choice < choices; choice++) {
            Map<Site, MaskAssignment<EirpMask>> stations = new LinkedHashMap<>();
            for (Map.Entry<Site, List<MaskLink>> site : bySite.entrySet()) {
                List<MaskAssignment<EirpMask>> own = resolved.getOrDefault(site.getValue(), List.of());
                if (!own.isEmpty()) {
                    stations.put(site.getKey(), own.get(min(choice, own.size() - 1)));
                }
            }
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

    private void noteUnlinked(Constellation constellation, MaskKind kind, List<@Nullable FiledMask> masks) {
        int first = masks.indexOf(null);
        if (first >= 0) {
            lacking.add("no %s is linked to %d of the satellites, the first in plane %d"
                    .formatted(
                            kind.label(),
                            Collections.frequency(masks, null),
                            constellation.satellite(first).plane().id()));
        }
    }
}
