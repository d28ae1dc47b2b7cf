package org.epfd.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Timer;
import java.util.TimerTask;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the embedded database's file near the size of its data while it is open. Each commit is appended to the file, and
 * under WRITE_DELAY=0 H2 starts no thread of its own to reclaim what that leaves behind. It has no SQL for this either.
 */
final class Compaction implements AutoCloseable {
    private static final long EVERY_MS = 500;
    private static final int LONGEST_MS = 200;
    /** Less waste than this is left alone, and so is less than half of the file. */
    private static final long SLACK_BYTES = 2 << 20;

    private static final Logger LOG = LoggerFactory.getLogger(Compaction.class);

    private final DataSource pool;
    private final Timer timer = new Timer("compaction", true);
    private long settledBytes;
    private boolean closed;

    Compaction(DataSource pool) {
        this.pool = pool;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        look();
                    }
                },
                EVERY_MS,
                EVERY_MS);
    }

    /** Only the process that has the file open can do it, and that may change. */
    private synchronized void look() {
        if (closed) {
            return;
        }
        try (Connection connection = pool.getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                compact(session.getDatabase().getStore().getMvStore());
            }
        } catch (SQLException | RuntimeException | OutOfMemoryError e) {
            LOG.debug("The database was not compacted", e);
        }
    }

    private void compact(MVStore store) {
        FileStore<?> file = store.getFileStore();
        long bytes = file.size();
        long data = bytes * file.getFillRate() / 100 * file.getChunksFillRate() / 100;
        if (bytes != settledBytes && bytes > 2 * data + SLACK_BYTES) {
            // Several pools of one process share the store.
            synchronized (store) {
                int retention = store.getRetentionTime();
                // Old pages are kept in case the new ones have not reached the disk. After this they have.
                store.sync();
                try {
                    store.compactFile(LONGEST_MS);
                } finally {
                    store.setRetentionTime(retention);
                }
            }
            settledBytes = file.size() < bytes ? 0 : file.size();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
    }
}
