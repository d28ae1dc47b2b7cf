package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.plan.Windows;
import org.epfd.simulation.Account;
import org.epfd.simulation.Account.Entry;
import org.epfd.simulation.Account.Reason;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.internal.Explanations;
import org.epfd.simulation.internal.cells.EpfdMap;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;
import org.jspecify.annotations.Nullable;

/** Accounts for one step of a downlink. */
final class DownlinkExplanation {
    /** @param ranked the satellites that were eligible all through it, the strongest first */
    private record Window(StepRange steps, List<Integer> ranked) {}

    private record Reading(double epfdDb, double power, boolean eligible, boolean nearBeam) {}

    private final Downlink link;

    /** What the engine heard, by step and satellite. */
    private final Map<Long, Map<Integer, Reading>> readings = new HashMap<>();

    DownlinkExplanation(Downlink link) {
        this.link = link;
    }

    Account of(long step) {
        Windows windows = link.windows;

        long sample = link.clock().sampleFor(step);
        if (windows.length() == 1) {
            return new Account(step, sample, null, entries(sample, null), Explanations.binAt(link, step));
        }
        hear(max(0, step - windows.length()), min(step + windows.length(), windows.totalSteps(link.plan.steps())));
        Window highest = LongStream.range(0, windows.series())
                .map(series -> step - series * windows.slide())
                .filter(own -> own >= 0 && own < link.plan.steps())
                .mapToObj(own -> window(step - own % windows.length()))
                .max(Comparator.comparingDouble(window -> power(window, step)))
                .orElseThrow();
        return new Account(step, sample, highest.steps, entries(sample, highest), Bins.of(power(highest, step)));
    }

    /** Among the windows that begin at this step of their series. */
    long highestStep(long begin) {
        List<Histogram> series =
                link.simulate(new StepRange(begin, begin + 1), done -> {}).series();
        int highest = IntStream.range(0, series.size())
                .boxed()
                .max(Comparator.comparingInt(i -> series.get(i).highestBin()))
                .orElseThrow();
        long from = begin + (long) highest * link.windows.slide();
        hear(from, from + link.windows.length());
        Window window = window(from);
        return LongStream.range(from, from + series.get(highest).total())
                .boxed()
                .max(Comparator.comparingDouble(step -> power(window, step)))
                .orElseThrow();
    }

    private void hear(long from, long to) {
        VisibleSatellites sky = new VisibleSatellites(link.station, link.maps);
        DualTimeStep clock = link.clock();
        for (long step = from; step < to; step++) {
            Map<Integer, Reading> found = new TreeMap<>();
            StepBounds bounds = sky.showAll(clock.sampleFor(step));
            for (int i = 0; i < bounds.size; i++) {
                SingleEntryEpfd look = sky.look.at(bounds.satellites[i], bounds.step);
                if (look.eligible || look.nearBeam) {
                    found.put(
                            bounds.satellites[i], new Reading(look.epfdDb, look.power(), look.eligible, look.nearBeam));
                }
            }
            readings.put(step, found);
        }
    }

    private Map<Integer, Reading> at(long step) {
        return Objects.requireNonNull(readings.get(step));
    }

    private Window window(long from) {
        StepRange steps = new StepRange(from, from + link.windows.length());
        Map<Integer, Double> highestDb = new TreeMap<>();
        for (int satellite : at(from).keySet()) {
            DoubleSummaryStatistics db = LongStream.range(from, steps.to())
                    .mapToObj(step -> at(step).get(satellite))
                    .takeWhile(reading -> reading != null && reading.eligible)
                    .mapToDouble(Reading::epfdDb)
                    .summaryStatistics();
            if (db.getCount() == steps.size()) {
                highestDb.put(satellite, Levels.unbounded(db.getMax()));
            }
        }
        return new Window(
                steps,
                highestDb.entrySet().stream()
                        .sorted(Comparator.comparingDouble(found -> -found.getValue()))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private double power(Window window, long step) {
        List<Integer> tracked = window.ranked.subList(0, min(link.station.coFrequency, window.ranked.size()));
        return at(step).entrySet().stream()
                .filter(heard -> heard.getValue().nearBeam || tracked.contains(heard.getKey()))
                .mapToDouble(heard -> heard.getValue().power)
                .sum();
    }

    private List<Entry> entries(long sample, @Nullable Window window) {
        double crowdedAbove =
                LinkRules.crowdedAbove(link.station.run.parameters().rules().angleAtStationDeg());
        Vector groundKm = link.station.geometry.groundKm();
        SingleEntryEpfd look = new SingleEntryEpfd(link.station, link.maps);
        List<Vector> serving = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : inView(sample)) {
            Vector towards = entry.positionKm().minus(groundKm).unit();
            Reason reason = entry.reason();
            if (reason == Reason.OUTRANKED && window != null) {
                int place = window.ranked.indexOf(entry.satellite());
                reason = place < 0 ? Reason.NOT_THROUGHOUT : place < link.station.coFrequency ? Reason.TRACKED : reason;
            } else if (reason == Reason.OUTRANKED
                    && serving.stream().anyMatch(other -> other.dot(towards) > crowdedAbove)) {
                reason = Reason.CROWDED_AT_STATION;
            } else if (reason == Reason.OUTRANKED && serving.size() < link.station.coFrequency) {
                reason = Reason.STRONGEST;
                serving.add(towards);
            }
            if (!reason.counts && look.at(entry.satellite(), sample).nearBeam) {
                reason = link.station.wholeZone ? Reason.ADDED_IN_ZONE : Reason.NEAR_BEAM;
            }
            entries.add(Explanations.because(entry, reason));
        }
        return entries;
    }

    /** The strongest first. The eligible ones are outranked until they are chosen. */
    private List<Entry> inView(long sample) {
        Sight sight = Sight.from(link.station.latDeg);
        List<Entry> entries = new ArrayList<>();
        for (int satellite = 0; satellite < link.station.run.constellation().size(); satellite++) {
            if (link.maps.has(satellite)) {
                EpfdMap map = link.maps.of(satellite);
                Vector positionKm = link.maps.positionKm(satellite, (double) sample * link.plan.stepSeconds());
                sight.satellite(positionKm.turnedEast(-toRadians(link.station.geometry.lonDeg())));
                if (sight.sinElevation() > 0) {
                    double pfdDb = map.mask.pfdDb(sight);
                    double gainDbi = link.station.antenna.gainDbi(link.station.pointing, sight);
                    entries.add(new Entry(
                            satellite,
                            positionKm,
                            null,
                            Explanations.seen(sight),
                            link.station.pointing.offAxisDeg(sight),
                            pfdDb + map.mask.scalingDb(link.station.run.limit().bandwidthKhz()),
                            gainDbi,
                            pfdDb + gainDbi + map.offsetDb,
                            Explanations.bar(link.station.run, satellite, link.station.latDeg, sight)
                                    .orElse(Reason.OUTRANKED)));
                }
            }
        }
        entries.sort(Comparator.comparingDouble(entry -> -Levels.unbounded(entry.epfdDb())));
        return entries;
    }
}
