package org.epfd.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.epfd.Cli;
import org.epfd.Engine;
import org.epfd.Spawned;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** From a database that release 0.1.0 made, beside what its {@code show} and {@code audit} printed. */
class UpgradeTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");
    private static final Set<String> MAY_CHANGE = Set.of("superseded", "superseded_by", "changes");
    private static final int RELEASED_SCHEMA = 5;

    @TempDir
    Path home;

    private static byte[] unpacked(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASE.resolve(name + ".gz")))) {
            return in.readAllBytes();
        }
    }

    private Path released() throws IOException {
        return Files.write(home.resolve("epfd.mv.db"), unpacked("epfd.mv.db"));
    }

    private Handle asReleased() {
        return Jdbi.open("jdbc:h2:file:" + home.resolve("epfd") + ";TRACE_LEVEL_FILE=0", "epfd", "");
    }

    private static void assertKept(JsonNode old, JsonNode now, String place) {
        if (old.isObject()) {
            old.propertyStream()
                    .filter(field -> !MAY_CHANGE.contains(field.getKey()))
                    .forEach(field ->
                            assertKept(field.getValue(), now.path(field.getKey()), place + "." + field.getKey()));
        } else if (old.isArray() && old.size() == now.size()) {
            IntStream.range(0, old.size()).forEach(i -> assertKept(old.get(i), now.get(i), place + "[" + i + "]"));
        } else if (old.isNumber() && now.isNumber()) {
            assertThat(now.asDouble()).as(place).isEqualTo(old.asDouble());
        } else {
            assertThat(now).as(place).isEqualTo(old);
        }
    }

    private static void assertAuditsClean(Cli cli) throws IOException {
        cli.ok("audit --head " + Files.readString(RELEASE.resolve("head.txt")).strip());
    }

    private static void assertWhole(Cli cli, Cli owner) throws IOException {
        JsonNode shown = JsonMapper.shared().readTree(unpacked("shown.json"));
        assertThat(cli.json("results")).hasSameSizeAs(shown).isNotEmpty();
        shown.forEach(old ->
                assertKept(old, cli.json("show " + old.get("examination")), "examination " + old.get("examination")));
        assertAuditsClean(cli);
        cli.ok("examine 926500004 --provision 9.7B");
        assertAuditsClean(cli);
        owner.execute("UPDATE circular_line SET detail = 'x' WHERE circular_no = 1 AND seq_no = 1");
        assertThat(cli.run("audit").out())
                .as("the earlier records are in the chain")
                .contains("record 1 of table circular", "DISCREPANCY");
    }

    @Test
    void theEmbeddedDatabaseMigratesItself() throws IOException {
        released();
        Cli cli = new Cli(home);
        assertThat(cli.json("db status").get("version").asInt()).isEqualTo(RELEASED_SCHEMA);
        try (Database held = Database.open(cli.home)) {
            assertThat(held.schema().version()).isEqualTo(Schema.LATEST);
            assertWhole(cli, cli);
        }
    }

    @Test
    void aServerIsMigratedByItsOwner() throws IOException {
        released();
        Cli owner = Engine.POSTGRESQL.unmigrated(home.resolve("server"));
        try (Database server = Database.connect(owner.home);
                Handle from = asReleased()) {
            Flyway.configure()
                    .dataSource(server.schema().source())
                    .locations("classpath:sql/postgresql")
                    .target(String.valueOf(RELEASED_SCHEMA))
                    .load()
                    .migrate();
            server.jdbi().useTransaction(to -> copy(from, to));
        }
        assertThat(owner.refused("results")).contains("epfd db migrate");
        assertWhole(Engine.migrated(owner), owner);
    }

    /** The product's own tables, in the order in which they were created. */
    private static void copy(Handle from, Handle to) throws IOException {
        to.execute("DELETE FROM chain_head");
        for (String migration : List.of("V1__srs", "V2__results", "V3__work")) {
            Matcher table = Pattern.compile("CREATE TABLE (\\w+)")
                    .matcher(Files.readString(Path.of("sql/h2", migration + ".sql")));
            while (table.find()) {
                List<Fields> rows = Fields.select(
                        from,
                        "SELECT * FROM " + table.group(1) + (table.group(1).equals("content") ? " WHERE 1 = 0" : ""));
                Fields.insert(to, table.group(1), rows);
                if (table.group(1).equals("content")) {
                    from.select("SELECT content_hash, gzipped FROM content")
                            .map((row, context) ->
                                    to.execute("INSERT INTO content VALUES (?, ?)", row.getString(1), row.getBytes(2)))
                            .list();
                }
            }
        }
    }

    @Test
    void aMigrationKilledHalfWayLosesNothing() throws IOException {
        released();
        Cli cli = new Cli(home);
        Path draft = home.resolve("new.mv.db");
        long whole = Files.size(home.resolve("epfd.mv.db"));
        try (Spawned run = cli.start("results")) {
            Spawned.await("the copy to be changed", () -> draft.toFile().length() > whole || !run.alive());
        }
        assertAuditsClean(cli);
        assertThat(draft).doesNotExist();
    }

    @Test
    void aDatabaseThatTheEarlierReleaseHasOpenIsLeftAlone() throws IOException {
        released();
        try (Database earlier = Database.connect(new Cli(home).home);
                Spawned run = new Cli(home).start("results")) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.output()).contains("another process has it open");
            assertThat(earlier.schema().version()).isEqualTo(RELEASED_SCHEMA);
        }
    }
}
