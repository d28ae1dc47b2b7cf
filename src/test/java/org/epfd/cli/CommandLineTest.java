package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.examination.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The whole path, as a user takes it. */
class CommandLineTest {
    private static final String QUICK = "examine 926500004 --table 22-1B --dish 1 --bandwidth 40 --geometry=3,10,0";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("a home"));
    }

    @Test
    void theDemoPrintsThreeVerdicts() {
        assertThat(cli.ok("demo"))
                .contains(
                        "(ELLIPSE-C) under Article 22: PASS",
                        "(RING-MEO) under Article 22: FAIL",
                        "(POLAR-LEO) under Article 22: FAIL",
                        "epfd show 3");
        assertThat(cli.json("results")
                        .valueStream()
                        .map(result -> result.get("kind").asString()))
                .containsExactly("finding", "finding", "finding");
        assertThat(cli.json("results 926500004")).singleElement().matches(result -> !result.has("runs"));
        assertThat(cli.ok("show 3")).contains("% required", "config/limits/article22.csv", "tracks=reduce");
        assertThat(cli.rows("work_item") + cli.rows("work_range")).isZero();
    }

    @Test
    void showGivesBackWhatExamineStoredForAnyNumberOfThreads() {
        cli.ok("import", Samples.WEEKLY);
        String command =
                "examine 926500001 --table 22-1C --dish 0.7 --geometry=33,100,110 --step 0.9 --steps 4000000 --threads ";
        JsonNode one = cli.json(command + 1);
        assertThat(cli.json("show " + one.get("examination"))).isEqualTo(one);
        Cli other = new Cli(folder.resolve("other"));
        other.ok("import", Samples.WEEKLY);
        assertThat(other.json(command + 3).get("runs")).isEqualTo(one.get("runs"));
        assertThat(other.rows("batch_step_execution WHERE step_name LIKE 'simulate:run1@%'"))
                .as("ranges are partitions")
                .isGreaterThan(4);
    }

    @Test
    void anythingOfTheUsersMakesAStudy() throws IOException {
        cli.ok("import", Samples.WEEKLY);
        Function<String, String> kind =
                options -> cli.json("plan 926500004 " + options).get("kind").asString();
        assertThat(Stream.of("--direction down", "--geometry=0,0,0", "--step 1 --steps 9", "--set tracks=keep")
                        .map(kind))
                .containsOnly("study");
        assertThat(kind.apply("--set tracks=reduce")).isEqualTo("finding");
        Files.createDirectories(cli.home.folder().resolve("config"));
        Files.writeString(
                cli.home.folder().resolve("config/application.yaml"), "epfd:\n  settings:\n    dual-step: on\n");
        assertThat(kind.apply("--set dual-step=on")).isEqualTo("finding");
        assertThat(cli.rows("examination") + cli.rows("work_item"))
                .as("a plan stores nothing")
                .isZero();
    }

    @Test
    void aRegulatorCanAmendTheLimitsWithoutABuild() throws IOException {
        cli.ok("import", Samples.WEEKLY);
        assertThat(cli.json(QUICK).get("verdict").asString()).isEqualTo("PASS");
        Path limits = Files.createDirectories(cli.home.folder().resolve("config/limits"))
                .resolve("article22.csv");
        String header =
                Files.readAllLines(Path.of("config/limits/article22.csv")).get(0);
        Files.writeString(limits.resolveSibling("latitude.csv"), "table,dish_m\n");
        Files.writeString(limits, header + "\n22-1B,down,FSS,17800,18600,123,S.1428,1,,,40,-180,100\n");
        assertThat(cli.json(QUICK).get("verdict").asString()).isEqualTo("FAIL");
        Files.writeString(limits, header + "\n22-1B,down,FSS,17800,18600,123,S.1428,1,,,40,-180,99\n");
        assertThat(cli.refused(QUICK)).contains("article22.csv, line 2, column percent_not_exceeded");
    }

    @ParameterizedTest
    @ValueSource(ints = {926500005, 926500007, 926500008})
    void otherNoticesAreNotApplicable(int notice) {
        cli.ok("import", Samples.WEEKLY);
        JsonNode result = cli.json("examine " + notice);
        assertThat(result.get("verdict").asString()).isEqualTo("NOT_APPLICABLE");
        assertThat(result.get("warnings")).hasSize(1);
    }

    @Test
    void aNoticeIsIncompleteUntilItsMaskArrivesAndAChangedMaskCounts() {
        Draft draft = new Draft(folder.resolve("in"), Draft.RING)
                .flatMask(1, 17_800, 18_600, -200)
                .delete("mask2.xml");
        cli.ok("import", draft.folder);
        String command = "examine 926500004 --direction down --geometry=0,0,0";
        assertThat(cli.json(command).get("verdict").asString()).isEqualTo("INCOMPLETE");
        cli.ok("import", draft.flatMask(2, 12_500, 12_750, -200).folder.resolve("mask2.xml"));
        assertThat(cli.json(command).get("verdict").asString()).isEqualTo("PASS");
        cli.ok("import", draft.flatMask(2, 12_500, 12_750, -100).folder);
        assertThat(cli.json(command).get("verdict").asString()).isEqualTo("FAIL");
    }

    @Test
    void aSearchThatAdmitsNoGeometryCannotPass() {
        cli.ok(
                "import",
                new Draft(folder.resolve("in"), Draft.MEO)
                        .replace("mask5.xml", "es_lat_min=\"-90\"", "es_lat_min='60'")
                        .folder);
        JsonNode result = cli.json("examine 926500002 --direction up --step 10 --steps 100");
        assertThat(result.get("verdict").asString()).isEqualTo("INCOMPLETE");
        assertThat(result.get("warnings").toString()).contains("admits no geometry");
    }

    @Test
    void aFilingThatFailsValidationLeavesNothingStored() {
        cli.ok("import", new Draft(folder.resolve("in"), Draft.ELLIPSE).set("orbit", 2, "perig_arg", 200).folder);
        assertThat(cli.refused("examine 926500003"))
                .contains("notice 926500003, table orbit (orb_id 2), column perig_arg", "B5.1");
        assertThat(cli.rows("examination") + cli.rows("work_item") + cli.rows("batch_job_instance"))
                .isZero();
    }

    @Test
    void aFailureWithinTheJobLeavesNothingStored() {
        cli.ok("import", new Draft(folder.resolve("in"), Draft.ELLIPSE).set("non_geo", "avg_dist", 0.5).folder);
        assertThat(cli.refused("examine 926500003 --direction up"))
                .contains("notice 926500003", "avg_dist", "200,000 earth stations");
        assertThat(cli.rows("examination") + cli.rows("work_item") + cli.rows("work_run"))
                .isZero();
    }

    @Test
    void aFaultyNoticeIsRejectedAloneAndItsEarlierFormStays() {
        cli.ok("import", new Draft(folder.resolve("first"), Draft.RING).folder);
        Draft second = new Draft(folder.resolve("second"), Draft.RING, Draft.POLAR, Draft.MEO)
                .replace("mask1.xml", ">-136.78<", ">NaN<")
                .replace("phase.csv", "(?m)^926500002,.*\n", "");
        assertThat(cli.refused("import", second.folder))
                .contains("notice 926500004", "mask1.xml, line", "notice 926500002", "table phase");
        assertThat(cli.json("plan 926500010").get("runs")).hasSize(4);
        assertThat(cli.json("plan 926500004").get("runs")).hasSize(18);
        assertThat(cli.refused("examine 926500002")).contains("rejected", "table phase");
    }

    @Test
    void aFiledNameStaysText() {
        String name = "x'); DROP TABLE examination;-- \u001b[2J";
        cli.ok("import", new Draft(folder.resolve("in"), Draft.RING).set("non_geo", "sat_name", name).folder);
        assertThat(cli.json(QUICK).get("name").asString()).isEqualTo(name);
        assertThat(cli.ok("results")).contains("DROP TABLE").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "examine 5 | not in the database",
                "show 99 | no examination 99",
                "import no-such-folder | no such file",
                "import docs | no SRS table",
                "examine 926500004 --dish 7 | no run",
                "examine 926500004 --geometry=85,0,0 | below the horizon",
                "examine 926500004 --geometry=NaN,0,0 | LAT,LON,GSO_LON",
                "examine 926500004 --step 1 | go together",
                "examine 926500004 --step 0 --steps 5 | --step must",
                "examine 926500004 --set track=keep | not a setting",
                "examine 926500004 --set tracks=no | reduce or keep",
                "examine 926500004 --threads 0 | --threads",
                "examine 926500004 --direction sideways | down, up or is",
                "examin | Did you mean"
            })
    void mistakesExitWithStatus2(String command, String cause) {
        cli.ok("import", Samples.WEEKLY);
        assertThat(cli.refused(command)).contains(cause);
    }

    @Test
    void progressShowsTheTimeRemaining() {
        AtomicLong clockMs = new AtomicLong();
        for (boolean terminal : List.of(true, false)) {
            StringWriter text = new StringWriter();
            Progress progress = new ProgressBar(new PrintWriter(text), terminal, clockMs::get);
            progress.begin("Work", 8);
            progress.advance(1);
            assertThat(text.toString()).as("short work shows nothing").isEmpty();
            clockMs.addAndGet(30_000);
            progress.advance(1);
            assertThat(text.toString())
                    .isEqualToIgnoringNewLines(
                            terminal
                                    ? "\rWork [######------------------]  25 %, 0:01:30 left"
                                    : "Work: 25 %, 0:01:30 left");
            clockMs.addAndGet(20_000);
            progress.advance(4);
            assertThat(text.toString()).as("a slow start is forgotten").contains("75 %, 0:00:10 left");
        }
    }
}
