package org.epfd.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epfd.database.Fields;
import org.epfd.examination.Task;
import org.epfd.results.Chain;
import org.epfd.results.ResultRows;
import org.epfd.results.Results;
import org.epfd.results.RunResult;
import org.epfd.results.internal.ChainLink;
import org.epfd.results.internal.RunOrigin;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds runs that were made before. Nothing is taken from an examination unless its rows match their hashes and the chain
 * leads from it to the head. Only the geometry and the distribution are taken: the verdict is worked out anew.
 */
final class StoredRuns {
    private static final Logger LOG = LoggerFactory.getLogger(StoredRuns.class);
    private static final int LINKS_AT_ONCE = 1000;
    private static final RowMapper<RunOrigin.StoredRun> STORED_RUN =
            (row, context) -> new RunOrigin.StoredRun(row.getLong("exam_id"), row.getInt("run_no"));

    private final Jdbi jdbi;
    private final Results results;
    private final Chain.Head head;
    /** The runs of each examination that was looked at; none if it failed a check. */
    private final Map<Long, List<RunResult>> checked = new HashMap<>();
    /** The hash of each examination that the head vouches for, as far back as has been needed. */
    private final Map<Long, String> vouched = new HashMap<>();

    private long earliestVouched;

    StoredRuns(Jdbi jdbi) {
        this.jdbi = jdbi;
        results = new Results(jdbi);
        head = results.head();
        earliestVouched = head.examination();
        vouched.put(earliestVouched, head.hash());
    }

    /** The task's result, from the latest run with its key. One that has only its peak serves no request for more. */
    Optional<RunResult> find(Task task, String key) {
        boolean peakServes = task.request().peakOnly();
        Optional<RunOrigin.StoredRun> latest = jdbi.withHandle(handle -> handle.select(
                        "SELECT exam_id, run_no FROM exam_run WHERE run_key = ? AND exam_id <= ?"
                                + (peakServes ? "" : " AND peak_only IS NULL") + " ORDER BY exam_id DESC, run_no",
                        key,
                        head.examination())
                .setMaxRows(1)
                .map(STORED_RUN)
                .findFirst());
        return latest.flatMap(source -> checked.computeIfAbsent(source.examination(), this::intactRuns).stream()
                .filter(run -> run.definition().number() == source.run()
                        && (peakServes || !run.peakOnly())
                        && run.origin() != null
                        && run.origin().key().equals(key))
                .findFirst()
                .map(run -> task.judged(
                                task.givenPlacement().orElse(Objects.requireNonNull(run.placement())),
                                Objects.requireNonNull(run.judgement()).cdf())
                        .from(new RunOrigin(key, source))));
    }

    private List<RunResult> intactRuns(long id) {
        ResultRows rows = results.rows(id);
        List<Fields> own = rows.rows("examination");
        if (own.size() == 1
                && Chain.broken(rows).isEmpty()
                && ChainLink.of(own.get(0)).rowHash().equals(vouchedHash(id).orElse(null))) {
            return rows.examination().runs();
        }
        LOG.warn("Examination {} does not match its hashes or the chain, so its runs are simulated again", id);
        return List.of();
    }

    /** Follows the chain back from the head. Empty if it breaks on the way. */
    private Optional<String> vouchedHash(long id) {
        while (earliestVouched > id) {
            long from = earliestVouched;
            List<Fields> links = jdbi.withHandle(handle -> Fields.select(
                    handle,
                    "SELECT * FROM examination WHERE exam_id > ? AND exam_id <= ? ORDER BY exam_id DESC",
                    Math.max(id, from - LINKS_AT_ONCE),
                    from));
            for (Fields row : links) {
                ChainLink link = ChainLink.of(row);
                if (link.examination() != earliestVouched
                        || !link.rowHash().equals(vouched.get(earliestVouched))
                        || !intact(row)) {
                    return Optional.empty();
                }
                vouched.put(--earliestVouched, link.previousHash());
            }
            if (links.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(vouched.get(id));
    }

    /** Whether an examination's own row matches its hash. Its other tables do not matter here. */
    private static boolean intact(Fields row) {
        return !Chain.broken(new ResultRows(Map.of("examination", List.of(row))))
                .contains("examination");
    }
}
