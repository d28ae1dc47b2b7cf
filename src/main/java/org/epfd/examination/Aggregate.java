package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epfd.config.LimitFiles;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.plan.Runs;
import org.epfd.plan.TimePlan;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.Share;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.RunRules;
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
        List<SystemRuns> systems = new ArrayList<>();
        Map<Limit, List<Item>> byLimit = new LinkedHashMap<>();
        for (int id : request.notices()) {
            SystemRuns own = SystemRuns.of(
                    dossier.files(id),
                    new AccountCheck.Concern(limits, List.of(Direction.DOWN), null),
                    filing -> Runs.of(filing, limits, request.settings().edition()));
            systems.add(own);
            names.add(dossier.notice(id).name());
            own.warnings().forEach(warning -> warnings.add("System " + id + ": " + warning));
            own.items()
                    .forEach(item -> byLimit.computeIfAbsent(item.run().limit(), limit -> new ArrayList<>())
                            .add(item));
        }
        Map<Item, List<Integer>> places = new HashMap<>();
        List<Item> items = new ArrayList<>();
        boolean shared = false;
        for (LimitSet.Entry entry : limits.entries()) {
            for (Sum sum : onOneFrequency(Objects.requireNonNullElse(byLimit.remove(entry.limit()), List.of()))) {
                shared |= sum.members.stream().map(Item::notice).distinct().count() > 1;
                for (Item lead : request.geometry() == null ? sum.members : sum.members.subList(0, 1)) {
                    Item.Joint joint = new Item.Joint(items.size(), sum.at(lead));
                    for (Item member : sum.members) {
                        places.computeIfAbsent(member, none -> new ArrayList<>())
                                .add(items.size());
                        items.add(sum.at(member).joined(joint));
                    }
                }
            }
        }
        if (!items.isEmpty() && !shared) {
            warnings.add(
                    "No two of the systems share a frequency under an aggregate limit, so each is set against it alone.");
        }

        List<AccountLine> lines = systems.stream()
                .flatMap(own ->
                        own.lines(place -> places.getOrDefault(own.items().get(place), List.of()).stream()).stream())
                .toList();
        return new Scope(
                Scope.name(names.stream()),
                items,
                lines,
                limits.entries().stream().map(LimitSet.Entry::limit).toList(),
                warnings,
                null);
    }

    /** Runs that are added up, all at one frequency and so with one antenna. */
    private record Sum(double frequencyMhz, List<Item> members) {
        Item at(Item member) {
            return member.at(frequencyMhz);
        }
    }

    /**
     * Every set of runs that share some frequency is summed at the lowest frequency that all of them are run at. Only a
     * larger set at that same frequency makes it needless, so adding a system never takes a sum away.
     */
    private static List<Sum> onOneFrequency(List<Item> items) {
        List<Sum> sums = items.stream()
                .flatMap(item -> item.bands().stream())
                .map(Band::lowMhz)
                .sorted()
                .map(mhz -> items.stream()
                        .filter(item ->
                                item.bands().stream().anyMatch(band -> band.lowMhz() <= mhz && mhz < band.highMhz()))
                        .toList())
                .flatMap(set -> set.stream()
                        .map(item -> item.run().frequencyMhz())
                        .sorted()
                        .map(mhz -> new Sum(
                                mhz,
                                set.stream()
                                        .filter(item -> item.run().frequencyMhz() <= mhz)
                                        .toList())))
                .distinct()
                .toList();
        return sums.stream()
                .filter(sum -> sums.stream()
                        .noneMatch(other -> other.frequencyMhz == sum.frequencyMhz
                                && other.members.size() > sum.members.size()
                                && other.members.containsAll(sum.members)))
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
        Judgement judgement = RunRules.judge(
                lead.run().limit(),
                placement,
                Convolution.of(List.copyOf(cdfs.values())),
                shares,
                first.request().settings().curveDecides());
        return new RunResult(
                RunResult.Definition.of(number, lead.run(), new TimePlan(0, Convolution.PARTS, 1, 0, false), null),
                placement,
                null,
                judgement,
                shares);
    }
}
