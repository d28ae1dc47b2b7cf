package org.epfd.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Objects;
import org.epfd.config.Home;

/** Connection pools. */
public final class Pools {
    /** A connection is held only for the length of a query, so many threads need few. */
    private static final int CONNECTIONS = 16;

    private Pools() {}

    /** By {@code PREFIX_URL}, {@code PREFIX_USER} and {@code PREFIX_PASSWORD}. With no user, the URL says how to log in. */
    public static HikariDataSource server(Home home, String prefix, boolean readOnly) {
        String url = home.variable(prefix + "_URL").orElseThrow();
        HikariConfig config = config(url);
        // The SQL Server driver lets a property override the URL, and the URL is the administrator's word.
        Dialect.of(prefix + "_URL", url).timeouts().forEach((name, value) -> {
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
        HikariConfig config = config(url);
        config.setUsername("epfd");
        return new HikariDataSource(config);
    }

    private static HikariConfig config(String url) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMinimumIdle(1);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(10_000);
        return config;
    }
}
