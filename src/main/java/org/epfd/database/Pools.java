package org.epfd.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.epfd.config.Home;
import org.jdbi.v3.core.Jdbi;

/** Connection pools. */
public final class Pools {
    /** A connection is held only for the length of a query, so many threads need few. */
    private static final int CONNECTIONS = 16;

    private Pools() {}

    /** By {@code PREFIX_URL}, {@code PREFIX_USER} and {@code PREFIX_PASSWORD}. With no user, the URL says how to log in. */
    public static HikariDataSource server(Home home, String prefix, boolean readOnly) {
        String url = home.variable(prefix + "_URL").orElseThrow();
        Dialect dialect = Dialect.of(prefix + "_URL", url);
        HikariConfig config = config(url, dialect);
        // The SQL Server driver lets a property override the URL, and the URL is the administrator's word.
        dialect.timeouts().forEach((name, value) -> {
            if (!url.contains(name)) {
                config.addDataSourceProperty(name, value);
            }
        });
        home.variable(prefix + "_USER").ifPresent(config::setUsername);
        home.variable(prefix + "_PASSWORD").ifPresent(config::setPassword);
        config.setReadOnly(readOnly);
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "cannot connect to " + prefix + "_URL: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
    }

    static HikariDataSource embedded(String url) {
        HikariConfig config = config(url, Dialect.H2);
        config.setUsername("epfd");
        return new HikariDataSource(config);
    }

    /** Statements on a pool, with the work of a deadlock's victim repeated. */
    public static Jdbi jdbi(DataSource pool) {
        return Jdbi.create(pool).setHandleCallbackDecorator(new Deadlocks());
    }

    static HikariConfig config(String url, Dialect dialect) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMinimumIdle(1);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(10_000);
        dialect.greeting().ifPresent(config::setConnectionInitSql);
        config.setExceptionOverride(new SQLExceptionOverride() {
            @java.lang.Override
            public SQLExceptionOverride.Override adjudicate(SQLException failure) {
                return Outages.failedOver(failure) || Outages.noSpace(failure)
                        ? SQLExceptionOverride.Override.MUST_EVICT
                        : SQLExceptionOverride.Override.CONTINUE_EVICT;
            }
        });
        return config;
    }
}
