package org.epfd.batch;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.epfd.simulation.StepRange;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.TaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/** The Batch job of one examination: a partition for each run's geometry, one for each range of steps, then the verdict. */
record ExaminationJob(JobRepository repository, PlatformTransactionManager transactions, TaskExecutor threads) {
    static final String EXAMINATION = "examination";

    Job of(Workbench bench) {
        Step place = step(
                "place",
                execution -> bench.place(execution.getExecutionContext().getInt("run")));
        Step simulate = step("simulate", execution -> {
            ExecutionContext range = execution.getExecutionContext();
            bench.simulate(range.getInt("run"), new StepRange(range.getLong("from"), range.getLong("to")));
        });
        return new JobBuilder("examine", repository)
                .start(partitioned("geometries", place, size -> runs(bench.unplaced())))
                .next(partitioned("simulations", simulate, size -> ranges(bench.unsimulated())))
                .next(step(
                        "judge",
                        execution -> execution
                                .getJobExecution()
                                .getExecutionContext()
                                .putLong(EXAMINATION, bench.judge())))
                .build();
    }

    private Step step(String name, Consumer<StepExecution> action) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            action.accept(contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        transactions)
                .build();
    }

    private Step partitioned(String name, Step part, Partitioner partitioner) {
        return new StepBuilder(name, repository)
                .partitioner(part.getName(), partitioner)
                .step(part)
                .taskExecutor(threads)
                .build();
    }

    private static Map<String, ExecutionContext> runs(List<Integer> runs) {
        return runs.stream()
                .collect(Collectors.toMap(run -> "run" + run, run -> new ExecutionContext(Map.of("run", run))));
    }

    private static Map<String, ExecutionContext> ranges(List<WorkStore.Piece> pieces) {
        return pieces.stream()
                .collect(Collectors.toMap(
                        piece -> "run" + piece.run() + "@" + piece.range().from(),
                        piece -> new ExecutionContext(Map.of(
                                "run",
                                piece.run(),
                                "from",
                                piece.range().from(),
                                "to",
                                piece.range().to()))));
    }
}
