package org.epfd.examination;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epfd.config.LimitFiles;
import org.epfd.filing.Filing;
import org.epfd.limits.Band;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.plan.Agenda;
import org.epfd.plan.Runs;
import org.epfd.plan.TimePlan;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.Share;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Convolution;
import org.epfd.verdict.Judgement;

/** Resolution 76: which systems' downlinks are simulated together, and the sum of their distributions. */
final class Aggregate {
    private Aggregate() {}

    static Scope scope(Dossier dossier) {
        Request request = dossier.request();
        LimitSet limits = LimitFiles.RESOLUTION_76.read(dossier::document);
        List<String> names = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<Agenda.Omission> omissions = new ArrayList<>();
        Map<Limit, List<Item>> byLimit = new LinkedHashMap<>();
        for (int id : request.notices()) {
            Filing filing = dossier.filing(id);
            Agenda agenda = Runs.of(filing, limits, request.settings().edition());
            names.add(filing.name());
            agenda.warnings().forEach(warning -> warnings.add("System " + id + ": " + warning));
            agenda.omissions().forEach(omission -> omissions.add(omission.prefixed("System " + id + ": ")));
            agenda.runs()
                    .forEach(run -> byLimit.computeIfAbsent(run.limit(), limit -> new ArrayList<>())
                            .add(Item.of(run, id, agenda)));
        }
        List<Item> items = new ArrayList<>();
        boolean shared = false;
        for (LimitSet.Entry entry : limits.entries()) {
            for (List<Item> together :
                    onOneFrequency(Objects.requireNonNullElse(byLimit.remove(entry.limit()), List.of()))) {
                shared |= together.stream().map(Item::notice).distinct().count() > 1;
                for (Item lead : request.geometry() == null ? together : together.subList(0, 1)) {
                    Item.Joint joint = new Item.Joint(items.size(), lead);
                    together.forEach(item -> items.add(item.joined(joint)));
                }
            }
        }
        if (!items.isEmpty() && !shared) {
            warnings.add(
                    "No two of the systems share a frequency under an aggregate limit, so each is set against it alone.");
        }
        String name = String.join(" + ", names);
        return new Scope(name.substring(0, min(255, name.length())), items, omissions, warnings, null);
    }

    /** The sets of runs that share some frequency, each with one antenna. A set that is part of another adds nothing. */
    private static List<List<Item>> onOneFrequency(List<Item> items) {
        List<List<Item>> sets = items.stream()
                .flatMap(item -> item.bands().stream())
                .map(Band::lowMhz)
                .sorted()
                .map(mhz -> items.stream()
                        .filter(item ->
                                item.bands().stream().anyMatch(band -> band.lowMhz() <= mhz && mhz < band.highMhz()))
                        .toList())
                .distinct()
                .toList();
        return sets.stream()
                .filter(set -> sets.stream().noneMatch(other -> other.size() > set.size() && other.containsAll(set)))
                .map(set -> {
                    double mhz = set.stream()
                            .mapToDouble(item -> item.run().frequencyMhz())
                            .max()
                            .orElseThrow();
                    return set.stream()
                            .map(item -> new Item(item.run().at(mhz), item.notice(), item.bands(), null, null, null))
                            .toList();
                })
                .toList();
    }

    /** @param results of the tasks, in their order */
    static List<RunResult> sums(List<Task> tasks, List<RunResult> results) {
        Map<Integer, List<Task>> joints = tasks.stream()
                .collect(Collectors.groupingBy(
                        task -> Objects.requireNonNull(task.item().joint()).number(),
                        TreeMap::new,
                        Collectors.toList()));
        List<RunResult> sums = new ArrayList<>();
        joints.values().forEach(together -> sums.add(sum(sums.size() + 1, together, results)));
        return sums;
    }

    /** A system's alternative masks or configurations are never added: its distribution is their envelope. */
    private static RunResult sum(int number, List<Task> together, List<RunResult> results) {
        Map<Integer, List<Task>> bySystem = together.stream()
                .collect(Collectors.groupingBy(task -> task.item().notice(), TreeMap::new, Collectors.toList()));
        Map<Integer, Cdf> cdfs = new TreeMap<>();
        bySystem.forEach((notice, own) -> cdfs.put(
                notice,
                Convolution.envelope(own.stream()
                        .map(task -> Objects.requireNonNull(
                                        results.get(task.number() - 1).judgement())
                                .cdf())
                        .toList())));
        Task first = together.get(0);
        Item lead = Objects.requireNonNull(first.item().joint()).lead();
        Placement placement =
                Objects.requireNonNull(results.get(first.number() - 1).placement());
        double meanPower = cdfs.values().stream().mapToDouble(Cdf::meanPower).sum();
        List<Share> shares = new ArrayList<>();
        cdfs.forEach((notice, cdf) -> {
            TimePlan plan = Objects.requireNonNull(bySystem.get(notice)).get(0).plan();
            shares.add(new Share(
                    notice,
                    placement.by() != Placement.By.GIVEN && notice == lead.notice(),
                    plan.stepSeconds(),
                    plan.steps(),
                    cdf.highestDb(),
                    meanPower == 0 ? 0 : 100 * cdf.meanPower() / meanPower));
        });
        Judgement judgement = Judgement.of(
                lead.run().limit(), placement.geometry().latDeg(), Convolution.of(List.copyOf(cdfs.values())), null);
        return new RunResult(
                RunResult.Definition.of(number, lead.run(), new TimePlan(0, Convolution.PARTS, 1, 0, false), null),
                placement,
                null,
                placement.by() == Placement.By.DEFAULT ? judgement.withoutWorstCase() : judgement,
                shares);
    }
}
