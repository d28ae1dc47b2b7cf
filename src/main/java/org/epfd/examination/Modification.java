package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.limits.Limit;
import org.epfd.limits.internal.BandSets;
import org.epfd.mask.Mask;
import org.epfd.plan.Run;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.Rise;

/**
 * A notice set against its earlier form: which of their runs are compared, and where. Each pair is two items that go to
 * one geometry, the earlier notice's first.
 */
final class Modification {
    private final Request request;
    private final Scope before;
    private final Scope after;
    private final List<Item> items = new ArrayList<>();

    /** By the place of a notice's own item, the items that it has become. */
    private final Map<Integer, List<Integer>> placesBefore = new HashMap<>();

    private final Map<Integer, List<Integer>> placesAfter = new HashMap<>();
    private final Set<AccountLine> unpaired = new LinkedHashSet<>();

    private Modification(Dossier dossier) {
        request = dossier.request();
        before = Scope.ofNotice(dossier, earlier());
        after = Scope.ofNotice(dossier, request.notice());
    }

    private int earlier() {
        return request.others().get(0);
    }

    static Scope scope(Dossier dossier) {
        Modification study = new Modification(dossier);
        IntStream.range(0, study.after.items().size()).forEach(study::pair);
        if (study.items.isEmpty()) {
            throw study.nothingShared();
        }
        return study.gathered();
    }

    private BadInputException nothingShared() {
        List<AccountLine> lines =
                Stream.concat(before.lines().stream(), after.lines().stream()).toList();
        List<String> exemptions = Stream.of(before.exemption(earlier()), after.exemption(request.notice()))
                .flatMap(Optional::stream)
                .toList();
        return new BadInputException(Stream.concat(
                        Stream.of("notices %d and %d have no run in a common band%s, so there is nothing to compare"
                                .formatted(
                                        earlier(),
                                        request.notice(),
                                        request.under() == Provision.ARTICLE_22
                                                ? " under a limit of Article 22"
                                                : " at an earth station of No. 9.7B")),
                        (exemptions.isEmpty() ? new FilingAccount(lines).lacks(0) : exemptions).stream())
                .collect(Collectors.joining("\n")));
    }

    /** In each piece of its band, a run of the new notice meets those of the old that are most like it. */
    private void pair(int place) {
        Item later = after.items().get(place);
        List<Integer> comparable = IntStream.range(0, before.items().size())
                .filter(i -> victim(before.items().get(i)).equals(victim(later)))
                .boxed()
                .toList();
        List<Band> edges = comparable.stream()
                .flatMap(i -> before.items().get(i).bands().stream())
                .toList();
        Set<Integer> partners = new TreeSet<>();
        for (Band band : BandSets.joined(later.bands())) {
            BandSets.less(band, edges).forEach(piece -> unpaired.add(unpaired(later, piece)));
            for (Band piece : band.cutBy(edges)) {
                TreeMap<Integer, List<Integer>> byLikeness = comparable.stream()
                        .filter(i ->
                                BandSets.overlap(piece, before.items().get(i).bands()))
                        .collect(Collectors.groupingBy(
                                i -> likeness(before.items().get(i).run(), later.run()),
                                TreeMap::new,
                                Collectors.toList()));
                Optional.ofNullable(byLikeness.lastEntry()).ifPresent(best -> partners.addAll(best.getValue()));
            }
        }
        partners.forEach(partner -> add(partner, place));
    }

    /** Under No. 9.7B the trigger depends on the system's height, so it is the station that pairs two runs. */
    private static List<?> victim(Item item) {
        Limit limit = item.run().limit();
        return item.pairing() == null
                ? List.of(limit)
                : List.of(item.pairing().station(), limit.victim(), limit.bandwidthKhz());
    }

    private static int likeness(Run one, Run other) {
        Function<Run, Set<Integer>> masks =
                run -> run.emitters().masks().stream().map(Mask::id).collect(Collectors.toSet());
        return (Objects.equals(one.configuration().id(), other.configuration().id()) ? 2 : 0)
                + (masks.apply(one).equals(masks.apply(other)) ? 1 : 0);
    }

