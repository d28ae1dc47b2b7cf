package org.epfd.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Spawned;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.database.Database;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Single firings, with no scheduler. The circulars hold an earth station alone, which takes no simulation. */
class JobRunnerTest {
    private static final int STATION = 926500009;

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();
    private Cli cli;
    private Database database;
    private Examiner examiner;

    @BeforeEach
    void open() {
        cli = new Cli(folder);
        database = Database.open(cli.home);
        examiner = new Examiner(database, 1, new Stop());
    }

    @AfterEach
    void close() {
        examiner.close();
        database.close();
    }

    private String fire(boolean audit, Duration settle) {
        JobFile job = new JobFile(
                "job",
                audit,
                "0 0 0 * * ?",
                ZoneOffset.UTC,
                folder.resolve("inbox"),
                Request.PROVISIONS,
                settle,
                false);
        assertThat(new JobRunner(
                                cli.home,
                                database,
                                examiner,
                                1,
                                new Stop(),
                                new PrintWriter(new StringWriter()),
                                said::add,
                                Progress.NONE,
                                new JobMail(null))
                        .fire(job))
                .isTrue();
        return cli.query(handle -> handle.select("SELECT outcome FROM job_firing")
                .mapTo(String.class)
                .one());
    }

    private String weekly() {
        return fire(false, Duration.ZERO);
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anEmptyOrUnfinishedFolderIsNotWaitedFor() throws IOException {
        Files.createDirectories(folder.resolve("inbox/3101"));
        Files.writeString(Files.createDirectories(folder.resolve("inbox/3102")).resolve("srs.mdb.part"), "a");
        assertThat(fire(false, Duration.ofDays(1)))
                .contains("0 new circulars", "3101 is empty", "3102 is still being copied")
                .endsWith(Firings.AGAIN);
    }

    @Test
    void anOldCircularIsNotReadAgainUntilItChanges() throws IOException {
        Draft draft = new Draft(folder.resolve("inbox/3101"), STATION);
        assertThat(weekly()).isEqualTo("1 new circular");
        Spawned.await("its hash to be kept", () -> weekly().equals("0 new circulars") && cli.rows("inbox_entry") == 1);
        // Reading it would give the true hash, under which it is known.
        cli.execute("UPDATE inbox_entry SET content_hash = 'kept'");
        assertThat(new InboxHashes(
                                database.jdbi(),
                                cli.query(handle -> handle.select("SELECT job_key FROM inbox_entry")
                                        .mapTo(String.class)
                                        .one()))
                        .of(draft.folder, Inbox.listing(draft.folder)))
                .isEqualTo("kept");
        cli.execute("UPDATE inbox_entry SET content_hash = (SELECT content_hash FROM circular)");

        Path file = draft.folder.resolve("notice.csv");
        FileTime time = Files.getLastModifiedTime(file);
        draft.replace("notice.csv", "XAA", "XAB");
        Files.setLastModifiedTime(file, time);
        assertThat(weekly()).as("the same size and time").isEqualTo("1 new circular");
    }

    @Test
    void whatTheMachineKeptFromBeingDoneIsSaidAndDoneLater() throws IOException {
        new Draft(folder.resolve("inbox/3101"), STATION);
        Path obstacle = Files.writeString(folder.resolve("reports"), "");
        for (int firing = 0; firing < 3; firing++) {
            assertThat(weekly())
                    .contains("3101 is not finished", "reports could not be written")
                    .endsWith(Firings.AGAIN);
        }
        assertThat(said).hasSize(3);
        int records = cli.rows("circular");
        weekly();
        assertThat(cli.rows("circular")).as("the same failure is recorded once").isEqualTo(records);
        Files.delete(obstacle);
        assertThat(weekly()).isEqualTo("1 new circular");
        assertThat(weekly()).isEqualTo("0 new circulars");
        assertThat(cli.rows("examination")).isOne();
    }

    @Test
    void whatIsStaleIsExaminedThoughNoCircularIsNew() throws IOException {
        Path circular = new Draft(folder.resolve("3101"), STATION).folder;
        cli.ok("circular", circular);
        Path settings = Files.createDirectories(folder.resolve("config")).resolve("application.yaml");
        Files.writeString(settings, "epfd: {settings: {tracks: keep}}");
        assertThat(cli.ok("status")).contains("1 is stale");
        assertThat(weekly()).as("an empty inbox").isEqualTo("0 new circulars; 1 notice had stale findings");

        Files.delete(settings);
        JsonNode known = cli.json("circular", circular);
        assertThat(known.get("circular").asString()).isEqualTo("3101");
        assertThat(known.at("/notices/0/examination").asInt()).isEqualTo(3);
        assertThat(Path.of(known.get("index").asString())).content().contains("Stale findings", "examination-3");

        Files.writeString(settings, "epfd: {settings: {tracks: keep}}");
        assertThat(cli.json("refresh --provisions 22,9.7b").get("notices")).isEmpty();
        assertThat(cli.json("refresh").get("notices")).hasSize(1);
        assertThat(cli.ok("refresh")).contains("nothing new");
        assertThat(cli.rows("circular")).isEqualTo(4);
    }

    @Test
    void aRefusalThatRepeatsIsRecordedOnce() {
        Draft draft = new Draft(folder.resolve("3101"), Draft.RING);
        cli.ok("circular --provisions 9.7B", draft.folder);
        cli.ok(
                "import",
                new Draft(folder.resolve("3102"), Draft.RING, STATION).set("notice", 1, "ntc_type", "S").folder);
        assertThat(weekly()).contains("1 notice had stale findings");
        assertThat(weekly()).isEqualTo("0 new circulars");
        assertThat(cli.refused("refresh")).contains("ntc_type");
        assertThat(cli.rows("circular_line WHERE outcome = 'REFUSED'")).isOne();
    }

    @Test
    void theScheduledAuditFindsAChainCutShortByItself() throws IOException {
        new Draft(folder.resolve("inbox/3101"), STATION);
        weekly();
        assertThat(fire(true, Duration.ZERO)).startsWith("no discrepancy");
        for (String table : List.of("circular_link", "circular_line", "circular")) {
            cli.execute("DELETE FROM " + table);
        }
        cli.execute("UPDATE chain_head SET row_hash = (SELECT row_hash FROM examination)");
        for (int week = 0; week < 2; week++) {
            assertThat(fire(true, Duration.ZERO)).startsWith("DISCREPANCY");
        }
        Cli.Outcome byHand = cli.run("audit");
        assertThat(byHand.status()).isEqualTo(3);
        assertThat(byHand.out()).contains("does not pass through", "embedded.txt");
        Files.delete(folder.resolve("heads/embedded.txt"));
        cli.ok("audit");
    }
}
