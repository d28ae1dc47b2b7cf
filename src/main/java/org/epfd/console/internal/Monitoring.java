package org.epfd.console.internal;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Set;
import org.epfd.batch.Unfinished;
import org.epfd.database.Database;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.report.Json;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.Examination;
import org.epfd.schedule.Firings;
import org.epfd.schedule.internal.Health;
import org.epfd.verdict.Verdict;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Health and metrics, under the paths that monitoring expects of a Spring service. */
@Controller
class Monitoring {
    private final Database database;
    private final DocketCache docket;
    private final WorkRate workRate;

    Monitoring(Console.Site site, DocketCache docket, WorkRate workRate) {
        database = site.database();
        this.docket = docket;
        this.workRate = workRate;
    }

    @GetMapping("/actuator/health")
    ResponseEntity<String> health() {
        boolean up;
        try {
            up = Health.faults(database).isEmpty();
        } catch (RuntimeException away) {
            up = false;
        }
        return ResponseEntity.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .contentType(MediaType.APPLICATION_JSON)
                .body(Json.write(new Json().put("status", up ? "UP" : "DOWN")));
    }

    /** Each scrape is a reading of the database, so every service on it gives the same. */
    @GetMapping("/actuator/prometheus")
    ResponseEntity<String> metrics() {
        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        try {
            List<RequestRow> open = new RequestTable(database.jdbi()).open();
            for (String state : List.of(RequestRow.WAITING, RequestRow.RUNNING)) {
                gauge(
                        meters,
                        "epfd.queue.requests",
                        "Requests not yet carried out",
                        open.stream()
                                .filter(asked -> asked.state().equals(state))
                                .count(),
                        "state",
                        state);
            }
            gauge(
                    meters,
                    "epfd.queue.examinations",
                    "Examinations in progress or broken off",
                    Unfinished.all(database).size());
            gauge(
                    meters,
                    "epfd.queue.partitions",
                    "Partitions waiting or in hand",
                    database.jdbi()
                            .<Integer, RuntimeException>withHandle(
                                    handle -> handle.select("SELECT COUNT(*) FROM work_queue")
                                            .mapTo(int.class)
                                            .one()));
            gauge(
                    meters,
                    "epfd.steps.per.second",
                    "Time steps simulated, over the last minute",
                    workRate.stepsPerSecond());
            List<Examination> findings = docket.inForce();
            for (Verdict verdict : DocketFilter.VERDICTS) {
                gauge(
                        meters,
                        "epfd.findings",
                        "Findings in force",
                        findings.stream()
                                .filter(finding -> finding.verdict() == verdict)
                                .count(),
                        "verdict",
                        verdict.name());
            }
            gauge(
                    meters,
                    "epfd.findings.stale",
                    "Findings in force that are stale",
                    findings.stream()
                            .filter(new DocketFilter(Set.of(), null, null, true))
                            .count());
            for (Firings.Firing firing : new Firings(database).all()) {
                gauge(
                        meters,
                        "epfd.job.last.success.timestamp.seconds",
                        "When the job last ended with nothing undone; 0 if never",
                        firing.succeeded() == null ? 0 : firing.succeeded().getEpochSecond(),
                        "name",
                        firing.job());
            }
            return ResponseEntity.ok()
                    .contentType(MediaType.valueOf("text/plain;version=0.0.4;charset=utf-8"))
                    .body(meters.scrape());
        } finally {
            meters.close();
        }
    }

    private static void gauge(
            PrometheusMeterRegistry meters, String name, String meaning, Number value, String... tags) {
        Gauge.builder(name, () -> value)
                .description(meaning)
                .tags(tags)
                .strongReference(true)
                .register(meters);
    }
}
