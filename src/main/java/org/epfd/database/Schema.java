package org.epfd.database;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import javax.sql.DataSource;
import org.epfd.BadInputException;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.JdbiException;

/** The version of a database's schema, and the migrations that bring it up to date. */
public record Schema(DataSource source, Dialect dialect) {
    /** The last migration in {@code sql/}. */
    public static final int LATEST = 10;

    /** Zero for an empty database. It takes one query, where starting Flyway would take most of a second. */
    public int version() {
        try {
            return Pools.jdbi(source)
                    .withHandle(handle -> handle
                            .select("SELECT \"version\", \"success\" FROM \"flyway_schema_history\"")
                            .map((row, context) -> row.getBoolean(2) && row.getString(1) != null
                                    ? Integer.parseInt(row.getString(1))
                                    : 0)
                            .list()
                            .stream()
                            .max(Comparator.naturalOrder())
                            .orElse(0));
        } catch (JdbiException e) {
            if (e.getCause() instanceof SQLException sql && Dialect.noSuchTable(sql)) {
                return 0;
            }
            throw e;
        }
    }

    public void migrate() {
        requireKnown(version());
        Flyway.configure()
                .dataSource(source)
                .locations("classpath:sql/" + dialect.label())
                // By name, since the chain of results lies above this package.
                .callbacks("org.epfd.results.internal.EarlierRecords")
                .load()
                .migrate();
    }

    /** The settings of the server that stand in the product's way, each with its remedy. */
    public List<String> warnings() {
        return dialect != Dialect.SQLSERVER
                        || Pools.jdbi(source)
                                .withHandle(handle -> handle.select(
                                                "SELECT is_read_committed_snapshot_on FROM sys.databases WHERE name = DB_NAME()")
                                        .mapTo(boolean.class)
                                        .findOne()
                                        .orElse(false))
                ? List.of()
                : List.of(
                        "READ_COMMITTED_SNAPSHOT is off, so readers block writers. With epfd stopped, have the owner run:"
                                + " ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON");
    }

    static void requireKnown(int version) {
        if (version > LATEST) {
            throw new BadInputException(
                    "the database has schema version " + version + ", from a later epfd; this one knows " + LATEST);
        }
    }
}
