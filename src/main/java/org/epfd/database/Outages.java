package org.epfd.database;

import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.epfd.internal.MachineFault;
import org.h2.jdbc.JdbcException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rides out what passes by itself: a server that restarts or fails over, a deadlock, or the exit of the process that had
 * the embedded database open.
 */
public final class Outages {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    /** How many outages, each far from the last, one piece of work may meet. */
    private static final int MOST_OUTAGES = 10;
    /** H2: connection broken, database closed, closed at shutdown, in use, object closed, lock file. */
    private static final Set<Integer> H2_CODES = Set.of(90_067, 90_098, 90_121, 90_020, 90_007, 8000);
    /**
     * SQL Server: the replica is not accessible (976, 978, 983), the server is shutting down (6005), the database has become
     * read-only (3906) or is being recovered, restored or moved (921, 922, 927, 952), and Azure's forms of these.
     */
    private static final Set<Integer> SQL_SERVER_CODES =
            Set.of(976, 978, 983, 6005, 3906, 921, 922, 927, 952, 40_197, 40_501, 40_613);

    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    /** Marks a failure that has been waited on for long enough, so that no caller further out waits again. */
    private static final class GivenUp extends RuntimeException {
        GivenUp() {
            super("tried for " + PATIENCE.toSeconds() + " s", null, false, false);
        }
    }

    private Outages() {}

    /** @param work which does no harm if it is repeated */
    public static <T> T ride(Supplier<T> work) {
        Instant giveUp = Instant.MIN;
        for (int outages = 0; ; ) {
            Instant start = Instant.now();
            try {
                return work.get();
            } catch (RuntimeException e) {
                if (!caused(e) || full(e) || MachineFault.causes(e).stream().anyMatch(GivenUp.class::isInstance)) {
                    throw e;
                }
                Instant now = Instant.now();
                if (outages == 0 || (outages < MOST_OUTAGES && now.isAfter(start.plus(PATIENCE)))) {
                    outages++;
                    giveUp = now.plus(PATIENCE);
                }
                if (now.isAfter(giveUp)) {
                    e.addSuppressed(new GivenUp());
                    throw e;
                }
                LOG.warn("The database cannot be reached; trying again: {}", e.toString());
                pause(Duration.ofMillis(500));
            }
        }
    }

    /** Whether the database's state is to blame, and nothing in the work that was asked of it. */
    public static boolean caused(Throwable failure) {
        return any(failure, e -> lost(e) || deadlock(e)) || full(failure);
    }

    /** Whether the database cannot write for want of space, which does not pass until someone frees some. */
    public static boolean full(Throwable failure) {
        return any(failure, Outages::noSpace);
    }

    static boolean any(Throwable failure, Predicate<SQLException> test) {
        return MachineFault.causes(failure).stream()
                .anyMatch(cause -> cause instanceof SQLException sql && test.test(sql));
    }

    /** Class 08 is the standard's; 57P is PostgreSQL shutting down. */
    private static boolean lost(SQLException e) {
        return e instanceof SQLTransientConnectionException
                || e instanceof SQLRecoverableException
                || state(e).startsWith("08")
                || state(e).startsWith("57P")
                || H2_CODES.contains(e.getErrorCode())
                || failedOver(e)
                || "Connection is closed".equals(e.getMessage());
    }

    /** The connection still answers, but leads to a server that no longer serves. 25006 is a PostgreSQL standby. */
    static boolean failedOver(SQLException e) {
        return SQL_SERVER_CODES.contains(e.getErrorCode()) || state(e).equals("25006");
    }

    /** The server has rolled back the victim's statement, or its whole transaction. */
    static boolean deadlock(SQLException e) {
        return e.getErrorCode() == 1205 || state(e).equals("40001") || state(e).equals("40P01");
    }

    /** PostgreSQL's state; SQL Server's data file and log. Another process's H2 passes on its failure only as text. */
    static boolean noSpace(SQLException e) {
        return state(e).equals("53100")
                || e.getErrorCode() == 1105
                || e.getErrorCode() == 9002
                || (e instanceof JdbcException h2
                        && MachineFault.causes(e).stream()
                                .map(cause -> cause + " " + h2)
                                .anyMatch(text -> text.matches("(?s).*(No space left|Writing to \\S+ failed).*")));
    }

    private static String state(SQLException e) {
        return Objects.toString(e.getSQLState(), "");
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
