package org.epfd.requests.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.epfd.BadInputException;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.examination.internal.Docket;
import org.epfd.plan.Settings;
import org.epfd.results.Results;
import org.epfd.results.internal.Provision;
import org.epfd.srs.Srs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the requests, oldest first. A lease on each keeps other services off it, and lapses if this one dies. */
public final class RequestRunner {
    private static final Duration POLL = Duration.ofMillis(500);

    /** Before another attempt at one that met a fault of the machine. */
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger(RequestRunner.class);

    private final Home home;
    private final Database database;
    private final RequestTable table;
    private final int threads;
    private final Stop stop;
    private final RequestPrecedence precedence;
    private final Consumer<String> say;
    private final Map<Long, Instant> failedAt = new HashMap<>();

    public RequestRunner(
            Home home, Database database, int threads, Stop stop, RequestPrecedence precedence, Consumer<String> say) {
        this.home = home;
        this.database = database;
        this.threads = threads;
        this.stop = stop;
        this.precedence = precedence;
        this.say = say;
        table = new RequestTable(database.jdbi());
    }

    /** Until it is stopped. */
    public void run() {
        do {
            try {
                for (RequestRow asked : table.open()) {
                    String lease = "asked " + asked.requestId();
                    if (!stop.requested()
                            && failedAt.getOrDefault(asked.requestId(), Instant.MIN)
                                    .plus(PAUSE)
                                    .isBefore(Instant.now())
                            && database.leases().take(lease)) {
                        try {
                            attempt(asked.requestId());
                        } finally {
                            database.leases().release(lease);
                        }
                    }
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.warn("The requests could not be looked over: {}", e.toString());
                stop.await(Duration.ofSeconds(5));
            }
        } while (!stop.await(POLL));
    }

    private void attempt(long id) {
        RequestRow before = table.get(id);
        if (!before.open()) {
            return;
        }
        table.begin(id);
        try (Srs srs = Sources.open(home, database)) {
            Settings settings = configured();
            Request request = RequestRow.request(
                    before.ntcId(),
                    Provision.parse(before.provision()),
                    before.withNtcId(),
                    before.peakOnly() != 0,
                    settings);
            Dossier dossier = new Dossiers(home, srs).gather(request);
            long examination =
                    table.made(before, dossier.requestHash()).orElseGet(() -> examine(id, new Casework(dossier)));
            table.end(id, RequestRow.DONE, examination, null);
            new Docket(home, srs, new Results(database.jdbi())).inForce(before.ntcId());
            LOG.info("Request {} is examination {}", id, examination);
        } catch (BadInputException e) {
            table.end(id, RequestRow.REFUSED, null, e.getMessage());
        } catch (CancellationException e) {
            LOG.info("Request {} was broken off", id);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Request {} failed", id, e);
            say.accept("request " + id + " will be tried again: " + Failures.describe(e));
            failedAt.put(id, Instant.now());
            table.end(id, RequestRow.WAITING, null, "it will be tried again: " + Failures.describe(e));
        }
    }

    /** A faulty file of limits or settings is no fault of the request. */
    private Settings configured() {
        try {
            home.check();
            return home.settings();
        } catch (BadInputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private long examine(long id, Casework casework) {
        Stop own = new Stop();
        Thread watch = new Thread(() -> watch(id, own), "request-" + id);
        watch.setDaemon(true);
        watch.start();
        try (Examiner examiner = new Examiner(database, threads, own, say)) {
            return examiner.examine(casework, precedence.leading());
        } catch (CancellationException e) {
            if (!table.get(id).open()) {
                table.dropWork(casework.dossier().requestHash(), database.leases());
            }
            throw e;
        } finally {
            own.request();
        }
    }

    /** Stops the work when the service stops, or the request is cancelled. */
    private void watch(long id, Stop own) {
        while (!own.await(POLL)) {
            try {
                if (stop.requested() || !table.get(id).open()) {
                    own.request();
                }
            } catch (RuntimeException e) {
                LOG.debug("The state of request {} could not be read: {}", id, e.toString());
            }
        }
    }
}
