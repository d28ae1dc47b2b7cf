package org.epfd.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Engine;
import org.epfd.Spawned;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quartz.SchedulerException;

/** The scheduler, in real processes. */
class ServiceTest {
    private static final String OFTEN = "job: circular\ncron: '0/2 * * * * ?'\nsettle-seconds: 1\n";

    private static final String OFF = "enabled: false\n";
    private static final String LEAP_AUDIT = "job: audit\ncron: '0 0 0 29 2 ?'\n";

    @TempDir
    Path folder;

    private Cli withJob(Cli cli, String name, String yaml) throws IOException {
        Files.writeString(
                Files.createDirectories(cli.home.folder().resolve("jobs")).resolve(name + ".yaml"), yaml);
        return cli;
    }

    private static List<String> findings(Cli cli) {
        return cli.json("results")
                .valueStream()
                .filter(found -> found.get("kind").asString().equals("finding"))
                .map(found -> found.get("notice") + " " + found.get("provision").asString())
                .toList();
    }

    @Test
    void examinesWhatArrivesOnceAndCarriesOnAfterAKill() throws IOException {
        Cli cli = withJob(new Cli(folder), "weekly", OFTEN);
        new Draft(folder.resolve("inbox/3101"), Draft.RING, 926500009);
        Files.writeString(folder.resolve("inbox/3102.zip.part"), "still arriving");
        Files.writeString(folder.resolve("inbox/notes.txt"), "not a circular");
        try (Spawned killed = cli.start("serve").awaitOutput("Serving")) {
            Spawned.await("work", () -> cli.rows("work_run") > 0);
            killed.kill();
        }
        // It is the broken-off firing that resumes, not the schedule.
        withJob(cli, "weekly", OFTEN.replace("0/2 * * * * ?", "0 0 0 29 2 ?"));
        try (Spawned service = cli.start("serve").awaitOutput("Circular 3101").awaitOutput("Circular notes.txt")) {
            assertThat(findings(cli)).containsExactly("926500004 22", "926500004 9.7B", "926500009 9.7A");
            assertThat(cli.json("examine 926500004 --dish 1 --geometry=3,10,0")
                            .get("verdict")
                            .asString())
                    .isEqualTo("PASS");
            assertThat(cli.ok("status"))
                    .contains("weekly", "notes.txt", "no SRS table")
                    .doesNotContain("3102");
            assertThat(listening(service.pid()))
                    .isNotEmpty()
                    .allMatch(address -> address.endsWith("0100007F"), "127.0.0.1");
            assertThat(service.terminate()).isZero();
        }
        assertThat(folder.resolve("epfd.lock.db")).as("the database was closed").doesNotExist();
        cli.ok("audit");
    }

