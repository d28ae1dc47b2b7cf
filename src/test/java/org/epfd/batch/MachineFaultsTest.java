package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Engine;
import org.epfd.Needs;
import org.epfd.Spawned;
import org.epfd.circular.Packing;
import org.epfd.cli.Epfd;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.internal.MachineFault;
import org.epfd.srs.SrsStore;
import org.epfd.text.internal.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The machine fails, or is set up oddly, and the filing is sound. */
class MachineFaultsTest {
    private static final String JAVA = "-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 ";
    private static final int STATION = 926500009;

    @TempDir
    Path folder;

    private Cli cli() {
        return new Cli(folder.resolve("home"));
    }

    private static Path zip(Draft draft, Path zip) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : Packing.files(draft.folder, "")) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    /** Writes beyond this size then fail in the operating system, as on a full disk, and no root is needed. */
    private static void limitFiles(Spawned process, String bytes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                Needs.program("prlimit").toString(), "--pid=" + process.pid(), "--fsize=" + bytes + ":")
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void aCircularThatFindsNoRoomToUnpackIsNotRefusedAndIsTriedAgain() throws Exception {
        Cli cli = Engine.POSTGRESQL.fresh(folder.resolve("home"));
        Draft draft = new Draft(folder.resolve("draft"), STATION);
        Path zip = zip(
                draft.write("notice.csv", draft.read("notice.csv") + "\n".repeat(400_000)), folder.resolve("3101.zip"));
        try (Spawned run = cli.start("circular", zip)) {
            limitFiles(run, "200000");
            assertThat(run.status()).as(run.output()).isOne();
            assertThat(run.output())
                    .contains("the temporary folder", "java.io.tmpdir", "to be tried again")
                    .doesNotContain("damaged", "refused", "failed");
        }
        assertThat(cli.json("circular", zip).at("/notices/0/outcome").asString())
                .isEqualTo("examined");
    }

    @Test
    void theServiceSaysThatItsDiskIsFullAndCarriesOnOnceItIsNot() throws Exception {
        Cli cli = cli();
        Files.writeString(
                Files.createDirectories(cli.home.folder().resolve("jobs")).resolve("weekly.yaml"),
                "job: circular\ncron: '0/2 * * * * ?'\nsettle-seconds: 0\n");
        Path inbox = Files.createDirectories(cli.home.folder().resolve("inbox"));
        new Draft(inbox.resolve("3101"), STATION);
        try (Spawned service = cli.start("serve").awaitOutput("Circular 3101")) {
            limitFiles(service, "8192");
            service.awaitOutput("its disk is full");
            Files.move(new Draft(folder.resolve("draft"), 926500008).folder, inbox.resolve("3102"));
            limitFiles(service, "unlimited");
            service.awaitOutput("Circular 3102");
            assertThat(service.terminate()).isZero();
        }
        assertThat(cli.json("results")).hasSize(1);
        assertThat(cli.rows("circular_line WHERE outcome = 'REFUSED'")).isZero();
        cli.ok("audit");
    }

    @Test
    void aHomeThatCannotBeWrittenIsNamedWithTheRemedy() throws IOException {
        Cli.Outcome outcome =
                new Cli(Files.writeString(folder.resolve("file"), "").resolve("home")).run("results");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err())
                .contains("EPFD_HOME", "a file is in the way", "move it")
                .doesNotContain("details");
    }

    @ParameterizedTest
    @MethodSource
    void theMachinesFaultsHaveARemedy(Throwable cause, String remedy) {
        assertThatThrownBy(() -> MachineFault.ruleOut("srs.mdb", new IllegalStateException(cause)))
                .isInstanceOf(MachineFault.class)
                .hasMessageContainingAll("srs.mdb", remedy);
    }

    static Stream<Arguments> theMachinesFaultsHaveARemedy() {
        return Stream.of(
                Arguments.of(new AccessDeniedException("/a"), "give the account"),
                Arguments.of(new FileSystemException("/a", null, "Read-only file system"), "make it writable"),
                Arguments.of(new FileSystemException("/a", null, "Too many open files"), "its limits"),
                Arguments.of(new OutOfMemoryError(), "-Xmx"));
    }

    @Test
    void whatAParserThrowsIsNotTheMachines() {
        for (IOException cause :
                List.of(new IOException("bad page"), new ZipException(), new NoSuchFileException("a"))) {
            assertThatCode(() -> MachineFault.ruleOut("srs.mdb", cause)).doesNotThrowAnyException();
        }
    }

    /** Turkish has its own small I, Arabic its own digits, and under LANG=C Java knows only ASCII. */
    @ParameterizedTest
    @ValueSource(strings = {"-Duser.language=tr -Duser.country=TR", "-Duser.language=ar -Duser.country=SA"})
    void aWholeCircularIsTheSameInAnyLocale(String locale) throws Exception {
        Draft draft = new Draft(folder.resolve("draft"), Draft.RING, STATION);
        zip(draft.set("e_stn", "stn_name", "Z\u00fcrich"), folder.resolve(FileNames.path("IFIC n\u00b0 3101.zip")));
        // A shell passes the name's own bytes, whatever the locale of this process.
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "exec \"$0\" " + JAVA + locale + " -cp \"$1\" " + Epfd.class.getName()
                                + " circular \"$2\"/IFIC*.zip --provisions 9.7A",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        System.getProperty("java.class.path"),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("EPFD_"));
        builder.environment().putAll(Map.of("EPFD_HOME", cli().home.folder().toString(), "LC_ALL", "C"));
        Process run = builder.start();
        try {
            Spawned.await("the circular", () -> !run.isAlive());
        } finally {
            run.destroyForcibly();
        }
        assertThat(Files.readString(output)).contains("Circular IFIC n\u00b0 3101.zip:", "COORDINATION_REQUIRED");
        assertThat(run.exitValue()).isZero();
        List<Path> written = new ArrayList<>(Packing.files(cli().home.folder().resolve("reports"), ""));
        assertThat(written).hasSizeGreaterThan(2);
        written.add(output);
        for (Path file : written) {
            assertThat(Files.readString(file))
                    .as("%s", file)
                    .doesNotContainPattern("[\\p{InArabic}\u0130\u0131\ufffd]");
        }
        cli().ok("audit --recompute");
    }

    @Test
    void workLeftToWorkersSaysThatThereIsNone() throws IOException {
        Cli cli = Engine.POSTGRESQL.fresh(folder.resolve("home"));
        cli.ok("import", new Draft(folder.resolve("draft"), Draft.RING, STATION).folder);
        List<String> said = new ArrayList<>();
        Stop stop = new Stop();
        try (Database database = Database.open(cli.home);
                Examiner examiner = new Examiner(database, 0, stop, line -> {
                    said.add(line);
                    stop.request();
                })) {
            assertThatThrownBy(() -> examiner.examine(casework(cli, database), Progress.NONE))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(said).singleElement().asString().contains("waiting for a worker", "epfd worker");
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void threadsThatCannotTakeTheirWorkEndTheWait() {
        Cli cli = cli();
        cli.ok("import", new Draft(folder.resolve("draft"), Draft.RING, STATION).folder);
        try (Database database = Database.open(cli.home);
                Examiner examiner = new Examiner(database, 1, new Stop())) {
            database.jdbi()
                    .useHandle(handle -> handle.execute(
                            "ALTER TABLE lease ADD CONSTRAINT broken CHECK (lease_name NOT LIKE 'partition%')"));
            assertThatThrownBy(() -> examiner.examine(casework(cli, database), Progress.NONE))
                    .hasStackTraceContaining("BROKEN");
        }
    }

    private static Casework casework(Cli cli, Database database) {
        return new Casework(new Dossiers(cli.home, new SrsStore(database))
                .gather(Request.finding(Draft.RING, Request.FROM_SYSTEM, cli.home.settings())));
    }
}
