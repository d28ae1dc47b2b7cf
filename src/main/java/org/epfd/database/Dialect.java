package org.epfd.database;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epfd.BadInputException;

/** All that differs between the databases, outside their migrations. The product's own SQL is the same for all. */
public enum Dialect {
    H2("org.quartz.impl.jdbcjobstore.StdJDBCDelegate"),
    POSTGRESQL("org.quartz.impl.jdbcjobstore.PostgreSQLDelegate"),
    SQLSERVER("org.quartz.impl.jdbcjobstore.MSSQLDelegate");

    private final String quartzDelegate;

    Dialect(String quartzDelegate) {
        this.quartzDelegate = quartzDelegate;
    }

    static Dialect of(String variable, String url) {
        return Arrays.stream(values())
                .filter(dialect -> url.startsWith("jdbc:" + dialect.label() + ":"))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        variable + " must start with jdbc:sqlserver:, jdbc:postgresql: or jdbc:h2:"));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String quartzDelegate() {
        return quartzDelegate;
    }

    /** A connection whose peer has vanished must fail, not hang. The drivers count in different units. */
    Map<String, String> timeouts() {
        return switch (this) {
            case H2 -> Map.of();
            case POSTGRESQL -> Map.of("socketTimeout", "600", "tcpKeepAlive", "true");
            case SQLSERVER -> Map.of("socketTimeout", "600000");
        };
    }

    /**
     * What each new connection is told. A server may have NOCOUNT on for all, and every update then counts -1 rows, where
     * the product, Spring Batch and Quartz all go by that count.
     */
    Optional<String> greeting() {
        return this == SQLSERVER ? Optional.of("SET NOCOUNT OFF") : Optional.empty();
    }

    /** By the SQL states of H2 and PostgreSQL, and the error number of SQL Server. */
    public static boolean noSuchTable(SQLException e) {
        return Set.of("42S02", "42S03", "42S04", "42P01").contains(Objects.toString(e.getSQLState(), ""))
                || e.getErrorCode() == 208;
    }
}
