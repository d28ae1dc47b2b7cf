package org.epfd.database;

import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rides out a lost connection: a server that restarts, or the exit of the process that had the embedded database open. */
public final class Outages {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    /** H2: connection broken, database closed, closed at shutdown, in use, object closed, lock file. */
    private static final Set<Integer> H2_CODES = Set.of(90_067, 90_098, 90_121, 90_020, 90_007, 8000);

    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    private Outages() {}

    /** @param work which does no harm if it is repeated */
    public static <T> T ride(Supplier<T> work) {
        Instant giveUp = null;
        while (true) {
            try {
                return work.get();
            } catch (RuntimeException e) {
                giveUp = giveUp == null ? Instant.now().plus(PATIENCE) : giveUp;
                if (!caused(e) || Instant.now().isAfter(giveUp)) {
                    throw e;
                }
                LOG.warn("The database cannot be reached; trying again: {}", e.toString());
                pause(Duration.ofMillis(500));
            }
        }
    }

    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && lost(sql)) {
                return true;
            }
        }
        return Arrays.stream(failure.getSuppressed()).anyMatch(Outages::caused);
    }

    /** Class 08 is the standard's; 57P is PostgreSQL shutting down. */
    private static boolean lost(SQLException e) {
        String state = Objects.toString(e.getSQLState(), "");
        return e instanceof SQLTransientConnectionException
                || e instanceof SQLRecoverableException
                || state.startsWith("08")
                || state.startsWith("57P")
                || H2_CODES.contains(e.getErrorCode())
                || "Connection is closed".equals(e.getMessage());
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
