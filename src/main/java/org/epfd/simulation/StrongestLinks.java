package org.epfd.simulation;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;

/**
 * Links are chosen over the whole system, strongest first, each ruling out those that the {@link LinkRules} then forbid
 * (S.1503-4 D5.2.6). Only each station's strongest remaining link waits in the queue: the rest cannot come before it.
 */
final class StrongestLinks implements Links {
    /** About this many links are listed at a time. */
    private static final int LISTED = 300_000;

    private final List<Terminal> terminals;
    private final double bandwidthKhz;
    private final Passes passes;
    private final double driftKm;
    private final int stationsPerSatellite;
    private final double crowdedAtStation;
    private final double crowdedAtSatellite;
    private final int sliceSteps;
    private final Sight sight = new Sight();
    private final LinkList links;
    private final PriorityQueue<Integer> queue;

    /** The links made at this step: each station's in an array, each satellite's in a list. */
    private final int[][] ofStation;

    private final int[] countOfStation;
    private final int[] lastOfSatellite;

    StrongestLinks(Run run, List<Terminal> terminals, Ephemeris ephemeris, Passes passes) {
        this.terminals = terminals;
        this.passes = passes;
        bandwidthKhz = run.limit().bandwidthKhz();
        driftKm = ephemeris.driftKm();
        LinkRules rules = run.parameters().rules();
        stationsPerSatellite = rules.stationsPerSatellite();
        crowdedAtStation = LinkRules.crowdedAbove(rules.angleAtStationDeg());
        crowdedAtSatellite = LinkRules.crowdedAbove(rules.angleAtSatelliteDeg());
        double perStep = terminals.size()
                * (1
                        + Workload.satellitesAbove(
                                run.constellation(), run.parameters().lowestElevationDeg()));
        sliceSteps = (int) max(1, min(ephemeris.blockSteps(), LISTED / perStep));
        links = new LinkList(sliceSteps, terminals.size());
        queue = new PriorityQueue<>(links::compare);
        ofStation = terminals.stream()
                .map(terminal -> new int[terminal.coFrequency])
                .toArray(int[][]::new);
        countOfStation = new int[terminals.size()];
        lastOfSatellite = new int[run.constellation().size()];
        Arrays.fill(lastOfSatellite, LinkList.END);
    }

    /** With no rules and one off-axis mask a station, which never rises, the strongest are the nearest, which are far quicker to find. */
    static boolean needed(Run run, List<Terminal> terminals) {
        return run.edition().has(Edition.Feature.LINK_RULES)
                && (!run.parameters().rules().equals(LinkRules.NONE)
                        || terminals.stream()
                                .map(terminal -> terminal.station.masks().masks())
                                .anyMatch(masks -> masks.size() > 1
                                        || !masks.stream()
                                                .allMatch(mask -> mask instanceof OffAxisMask offAxis
                                                        && offAxis.firstRise().isEmpty())));
    }

    @Override
    public void addTo(double[] sums) {
        for (int first = 0; first < sums.length; first += sliceSteps) {
            int end = min(sums.length, first + sliceSteps);
            links.clear();
            for (int station = 0; station < terminals.size(); station++) {
                list(station, first, end);
            }
            for (int k = first; k < end; k++) {
                sums[k] += choose(k - first);
            }
        }
    }

    private void list(int station, int first, int end) {
        Terminal terminal = terminals.get(station);
        Vector at = terminal.stationKm;
        terminal.occupy(sight);
        passes.visit(
                terminal.cones.region(Cones.WHOLE_SKY),
                first,
                end,
                (satellite, stretch, x, y, z) -> terminal.mayTrackWithin(satellite, x - at.x(), y, z - at.z(), driftKm),
                (satellite, from, to) -> {
                    if (terminal.station.masks().has(satellite)) {
                        EirpMask mask = terminal.station.masks().of(satellite);
                        double scalingDb = mask.scalingDb(bandwidthKhz);
                        for (int k = from; k < to; k++) {
                            sight.satellite(passes.x[k], passes.y[k], passes.z[k]);
                            if (terminal.mayTrack(satellite, sight)) {
                                double db = terminal.eirpDb(mask, sight) + scalingDb + terminal.station.couplingDb();
                                links.add(k - first, station, satellite, db, terminal.earthFixed(sight.direction()));
                            }
                        }
                    }
                });
    }

    private double choose(int step) {
        for (int station = 0; station < terminals.size(); station++) {
            enqueue(step, station);
        }
        double sum = 0;
        while (!queue.isEmpty()) {
            int link = queue.remove();
            int station = links.station[link];
            if (allowed(link)) {
                ofStation[station][countOfStation[station]++] = link;
                links.next[link] = lastOfSatellite[links.satellite[link]];
                lastOfSatellite[links.satellite[link]] = link;
                sum += Decibels.toPower(links.epfdDb[link]);
            }
            if (countOfStation[station] < ofStation[station].length) {
                enqueue(step, station);
            }
        }
        for (int station = 0; station < terminals.size(); station++) {
            while (countOfStation[station] > 0) {
                lastOfSatellite[links.satellite[ofStation[station][--countOfStation[station]]]] = LinkList.END;
            }
        }
        return sum;
    }

    /** A link that is ruled out stays so, and need not wait its turn. */
    private void enqueue(int step, int station) {
        int link = links.takeStrongest(step, station);
        while (link != LinkList.END && !allowed(link)) {
            link = links.takeStrongest(step, station);
        }
        if (link != LinkList.END) {
            queue.add(link);
        }
    }

    private boolean allowed(int link) {
        int station = links.station[link];
        for (int i = 0; i < countOfStation[station]; i++) {
            if (links.cosine(link, ofStation[station][i]) > crowdedAtStation) {
                return false;
            }
        }
        int tracked = 0;
        for (int made = lastOfSatellite[links.satellite[link]]; made != LinkList.END; made = links.next[made]) {
            if (++tracked == stationsPerSatellite || links.cosine(link, made) > crowdedAtSatellite) {
                return false;
            }
        }
        return true;
    }
}