    private AccountLine unpaired(Item item, Band piece) {
        Run run = item.run();
        return new AccountLine(
                new AccountLine.Place(
                        item.notice(),
                        item.pairing() == null ? null : item.pairing().station(),
                        run.configuration().id(),
                        run.direction(),
                        run.limit().table()),
                piece,
                AccountLine.Subject.of(AccountCheck.WHOLE_SYSTEM),
                AccountLine.Status.NOT_EXAMINED,
                List.of(),
                "notice " + earlier() + " has no run there to compare it with, so all of its interference may be new");
    }

    /** Both are run at one frequency, so that they meet one antenna. */
    private void add(int placeBefore, int placeAfter) {
        Item earlier = before.items().get(placeBefore);
        Item later = after.items().get(placeAfter);
        double frequencyMhz = Math.max(earlier.run().frequencyMhz(), later.run().frequencyMhz());
        List<Item> both = List.of(earlier.at(frequencyMhz), later.at(frequencyMhz));
        boolean searched = earlier.placement() == null && request.geometry() == null;
        for (Item lead : searched ? both : both.subList(0, 1)) {
            Item.Joint joint = new Item.Joint(items.size(), lead);
            placesBefore.computeIfAbsent(placeBefore, none -> new ArrayList<>()).add(items.size());
            placesAfter.computeIfAbsent(placeAfter, none -> new ArrayList<>()).add(items.size() + 1);
            both.forEach(item -> items.add(item.joined(joint)));
        }
    }

    private Scope gathered() {
        List<AccountLine> lines = new ArrayList<>();
        for (AccountLine line : before.lines()) {
            AccountLine moved = moved(line, placesBefore);
            lines.add(
                    lost(moved)
                            ? line.as(
                                    AccountLine.Status.EXEMPT,
                                    "no run of notice " + request.notice() + " takes its place")
                            : moved);
        }
        after.lines().stream()
                .map(line -> moved(line, placesAfter))
                .filter(line -> !lost(line))
                .forEach(lines::add);
        lines.addAll(unpaired);
        List<String> warnings = new ArrayList<>(List.of(
                "The study takes notice " + request.notice() + " to replace the whole of notice " + earlier()
                        + ". It compares them only at the geometries that it lists, each on its own time plan; the rise elsewhere may be larger.",
                "No tolerance for a rise is known, so there is no verdict. Percentages of time with fewer than "
                        + Rise.FEWEST_STEPS + " steps in the shorter run are left out."));
        before.warnings().forEach(warning -> warnings.add("Notice " + earlier() + ": " + warning));
        after.warnings().forEach(warning -> warnings.add("Notice " + request.notice() + ": " + warning));
        return new Scope(after.name(), items, lines, after.limits(), warnings, after.search());
    }

    private static AccountLine moved(AccountLine line, Map<Integer, List<Integer>> places) {
        return line.inRuns(line.runs().stream()
                .flatMap(place -> places.getOrDefault(place, List.of()).stream())
                .toList());
    }

    private static boolean lost(AccountLine line) {
        return line.status() == AccountLine.Status.IN_RUN && line.runs().isEmpty();
    }

    /** The run that follows the other to its geometry is marked so, and is not held to what the other's search predicted. */
    static List<RunResult> paired(List<Task> tasks, List<RunResult> made) {
        return tasks.stream()
                .map(task -> {
                    RunResult result = made.get(task.number() - 1);
                    return task.item().notice()
                                    == Objects.requireNonNull(task.item().joint())
                                            .lead()
                                            .notice()
                            ? result
                            : task.judged(
                                    new Placement(
                                            Objects.requireNonNull(result.placement())
                                                    .geometry(),
                                            Placement.By.PAIRED,
                                            null),
                                    Objects.requireNonNull(result.judgement()).cdf());
                })
                .toList();
    }
}
