package org.epfd.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.epfd.database.Database;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** The latest firing of each scheduled job, and when the next is due. */
public final class Firings {
    /** How the outcome of a firing ends if it left something undone. */
    static final String AGAIN = "; it will be tried again";

    static final String DISCREPANCY = "DISCREPANCY: run 'epfd audit'";

    record Latest(
            String jobName,
            long nextMs,
            @Nullable String startedAt,
            @Nullable String outcome,
            @Nullable String succeededAt) {}

    private static final RowMapper<Latest> LATEST = ConstructorMapper.of(Latest.class);

    /**
     * @param outcome absent while it runs, and if it was broken off
     * @param succeeded when it last ended with nothing undone
     */
    public record Firing(
            String job,
            @Nullable String startedAt,
            @Nullable String outcome,
            boolean running,
            Instant next,
            @Nullable Instant succeeded) {
        public Firing(String job, @Nullable String startedAt, @Nullable String outcome, boolean running, Instant next) {
            this(job, startedAt, outcome, running, next, null);
        }

        public String state() {
            return latest() + (missed() ? "; OVERDUE: no 'epfd serve' is running it" : "");
        }

        private boolean missed() {
            return !running && next.isBefore(Instant.now().minus(Duration.ofMinutes(1)));
        }

        /** Whether work that was due is not done: the firing was missed, or failed and has not been made good. */
        public boolean overdue() {
            return missed()
                    || (outcome != null
                            && outcome.endsWith(AGAIN)
                            && !outcome.matches("(?s)[^;]*(; [^;]* is (empty|still being copied))+" + AGAIN));
        }

        /** Whether its latest firing needs a person. */
        public boolean failed() {
            return overdue() || (outcome != null && outcome.startsWith(DISCREPANCY));
        }

        private String latest() {
            if (outcome != null || startedAt == null) {
                return Objects.requireNonNullElse(outcome, "not yet run");
            }
            return running ? "running" : "broken off";
        }

        boolean unfinished() {
            return startedAt != null && !running && (outcome == null || outcome.endsWith(AGAIN));
        }
    }

    private final Database database;

    public Firings(Database database) {
        this.database = database;
    }

    static String lease(String job) {
        return "job " + job;
    }

    public List<Firing> all() {
        Set<String> held = database.leases().holders().keySet();
        return database
                .jdbi()
                .withHandle(handle -> handle.select("""
                SELECT t.JOB_NAME AS job_name, t.NEXT_FIRE_TIME AS next_ms, f.started_at, f.outcome, f.succeeded_at
                FROM QRTZ_TRIGGERS t LEFT JOIN job_firing f ON f.job_name = t.JOB_NAME
                WHERE t.TRIGGER_TYPE = 'CRON' ORDER BY t.JOB_NAME, t.NEXT_FIRE_TIME""").map(LATEST).list())
                .stream()
                .map(row -> new Firing(
                        row.jobName,
                        row.startedAt,
                        row.outcome,
                        held.contains(lease(row.jobName)),
                        Instant.ofEpochMilli(row.nextMs),
                        row.succeededAt == null ? null : Instant.parse(row.succeededAt)))
                .toList();
    }

    void begin(String job) {
        database.jdbi().useTransaction(handle -> {
            if (handle.select("SELECT job_name FROM job_firing WHERE job_name = ?", job)
                    .mapTo(String.class)
                    .findOne()
                    .isEmpty()) {
                handle.execute("INSERT INTO job_firing (job_name, started_at) VALUES (?, ?)", job, now());
            }
            handle.execute("UPDATE job_firing SET started_at = ?, outcome = NULL WHERE job_name = ?", now(), job);
        });
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    void end(String job, String outcome) {
        database.jdbi().useTransaction(handle -> {
            handle.execute("UPDATE job_firing SET outcome = ? WHERE job_name = ?", outcome, job);
            if (!outcome.endsWith(AGAIN) && !outcome.startsWith(DISCREPANCY)) {
                handle.execute("UPDATE job_firing SET succeeded_at = ? WHERE job_name = ?", now(), job);
            }
        });
    }
}
