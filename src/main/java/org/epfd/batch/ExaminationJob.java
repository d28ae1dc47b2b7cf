package org.epfd.batch;

import static java.lang.Math.min;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.examination.internal.Refinement;
import org.epfd.simulation.StepRange;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.messaging.MessageChannel;

/**
 * The Batch job of one examination: a partition for each run's geometry, one for each range of steps, the same again for
 * the runs that Part E2 turns to the track, and for each round of a sweep's refinement, then the verdict.
 */
record ExaminationJob(JobRepository repository, ExaminationSteps bench) {
    static final String NAME = "examine";

    private static final long POLL_MS = 50;
    /** Batch asks after all partitions in one statement, and SQL Server takes 2,100 parameters. */
    private static final int MOST_PARTITIONS = 1000;

    Job job(MessageChannel queue) {
        SimpleJobBuilder job = new JobBuilder(NAME, repository)
                .start(manager("geometries", "place", queue, size -> runs(bench.unplaced())))
                .next(manager("simulations", "simulate", queue, size -> ranges(bench.unsimulated("simulation"))));
        if (bench.mayTurn()) {
            job.next(manager("turns", "turn", queue, size -> runs(bench.unturned())))
                    .next(manager(
                            "second simulations",
                            "simulate",
                            queue,
                            size -> ranges(bench.unsimulated("simulation, turned to the track"))));
        }
        for (int round = 1; bench.refines() && round <= Refinement.MOST_ROUNDS; round++) {
            int number = round;
            job.next(manager("refinement " + round, "simulate", queue, size -> ranges(bench.unrefined(number))));
        }
        return job.next(Jobs.step(repository, "judge", execution -> bench.judge()))
                .build();
    }

    /** The step that carries out a partition, in whichever process takes it. */
    Step partition(String name) {
        return Jobs.step(repository, name, execution -> {
            ExecutionContext part = execution.getExecutionContext();
            if (name.equals("simulate")) {
                bench.simulate(part.getInt("run"), new StepRange(part.getLong("from"), part.getLong("to")));
            } else {
                IntStream.rangeClosed(part.getInt("first"), part.getInt("last"))
                        .forEach(name.equals("turn") ? bench::turn : bench::place);
            }
        });
    }

    private Step manager(String name, String part, MessageChannel queue, Partitioner partitioner) {
        MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
        handler.setStepName(part);
        handler.setMessagingOperations(new MessagingTemplate(queue));
        handler.setJobRepository(repository);
        handler.setPollInterval(POLL_MS);
        try {
            handler.afterPropertiesSet();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        return new StepBuilder(name, repository)
                .partitioner(part, partitioner)
                .partitionHandler(handler)
                .build();
    }

    private static Map<String, ExecutionContext> runs(List<Integer> runs) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        for (List<Integer> some : batches(runs, runs.size())) {
            partitions.put(
                    "run" + some.get(0),
                    new ExecutionContext(Map.of("first", some.get(0), "last", some.get(some.size() - 1))));
        }
        return partitions;
    }

    private static Map<String, ExecutionContext> ranges(List<WorkStore.Piece> pieces) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        pieces.stream()
                .collect(Collectors.groupingBy(WorkStore.Piece::run, TreeMap::new, Collectors.toList()))
                .forEach((run, own) -> {
                    for (List<WorkStore.Piece> some : batches(own, pieces.size())) {
                        long from = some.get(0).range().from();
                        partitions.put(
                                "run" + run + "@" + from,
                                new ExecutionContext(Map.of(
                                        "run",
                                        run,
                                        "from",
                                        from,
                                        "to",
                                        some.get(some.size() - 1).range().to())));
                    }
                });
        return partitions;
    }

    /** One to a partition, unless there are so many in all that several must share. */
    private static <T> List<List<T>> batches(List<T> items, int inAll) {
        int size = inAll / MOST_PARTITIONS + 1;
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, min(items.size(), from + size)))
                .toList();
    }
}
