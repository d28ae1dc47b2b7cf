package org.epfd.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import org.epfd.BadInputException;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Progress;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.PlatformTransactionManager;

/** Makes examinations, as Batch jobs on this process's threads. */
public final class Examiner implements AutoCloseable {
    private final ConfigurableApplicationContext context;
    private final WorkStore store;
    private final ExecutorService partitions;
    private final ForkJoinPool searches;

    public Examiner(Database database, int threads) {
        context = BatchContext.start(database);
        store = new WorkStore(database.jdbi());
        partitions = Executors.newFixedThreadPool(threads);
        searches = new ForkJoinPool(threads);
    }

    /** Returns the number of the stored examination. */
    public long examine(Casework casework, Progress progress) {
        String work = store.begin(casework);
        ExaminationJob job = new ExaminationJob(
                context.getBean(JobRepository.class),
                context.getBean(PlatformTransactionManager.class),
                partitions::execute);
        try {
            JobExecution execution = context.getBean(JobOperator.class)
                    .start(
                            job.of(new Workbench(work, casework, store, searches, progress)),
                            new JobParametersBuilder().addString("work", work).toJobParameters());
            if (execution.getStatus() == BatchStatus.COMPLETED) {
                return execution.getExecutionContext().getLong(ExaminationJob.EXAMINATION);
            }
            for (Throwable failure : execution.getAllFailureExceptions()) {
                if (failure instanceof BadInputException refused) {
                    store.abandon(work);
                    throw new BadInputException(
                            "notice " + casework.request().notice() + ": " + refused.getMessage(), refused);
                }
            }
            throw new IllegalStateException("the examination failed: " + execution.getAllFailureExceptions());
        } catch (JobExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            progress.end();
        }
    }

    @Override
    public void close() {
        partitions.shutdownNow();
        searches.shutdownNow();
        context.close();
    }
}
