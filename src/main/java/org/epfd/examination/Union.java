package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.Configuration;
import org.epfd.filing.Exclusion;
import org.epfd.filing.Site;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.jspecify.annotations.Nullable;

/** Makes one run of the runs that several notices have under one limit, as if their planes had been filed together. */
final class Union {
    /** @param run absent for a notice that is silent in the band, whose planes still bear on the time plan */
    record Member(
            int notice,
            Configuration configuration,
            @Nullable Run run) {}

    /** The planes of some configurations together, with the place of each member's satellites and its planes' numbers. */
    private record Fleet(
            Configuration configuration, List<List<Satellite>> byMember, Map<Satellite, Integer> indices) {}

    /** A specific station is the same in two notices if it has the same name and place. */
    private record Station(String name, double latDeg, double lonDeg, int occurrence) {}

    private final boolean addCoFrequency;
    private final Map<List<Configuration>, Fleet> fleets = new HashMap<>();
    private final List<Mask> distinctMasks = new ArrayList<>();
    private final Map<Mask, Mask> sameMasks = new HashMap<>();

    Union(boolean addCoFrequency) {
        this.addCoFrequency = addCoFrequency;
    }

    /**
     * @param members in the order of their notices
     * @throws BadInputException if they cannot be one system
     */
    Run of(List<Member> members, Band band) {
        Fleet fleet = fleets.computeIfAbsent(
                members.stream().map(Member::configuration).toList(), key -> fleet(members));
        Map<Integer, Run> runs = new LinkedHashMap<>();
        members.forEach(member -> Optional.ofNullable(member.run).ifPresent(run -> runs.put(member.notice, run)));
        Run first = runs.values().iterator().next();
        double frequencyMhz =
                runs.values().stream().mapToDouble(Run::frequencyMhz).max().orElseThrow();
        double beamwidthDeg = first.direction() == Direction.UP
                ? runs.values().stream().mapToDouble(Run::beamwidthDeg).min().orElseThrow()
                : first.at(frequencyMhz).beamwidthDeg();
        JointParameters parameters = new JointParameters(runs, band, addCoFrequency);
        return new Run(
                fleet.configuration,
                first.limit(),
                frequencyMhz,
                beamwidthDeg,
                emitters(members, fleet, first.emitters()),
                parameters.with(zones(members, fleet, first)),
                first.edition());
    }

