package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.filing.Filing;
import org.epfd.plan.Agenda;
import org.epfd.plan.Run;
import org.epfd.results.internal.AccountLine;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;

/**
 * The runs that one non-GSO notice needs under some limits, and the account of them.
 *
 * @param lines whose runs are the places of the items, from 0
 */
record SystemRuns(List<Item> items, List<AccountLine> lines, List<String> warnings) {
    /** @param runs makes those of one file */
    static SystemRuns of(List<SystemFile> files, AccountCheck.Concern concern, Function<Filing, Agenda> runs) {
        Notice first = files.get(0).rows();
        String exemption = files.get(0).filing().exemption();
        if (exemption != null && files.size() == 1) {
            return new SystemRuns(List.of(), List.of(exempt(first.id(), exemption)), List.of(exemption));
        }
        List<Agenda> agendas =
                files.stream().map(file -> runs.apply(file.filing())).toList();
        List<AccountCheck.NumberedItem> made = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (int i = 0; i < files.size(); i++) {
            warnings.addAll(agendas.get(i).warnings());
            for (Run run : agendas.get(i).runs()) {
                made.add(new AccountCheck.NumberedItem(
                        made.size(), Item.of(run, first.id(), agendas.get(i)), files.get(i)));
            }
        }
        Set<AccountLine> lines = new LinkedHashSet<>();
        Set<Optional<Integer>> configurations = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            String reason = files.get(i).filing().exemption();
            if (reason != null) {
                lines.add(AccountLine.lacking(
                        first.id(),
                        "one of its files",
                        "it contradicts the others. " + reason.replaceFirst("\\.$", "")));
                continue;
            }
            AccountCheck accountant =
                    new AccountCheck(files.get(i), concern, made, agendas.get(i).omissions(), warnings::add);
            lines.addAll(accountant.lines());
            configurations.addAll(accountant.configurations());
        }
        if (files.size() > 1) {
            warnings.add("The notice came in " + files.size() + " files, which are examined together.");
        }
        missingConfigurations(files, configurations.size(), warnings::add)
                .ifPresent(reason -> lines.add(AccountLine.lacking(first.id(), "its other configurations", reason)));
        return new SystemRuns(
                made.stream().map(AccountCheck.NumberedItem::item).toList(), List.copyOf(lines), List.copyOf(warnings));
    }

    static AccountLine exempt(int notice, String reason) {
        return AccountLine.lacking(notice, "the whole notice", "")
                .as(AccountLine.Status.EXEMPT, reason.replaceFirst("\\.$", ""));
    }

    private static Optional<String> missingConfigurations(
            List<SystemFile> files, int present, Consumer<String> warnings) {
        List<Row> systems = files.stream()
                .flatMap(file -> file.rows().rows(Table.NON_GEO).stream())
                .toList();
        int declared = systems.stream()
                .mapToInt(row -> Objects.requireNonNullElse(row.integer("nbr_config"), 0))
                .max()
                .orElse(0);
        if (declared > present) {
            return Optional.of("nbr_config is " + declared + ", and only " + present
                    + (present == 1 ? " configuration has" : " configurations have") + " arrived");
        }
        if (declared == 0 && systems.stream().anyMatch(row -> row.is("multi_config_type", "M"))) {
            if (present == 1) {
                return Optional.of(
                        "multi_config_type is M and nbr_config is blank, and only one configuration has arrived");
            }
            warnings.accept("nbr_config is blank, so the " + present
                    + " configurations that have arrived are taken to be all.");
        }
        return Optional.empty();
    }

    /** Its lines, for items that have other places in the examination. */
    List<AccountLine> lines(Function<Integer, Stream<Integer>> places) {
        return lines.stream()
                .map(line -> line.inRuns(line.runs().stream().flatMap(places).toList()))
                .toList();
    }
}
