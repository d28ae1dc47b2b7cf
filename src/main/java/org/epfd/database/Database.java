package org.epfd.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** The product's own database, open and with its schema up to date. */
public final class Database implements AutoCloseable {
    /** The last migration in {@code sql/}. */
    static final int SCHEMA_VERSION = 4;

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    private Database(HikariConfig config) {
        pool = new HikariDataSource(config);
        // Through the proxy, statements made within a Batch step commit and roll back with it.
        jdbi = Jdbi.create(new TransactionAwareDataSourceProxy(pool));
    }

    public static Database open(Home home) {
        if (home.folder().toString().contains(";")) {
            throw new BadInputException("EPFD_HOME must not contain a semicolon: " + home.folder());
        }
        HikariConfig config = new HikariConfig();
        // Without WRITE_DELAY=0 a killed process loses commits that it had been told were safe.
        config.setJdbcUrl("jdbc:h2:file:" + home.folder().resolve("epfd") + ";WRITE_DELAY=0");
        config.setUsername("epfd");
        config.setMinimumIdle(1);
        config.setMaximumPoolSize(1024);
        Database database = new Database(config);
        if (database.schemaVersion() != SCHEMA_VERSION) {
            Flyway.configure()
                    .dataSource(database.pool)
                    .locations("classpath:sql/h2")
                    .load()
                    .migrate();
        }
        return database;
    }

    /** One query, where starting Flyway would take most of a second. */
    private int schemaVersion() {
        try {
            return jdbi.withHandle(handle -> handle.select(
                            "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"flyway_schema_history\" WHERE \"success\"")
                    .mapTo(int.class)
                    .one());
        } catch (JdbiException e) {
            return 0;
        }
    }

    public Jdbi jdbi() {
        return jdbi;
    }

    public DataSource dataSource() {
        return pool;
    }

    @Override
    public void close() {
        pool.close();
    }
}
