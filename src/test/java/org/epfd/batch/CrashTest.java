package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.epfd.Cli;
import org.epfd.Engine;
import org.epfd.Samples;
import org.epfd.Spawned;
import org.epfd.database.Outages;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Real processes, killed at seeded moments, and connections that are cut. The result must be the unbroken one. */
class CrashTest {
    private static final String EXAMINE =
            "examine 926500001 --table 22-1A --dish 1.2 --geometry=41.5,12,20 --step 0.4 --steps 7500000 --threads 2";
    private static final String DONE = "work_range WHERE tally IS NOT NULL";

    @TempDir
    static Path unbroken;

    private static JsonNode expected;

    @TempDir
    Path home;

    @BeforeAll
    static void runUnbroken() {
        Cli cli = new Cli(unbroken);
        cli.ok("import", Samples.WEEKLY);
        expected = cli.json(EXAMINE).get("runs");
    }

    private static void assertOneWholeResult(Cli cli) {
        assertThat(cli.json("results")).hasSize(1);
        assertThat(cli.json("show 1").get("runs")).isEqualTo(expected);
        assertThat(cli.rows("work_item") + cli.rows("work_range") + cli.rows("work_queue"))
                .isZero();
        cli.ok("audit");
    }

    /** On H2 the killed process is also the one that serves the database to this one. */
    @ParameterizedTest
    @MethodSource("org.epfd.Engine#available")
    void theSameCommandCarriesOnAfterKill9(Engine engine) throws IOException {
        Cli cli = engine.fresh(home);
        cli.ok("import", Samples.WEEKLY);
        Random random = new Random(engine.name().hashCode());
        // H2 takes seconds to pass from one process to another. Code that keeps profiling itself is several times
        // slower, so the simulation cannot finish meanwhile.
        boolean embedded = engine == Engine.H2;
        Cli slow = embedded ? cli.with(Map.of("JAVA_OPTS", "-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=3")) : cli;
        try (Spawned early = slow.start(EXAMINE)) {
            Outages.pause(Duration.ofMillis(1000 + random.nextInt(2500)));
            early.kill();
        }
        int done = 0;
        for (int round = 0; round < 2; round++) {
            int before = done;
            try (Spawned run = slow.start(EXAMINE.replace("--threads 2", "--threads 1"))) {
                if (embedded) {
                    Outages.pause(Duration.ofSeconds(3)); // So that it is the first to open the database.
                }
                Spawned.await("a range", () -> cli.rows(DONE) > before);
                Outages.pause(Duration.ofMillis(random.nextInt(200)));
                run.kill();
            }
            done = cli.rows(DONE);
            assertThat(done).as("finished ranges are kept").isGreaterThan(before);
            assertThat(cli.json("results")).as("no verdict yet").isEmpty();
            assertThat(cli.json("status").at("/unfinished/0/run_by").isNull()).isTrue();
        }
        int remaining = cli.rows("work_range") - done;
        int partitions = cli.rows("BATCH_STEP_EXECUTION WHERE STEP_NAME LIKE 'simulate:%'");
        cli.ok(EXAMINE);
        assertThat(cli.rows("BATCH_STEP_EXECUTION WHERE STEP_NAME LIKE 'simulate:%'") - partitions)
                .as("only the rest is simulated")
                .isEqualTo(remaining);
        assertThat(cli.rows("BATCH_JOB_EXECUTION WHERE STATUS = 'STARTED'")).isZero();
        assertOneWholeResult(cli);
    }

    @Test
    void aKilledFirstStartLeavesNoHalfMadeDatabase() throws IOException {
        Cli cli = new Cli(home);
        try (Spawned run = cli.start("import", Samples.WEEKLY.toAbsolutePath())) {
            Spawned.await("the file", () -> Files.exists(home.resolve("new.mv.db")) || !run.alive());
            Outages.pause(Duration.ofMillis(700));
        }
        assertThat(cli.json("import", Samples.WEEKLY).get("notices")).hasSize(10);
    }

    @Test
    void ridesOutCutConnections() throws IOException {
        Cli cli = Engine.POSTGRESQL.fresh(home);
        Cli owner = Engine.POSTGRESQL.owner(cli);
        cli.ok("import", Samples.WEEKLY);
        Random random = new Random(3);
        try (Spawned run = cli.start(EXAMINE)) {
            Spawned.await("a range", () -> owner.rows(DONE) > 0);
            for (int cut = 0; cut < 3; cut++) {
                int ended = owner.rows(
                        "(SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'runner' AND datname = current_database()) cut");
                assertThat(ended).as("connections cut").isGreaterThanOrEqualTo(cut == 0 ? 1 : 0);
                Outages.pause(Duration.ofMillis(300 + random.nextInt(900)));
            }
            assertThat(run.status()).as(run.output()).isZero();
        }
        assertOneWholeResult(cli);
    }

    @Test
    void twoWorkersShareTheRangesAndOneFinishesWhatTheOtherLeft() throws IOException {
        Cli cli = Engine.POSTGRESQL.fresh(home);
        cli.ok("import", Samples.WEEKLY);
        try (Spawned first = cli.start("worker --threads 1");
                Spawned second = cli.start("worker --threads 1")) {
            first.awaitOutput("Taking partitions");
            second.awaitOutput("Taking partitions");
            try (Spawned manager = cli.start(EXAMINE.replace("--threads 2", "--threads 0"))) {
                Spawned.await(
                        "both workers",
                        () -> cli.rows(DONE) > 0
                                && cli.query(handle -> handle.select(
                                                        "SELECT pid FROM lease WHERE lease_name LIKE 'partition%'")
                                                .mapTo(long.class)
                                                .set())
                                        .equals(Set.of(first.pid(), second.pid())));
                first.kill();
                assertThat(manager.status()).as(manager.output()).isZero();
            }
            assertThat(second.terminate()).isZero();
        }
        assertThat(cli.rows("BATCH_JOB_EXECUTION"))
                .as("the job was never restarted")
                .isOne();
        assertOneWholeResult(cli);
    }
}
