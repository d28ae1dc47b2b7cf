package org.epfd.database;

import com.zaxxer.hikari.HikariDataSource;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The product's own database: a server if EPFD_DB_URL is set, and otherwise the embedded one. */
public final class Database implements AutoCloseable {
    private final HikariDataSource pool;
    private final Schema schema;
    private final Jdbi jdbi;
    private final Leases leases;
    private final @Nullable Compaction compaction;

    Database(HikariDataSource pool, Dialect dialect) {
        this.pool = pool;
        schema = new Schema(pool, dialect);
        jdbi = Pools.jdbi(pool);
        leases = new Leases(jdbi);
        compaction = dialect == Dialect.H2 ? new Compaction(pool) : null;
    }

    /** With its schema up to date. A server's schema is never changed unasked. */
    public static Database open(Home home) {
        if (home.variable("EPFD_DB_URL").isEmpty()) {
            return new Database(Embedded.open(home.folder(), true), Dialect.H2);
        }
        Database database = connect(home);
        try {
            int version = Outages.ride(database.schema::version);
            Schema.requireKnown(version);
            if (version < Schema.LATEST) {
                throw new BadInputException("the database has schema version " + version + ", and this epfd needs "
                        + Schema.LATEST + "; have its owner run 'epfd db migrate'");
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Whatever its schema. */
    public static Database connect(Home home) {
        return home.variable("EPFD_DB_URL")
                .map(url -> new Database(Pools.server(home, "EPFD_DB", false), Dialect.of("EPFD_DB_URL", url)))
                .orElseGet(() -> new Database(Embedded.open(home.folder(), false), Dialect.H2));
    }

    public Jdbi jdbi() {
        return jdbi;
    }

    public Schema schema() {
        return schema;
    }

    public Leases leases() {
        return leases;
    }

    /**
     * A transaction on the filings and their content, with no other at the same time in any process. A notice is then
     * never read while half of it has been replaced, whatever isolation the database gives.
     */
    public <T> T inTurn(Function<Handle, T> work) {
        return leases.holding("filings", () -> {}, () -> jdbi.inTransaction(work::apply));
    }

    @Override
    public void close() {
        leases.close();
        if (compaction != null) {
            compaction.close();
        }
        pool.close();
    }
}
