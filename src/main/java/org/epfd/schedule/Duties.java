package org.epfd.schedule;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.audit.Audit;
import org.epfd.audit.AuditReport;
import org.epfd.audit.Recomputation;
import org.epfd.batch.CircularJob;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.Secrets;
import org.epfd.examination.Progress;
import org.epfd.publication.CircularIndex;
import org.epfd.report.OperationsText;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.epfd.srs.Srs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a firing does. Its report goes to the log and to standard output. */
record Duties(Home home, Database database, Examiner examiner, int threads, Stop stop, PrintWriter out) {
    private static final Logger LOG = LoggerFactory.getLogger(Duties.class);

    /** One that is stopped, or loses the database, is left without an outcome, and the service takes it up again. */
    void fire(JobFile job) {
        Firings firings = new Firings(database);
        if (!database.leases().take(Firings.lease(job.name()))) {
            return;
        }
        try {
            firings.begin(job.name());
            firings.end(job.name(), job.audit() ? audit(job) : circulars(job));
        } catch (IOException | RuntimeException e) {
            if (!stop.requested()) {
                LOG.error("Job {} failed", job.name(), e);
                if (!Outages.caused(e)) {
                    firings.end(job.name(), "failed: " + Secrets.hidden(e.toString()));
                }
            }
        } finally {
            database.leases().release(Firings.lease(job.name()));
        }
    }

    private String circulars(JobFile job) throws IOException {
        CircularJob weekly = new CircularJob(
                home,
                database,
                examiner,
                job.provisions(),
                Progress.NONE,
                stop,
                done -> new CircularIndex(home, database).write(done, stop::check));
        if (Sources.external(home)) {
            return report(weekly.pull()) + " notices new or changed";
        }
        Inbox inbox = new Inbox(job.inbox(), job.settle(), stop);
        int processed = 0;
        List<String> passed = new ArrayList<>();
        for (Path entry : inbox.entries()) {
            try {
                if (!weekly.known(entry)) {
                    if (inbox.settled(entry)) {
                        processed += report(weekly.process(entry)) > 0 ? 1 : 0;
                    } else {
                        passed.add(entry.getFileName() + " is still being copied");
                    }
                }
            } catch (BadInputException e) {
                passed.add(e.getMessage());
            }
        }
        passed.forEach(LOG::warn);
        long refreshed = report(weekly.refresh(false));
        if (refreshed > 0) {
            passed.add(refreshed + " notices had stale findings");
        }
        return Stream.concat(Stream.of(processed + " new circulars"), passed.stream())
                .collect(Collectors.joining("; "));
    }

    private long report(Summary summary) {
        if (!summary.lines().isEmpty()) {
            publish(text -> new OperationsText(text)
                    .summary(
                            summary,
                            new CircularIndex(home, database).written(summary),
                            new Results(database.jdbi()).head()));
        }
        return summary.lines().stream()
                .map(line -> String.valueOf(line.notice()))
                .distinct()
                .count();
    }

    private String audit(JobFile job) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try (Srs srs = Sources.open(home, database)) {
            AuditReport report = new Audit(
                            database,
                            srs,
                            job.recompute() ? new Recomputation(pool, stop.watching(Progress.NONE)) : null)
                    .run(null, null);
            publish(text -> new OperationsText(text).audit(report));
            if (!report.clean()) {
                LOG.error("The audit found a discrepancy");
            }
            return (report.clean() ? "no discrepancy" : "DISCREPANCY: run 'epfd audit'") + "; head "
                    + report.head().hash();
        } finally {
            pool.shutdown();
        }
    }

    private void publish(Consumer<PrintWriter> report) {
        StringWriter text = new StringWriter();
        report.accept(new PrintWriter(text));
        LOG.info("{}", text.toString().strip());
        out.print(text);
        out.flush();
    }
}