    /** Planes keep their numbers unless two notices share one; then each notice's follow on from the last. */
    private static Fleet fleet(List<Member> members) {
        List<Plane> all = members.stream()
                .flatMap(member -> member.configuration.constellation().planes().stream())
                .toList();
        boolean clash = all.stream().map(Plane::id).distinct().count() < all.size();
        List<List<Satellite>> byMember = new ArrayList<>();
        int numbered = 0;
        for (Member member : members) {
            Constellation own = member.configuration.constellation();
            Map<Plane, Plane> planes = new HashMap<>();
            for (Plane plane : own.planes()) {
                planes.put(
                        plane, clash ? new Plane(++numbered, plane.orbit(), plane.nodeDeg(), plane.keeping()) : plane);
            }
            byMember.add(IntStream.range(0, own.size())
                    .mapToObj(own::satellite)
                    .map(each ->
                            new Satellite(Objects.requireNonNull(planes.get(each.plane())), each.id(), each.phaseDeg()))
                    .toList());
        }
        Constellation whole =
                new Constellation(byMember.stream().flatMap(List::stream).toList());
        if (whole.repeating()
                && all.stream()
                        .anyMatch(plane ->
                                plane.keeping() == null && !plane.orbit().equatorial())) {
            throw new BadInputException(
                    "notices "
                            + members.stream()
                                    .map(member -> String.valueOf(member.notice))
                                    .collect(Collectors.joining(", "))
                            + ", table orbit, column f_stn_keep: some tracks repeat and others do not; in one system all must be alike (B5.1)");
        }
        Map<Satellite, Integer> indices = new HashMap<>();
        IntStream.range(0, whole.size()).forEach(index -> indices.put(whole.satellite(index), index));
        return new Fleet(
                new Configuration(
                        members.stream()
                                .map(member -> member.configuration.id())
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null),
                        whole,
                        members.stream()
                                .mapToDouble(member -> member.configuration.apogeeKm())
                                .max()
                                .orElseThrow()),
                byMember,
                indices);
    }

    private static Exclusion zones(List<Member> members, Fleet fleet, Run first) {
        Map<Integer, Curve> byPlane = new TreeMap<>();
        for (int i = 0; i < members.size(); i++) {
            Run run = members.get(i).run;
            List<Satellite> own = fleet.byMember.get(i);
            for (int satellite = 0; satellite < own.size(); satellite++) {
                byPlane.put(own.get(satellite).plane().id(), run == null ? first.zoneOf(0) : run.zoneOf(satellite));
            }
        }
        return new Exclusion(first.parameters().exclusion().angle(), null, byPlane);
    }

    private Emitters emitters(List<Member> members, Fleet fleet, Emitters kind) {
        if (kind instanceof Emitters.Downlink) {
            return new Emitters.Downlink(masks(members, fleet, PfdMask.class, own -> ((Emitters.Downlink) own).pfd()));
        }
        if (kind instanceof Emitters.InterSatellite) {
            return new Emitters.InterSatellite(
                    masks(members, fleet, OffAxisMask.class, own -> ((Emitters.InterSatellite) own).eirp()));
        }
        if (kind instanceof Emitters.TypicalStations) {
            return new Emitters.TypicalStations(
                    masks(members, fleet, EirpMask.class, own -> ((Emitters.TypicalStations) own).eirp()));
        }
        Map<Site, MaskAssignment<EirpMask>> bySite = new LinkedHashMap<>();
        members.stream()
                .flatMap(member -> Stream.ofNullable(member.run))
                .flatMap(run -> stations(run.emitters()).keySet().stream())
                .distinct()
                .forEach(station -> bySite.put(
                        new Site(station.name, station.latDeg, station.lonDeg, String.valueOf(station.occurrence)),
                        masks(
                                members,
                                fleet,
                                EirpMask.class,
                                own -> stations(own).get(station))));
        return new Emitters.SpecificStations(bySite);
    }

    private static Map<Station, MaskAssignment<EirpMask>> stations(Emitters emitters) {
        Map<Station, MaskAssignment<EirpMask>> stations = new LinkedHashMap<>();
        Map<Site, Integer> counts = new HashMap<>();
        ((Emitters.SpecificStations) emitters)
                .eirp()
                .forEach((site, masks) -> stations.put(
                        new Station(
                                site.name(),
                                site.latDeg(),
                                site.lonDeg(),
                                counts.merge(new Site(site.name(), site.latDeg(), site.lonDeg()), 1, Integer::sum)),
                        masks));
        return stations;
    }

    private <M extends Mask> MaskAssignment<M> masks(
            List<Member> members, Fleet fleet, Class<M> type, Function<Emitters, @Nullable MaskAssignment<M>> filed) {
        List<@Nullable M> bySatellite = new ArrayList<>();
        IntStream.range(0, fleet.configuration.constellation().size()).forEach(index -> bySatellite.add(null));
        for (int i = 0; i < members.size(); i++) {
            Run run = members.get(i).run;
            MaskAssignment<M> own = run == null ? null : filed.apply(run.emitters());
            List<Satellite> satellites = fleet.byMember.get(i);
            for (int satellite = 0; own != null && satellite < satellites.size(); satellite++) {
                if (own.has(satellite)) {
                    bySatellite.set(
                            Objects.requireNonNull(fleet.indices.get(satellites.get(satellite))),
                            type.cast(same(own.of(satellite))));
                }
            }
        }
        return new MaskAssignment<>(bySatellite);
    }

    /** A mask that several notices file under one number is one mask, as it would be in the whole. */
    private Mask same(Mask mask) {
        return sameMasks.computeIfAbsent(mask, key -> {
            distinctMasks.add(mask);
            return distinctMasks.stream()
                    .filter(other -> other.equals(mask) || alike(mask, other))
                    .findFirst()
                    .orElseThrow();
        });
    }

    private static boolean alike(Mask one, Mask other) {
        if (one.id() != other.id() || one.bandwidthKhz() != other.bandwidthKhz()) {
            return false;
        }
        return (one instanceof PfdMask pfd
                        && other instanceof PfdMask second
                        && pfd.form() == second.form()
                        && pfd.tables().equals(second.tables()))
                || (one instanceof OffAxisMask eirp
                        && other instanceof OffAxisMask next
                        && eirp.tables().equals(next.tables()));
    }
}
