package org.epfd.batch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.epfd.database.Outages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;

/** Threads that take partitions from the queue: those of the process that asked for an examination, or of a worker. */
final class PartitionThreads implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PartitionThreads.class);

    private static final int FAILURES_BORNE = 3;

    private final PartitionQueue queue;
    private final JobRepository repository;
    private final Predicate<String> works;
    private final Function<String, ExaminationJob> jobs;
    private final Consumer<RuntimeException> stuck;
    private final Stop dismissed = new Stop();
    private final List<Thread> threads = new ArrayList<>();

    /** @param stuck is told when a thread keeps failing before or after the work itself, which Batch would never hear of */
    PartitionThreads(
            PartitionQueue queue,
            JobRepository repository,
            Predicate<String> works,
            Function<String, ExaminationJob> jobs,
            Consumer<RuntimeException> stuck) {
        this.stuck = stuck;
        this.queue = queue;
        this.repository = repository;
        this.works = works;
        this.jobs = jobs;
    }

    PartitionThreads start(int count, Duration poll) {
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(() -> work(poll), "partitions-" + i);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        return this;
    }

    private void work(Duration poll) {
        int failures = 0;
        while (!dismissed.requested()) {
            try {
                Optional<PartitionQueue.Claim> claim =
                        Outages.ride(() -> dismissed.requested() ? Optional.empty() : queue.claim(works));
                if (claim.isPresent()) {
                    carryOut(claim.get());
                    failures = 0;
                } else {
                    dismissed.await(poll);
                }
            } catch (RuntimeException | Error e) {
                LOG.warn("A partition was left in the queue", e);
                if (++failures % FAILURES_BORNE == 0) {
                    stuck.accept(e instanceof RuntimeException thrown ? thrown : new IllegalStateException(e));
                }
                // A worker, which cannot give up, slows down.
                dismissed.await(Duration.ofMillis(failures <= FAILURES_BORNE ? 200 : 1000));
            }
        }
    }

    private void carryOut(PartitionQueue.Claim claim) {
        try {
            StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
            handler.setJobRepository(repository);
            handler.setStepLocator(jobs.apply(claim.work())::partition);
            StepExecution execution = handler.handle(claim.request());
            // A step whose end could not be recorded would keep the manager waiting, so it stays in the queue.
            if (repository.countRunningStepExecutions(List.of(execution.getId())) == 0) {
                queue.done(claim);
            } else {
                throw new IllegalStateException(
                        "the end of " + execution.getStepName() + " could not be recorded",
                        execution.getFailureExceptions().stream().findFirst().orElse(null));
            }
            LOG.debug("{} of work {}: {}", execution.getStepName(), claim.work(), execution.getStatus());
        } finally {
            queue.release(claim);
        }
    }

    /** Waits for the partitions in hand. */
    @Override
    public void close() {
        dismissed.request();
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
