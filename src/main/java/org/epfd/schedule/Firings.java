package org.epfd.schedule;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.epfd.database.Database;
import org.epfd.database.Fields;
import org.jspecify.annotations.Nullable;

/** The latest firing of each scheduled job, and when the next is due. */
public final class Firings {

    /** @param outcome absent while it runs, and if it was broken off */
    public record Firing(
            String job,
            @Nullable String startedAt,
            @Nullable String outcome,
            boolean running,
            Instant next) {
        public String state() {
            if (outcome != null || startedAt == null) {
                return Objects.requireNonNullElse(outcome, "not yet run");
            }
            return running ? "running" : "broken off";
        }

        boolean brokenOff() {
            return startedAt != null && outcome == null && !running;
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
        return database.jdbi().withHandle(handle -> Fields.select(handle, """
                SELECT t.JOB_NAME AS job_name, t.NEXT_FIRE_TIME AS next_ms, f.started_at, f.outcome
                FROM QRTZ_TRIGGERS t LEFT JOIN job_firing f ON f.job_name = t.JOB_NAME
                WHERE t.TRIGGER_TYPE = 'CRON' ORDER BY t.JOB_NAME""")).stream()
                .map(row -> new Firing(
                        row.text("job_name"),
                        row.has("started_at") ? row.text("started_at") : null,
                        row.has("outcome") ? row.text("outcome") : null,
                        held.contains(lease(row.text("job_name"))),
                        Instant.ofEpochMilli(row.whole("next_ms"))))
                .toList();
    }

    void begin(String job) {
        database.jdbi().useTransaction(handle -> {
            handle.execute("DELETE FROM job_firing WHERE job_name = ?", job);
            handle.execute(
                    "INSERT INTO job_firing (job_name, started_at) VALUES (?, ?)",
                    job,
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        });
    }

    void end(String job, String outcome) {
        database.jdbi()
                .useHandle(
                        handle -> handle.execute("UPDATE job_firing SET outcome = ? WHERE job_name = ?", outcome, job));
    }
}
