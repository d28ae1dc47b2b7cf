package org.epfd.database;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;

/**
 * Repeats the work of a deadlock's victim. Any statement can be one on SQL Server, even a query while its rows are being
 * read, so what is repeated is all that was done with the handle.
 */
final class Deadlocks implements HandleCallbackDecorator {
    private static final int ATTEMPTS = 6;

    @Override
    public <R, X extends Exception> HandleCallback<R, X> decorate(HandleCallback<R, X> work) {
        return handle -> {
            // A part of a transaction is not repeated alone: the server has rolled back all of it.
            boolean whole = !handle.isInTransaction();
            for (int attempt = 1; ; attempt++) {
                try {
                    return work.withHandle(handle);
                } catch (RuntimeException e) {
                    if (!whole || attempt == ATTEMPTS || !Outages.any(e, Outages::deadlock)) {
                        throw e;
                    }
                    Outages.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(10 << attempt)));
                }
            }
        };
    }
}
