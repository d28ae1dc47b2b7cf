package org.epfd;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** The databases that the integration tests run on. Each call gives an empty one. */
public enum Engine {
    H2,
    /** Started by the tests, and used through an account that has only the grants of sql/grants. */
    POSTGRESQL,
    /** Only when EPFD_TEST_SQLSERVER_URL is set, to a login that may create databases. They are left behind, named epfd_test_*. */
    SQLSERVER;

    public static final String PASSWORD = "s3cret-w0rd";

    private static final class Postgres {
        static final EmbeddedPostgres SERVER = start();

        private static EmbeddedPostgres start() {
            try {
                EmbeddedPostgres server = EmbeddedPostgres.start();
                Jdbi.create(server.getPostgresDatabase())
                        .useHandle(handle -> handle.createScript(
                                        "CREATE ROLE epfd_requester; CREATE ROLE epfd_runtime; CREATE ROLE runner LOGIN PASSWORD '"
                                                + PASSWORD + "' IN ROLE epfd_runtime; CREATE ROLE reader LOGIN")
                                .execute());
                return server;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static Stream<Engine> available() {
        return Stream.of(values())
                .filter(engine -> engine != SQLSERVER || System.getenv("EPFD_TEST_SQLSERVER_URL") != null);
    }

    /** Migrated and granted once. Each test's database is a copy of it. */
    private static final class Template {
        static final String NAME = "epfd_template";

        static {
            migrated(created(Path.of("target"), NAME, "template1"));
        }

        static Cli copy(Path home) {
            return created(home, newName(), NAME);
        }
    }

    private static String newName() {
        return "epfd_test_" + UUID.randomUUID().toString().replace("-", "");
    }

    private static Cli created(Path home, String name, String template) {
        Jdbi.create(Postgres.SERVER.getPostgresDatabase())
                .useHandle(handle -> handle.execute("CREATE DATABASE " + name + " TEMPLATE " + template));
        return new Cli(
                home,
                Map.of(
                        "EPFD_DB_URL",
                        "jdbc:postgresql://localhost:" + Postgres.SERVER.getPort() + "/" + name,
                        "EPFD_DB_USER",
                        "postgres"));
    }

    /** A new database on the server, with no schema, as its owner. */
    public Cli unmigrated(Path home) {
        String name = newName();
        if (this == POSTGRESQL) {
            return created(home, name, "template1");
        }
        String url = System.getenv("EPFD_TEST_SQLSERVER_URL");
        Jdbi.create(url).useHandle(handle -> handle.execute("CREATE DATABASE " + name));
        return new Cli(home, Map.of("EPFD_DB_URL", url + ";databaseName=" + name));
    }

    public Cli fresh(Path home) {
        if (this == H2) {
            return new Cli(home);
        }
        if (this == POSTGRESQL) {
            return runner(Template.copy(home));
        }
        Cli owner = unmigrated(home);
        owner.ok("db migrate");
        return owner;
    }

    /** Does what the manual asks of a PostgreSQL database's owner, and returns the service's account. */
    public static Cli migrated(Cli owner) {
        owner.ok("db migrate");
        try {
            // Roles belong to the whole server, so they were made once.
            String grants =
                    Files.readString(Path.of("sql/grants/postgresql.sql")).replaceAll("CREATE ROLE \\w+;", "");
            owner.query(handle -> handle.createScript(grants).execute());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return runner(owner);
    }

    private static Cli runner(Cli owner) {
        return owner.with(Map.of("EPFD_DB_USER", "runner", "EPFD_DB_PASSWORD", PASSWORD));
    }

    /** The same database through an account that may do anything. */
    public Cli owner(Cli cli) {
        return this == POSTGRESQL ? cli.with(Map.of("EPFD_DB_USER", "postgres")) : cli;
    }
}