    /** The local addresses of a process's listening TCP sockets, as Linux lists them. */
    private static List<String> listening(long pid) throws IOException {
        Assumptions.assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "needs /proc");
        List<String> addresses = new ArrayList<>();
        for (Path table : Stream.of("tcp", "tcp6")
                .map(name -> Path.of("/proc/net", name))
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .map(line -> line.strip().split(" +", -1))
                    .filter(fields -> fields[3].equals("0A") && holds(pid, "socket:[" + fields[9] + "]"))
                    .forEach(fields -> addresses.add(fields[1].split(":", -1)[0]));
        }
        return addresses;
    }

    private static boolean holds(long pid, String socket) {
        return Stream.of(Path.of("/proc/" + pid + "/fd").toFile().listFiles()).anyMatch(descriptor -> {
            try {
                return Files.readSymbolicLink(descriptor.toPath()).toString().equals(socket);
            } catch (IOException closedMeanwhile) {
                return false;
            }
        });
    }

    @Test
    void twoServicesNeverDoTheSameWorkTwice() throws IOException {
        Cli cli = withJob(withJob(Engine.POSTGRESQL.fresh(folder).withFewLimits(), "weekly", OFTEN), "again", OFTEN);
        try (Spawned first = cli.start("serve");
                Spawned second = cli.start("serve")) {
            first.awaitOutput("Serving");
            second.awaitOutput("Serving");
            Files.move(new Draft(folder.resolve("draft"), Draft.RING, 926500009).folder, folder.resolve("inbox/3101"));
            Spawned.await(
                    "both jobs to find nothing new",
                    () -> cli.rows("circular") > 0 && cli.rows("job_firing WHERE outcome = '0 new circulars'") == 2);
            assertThat(List.of(first.terminate(), second.terminate())).containsOnly(0);
        }
        assertThat(findings(cli)).containsExactly("926500004 22", "926500004 9.7B", "926500009 9.7A");
        assertThat(cli.rows("circular")).isOne();
    }

    @Test
    void firingsMissedWhileDownRunOnceAtTheNextStart() throws IOException {
        Cli cli = withJob(withJob(new Cli(folder), "weekly", OFF), "audit", LEAP_AUDIT);
        try (Spawned service = cli.start("serve").awaitOutput("Serving")) {
            assertThat(service.terminate()).isZero();
            assertThat(service.output()).doesNotContain("Audited");
        }
        // As if it had been down over the last three leap days.
        cli.execute("UPDATE QRTZ_TRIGGERS SET START_TIME = 0, NEXT_FIRE_TIME = "
                + Instant.now().minus(Duration.ofDays(12 * 366)).toEpochMilli());
        assertThat(cli.ok("status")).contains("OVERDUE");
        // Editing the file, but not its schedule, forgets nothing.
        withJob(cli, "audit", LEAP_AUDIT + "recompute: true\n");
        try (Spawned service = cli.start("serve").awaitOutput("Audited")) {
            Spawned.await("the outcome", () -> cli.ok("status").contains("no discrepancy"));
            assertThat(Instant.parse(cli.json("status").at("/jobs/0/next_at").asString()))
                    .isAfter(Instant.now());
            assertThat(service.terminate()).isZero();
            assertThat(service.output()).containsOnlyOnce("Audited").contains("takes in no circulars");
        }
        assertThat(cli.json("status").get("jobs")).hasSize(1);
    }

    @Test
    void aCircularIsReadOnlyOnceItHasStoppedGrowing() throws Exception {
        Path file = Files.writeString(folder.resolve("3101.zip"), "a");
        Thread copier = new Thread(() -> IntStream.range(0, 40).forEach(i -> {
            Outages.pause(Duration.ofMillis(40));
            try {
                Files.writeString(file, "b", StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        copier.start();
        assertThat(new Inbox(folder, Duration.ofSeconds(1), new Stop()).settled(file))
                .isTrue();
        assertThat(file).hasSize(41);
        copier.join();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "job: circular | key cron: no value",
                "{job: circular, cron: 0 20 * * 2} | key cron",
                "{job: weekly, cron: '0 0 0 * * ?'} | circular or audit",
                "{job: audit, cron: '0 0 0 * * ?', time-zone: Geneva} | key time-zone",
                "{job: circular, cron: '0 0 0 * * ?', provisions: [23]} | key provisions",
                "{job: circular, cron: '0 0 0 * * ?', inbx: in} | key inbx",
                "{job: audit, cron: '0 0 0 * * ?', time-zone: '+05:00:30'} | whole minutes",
                "{job: [} | line 1"
            })
    void aFaultyJobFileIsRefusedAtStart(String yaml, String cause) throws IOException {
        assertThat(withJob(new Cli(folder), "mine", yaml).refused("serve")).contains("jobs/mine.yaml", cause);
    }

    @Test
    void aJobFileReplacesOnlyTheShippedJobOfItsNameOrKind() throws IOException {
        Cli cli = withJob(new Cli(folder), "mine", OFTEN);
        assertThat(JobFile.all(cli.home)).extracting(JobFile::name).containsExactly("audit", "mine");
        assertThat(JobFile.all(withJob(cli, "audit", OFF).home))
                .extracting(JobFile::name)
                .containsExactly("mine");
    }

    /** Registers its jobs, and stops. */
    private static void serve(Cli cli) {
        Stop stop = new Stop();
        try (Database database = Database.open(cli.home);
                Examiner examiner = new Examiner(database, 1, stop)) {
            Service service = new Service(
                    cli.home, database, examiner, 1, JobFile.all(cli.home), stop, new PrintWriter(new StringWriter()));
            service.run(stop::request);
        } catch (SchedulerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> due(Cli cli) {
        return cli.json("status")
                .get("jobs")
                .valueStream()
                .map(job -> job.get("job").asString() + " "
                        + job.get("next_at").asString().substring(5))
                .toList();
    }

    @Test
    void servicesKeepEachOthersJobsAndDropTheirOwn() throws IOException {
        Cli first = Engine.POSTGRESQL.fresh(folder.resolve("first"));
        Map<String, String> database = Stream.of("EPFD_DB_URL", "EPFD_DB_USER", "EPFD_DB_PASSWORD")
                .collect(Collectors.toMap(
                        name -> name, name -> first.home.variable(name).orElseThrow()));
        Cli second = new Cli(folder.resolve("second"), database);
        String yearly = "job: circular\ncron: '0 0 12 1 7 ?'\ntime-zone: ";
        serve(withJob(withJob(first, "audit", LEAP_AUDIT), "weekly", yearly + "UTC+05:00"));
        serve(withJob(withJob(second, "audit", LEAP_AUDIT), "weekly", yearly + "UT-3"));
        assertThat(due(first))
                .containsExactly("audit 02-29T00:00:00Z", "weekly 07-01T07:00:00Z", "weekly 07-01T15:00:00Z");
        serve(withJob(withJob(first, "audit", OFF), "weekly", yearly + "Asia/Kolkata"));
        assertThat(due(first))
                .containsExactly("audit 02-29T00:00:00Z", "weekly 07-01T06:30:00Z", "weekly 07-01T15:00:00Z");
    }

    @Test
    void theDefaultJobsAreValidAndFaultyLimitsAreRefusedAtStart() throws IOException {
        assertThat(JobFile.all(new Cli(folder).home)).extracting(JobFile::name).containsExactly("audit", "weekly");
        Files.writeString(
                Files.createDirectories(folder.resolve("config/limits")).resolve("appendix5.csv"),
                "band,band_start_mhz\nKu,x\n");
        assertThat(new Cli(folder).refused("serve")).contains("appendix5.csv, line 2");
    }
}
