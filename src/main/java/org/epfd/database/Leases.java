package org.epfd.database;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Named locks that all processes on one database share, and that outlive no holder: a lease is free at once when its
 * process has ended on this machine, and otherwise when it has not been renewed for a while. They prevent wasted work.
 * Results stay right even if one is taken too early, because storing them is guarded by keys.
 */
public final class Leases {
    private static final long RENEWAL_MS = 5_000;
    private static final long LAPSE_MS = 30_000;
    /** The SQL states of H2 and PostgreSQL, and of SQL Server. */
    private static final Set<String> DUPLICATE_KEY = Set.of("23505", "23000");

    private static final Logger LOG = LoggerFactory.getLogger(Leases.class);

    private static final class Machine {
        static final String NAME = name();

        private static String name() {
            try {
                return InetAddress.getLocalHost().getHostName();
            } catch (UnknownHostException e) {
                return UUID.randomUUID().toString(); // Then only renewals show who is alive.
            }
        }
    }

    record Lease(String leaseName, String holder, String hostName, long pid, long renewedMs) {}

    private static final RowMapper<Lease> LEASE = ConstructorMapper.of(Lease.class);

    private final Jdbi jdbi;
    private final String holder = UUID.randomUUID().toString();
    private final Set<String> held = ConcurrentHashMap.newKeySet();
    private final Timer renewals = new Timer("leases", true);

    Leases(Jdbi jdbi) {
        this.jdbi = jdbi;
        renewals.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        held.forEach(name -> quietly(
                                "UPDATE lease SET renewed_ms = ? WHERE lease_name = ? AND holder = ?",
                                System.currentTimeMillis(),
                                name,
                                holder));
                    }
                },
                RENEWAL_MS,
                RENEWAL_MS);
    }

    /** @param waiting called from time to time while another holds the lease; it may throw to give up */
    public <T> T holding(String name, Runnable waiting, Supplier<T> work) {
        while (!Outages.ride(() -> take(name))) {
            waiting.run();
            Outages.pause(Duration.ofMillis(100));
        }
        try {
            return work.get();
        } finally {
            release(name);
        }
    }

    /** False if another process, or another thread of this one, has it. */
    public boolean take(String name) {
        if (!held.add(name)) {
            return false;
        }
        boolean taken = false;
        try {
            taken = jdbi.withHandle(handle -> take(handle, name));
            return taken;
        } finally {
            if (!taken) {
                held.remove(name);
            }
        }
    }

    private boolean take(Handle handle, String name) {
        for (Lease row : handle.select("SELECT * FROM lease WHERE lease_name = ?", name)
                .map(LEASE)
                .list()) {
            if (alive(row) && !row.holder.equals(holder)) {
                return false;
            }
            handle.execute("DELETE FROM lease WHERE lease_name = ? AND holder = ?", name, row.holder);
        }
        try {
            handle.execute(
                    "INSERT INTO lease (lease_name, holder, host_name, pid, renewed_ms) VALUES (?, ?, ?, ?, ?)",
                    name,
                    holder,
                    Machine.NAME,
                    ProcessHandle.current().pid(),
                    System.currentTimeMillis());
            return true;
        } catch (JdbiException e) {
            if (e.getCause() instanceof SQLException sql
                    && DUPLICATE_KEY.contains(Objects.toString(sql.getSQLState(), ""))) {
                return false; // Another was quicker.
            }
            throw e;
        }
    }

    public void release(String name) {
        quietly("DELETE FROM lease WHERE lease_name = ? AND holder = ?", name, holder);
        held.remove(name);
    }

    /** The leases in force, each with the machine and process that has it. */
    public Map<String, String> holders() {
        return jdbi
                .withHandle(handle ->
                        handle.select("SELECT * FROM lease").map(LEASE).list())
                .stream()
                .filter(row -> row.holder.equals(holder) ? held.contains(row.leaseName) : alive(row))
                .collect(Collectors.toMap(row -> row.leaseName, row -> row.hostName + ", process " + row.pid));
    }

    private static boolean alive(Lease row) {
        boolean ended = row.hostName.equals(Machine.NAME)
                && !ProcessHandle.of(row.pid).map(ProcessHandle::isAlive).orElse(false);
        return !ended && System.currentTimeMillis() - row.renewedMs < LAPSE_MS;
    }

    /** If it fails, the lease lapses by itself. */
    private void quietly(String sql, Object... arguments) {
        try {
            jdbi.useHandle(handle -> handle.execute(sql, arguments));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("A lease could not be renewed or given up: {}", e.toString());
        }
    }

    void close() {
        renewals.cancel();
    }
}
