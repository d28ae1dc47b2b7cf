package org.epfd.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.Product;
import org.epfd.database.Fields;
import org.epfd.results.internal.AlteredResultException;
import org.epfd.results.internal.Findings;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The stored examinations. */
public final class Results {
    private final Jdbi jdbi;

    public Results(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Appends to the chain, within the caller's transaction. */
    public static void add(
            Handle handle, Examination examination, String work, String dossierHash, SortedMap<String, String> inputs) {
        handle.execute("UPDATE chain_head SET exam_id = exam_id + 1");
        Chain.Head head = Chain.head(handle);
        if (head.examination() < 1) {
            throw new IllegalStateException("table chain_head is damaged; run 'epfd audit'");
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Examination.Stamp stamp = new Examination.Stamp(
                head.examination(),
                dossierHash,
                inputs,
                Product.version(),
                System.getProperty("user.name", ""),
                now,
                null);
        ResultRows rows = ResultRows.of(examination.stamped(stamp));
        rows.rows("examination").get(0).put("work_id", work);
        String hash = Chain.seal(rows, head.hash());
        rows.byTable().forEach((table, its) -> Fields.insert(handle, table, its));
        handle.execute("UPDATE chain_head SET row_hash = ?", hash);
    }

    public Findings findings() {
        return new Findings(jdbi);
    }

    public Chain.Head head() {
        return jdbi.withHandle(Chain::head);
    }

    /** The examination that a piece of work became, if it was finished. */
    public Optional<Long> ofWork(String work) {
        return jdbi.withHandle(handle -> handle.select("SELECT exam_id FROM examination WHERE work_id = ?", work)
                .mapTo(long.class)
                .findOne());
    }

    /** Every number that any table of results has a row for. */
    public NavigableSet<Long> numbers() {
        NavigableSet<Long> numbers = new TreeSet<>();
        jdbi.useHandle(handle -> ResultRows.TABLES
                .keySet()
                .forEach(table -> numbers.addAll(handle.select("SELECT DISTINCT exam_id FROM " + table)
                        .mapTo(long.class)
                        .list())));
        return numbers;
    }

    /** The finding in force. */
    public Optional<Examination> finding(int notice, String provision) {
        return list(notice).stream()
                .filter(found -> !found.study() && found.provision().equals(provision))
                .reduce((earlier, later) -> later)
                .map(last -> get(last.id()));
    }

    /** The findings in force that could not be completed. */
    public List<Examination> incomplete() {
        return list(null).stream()
                .filter(found -> !found.study()
                        && found.omissions() > 0
                        && Objects.requireNonNull(found.stamp()).supersededBy() == null)
                .map(found -> get(found.id()))
                .toList();
    }

    /**
     * @throws BadInputException if there is no such examination
     * @throws AlteredResultException if its rows do not match their hashes
     */
    public Examination get(long id) {
        ResultRows rows = rows(id);
        if (rows.rows("examination").isEmpty()) {
            throw new BadInputException("there is no examination " + id + "; 'epfd results' lists them");
        }
        List<String> altered = Chain.broken(rows);
        if (!altered.isEmpty()) {
            throw new AlteredResultException(id, altered);
        }
        Examination examination = rows.examination();
        Examination listed = list(examination.notice()).stream()
                .filter(other -> other.id() == id)
                .findFirst()
                .orElseThrow();
        return examination.supersededBy(Objects.requireNonNull(listed.stamp()).supersededBy());
    }

    /** Against the notice's last examination under the same provision, a finding being set against a finding if there is one. */
    public Optional<Changes> changes(Examination examination) {
        List<Examination> earlier = list(examination.notice()).stream()
                .filter(other ->
                        other.id() < examination.id() && other.provision().equals(examination.provision()))
                .toList();
        return earlier.stream()
                .max(Comparator.comparing((Examination other) -> !examination.study() && !other.study())
                        .thenComparing(Examination::id))
                .filter(last -> Chain.broken(rows(last.id())).isEmpty())
                .map(last -> Changes.between(get(last.id()), examination));
    }

    public ResultRows rows(long id) {
        return jdbi.withHandle(handle -> {
            Map<String, List<Fields>> byTable = new LinkedHashMap<>();
            ResultRows.TABLES.forEach((table, order) -> byTable.put(
                    table,
                    Fields.select(handle, "SELECT * FROM " + table + " WHERE exam_id = ? ORDER BY " + order, id)));
            return new ResultRows(byTable);
        });
    }

    /** Oldest first, without their runs and inputs. */
    public List<Examination> list(@Nullable Integer notice) {
        int low = notice == null ? Integer.MIN_VALUE : notice;
        int high = notice == null ? Integer.MAX_VALUE : notice;
        List<Examination> all = jdbi.withHandle(handle -> {
            List<Fields> heads = Fields.select(
                    handle, "SELECT * FROM examination WHERE ntc_id BETWEEN ? AND ? ORDER BY exam_id", low, high);
            Map<Long, List<Fields>> warnings = Fields.select(handle, """
                    SELECT w.* FROM exam_warning w JOIN examination e ON e.exam_id = w.exam_id
                    WHERE w.run_no = 0 AND e.ntc_id BETWEEN ? AND ? ORDER BY w.exam_id, w.seq_no""", low, high).stream()
                    .collect(Collectors.groupingBy(row -> row.whole("exam_id")));
            return heads.stream()
                    .map(head -> new ResultRows(Map.of(
                                    "examination",
                                    List.of(head),
                                    "exam_warning",
                                    warnings.getOrDefault(head.whole("exam_id"), List.of())))
                            .examination())
                    .toList();
        });
        return markSuperseded(all);
    }

    /** Rows are never changed, so this is worked out: a finding is superseded by the next under the same provision. */
    private static List<Examination> markSuperseded(List<Examination> oldestFirst) {
        Map<String, Long> next = new HashMap<>();
        Deque<Examination> marked = new ArrayDeque<>();
        for (int i = oldestFirst.size() - 1; i >= 0; i--) {
            Examination found = oldestFirst.get(i);
            marked.addFirst(
                    found.study()
                            ? found
                            : found.supersededBy(next.put(found.notice() + " " + found.provision(), found.id())));
        }
        return List.copyOf(marked);
    }
}
