package org.epfd.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.results.Chain;
import org.epfd.results.Results;
import org.epfd.srs.SrsStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlServerFaultsTest {
    @TempDir
    Path home;

    private StandIn server;

    @BeforeEach
    void start() {
        server = new StandIn(home);
    }

    private void deadlock(String text, String method) {
        server.faults.add(new StandIn.Fault(text, method, 1205, "40001"));
    }

    @Test
    void anyStatementMayBeADeadlocksVictim() {
        try (Database database = server.open()) {
            deadlock("FROM chain_head", "execute");
            deadlock("FROM chain_head", "next");
            assertThat(new Results(database.jdbi()).head().hash()).isEqualTo(Chain.START);
            deadlock("INSERT INTO lease", "execute");
            assertThat(database.leases().take("mine")).isTrue();

            deadlock("INSERT INTO job_firing", "execute");
            database.jdbi().useTransaction(handle -> {
                handle.execute("INSERT INTO unreported VALUES (1)");
                database.jdbi()
                        .useHandle(inner ->
                                inner.execute("INSERT INTO job_firing (job_name, started_at) VALUES ('a', 'now')"));
            });
            assertThat(server.faults).isEmpty();
            assertThat(database.jdbi()
                            .<List<Fields>, RuntimeException>withHandle(
                                    handle -> Fields.select(handle, "SELECT * FROM unreported, job_firing")))
                    .as("the whole transaction was repeated")
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {983, 6005, 3906})
    void aFailoverIsRiddenOutOnANewConnection(int error) {
        try (Database database = server.open()) {
            int before = server.connections.get();
            server.faults.add(new StandIn.Fault("FROM chain_head", "execute", error, "S0001"));
            assertThat(Outages.ride(new Results(database.jdbi())::head).hash()).isEqualTo(Chain.START);
            assertThat(server.faults).isEmpty();
            assertThat(server.connections.get()).isGreaterThan(before);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1105, 9002})
    void aFullFileOrLogIsNamedAtOnce(int error) {
        try (Database database = server.open()) {
            server.faults.add(new StandIn.Fault("INSERT INTO lease", "execute", error, "S0002"));
            assertThatThrownBy(() -> database.inTurn(handle -> 0))
                    .satisfies(failure -> assertThat(Failures.describe(failure)).contains("disk is full"));
        }
    }

    /** The leases, the queue, the work in progress and Spring Batch's own tables, all at once. */
    @Test
    void aWholeExaminationIsMadeUnderNoCountAndThroughDeadlocks() {
        Cli cli = new Cli(home);
        cli.ok("import", new Draft(home.resolve("3101"), Draft.RING, 926500009).folder);
        try (Database database = server.open();
                Examiner examiner = new Examiner(database, 1, new Stop())) {
            deadlock("INSERT INTO work_queue", "execute");
            deadlock("UPDATE BATCH_STEP_EXECUTION", "execute");
            deadlock("INSERT INTO exam_run", "execute");
            Dossier dossier = new Dossiers(cli.home, new SrsStore(database))
                    .gather(Request.finding(Draft.RING, Request.FROM_SYSTEM, cli.home.settings()));
            assertThat(examiner.examine(new Casework(dossier), Progress.NONE)).isOne();
            assertThat(server.faults).isEmpty();
        }
        assertThat(cli.json("show 1").get("verdict").asString()).isEqualTo("COORDINATION_REQUIRED");
        cli.ok("audit");
    }

    @Test
    void theStatusAsksForSnapshots() {
        try (Database database = server.open()) {
            database.jdbi().useHandle(handle -> handle.createScript("""
                    CREATE ALIAS DB_NAME FOR 'java.lang.System.lineSeparator';
                    CREATE SCHEMA sys;
                    CREATE TABLE sys.databases AS SELECT DB_NAME() AS name, FALSE AS is_read_committed_snapshot_on""").execute());
            assertThat(database.schema().warnings())
                    .singleElement()
                    .asString()
                    .contains("SET READ_COMMITTED_SNAPSHOT ON");
            database.jdbi()
                    .useHandle(
                            handle -> handle.execute("UPDATE sys.databases SET is_read_committed_snapshot_on = TRUE"));
            assertThat(database.schema().warnings()).isEmpty();
        }
    }
}
