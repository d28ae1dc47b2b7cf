package org.epfd.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.Product;
import org.epfd.database.Fields;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The stored examinations. */
public final class Results {
    private final Jdbi jdbi;

    public Results(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Within the caller's transaction. Returns the examination's number. */
    public static long add(
            Handle handle, Examination examination, String dossierHash, SortedMap<String, String> inputs) {
        long id = handle.select("SELECT COALESCE(MAX(exam_id), 0) + 1 FROM examination")
                .mapTo(long.class)
                .one();
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Examination.Stamp stamp = new Examination.Stamp(
                id, dossierHash, inputs, Product.version(), System.getProperty("user.name", ""), now);
        ResultRows.of(examination.stamped(stamp))
                .byTable()
                .forEach((table, rows) -> Fields.insert(handle, table, rows));
        return id;
    }

    /** @throws BadInputException if there is no such examination */
    public Examination get(long id) {
        ResultRows rows = rows(id);
        if (rows.rows("examination").isEmpty()) {
            throw new BadInputException("there is no examination " + id + "; 'epfd results' lists them");
        }
        return rows.examination();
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
        return jdbi.withHandle(handle -> {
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
    }
}
