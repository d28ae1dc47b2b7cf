package org.epfd.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.epfd.database.Database;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API and the pages on the loopback address, behind the token. No service carries the requests out. */
class ApiTest {
    private static final String[] TOKEN = {"Authorization", "Bearer t0ken"};
    private static final String SCRIPT = "<script>alert(1)</script>";

    @TempDir
    static Path folder;

    private static Cli cli;
    private static Database database;
    private static Console console;
    private static Browser browser;

    @BeforeAll
    static void serve() {
        cli = new Cli(folder.resolve("home"), Map.of("EPFD_TOKEN", "t0ken"));
        database = Database.open(cli.home);
        cli.ok(
                "circular",
                Sketch.station(2, 10)
                        .set("e_stn", "stn_name=" + SCRIPT)
                        .and(Sketch.station(3, 10))
                        .and(Sketch.station(4, 10))
                        .write(folder.resolve("in")));
        console = new Console(
                cli.home,
                database,
                Access.of(cli.home, "127.0.0.1", 0),
                new Console.Intake(folder.resolve("inbox"), () -> {}));
        browser = new Browser(console.url());
    }

    @AfterAll
    static void stop() {
        console.close();
        database.close();
    }

    private static HttpResponse<String> ask(String body) {
        return browser.send("POST", "/api/requests", body, TOKEN[0], TOKEN[1], "Content-Type", "application/json");
    }

    @Test
    void itGivesWhatTheCommandsGivePageByPageAndIsNeverBehind() {
        assertThat(Browser.json(browser.get("/api/findings", TOKEN))).hasSize(3);
        cli.ok("import", Sketch.station(4, 20).write(folder.resolve("in")));
        cli.ok("note 2 --kind qualified --reference CR/414 --reason", "a commitment");
        assertThat(Browser.json(browser.get("/api/findings", TOKEN))).isEqualTo(cli.json("results --in-force"));
        assertThat(Browser.json(browser.get("/api/examinations/2", TOKEN)))
                .isEqualTo(cli.json("show 2"))
                .asString()
                .contains("a commitment");
        assertThat(Browser.json(browser.get("/api/findings?stale=true", TOKEN)).findValuesAsString("stale_reason"))
                .containsExactly("its notice has changed");
        assertThat(browser.get("/actuator/prometheus", TOKEN).body())
                .contains(
                        "epfd_findings{verdict=\"NOT_APPLICABLE\"} 3",
                        "epfd_findings_stale 1",
                        "epfd_steps_per_second",
                        "epfd_queue_requests");
        cli.ok("examine 4 --provision 9.7A");
        assertThat(Browser.json(browser.get("/api/findings?stale=true", TOKEN))).isEmpty();
        HttpResponse<String> first = browser.get("/api/findings?size=2&sort=-notice", TOKEN);
        String next =
                first.headers().firstValue("Link").orElseThrow().replaceFirst(".*<([^>]*)>; rel=\"next\".*", "$1");
        assertThat(Stream.of(first, browser.get(next, TOKEN))
                        .map(page ->
                                Browser.json(page).findValuesAsString("notice").toString()))
                .containsExactly("[4, 3]", "[2]");
    }

    @Test
    void aRequestIsAcceptedPolledAndCancelled() {
        HttpResponse<String> accepted = ask("{\"notice\": 2, \"provision\": \"9.7A\", \"peak_only\": true}");
        assertThat(accepted.statusCode()).isEqualTo(202);
        assertThat(browser.get(Browser.location(accepted), TOKEN).body())
                .contains("\"state\":\"waiting\"", "\"peak_only\":true", "token holder");
        assertThat(browser.send("DELETE", Browser.location(accepted), "", TOKEN).body())
                .contains("\"state\":\"cancelled\"");
    }

    @Test
    void faultsAreProblems() {
        List<HttpResponse<String>> answers = List.of(
                browser.get("/api/findings"),
                browser.get("/api/findings", "Authorization", "Bearer other"),
                browser.get("/api/examinations/99", TOKEN),
                browser.get("/api/nothing", TOKEN),
                browser.get("/api/examinations/x", TOKEN),
                browser.get("/api/findings?verdict=GOOD", TOKEN),
                browser.get("/api/findings?verdikt=FAIL", TOKEN),
                browser.get("/api/findings?page=0", TOKEN),
                ask("{"),
                ask(""),
                ask("{\"notice\": \"x\"}"),
                ask("{\"notice\": 2, \"provision\": \"9.7C\"}"),
                ask("{\"notice\": 2, \"peak_only\": true}"),
                browser.send("PUT", "/api/findings", "", TOKEN));
        assertThat(answers.stream().map(HttpResponse::statusCode))
                .containsExactly(401, 401, 404, 404, 400, 400, 400, 400, 400, 400, 400, 400, 400, 405);
        for (HttpResponse<String> answer : answers) {
            assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("application/problem+json");
            assertThat(Browser.json(answer).get("status").asInt()).isEqualTo(answer.statusCode());
        }
    }

