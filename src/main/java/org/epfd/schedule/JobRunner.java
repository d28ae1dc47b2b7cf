package org.epfd.schedule;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.epfd.BadInputException;
import org.epfd.audit.Audit;
import org.epfd.audit.AuditReport;
import org.epfd.audit.Recomputation;
import org.epfd.audit.internal.KeptHead;
import org.epfd.batch.CircularJob;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Progress;
import org.epfd.internal.MachineFault;
import org.epfd.publication.CircularIndex;
import org.epfd.report.OperationsText;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.epfd.srs.Srs;
import org.epfd.text.internal.FileNames;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a firing does. Its report goes to the log and to standard output, and its faults to the log and to {@code say}. */
record JobRunner(
        Home home,
        Database database,
        Examiner examiner,
        int threads,
        Stop stop,
        PrintWriter out,
        Consumer<String> say,
        Progress progress,
        JobMail jobMail) {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /**
     * One that is stopped, or loses the database, is left without an outcome, and the service takes it up again. Returns
     * whether its outcome is on record.
     */
    boolean fire(JobFile job) {
        try {
            // Another service may have another job of the same name.
            return database.leases().holding(Firings.lease(job.name()), stop::check, () -> {
                Firings firings = new Firings(database);
                firings.begin(job.name());
                String outcome = outcome(job);
                firings.end(job.name(), outcome);
                if (!outcome.endsWith(Firings.AGAIN)) {
                    jobMail.succeeded(job);
                }
                return true;
            });
        } catch (RuntimeException | Error e) {
            if (!stop.requested()) {
                complain(job, "failed: " + Failures.describe(e) + Firings.AGAIN, e);
            }
            return false;
        }
    }

    private String outcome(JobFile job) {
        try {
            return job.audit() ? audit(job) : circulars(job);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof RuntimeException thrown && (stop.requested() || Outages.caused(e))) {
                throw thrown;
            }
            return complain(job, "failed: " + Failures.describe(e) + Firings.AGAIN, e);
        }
    }

    private String complain(JobFile job, String fault, @Nullable Throwable cause) {
        LOG.error("Job {}: {}", job.name(), fault, cause);
        say.accept("job " + job.name() + ": " + fault);
        jobMail.failure(job, fault);
        return fault;
    }

    private String circulars(JobFile job) {
        CircularJob weekly = new CircularJob(
                home,
                database,
                examiner,
                job.provisions(),
                progress,
                stop,
                done -> new CircularIndex(home, database).write(done, stop::check),
                job.peakOnly());
        List<String> said = new ArrayList<>();
        List<String> undone = new ArrayList<>();
        if (Sources.external(home)) {
            said.add(Wording.counted(report(job, weekly.pull(), undone), "notice") + " new or changed");
        } else {
            try {
                takeIn(job, weekly, said, undone);
            } catch (MachineFault e) {
                undone.add(e.getMessage());
            }
            long stale = report(job, weekly.refresh(false), undone);
            if (stale > 0) {
                said.add(Wording.counted(stale, "notice") + " had stale findings");
            }
        }
        if (!undone.isEmpty()) {
            said.add(complain(job, String.join("; ", undone) + Firings.AGAIN, null));
        }
        return String.join("; ", said);
    }

    /** An entry that cannot be taken in holds up no other. */
    private void takeIn(JobFile job, CircularJob weekly, List<String> said, List<String> undone) {
        Inbox inbox = new Inbox(job.inbox(), job.settle(), stop);
        InboxHashes hashes = new InboxHashes(database.jdbi(), job.key());
        int processed = 0;
        for (Path entry : inbox.entries()) {
            stop.check();
            try {
                Inbox.Listing listing = Inbox.listing(entry);
                if (listing.empty()) {
                    // A copy that has only just begun must not wait for next week.
                    (inbox.recent(entry) ? undone : said).add(FileNames.name(entry) + " is empty");
                } else if (listing.arriving() || !weekly.known(entry, hashes.of(entry, listing))) {
                    if (!listing.arriving() && inbox.settled(entry)) {
                        processed += report(job, weekly.process(entry), undone) > 0 ? 1 : 0;
                    } else {
                        undone.add(FileNames.name(entry) + " is still being copied");
                    }
                }
            } catch (BadInputException e) {
                said.add(complain(job, e.getMessage(), null));
            } catch (MachineFault e) {
                undone.add(e.getMessage());
            }
        }
        hashes.forgetTheRest();
        said.add(0, Wording.counted(processed, "new circular"));
    }

    private long report(JobFile job, Summary summary, List<String> undone) {
        summary.lines().stream()
                .filter(line -> line.outcome() == Summary.Outcome.FAILED)
                .findFirst()
                .ifPresent(line -> undone.add(summary.name() + " is not finished: " + line.detail()));
        if (!summary.lines().isEmpty()) {
            new CircularIndex(home, database)
                    .losses(summary)
                    .forEach(loss -> publish(text -> text.println("Warning: " + TextTable.printable(loss))));
            String said = publish(text -> new OperationsText(text)
                    .summary(
                            summary,
                            new CircularIndex(home, database).written(summary),
                            new Results(database.jdbi()).head()));
            if (!summary.has(Summary.Outcome.FAILED) || summary.has(Summary.Outcome.EXAMINED)) {
                jobMail.summary(job, summary.name(), said);
            }
        }
        return summary.lines().stream()
                .map(line -> String.valueOf(line.notice()))
                .distinct()
                .count();
    }

    private String audit(JobFile job) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        KeptHead kept = KeptHead.of(home);
        try (Srs srs = Sources.open(home, database)) {
            AuditReport report = new Audit(
                            database, srs, job.recompute() ? new Recomputation(pool, stop.watching(progress)) : null)
                    .run(null, null, kept);
            publish(text -> new OperationsText(text).audit(report));
            if (!report.clean()) {
                complain(job, "the audit found a discrepancy", null);
            }
            kept.advance(report);
            return (report.clean() ? "no discrepancy" : Firings.DISCREPANCY) + "; head "
                    + report.head().hash();
        } finally {
            pool.shutdown();
        }
    }

    private String publish(Consumer<PrintWriter> report) {
        StringWriter text = new StringWriter();
        report.accept(new PrintWriter(text));
        LOG.info("{}", text.toString().strip());
        out.print(text);
        out.flush();
        return text.toString();
    }
}
