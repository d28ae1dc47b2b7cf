package org.epfd.simulation;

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
import org.epfd.simulation.Account.Entry;
import org.epfd.simulation.Account.Reason;
import org.jspecify.annotations.Nullable;

/** Accounts for one step of a downlink. */
final class DownlinkAccount {
    /** @param ranked the satellites that were eligible all through it, the strongest first */
    private record Window(StepRange steps, List<Integer> ranked) {}

    private record Reading(double epfdDb, double power, boolean eligible, boolean nearBeam) {}

    private final Downlink link;

    /** What the engine heard, by step and satellite. */
    private final Map<Long, Map<Integer, Reading>> readings = new HashMap<>();

    DownlinkAccount(Downlink link) {
        this.link = link;
    }

    Account of(long step) {
        Windows windows = link.windows;

        long sample = link.clock().sampleFor(step);
        if (windows.length() == 1) {
            return new Account(step, sample, null, entries(sample, null), Account.binAt(link, step));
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
                .max(Comparator.comparingInt(i -> Peak.highestBin(series.get(i))))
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
        Sky sky = new Sky(link, link.layers, false);
        Clock clock = link.clock();
        Scene scene = new Scene();
        for (long step = from; step < to; step++) {
            Map<Integer, Reading> found = new TreeMap<>();
            sky.showAll(clock.sampleFor(step), scene);
            for (int i = 0; i < scene.size; i++) {
                Look look = sky.look.at(scene.satellites[i], scene.step);
                if (look.eligible || look.nearBeam) {
                    found.put(
                            scene.satellites[i], new Reading(look.epfdDb, look.power(), look.eligible, look.nearBeam));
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
        List<Integer> tracked = window.ranked.subList(0, min(link.coFrequency, window.ranked.size()));
        return at(step).entrySet().stream()
                .filter(heard -> heard.getValue().nearBeam || tracked.contains(heard.getKey()))
                .mapToDouble(heard -> heard.getValue().power)
                .sum();
    }

    private List<Entry> entries(long sample, @Nullable Window window) {
        double crowdedAbove =
                LinkRules.crowdedAbove(link.run.parameters().rules().angleAtStationDeg());
        Vector groundKm = link.geometry.groundKm();
        Look look = new Look(link, link.layers);
        List<Vector> serving = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : inView(sample)) {
            Vector towards = entry.positionKm().minus(groundKm).unit();
            Reason reason = entry.reason();
            if (reason == Reason.OUTRANKED && window != null) {
                int place = window.ranked.indexOf(entry.satellite());
                reason = place < 0 ? Reason.NOT_THROUGHOUT : place < link.coFrequency ? Reason.TRACKED : reason;
            } else if (reason == Reason.OUTRANKED
                    && serving.stream().anyMatch(other -> other.dot(towards) > crowdedAbove)) {
                reason = Reason.CROWDED_AT_STATION;
            } else if (reason == Reason.OUTRANKED && serving.size() < link.coFrequency) {
                reason = Reason.STRONGEST;
                serving.add(towards);
            }
            if (!reason.counts && look.at(entry.satellite(), sample).nearBeam) {
                reason = link.wholeZone ? Reason.ADDED_IN_ZONE : Reason.NEAR_BEAM;
            }
            entries.add(entry.because(reason));
        }
        return entries;
    }

    /** The strongest first. The eligible ones are outranked until they are chosen. */
    private List<Entry> inView(long sample) {
        Sight sight = Sight.from(link.latDeg);
        List<Entry> entries = new ArrayList<>();
        for (int satellite = 0; satellite < link.run.constellation().size(); satellite++) {
            if (link.layers.has(satellite)) {
                Layer layer = link.layers.of(satellite);
                Vector positionKm = link.layers.positionKm(satellite, (double) sample * link.plan.stepSeconds());
                sight.satellite(positionKm.turnedEast(-toRadians(link.geometry.lonDeg())));
                if (sight.sinElevation() > 0) {
                    double pfdDb = layer.mask.pfdDb(sight);
                    double gainDbi = link.antenna.gainDbi(link.pointing, sight);
                    entries.add(new Entry(
                            satellite,
                            positionKm,
                            null,
                            Account.Seen.of(sight),
                            link.pointing.offAxisDeg(sight),
                            pfdDb + layer.mask.scalingDb(link.run.limit().bandwidthKhz()),
                            gainDbi,
                            pfdDb + gainDbi + layer.offsetDb,
                            Account.bar(link.run, satellite, link.latDeg, sight).orElse(Reason.OUTRANKED)));
                }
            }
        }
        entries.sort(Comparator.comparingDouble(entry -> -Levels.unbounded(entry.epfdDb())));
        return entries;
    }
}
