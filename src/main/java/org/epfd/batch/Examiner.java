package org.epfd.batch;

import static java.lang.Math.max;

import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epfd.BadInputException;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.internal.Alarm;
import org.epfd.examination.Casework;
import org.epfd.examination.Progress;
import org.epfd.results.Results;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes examinations. One that was broken off is carried on from its last finished range. */
public final class Examiner implements AutoCloseable {
    private static final int ATTEMPTS_WITHOUT_PROGRESS = 3;
    private static final Logger LOG = LoggerFactory.getLogger(Examiner.class);

    final Jobs jobs;
    final Consumer<String> say;
    private final Database database;
    private final WorkStore store;
    private final PartitionQueue queue;
    private final ForkJoinPool searches;
    private final int threads;
    private final Stop stop;

    public Examiner(Database database, int threads, Stop stop) {
        this(database, threads, stop, line -> System.err.println("epfd: " + line));
    }

    /** @param say is told what is being waited for, and what keeps failing */
    public Examiner(Database database, int threads, Stop stop, Consumer<String> say) {
        this.say = say;
        this.database = database;
        this.stop = stop;
        jobs = new Jobs(database);
        store = new WorkStore(database);
        queue = new PartitionQueue(database);
        this.threads = threads;
        searches = new ForkJoinPool(max(1, threads));
    }

    /** Zero if it leaves all the work to workers. */
    public int threads() {
        return threads;
    }

    static String lease(String requestHash) {
        return "request " + requestHash;
    }

    /** Returns the number of the stored examination. It waits for any other process that is making the same one. */
    public long examine(Casework casework, Progress progress) {
        return holding(lease(casework.dossier().requestHash()), "the same examination", () -> {
            String work = Outages.ride(() -> store.begin(casework));
            PartitionMonitor watch = new PartitionMonitor(
                    InstantSource.system(),
                    stop,
                    () -> threads == 0 ? queue.unattended(work) : OptionalLong.empty(),
                    say);
            ExaminationJob job = new ExaminationJob(
                    watch.over(jobs.repository),
                    new ExaminationSteps(work, casework, store, searches, stop.watching(progress)));
            PartitionThreads partitionThreads = new PartitionThreads(
                            queue, jobs.repository, work::equals, same -> job, watch::fail)
                    .start(threads, Duration.ofMillis(25));
            try (partitionThreads) {
                long id = finish(job, work);
                LOG.info(
                        "Notice {} under {} is examination {}",
                        casework.request().notice(),
                        casework.request().provision(),
                        id);
                return id;
            } catch (BadInputException e) {
                store.abandon(work);
                throw new BadInputException("notice " + casework.request().notice() + ": " + e.getMessage(), e);
            } finally {
                progress.end();
            }
        });
    }

    /** Under a lease, saying whom it waits for if it must. */
    <T> T holding(String lease, String what, Supplier<T> work) {
        AtomicBoolean said = new AtomicBoolean();
        Runnable waiting = () -> {
            stop.check();
            if (!said.getAndSet(true)) {
                Optional.ofNullable(Outages.ride(database.leases()::holders).get(lease))
                        .ifPresent(holder -> say.accept("waiting for " + what + " on " + holder));
            }
        };
        return database.leases().holding(lease, waiting, work);
    }

    /** A lost connection or a stopped worker fails the job. It is started again for as long as that gets it further. */
    private long finish(ExaminationJob job, String work) {
        Results results = new Results(database.jdbi());
        long reached = -1;
        int fruitless = 0;
        while (true) {
            try {
                queue.clear(work);
                jobs.run(job.job(queue.channel(work)), work);
                return results.ofWork(work).orElseThrow();
            } catch (RuntimeException e) {
                stop.check();
                Optional<Long> stored = Outages.ride(() -> results.ofWork(work));
                if (stored.isPresent()) {
                    return stored.get();
                }
                long done = Outages.ride(() -> store.placements(work).size()
                        + store.pieces(work).stream()
                                .filter(WorkStore.Piece::done)
                                .count());
                fruitless = done > reached ? 0 : fruitless + 1;
                reached = done;
                if (e instanceof BadInputException || Outages.full(e) || fruitless == ATTEMPTS_WITHOUT_PROGRESS) {
                    throw e;
                }
                LOG.warn("Work {} is started again: {}", work, e.toString());
                stop.await(Duration.ofSeconds(fruitless));
            }
        }
    }

    /** Takes partitions of any process's examinations until it is stopped. */
    public void assist() {
        Map<String, ExaminationJob> recent = new LinkedHashMap<>();
        Function<String, ExaminationJob> job = work -> {
            synchronized (recent) {
                if (!recent.containsKey(work) && recent.size() == 2) {
                    recent.remove(recent.keySet().iterator().next());
                }
                return recent.computeIfAbsent(
                        work,
                        id -> new ExaminationJob(
                                jobs.repository,
                                new ExaminationSteps(
                                        id,
                                        new Casework(store.dossier(id)),
                                        store,
                                        searches,
                                        stop.watching(Progress.NONE))));
            }
        };
        PartitionThreads partitionThreads = new PartitionThreads(
                        queue, jobs.repository, work -> !stop.requested(), job, new Alarm(say)::raise)
                .start(threads, Duration.ofMillis(250));
        try (partitionThreads) {
            while (!stop.await(Duration.ofHours(1))) {
                LOG.debug("The worker is running");
            }
        }
    }

    @Override
    public void close() {
        searches.shutdown();
        jobs.close();
    }
}
