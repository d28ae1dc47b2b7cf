package org.epfd.requests.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Engine;
import org.epfd.Samples;
import org.epfd.Sketch;
import org.epfd.Spawned;
import org.epfd.batch.Stop;
import org.epfd.database.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class RequestsTest {
    @TempDir
    Path folder;

    private Cli loaded(Engine engine) {
        Cli cli = engine.fresh(folder.resolve("home"));
        cli.ok(
                "import",
                Sketch.ring(1, -150)
                        .and(Sketch.station(2, 10))
                        .and(Sketch.station(3, 20))
                        .write(folder.resolve("in")));
        return cli;
    }

    /** Two runners, as in two services, until nothing is open. */
    private static void serve(Cli cli) throws InterruptedException {
        Stop stop = new Stop();
        try (Database one = Database.open(cli.home);
                Database other = Database.open(cli.home)) {
            List<Thread> runners = Stream.of(one, other)
                    .map(database -> new Thread(
                            new RequestRunner(cli.home, database, 1, stop, new RequestPrecedence(), line -> {})::run))
                    .toList();
            runners.forEach(Thread::start);
            Spawned.await(
                    "the requests", () -> new RequestTable(one.jdbi()).open().isEmpty());
            stop.request();
            for (Thread runner : runners) {
                runner.join();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.epfd.Engine#available")
    void eachIsCarriedOutOnceOrRefusedWithItsReason(Engine engine) throws InterruptedException {
        Cli cli = loaded(engine);
        cli.ok("request 1 --provision 9.7b --with 3 --peak-only");
        cli.execute("INSERT INTO exam_request (ntc_id, provision) VALUES (2, '9.7A')");
        cli.execute("INSERT INTO exam_request (ntc_id, provision) VALUES (2, 'nonsense')");
        Stream.of("request 9", "request 2 --provision 9.7A --with 3", "request 1", "requests 6 --cancel")
                .forEach(cli::ok);
        assertThat(cli.refused("request 1 --with 2")).contains("9.7A and 9.7B");
        serve(cli);
        JsonNode all = cli.json("requests");
        assertThat(all.findValuesAsString("state"))
                .containsExactly("done", "done", "refused", "refused", "refused", "cancelled");
        assertThat(all.toString()).contains("'nonsense'", "notice 9 is not in the database", "no counterpart");
        assertThat(cli.json("show " + all.at("/0/examination")).toString())
                .contains("\"kind\":\"study\"", "\"station_notice\":3", "another counterpart")
                .doesNotContain("\"station_notice\":2");
        assertThat(cli.refused("requests 1 --cancel")).contains("is done");

        // The service died between storing the examination and saying so.
        cli.execute("UPDATE exam_request SET state = 'running', exam_id = NULL WHERE request_id = 2");
        serve(cli);
        assertThat(cli.json("requests")).isEqualTo(all);
        assertThat(cli.rows("examination")).isEqualTo(2);
    }

    @Test
    void aRequestSurvivesAKillAndCanBeCancelledWhileItRuns() throws IOException {
        Cli cli = Engine.POSTGRESQL.fresh(folder.resolve("home"));
        cli.ok("import", Samples.LARGE);
        cli.ok("request 926500014");
        try (Spawned killed = cli.start("serve --threads 1")) {
            Spawned.await("its work", () -> cli.rows("work_item") == 1);
            killed.kill();
        }
        try (Spawned next = cli.start("serve --threads 1")) {
            Spawned.await("it to be taken up", () -> cli.ok("status").contains("process " + next.pid()));
            cli.ok("requests 1 --cancel");
            Spawned.await("its work to go", () -> cli.rows("work_item") == 0);
        }
        assertThat(cli.rows("examination")).isZero();
    }

    @Test
    void theRequestersRoleCanAskAndReadTheDocketAndNoMore() {
        Cli owner = Engine.POSTGRESQL.owner(Engine.POSTGRESQL.fresh(folder));
        owner.query(handle -> {
            handle.execute("SET ROLE epfd_requester");
            assertThat(
                            handle.execute(
                                    "INSERT INTO exam_request (ntc_id, provision, with_ntc_id, peak_only) VALUES (1, '9.7B', 2, 1)"))
                    .isEqualTo(1);
            assertThat(handle.select("SELECT * FROM docket").mapToMap().list()).isEmpty();
            for (String sql : List.of(
                    "INSERT INTO exam_request (ntc_id, requested_by) VALUES (1, 'another')",
                    "INSERT INTO exam_request (ntc_id, state) VALUES (1, 'done')",
                    "UPDATE exam_request SET ntc_id = 2",
                    "DELETE FROM exam_request",
                    "SELECT * FROM examination",
                    "SELECT * FROM notice",
                    "CREATE TABLE own (n INTEGER)")) {
                assertThatThrownBy(() -> handle.execute(sql)).as(sql).hasMessageContaining("permission denied");
            }
            return handle.execute("RESET ROLE");
        });
    }

    @Test
    void scheduledWorkStandsStillWhileARequestIsSimulated() throws InterruptedException {
        RequestPrecedence precedence = new RequestPrecedence();
        precedence.leading().begin("request", 1);
        Thread scheduled = new Thread(() -> precedence.yielding().advance(1));
        scheduled.start();
        Spawned.await("it to wait", () -> scheduled.getState() == Thread.State.WAITING);
        precedence.leading().end();
        scheduled.join(60_000);
        assertThat(scheduled.isAlive()).isFalse();
    }
}
