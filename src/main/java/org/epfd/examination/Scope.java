package org.epfd.examination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.config.LimitFiles;
import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.plan.Edition;
import org.epfd.plan.Runs;
import org.epfd.results.Search;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * All that a provision calls for in one dossier, before the user's filter.
 *
 * @param name of the notice examined
 * @param lines the account, whose runs are the places of the items, from 0
 * @param limits that the account was drawn up under
 */
record Scope(
        String name,
        List<Item> items,
        List<AccountLine> lines,
        List<Limit> limits,
        List<String> warnings,
        @Nullable Search search) {
    static Scope of(Dossier dossier) {
        Scope scope = asked(dossier);
        List<AccountLine> rejected = new ArrayList<>();
        dossier.rejections()
                .forEach((notice, reason) -> rejected.add(AccountLine.lacking(
                        notice,
                        "its latest form",
                        "it was rejected: " + reason.lines().findFirst().orElse(""))));
        dossier.request()
                .counterpart()
                .ifPresent(only -> rejected.replaceAll(line -> line.place().notice() == only
                                || line.place().notice() == dossier.request().notice()
                        ? line
                        : line.as(AccountLine.Status.FILTERED_OUT, "another counterpart")));
        return scope.and(rejected, List.of());
    }

    private static Scope asked(Dossier dossier) {
        Request request = dossier.request();
        if (request.under() == Provision.RESOLUTION_76) {
            return Aggregate.scope(dossier);
        }
        if (request.modification()) {
            return Modification.scope(dossier);
        }
        return request.joint() ? JointSystem.scope(dossier) : ofNotice(dossier, request.notice());
    }

    /** Of one of the request's notices on its own. */
    static Scope ofNotice(Dossier dossier, int id) {
        return Amendments.noted(
                dossier.request().under() == Provision.ARTICLE_22
                        ? ofArticle22(dossier, id)
                        : Coordination.scope(dossier, id),
                dossier,
                id);
    }

    /** Of several notices, as much as can be stored. */
    static String name(Stream<String> names) {
        String name = names.collect(Collectors.joining(" + "));
        return name.substring(0, Math.min(255, name.length()));
    }

    private static Scope ofArticle22(Dossier dossier, int id) {
        LimitSet limits = LimitFiles.ARTICLE_22.read(dossier::document);
        Edition edition = dossier.request().settings().edition();
        SystemRuns runs = SystemRuns.of(
                dossier.files(id),
                new AccountCheck.Concern(limits, List.of(Direction.values()), null),
                filing -> Runs.of(filing, limits, edition));
        return new Scope(
                dossier.notice(id).name(),
                runs.items(),
                runs.lines(),
                limits.entries().stream().map(LimitSet.Entry::limit).toList(),
                runs.warnings(),
                null);
    }

    /** Why a study of several notices can make nothing of this one, if all that it files is exempt. */
    Optional<String> exemption(int notice) {
        if (lines.isEmpty() || lines.stream().anyMatch(line -> line.status() != AccountLine.Status.EXEMPT)) {
            return Optional.empty();
        }
        return Optional.of("notice " + notice + " has nothing to examine: "
                + lines.stream().map(AccountLine::reason).distinct().collect(Collectors.joining("; ")));
    }

    Scope and(List<AccountLine> moreLines, List<String> moreWarnings) {
        return new Scope(
                name,
                items,
                Stream.concat(lines.stream(), moreLines.stream()).toList(),
                limits,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                search);
    }

    /**
     * The account of the runs that pass a filter.
     *
     * @param numbers for each item that is made, the number of its run
     */
    FilingAccount account(Filter filter, Map<Integer, Integer> numbers) {
        Set<AccountLine> shown = new LinkedHashSet<>();
        for (AccountLine line : lines) {
            List<Integer> runs = line.runs().stream()
                    .map(numbers::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .sorted()
                    .toList();
            long dropped = line.runs().stream()
                    .filter(item -> !numbers.containsKey(item))
                    .count();
            if (line.status() == AccountLine.Status.IN_RUN) {
                if (!runs.isEmpty()) {
                    shown.add(line.inRuns(runs));
                }
                if (dropped > 0) {
                    shown.add(line.as(
                            AccountLine.Status.FILTERED_OUT,
                            dropped + (runs.isEmpty() ? "" : " further") + (dropped == 1 ? " run" : " runs")));
                }
            } else {
                shown.add(
                        line.status() == AccountLine.Status.EXEMPT || admits(filter, line)
                                ? line
                                : line.as(AccountLine.Status.FILTERED_OUT, line.reason()));
            }
        }
        return new FilingAccount(List.copyOf(shown));
    }

    /** Whether a run that the line stands in the way of would pass the filter. */
    private boolean admits(Filter filter, AccountLine line) {
        Direction direction = line.place().direction();
        if (direction == null) {
            return true;
        }
        String table = line.place().table();
        List<Limit> concerned = limits.stream()
                .filter(limit -> limit.direction() == direction
                        && (table == null || limit.table().equals(table)))
                .toList();
        boolean ofMissingLimit = table == null && line.subject().text().equals(AccountCheck.WHOLE_SYSTEM);
        return (ofMissingLimit || concerned.isEmpty())
                ? filter.admits(direction, table)
                : concerned.stream().anyMatch(filter::admits);
    }
}
