package org.epfd.report.internal;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Search;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.FilingAccount;
import org.jspecify.annotations.Nullable;

/** An examination's account, as text and as JSON. */
public final class AccountReport {
    public static final List<String> HEADINGS =
            List.of("notice", "station", "config", "epfd", "table", "band", "what", "outcome");

    private AccountReport() {}

    /** What is not examined comes first. */
    public static List<AccountLine> ordered(FilingAccount account) {
        return account.lines().stream()
                .sorted(Comparator.comparing(line -> line.status() != AccountLine.Status.NOT_EXAMINED))
                .toList();
    }

    /** Under the {@link #HEADINGS}. The notice is left blank where all lines are of the one examined. */
    public static List<String> cells(AccountLine line, Examination examination) {
        AccountLine.Place place = line.place();
        boolean several = Objects.requireNonNull(examination.account()).lines().stream()
                .anyMatch(other -> other.place().notice() != examination.notice());
        Direction direction = place.direction();
        return List.of(
                several ? String.valueOf(place.notice()) : "",
                Objects.toString(place.station(), ""),
                Objects.toString(place.configuration(), ""),
                direction == null ? "" : direction.label(),
                Objects.toString(place.table(), ""),
                Objects.toString(line.band(), ""),
                line.subject().text(),
                line.outcome());
    }

    public static String summary(FilingAccount account) {
        int lacking = account.with(AccountLine.Status.NOT_EXAMINED).size();
        return lacking > 0
                ? "incomplete, with " + lacking + (lacking == 1 ? " line" : " lines") + " not examined"
                : account.with(AccountLine.Status.FILTERED_OUT).isEmpty()
                        ? "complete"
                        : "complete for what the study's filter lets through";
    }

    public static void print(Examination examination, PrintWriter out) {
        FilingAccount account = examination.account();
        out.println();
        if (account == null) {
            out.println("Account of the filing: none was kept by the release that made this examination.");
            return;
        }
        out.println("Account of the filing: " + summary(account));
        TextTable table = new TextTable(HEADINGS.toArray(String[]::new));
        ordered(account).forEach(line -> table.row(cells(line, examination).toArray()));
        table.print(out, "  ");
    }

    public static Json json(FilingAccount account) {
        return new Json()
                .put("complete", account.complete())
                .put("lines", account.lines().stream().map(AccountReport::json).toList());
    }

    private static Json json(AccountLine line) {
        AccountLine.Place place = line.place();
        Direction direction = place.direction();
        Band band = line.band();
        return new Json()
                .put("notice", place.notice())
                .putIfPresent("station_notice", place.station())
                .put("configuration", place.configuration())
                .put("direction", direction == null ? null : direction.label())
                .put("table", place.table())
                .put("band_mhz", band == null ? null : List.of(band.lowMhz(), band.highMhz()))
                .put("subject", line.subject().text())
                .put("satellites", line.subject().satellites())
                .put("status", line.status().label())
                .put("runs", line.runs())
                .put("reason", line.reason().isEmpty() ? null : line.reason());
    }

    /** What a finding covers less than the one that it supersedes. */
    public static List<String> losses(@Nullable Changes changes) {
        return changes == null
                ? List.of()
                : changes.lost().stream()
                        .map(lost -> "This finding no longer covers what examination " + changes.since() + " did: "
                                + lost + ".")
                        .toList();
    }

    /** How many counterparts were left out for each kind of reason, the commonest first. */
    public static Map<String, Long> leftOut(Search search) {
        return search.leftOut().stream()
                .map(left -> left.reason()
                        .split("; ", 2)[0]
                        .replaceFirst("^(.+) \\S+ (\\S+) < (\\S+)$", "$1 under $3 $2")
                        .replaceFirst("^(cannot be examined):.*", "$1")
                        .replaceFirst(" of notice \\d+", ""))
                .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, LinkedHashMap::new));
    }
}
