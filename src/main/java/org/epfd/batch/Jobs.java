package org.epfd.batch;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.internal.MachineFault;
import org.jdbi.v3.core.Jdbi;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts Batch jobs. What is left to do is read from the product's own tables, so every attempt is a new job instance. */
final class Jobs implements AutoCloseable {
    private static final Duration KEPT = Duration.ofDays(30);

    private final Jdbi jdbi;
    private final ConfigurableApplicationContext context;
    private final JobOperator operator;
    final JobRepository repository;

    Jobs(Database database) {
        jdbi = database.jdbi();
        context = Outages.ride(() -> BatchContext.start(database));
        operator = context.getBean(JobOperator.class);
        repository = context.getBean(JobRepository.class);
    }

    /** A step makes its own short transactions, so that no connection is held while it computes. */
    static Step step(JobRepository repository, String name, Consumer<StepExecution> action) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, chunk) -> {
                            action.accept(contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        new ResourcelessTransactionManager())
                .build();
    }

    /** On a thread of its own, outside the calling step's transaction, since Batch starts no job within one. */
    static void apart(Runnable work) {
        try {
            CompletableFuture.runAsync(work, task -> new Thread(task, "examinations").start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
        }
    }

    /**
     * Runs a job to its end, and throws what made it fail.
     *
     * @param subject what it works on. The caller holds its lease, so any execution still running on it is a dead one's
     */
    void run(Job job, String subject) {
        try {
            repository.findRunningJobExecutions(job.getName()).stream()
                    .filter(dead -> subject.equals(dead.getJobParameters().getString("subject")))
                    .forEach(operator::recover);
            JobExecution execution = operator.start(
                    job,
                    new JobParametersBuilder()
                            .addString("subject", subject)
                            .addString("attempt", UUID.randomUUID().toString())
                            .toJobParameters());
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                throw failure(execution);
            }
        } catch (JobExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Batch's own records serve only to look into a recent failure, and would otherwise outgrow the results. */
    void forgetOld() {
        jdbi.withHandle(handle -> handle.select(
                                "SELECT JOB_INSTANCE_ID FROM BATCH_JOB_EXECUTION WHERE END_TIME < ?",
                                Timestamp.from(Instant.now().minus(KEPT)))
                        .mapTo(long.class)
                        .list())
                .forEach(id ->
                        Optional.ofNullable(repository.getJobInstance(id)).ifPresent(repository::deleteJobInstance));
    }

    /** A partition's exception may have been in another process, and is then known only by its description. */
    private RuntimeException failure(JobExecution execution) {
        for (Throwable failure : execution.getAllFailureExceptions()) {
            if (failure instanceof RuntimeException thrown) {
                return thrown;
            }
            MachineFault.ruleOut("job " + execution.getJobInstance().getJobName(), failure);
        }
        String cause = Objects.requireNonNullElse(repository.getJobExecution(execution.getId()), execution)
                .getStepExecutions()
                .stream()
                .filter(step -> step.getStatus().isUnsuccessful())
                .sorted(Comparator.comparing(step -> !step.getStepName().contains(":")))
                .flatMap(step ->
                        step.getExitStatus().getExitDescription().lines().limit(1))
                .findFirst()
                .orElse(execution.getStatus().toString());
        return new IllegalStateException("job " + execution.getJobInstance().getJobName() + " failed: " + cause
                + (cause.contains("OutOfMemory") ? "; allow more memory, for example with JAVA_OPTS=-Xmx4g" : ""));
    }

    @Override
    public void close() {
        context.close();
    }
}
