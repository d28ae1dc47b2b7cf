package org.epfd.batch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.epfd.Product;
import org.epfd.database.Database;
import org.epfd.database.Leases;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.messaging.MessageChannel;

/**
 * The channel of Spring Batch remote partitioning: the table {@code work_queue}. A request stays in it, under a lease,
 * until it has been carried out, so that a killed process's partition passes to another with nobody's help.
 */
final class PartitionQueue {

    record Claim(String work, StepExecutionRequest request) {}

    record Entry(long stepExecutionId, String stepName, String workId) {}

    private static final RowMapper<Entry> ENTRY = ConstructorMapper.of(Entry.class);

    private final Jdbi jdbi;
    private final Leases leases;

    PartitionQueue(Database database) {
        jdbi = database.jdbi();
        leases = database.leases();
    }

    MessageChannel channel(String work) {
        return (message, timeout) -> {
            StepExecutionRequest request = (StepExecutionRequest) message.getPayload();
            jdbi.withHandle(handle -> handle.execute(
                    "INSERT INTO work_queue (step_execution_id, step_name, work_id) VALUES (?, ?, ?)",
                    request.getStepExecutionId(),
                    request.getStepName(),
                    work));
            return true;
        };
    }

    void clear(String work) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM work_queue WHERE work_id = ?", work));
    }

    /** The oldest request that nobody has. Only one version of the product may work on an examination. */
    synchronized Optional<Claim> claim(Predicate<String> works) {
        Set<String> taken = leases.holders().keySet();
        List<Entry> waiting = jdbi.withHandle(
                handle -> handle.select("""
                SELECT q.* FROM work_queue q JOIN work_item w ON w.work_id = q.work_id
                WHERE w.product_version = ? ORDER BY q.step_execution_id""", Product.version()).map(ENTRY).list());
        for (Entry row : waiting) {
            long id = row.stepExecutionId;
            if (works.test(row.workId) && !taken.contains(lease(id)) && leases.take(lease(id))) {
                Claim claim = new Claim(row.workId, new StepExecutionRequest(row.stepName, id));
                if (stillWaiting(claim)) {
                    return Optional.of(claim);
                }
            }
        }
        return Optional.empty();
    }

    /** The oldest request of this work that waits, if nobody has any of them. */
    OptionalLong unattended(String work) {
        List<Entry> waiting =
                jdbi.withHandle(handle -> handle.select("SELECT * FROM work_queue WHERE work_id = ?", work)
                        .map(ENTRY)
                        .list());
        Set<String> taken = leases.holders().keySet();
        return waiting.stream().anyMatch(row -> taken.contains(lease(row.stepExecutionId)))
                ? OptionalLong.empty()
                : waiting.stream().mapToLong(Entry::stepExecutionId).min();
    }

    /** Another process may have finished it since the queue was read. */
    private boolean stillWaiting(Claim claim) {
        boolean waiting = false;
        try {
            waiting = 0
                    < jdbi.withHandle(handle -> handle.select(
                                    "SELECT COUNT(*) FROM work_queue WHERE step_execution_id = ?",
                                    claim.request.getStepExecutionId())
                            .mapTo(int.class)
                            .one());
            return waiting;
        } finally {
            if (!waiting) {
                release(claim);
            }
        }
    }

    void done(Claim claim) {
        jdbi.useHandle(handle -> handle.execute(
                "DELETE FROM work_queue WHERE step_execution_id = ?", claim.request.getStepExecutionId()));
    }

    void release(Claim claim) {
        leases.release(lease(claim.request.getStepExecutionId()));
    }

    private static String lease(long stepExecution) {
        return "partition " + stepExecution;
    }
}