    @Test
    void anotherHostIsTurnedAway() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), console.port())) {
            socket.getOutputStream()
                    .write("GET /api/findings HTTP/1.0\r\nHost: other.example\r\nAuthorization: Bearer t0ken\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("Host header");
        }
    }

    @Test
    void filedTextStaysTextAndOnlyTheTokenSignsIn() {
        Browser person = new Browser(console.url());
        assertThat(Browser.location(person.post("/login", "name=x&token=other&" + person.csrf("/login"))))
                .endsWith("/login?error");
        person.post("/login", "name=&token=t0ken&" + person.csrf("/login"));
        assertThat(person.post("/examinations/1/notes", "kind=qualified&reason=kept&" + person.csrf("/"))
                        .body())
                .contains("needs the reference", ">kept</textarea>");
        person.post(
                "/examinations/1/notes",
                "kind=remark&reason=" + URLEncoder.encode(SCRIPT, StandardCharsets.UTF_8) + "&" + person.csrf("/"));
        for (String path : List.of(
                "/docket", "/docket?q=%3Cscript%3E", "/notices/2", "/examinations/1", "/examinations/1/report.html")) {
            org.jsoup.nodes.Document page = Jsoup.parse(person.get(path).body());
            assertThat(page.select("script")).as(path).isEmpty();
            assertThat(page.text()).as(path).contains(SCRIPT, "Remark");
        }
    }

    @Test
    void anUploadShowsItsFaultsAndStoresNothing() {
        assertThat(browser.upload(Map.of("notice.csv", "ntc_id,ntc_type,d_rcv\n8,N,never\n"), TOKEN)
                        .body())
                .contains("notice.csv, line 2, column d_rcv", "Nothing has been stored yet")
                .doesNotContain(folder.toString());
        assertThat(browser.upload(Map.of("a.zip", "no archive"), TOKEN).body()).contains("Nothing can be read");
        assertThat(browser.upload(Map.of("../notice.csv", "ntc_id\n8\n"), TOKEN).statusCode())
                .isEqualTo(400);
        assertThat(cli.rows("notice WHERE ntc_id = 8") + cli.rows("rejected_notice"))
                .isZero();
        assertThat(folder.resolve("inbox")).doesNotExist();
    }

    @Test
    void healthNeedsNoLoginAndGivesNoDetail() {
        assertThat(browser.get("/actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
        cli.ok("status --check");
        cli.execute(
                "INSERT INTO QRTZ_JOB_DETAILS (SCHED_NAME, JOB_NAME, JOB_GROUP, JOB_CLASS_NAME, IS_DURABLE, IS_NONCONCURRENT, IS_UPDATE_DATA, REQUESTS_RECOVERY) VALUES ('s', 'late', 'g', 'c', FALSE, FALSE, FALSE, FALSE)");
        cli.execute(
                "INSERT INTO QRTZ_TRIGGERS (SCHED_NAME, TRIGGER_NAME, TRIGGER_GROUP, JOB_NAME, JOB_GROUP, NEXT_FIRE_TIME, TRIGGER_STATE, TRIGGER_TYPE, START_TIME) VALUES ('s', 'late', 'g', 'late', 'g', 1000, 'WAITING', 'CRON', 0)");
        assertThat(browser.get("/actuator/health"))
                .extracting(HttpResponse::statusCode, HttpResponse::body)
                .containsExactly(503, "{\"status\":\"DOWN\"}");
        assertThat(cli.run("status --check").status()).isEqualTo(1);
        cli.execute("DELETE FROM QRTZ_TRIGGERS");
        database.jdbi().useHandle(handle -> handle.execute("ALTER TABLE job_firing RENAME TO away"));
        assertThat(browser.get("/actuator/health").statusCode()).isEqualTo(503);
        database.jdbi().useHandle(handle -> handle.execute("ALTER TABLE away RENAME TO job_firing"));
    }
}
