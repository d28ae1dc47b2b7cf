package org.epfd.schedule;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.text.Document;
import org.jdbi.v3.core.Jdbi;

/**
 * Which service has which job. Each job is a Quartz cluster of its own, of the services that have the same file, so that a
 * firing never goes to a service that lacks it. A job is dropped only by the last service to give it up.
 */
record ServiceJobs(Jdbi jdbi, String service) {
    /** Release 0.1.0 kept all jobs in one cluster. */
    private static final String SHARED = "epfd";

    private static final List<String> QUARTZ_TABLES = List.of(
            "QRTZ_FIRED_TRIGGERS",
            "QRTZ_SIMPLE_TRIGGERS",
            "QRTZ_CRON_TRIGGERS",
            "QRTZ_TRIGGERS",
            "QRTZ_JOB_DETAILS",
            "QRTZ_SCHEDULER_STATE",
            "QRTZ_LOCKS");

    static ServiceJobs of(Home home, Database database) {
        String machine;
        try {
            machine = InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            machine = "";
        }
        return new ServiceJobs(
                database.jdbi(), Document.of(machine + "\n" + home.folder()).hash());
    }

    /** When an earlier form of this job, on the same schedule, was next due: a firing that it missed is not forgotten. */
    Optional<Instant> due(JobFile job) {
        return jdbi.withHandle(handle -> handle.select(
                                """
                        SELECT MIN(t.NEXT_FIRE_TIME) FROM QRTZ_TRIGGERS t
                        JOIN QRTZ_CRON_TRIGGERS c ON c.SCHED_NAME = t.SCHED_NAME AND c.TRIGGER_NAME = t.TRIGGER_NAME
                        WHERE t.JOB_NAME = ? AND c.CRON_EXPRESSION = ? AND c.TIME_ZONE_ID = ?
                        AND (t.SCHED_NAME = ? OR t.SCHED_NAME IN (SELECT job_key FROM service_job WHERE service_id = ?))""",
                                job.name(),
                                job.cron().toUpperCase(Locale.ROOT),
                                job.timeZone().getID(),
                                SHARED,
                                service)
                        .mapTo(Long.class)
                        .findOne())
                .map(Instant::ofEpochMilli);
    }

    /** A write that changes nothing, to see that the database can take one. */
    void touch() {
        jdbi.useHandle(
                handle -> handle.execute("UPDATE service_job SET job_key = job_key WHERE service_id = ?", service));
    }

    /** The caller holds the lease on the schedules. */
    void enter(Collection<JobFile> jobs) {
        jdbi.useTransaction(handle -> {
            List<String> earlier = new ArrayList<>(List.of(SHARED));
            earlier.addAll(handle.select("SELECT job_key FROM service_job WHERE service_id = ?", service)
                    .mapTo(String.class)
                    .list());
            handle.execute("DELETE FROM service_job WHERE service_id = ?", service);
            jobs.forEach(job ->
                    handle.execute("INSERT INTO service_job (service_id, job_key) VALUES (?, ?)", service, job.key()));
            earlier.removeAll(handle.select("SELECT job_key FROM service_job")
                    .mapTo(String.class)
                    .list());
            for (String key : earlier) {
                QUARTZ_TABLES.forEach(table -> handle.execute("DELETE FROM " + table + " WHERE SCHED_NAME = ?", key));
                handle.execute("DELETE FROM inbox_entry WHERE job_key = ?", key);
            }
        });
    }
}
