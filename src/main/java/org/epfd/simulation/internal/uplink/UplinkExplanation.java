package org.epfd.simulation.internal.uplink;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.plan.Run;
import org.epfd.simulation.Account.Entry;
import org.epfd.simulation.Account.Reason;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.internal.Explanations;
import org.epfd.simulation.internal.ranking.UplinkStation;

/** Accounts for one step of an uplink. */
final class UplinkExplanation {
    private record Link(UplinkStation terminal, Vector direction, Entry entry) {}

    private final Run run;
    private final Map<UplinkStation, List<Vector>> ofStation = new HashMap<>();
    private final Map<Integer, List<Vector>> ofSatellite = new HashMap<>();

    UplinkExplanation(Run run) {
        this.run = run;
    }

    /** @param systemWide whether the strongest links go first, and not each station's nearest */
    List<Entry> entries(List<UplinkStation> terminals, List<Vector> positionsKm, boolean systemWide) {
        List<Link> links = new ArrayList<>();
        terminals.forEach(terminal -> addLinks(terminal, positionsKm, links));
        links.sort(Comparator.comparingDouble(link -> systemWide ? -link.entry.epfdDb() : link.entry.offAxisDeg()));
        Reason chosen = systemWide ? Reason.STRONGEST : Reason.NEAREST;
        List<Entry> entries = new ArrayList<>();
        for (Link link : links) {
            entries.add(
                    link.entry.reason() == Reason.OUTRANKED
                            ? Explanations.because(link.entry, offer(link, chosen))
                            : link.entry);
        }
        return entries;
    }

    private Reason offer(Link link, Reason chosen) {
        LinkRules rules = run.parameters().rules();
        List<Vector> atStation = ofStation.computeIfAbsent(link.terminal, none -> new ArrayList<>());
        List<Vector> atSatellite = ofSatellite.computeIfAbsent(link.entry.satellite(), none -> new ArrayList<>());
        if (atStation.size() == link.terminal.row.coFrequency) {
            return Reason.OUTRANKED;
        }
        if (atSatellite.size() == rules.stationsPerSatellite()) {
            return Reason.SATELLITE_FULL;
        }
        if (crowded(link, atStation, rules.angleAtStationDeg())) {
            return Reason.CROWDED_AT_STATION;
        }
        if (crowded(link, atSatellite, rules.angleAtSatelliteDeg())) {
            return Reason.CROWDED_AT_SATELLITE;
        }
        atStation.add(link.direction);
        atSatellite.add(link.direction);
        return chosen;
    }

    private static boolean crowded(Link link, List<Vector> made, double angleDeg) {
        return made.stream().anyMatch(other -> other.dot(link.direction) > LinkRules.crowdedAbove(angleDeg));
    }

    /** The eligible ones are outranked until they are chosen. */
    private void addLinks(UplinkStation terminal, List<Vector> positionsKm, List<Link> links) {
        Deployment.Station station = terminal.station;
        Sight sight = Sight.from(station.latDeg());
        for (int satellite = 0; satellite < positionsKm.size(); satellite++) {
            sight.satellite(positionsKm.get(satellite).turnedEast(-toRadians(station.lonDeg())));
            if (sight.sinElevation() > 0 && station.masks().has(satellite)) {
                double eirpDb = terminal.eirpDb(satellite, sight);
                Entry entry = new Entry(
                        satellite,
                        positionsKm.get(satellite),
                        station,
                        Explanations.seen(sight),
                        terminal.offAxisDeg(sight),
                        eirpDb,
                        station.gainDbi(),
                        eirpDb + station.couplingDb(),
                        Explanations.bar(run, satellite, station.latDeg(), sight)
                                .orElse(Reason.OUTRANKED));
                links.add(new Link(
                        terminal,
                        positionsKm.get(satellite).minus(terminal.stationKm).unit(),
                        entry));
            }
        }
    }
}
