package org.epfd.console.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.epfd.batch.Stop;
import org.epfd.results.Results;
import org.jdbi.v3.core.Jdbi;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** How fast the work in progress advances, on all machines together, as the database shows it from moment to moment. */
@Component
class WorkRate implements AutoCloseable {
    private static final Duration TICK = Duration.ofSeconds(3);
    private static final int TICKS_KEPT = 20;

    /** @param doneS and {@code allS} are the estimates, for one core, of its ranges that are done and of all */
    record Work(String id, int notice, String provision, double doneS, double allS, long doneSteps) {}

    private record Sample(Instant time, long steps, Map<String, Work> works) {}

    private final Jdbi jdbi;
    private final long firstExamination;
    private final Deque<Sample> samples = new ArrayDeque<>();
    private final Stop stop = new Stop();

    /** It keeps the docket warm too, so that nobody's page pays for a large change. */
    WorkRate(Console.Site site, DocketCache docket) {
        jdbi = site.database().jdbi();
        firstExamination = new Results(jdbi).head().examination();
        Thread thread = new Thread(
                () -> {
                    do {
                        try {
                            sample();
                            docket.inForce();
                        } catch (RuntimeException e) {
                            LoggerFactory.getLogger(WorkRate.class).debug("No sample was taken: {}", e.toString());
                        }
                    } while (!stop.await(TICK));
                },
                "pace");
        thread.setDaemon(true);
        thread.start();
    }

    private Map<String, Work> works() {
        return jdbi.withHandle(handle -> handle.select("""
                SELECT w.work_id, w.ntc_id, w.provision, SUM(CASE WHEN r.tally IS NULL THEN 0 ELSE r.cost_s END), SUM(r.cost_s),
                    SUM(CASE WHEN r.tally IS NULL THEN 0 ELSE r.to_step - r.from_step END)
                FROM work_item w JOIN work_range r ON r.work_id = w.work_id GROUP BY w.work_id, w.ntc_id, w.provision""")
                .map((row, context) -> new Work(
                        row.getString(1),
                        row.getInt(2),
                        row.getString(3),
                        row.getDouble(4),
                        row.getDouble(5),
                        row.getLong(6)))
                .collect(Collectors.toMap(Work::id, work -> work)));
    }

    private void sample() {
        Map<String, Work> works = works();
        long finished = jdbi.withHandle(
                handle -> handle.select("""
                SELECT COALESCE(SUM(r.steps), 0) FROM exam_run r WHERE r.exam_id > ? AND r.reused_exam_id IS NULL AND r.time_step_s > 0""", firstExamination).mapTo(long.class).one());
        synchronized (samples) {
            samples.addLast(new Sample(
                    Instant.now(),
                    finished
                            + works.values().stream().mapToLong(Work::doneSteps).sum(),
                    works));
            if (samples.size() > TICKS_KEPT) {
                samples.removeFirst();
            }
        }
    }

    /** Over the last minute. */
    double stepsPerSecond() {
        synchronized (samples) {
            return samples.size() < 2
                    ? 0
                    : Math.max(
                            0,
                            (double) (samples.getLast().steps - samples.getFirst().steps)
                                    / seconds(samples.getFirst(), samples.getLast().time));
        }
    }

    private static double seconds(Sample from, Instant to) {
        return (double) Math.max(1, Duration.between(from.time, to).toMillis()) / 1000;
    }

    /** Empty while its geometries are still sought. Until a pace has been seen, the estimate for this machine's cores serves. */
    Optional<Duration> left(int notice, String provision) {
        return works().values().stream()
                .filter(work -> work.notice == notice && work.provision.equals(provision))
                .findFirst()
                .map(work -> {
                    synchronized (samples) {
                        double rate = samples.stream()
                                .filter(sample -> sample.works.containsKey(work.id))
                                .findFirst()
                                .map(first -> (work.doneS - Objects.requireNonNull(first.works.get(work.id)).doneS)
                                        / seconds(first, Instant.now()))
                                .filter(seen -> seen > 0)
                                .orElse((double) Runtime.getRuntime().availableProcessors());
                        return Duration.ofSeconds((long) Math.ceil((work.allS - work.doneS) / rate));
                    }
                });
    }

    @Override
    public void close() {
        stop.request();
    }
}
