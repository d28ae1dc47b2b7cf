package org.epfd.results.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.database.Fields;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The account of an examination: everything that the filing holds, and what became of it. */
public record FilingAccount(List<AccountLine> lines) {
    /** The one rule of every provision and study: with a line not examined, no verdict is favourable. */
    public Verdict verdict(List<Verdict> runs) {
        return Verdict.of(runs, !complete());
    }

    public boolean complete() {
        return with(AccountLine.Status.NOT_EXAMINED).isEmpty();
    }

    public List<AccountLine> with(AccountLine.Status status) {
        return lines.stream().filter(line -> line.status() == status).toList();
    }

    /** A sentence for each line that is not examined. */
    public List<String> lacks(int examined) {
        return with(AccountLine.Status.NOT_EXAMINED).stream()
                .map(line -> "Not examined: " + (line.where(examined).isEmpty() ? "" : line.where(examined) + ", ")
                        + line.subject().text() + ": " + line.reason() + ".")
                .toList();
    }

    /** What the runs of an earlier account covered, and these do not. */
    public List<String> lostSince(FilingAccount earlier, int examined) {
        Map<AccountLine.Place, List<AccountLine>> now =
                with(AccountLine.Status.IN_RUN).stream().collect(Collectors.groupingBy(AccountLine::place));
        Set<String> lost = new LinkedHashSet<>();
        for (AccountLine before : earlier.with(AccountLine.Status.IN_RUN)) {
            Band band = Objects.requireNonNull(before.band());
            List<AccountLine> same = now.getOrDefault(before.place(), List.of()).stream()
                    .filter(line -> band.overlaps(Objects.requireNonNull(line.band())))
                    .toList();
            BandSets.less(
                            band,
                            same.stream()
                                    .map(line -> Objects.requireNonNull(line.band()))
                                    .toList())
                    .forEach(gone -> lost.add(before.in(gone).where(examined) + ": "
                            + before.subject().text()));
            same.stream()
                    .filter(line -> line.subject().satellites()
                                    < before.subject().satellites()
                            || line.subject().stations() < before.subject().stations())
                    .forEach(line -> lost.add(
                            line.where(examined) + ": " + before.subject().text() + " before, and now "
                                    + line.subject().text()));
        }
        return List.copyOf(lost);
    }

    public List<Fields> rows() {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).fields().put("seq_no", i + 1))
                .toList();
    }

    /** Absent for an examination of release 0.1.0, which kept none. */
    public static @Nullable FilingAccount of(List<Fields> rows) {
        return rows.isEmpty()
                ? null
                : new FilingAccount(rows.stream().map(AccountLine::of).toList());
    }
}
