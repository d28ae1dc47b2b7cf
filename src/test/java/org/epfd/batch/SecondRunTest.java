package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Progress;
import org.epfd.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Part E2, wherever a run is made or read. */
class SecondRunTest {
    /** A geosynchronous track over 96° W, which a GSO satellite at longitude 0 never sees. */
    private static final Path TRACK_ELSEWHERE =
            Path.of("src/test/resources/cases/verdicts/uplink-track-elsewhere/circular");

    @TempDir
    Path folder;

    @Test
    void theTurnedRunIsStoredExplainedRecomputedAndResumed() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", TRACK_ELSEWHERE);
        JsonNode run = cli.json("examine 301").at("/runs/0");
        assertThat(run.get("verdict").asString()).isEqualTo("FAIL");
        assertThat(run.get("max_epfd_db").asDouble()).isCloseTo(-137.1, within(0.15));
        assertThat(run.at("/second_run/stands").asBoolean()).isTrue();
        assertThat(run.at("/second_run/other_max_epfd_db").isNull()).isTrue();
        assertThat(run.at("/second_run/turn_deg")).isEqualTo(run.at("/geometry/gso_lon"));
        assertThat(cli.json("explain 1 1").get("epfd_db").asDouble())
                .isCloseTo(run.get("max_epfd_db").asDouble() + 0.05, within(0.05));
        assertThat(cli.ok("audit --recompute")).doesNotContain("tampering");

        // Elsewhere the same examination is broken off when its second attempt has been cut into ranges.
        Cli other = new Cli(folder.resolve("other"));
        other.ok("import", TRACK_ELSEWHERE);
        try (Database first = Database.open(cli.home);
                Database second = Database.open(other.home)) {
            Casework casework = new Casework(Dossier.of(new Results(first.jdbi()).get(1), first));
            WorkStore store = new WorkStore(second);
            ExaminationSteps bench = new ExaminationSteps(
                    store.begin(casework), casework, store, ForkJoinPool.commonPool(), Progress.NONE);
            bench.unplaced().forEach(bench::place);
            bench.unsimulated("simulation").forEach(piece -> bench.simulate(piece.run(), piece.range()));
            bench.unturned().forEach(bench::turn);
            assertThat(bench.unsimulated("simulation")).isNotEmpty().allMatch(piece -> piece.run() == -1);
        }
        assertThat(other.json("examine 301").at("/runs/0")).isEqualTo(run);
        assertThat(other.rows("BATCH_STEP_EXECUTION WHERE STEP_NAME LIKE 'place:%' OR STEP_NAME LIKE 'turn:%'"))
                .isZero();
    }

    /** So few steps miss the beam at any longitude, and the mask is over the limit. */
    @Test
    void aRunThatStillFallsShortIsIncompleteInAnAggregateAndASweepToo() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", new Draft(folder.resolve("csv"), Draft.POLAR).flatMask(1, 10_700, 10_950, -158).folder);
        String few = " " + Draft.POLAR + " --dish 10 --step 1 --steps 2";
        for (String command : List.of("examine" + few, "aggregate" + few, "sweep" + few + " --lat 80 --gso-lon 0")) {
            JsonNode result = cli.json(command);
            assertThat(result.get("verdict").asString()).as(command).isEqualTo("INCOMPLETE");
            assertThat(result.get("warnings").toString()).contains("cannot show a pass");
        }
        assertThat(cli.ok("audit")).doesNotContain("tampering");
    }

    @Test
    void anAggregateIsTurnedAsAWhole() {
        Cli cli = new Cli(folder.resolve("home"));
        Draft draft = new Draft(folder.resolve("csv"), Draft.RING, Draft.POLAR)
                .replace("freq.csv", "12500,12750", "10700,10950")
                .replace("grp.csv", "12500,12750", "10700,10950")
                .replace("mask3.xml", "low_freq_mhz=\"\\d+\"", "low_freq_mhz='10700'");
        cli.ok("import", draft.flatMask(2, 10_700, 12_750, -190).folder);
        String aggregate =
                "aggregate " + Draft.POLAR + " " + Draft.RING + " --table 76-1A --dish 10 --step 500 --steps 40";
        JsonNode run = cli.json(aggregate).at("/runs/0");
        assertThat(run.at("/second_run/stands").asBoolean()).isTrue();
        JsonNode at = run.get("geometry");
        JsonNode given = cli.json(
                        aggregate + " --geometry=" + at.get("lat") + "," + at.get("lon") + "," + at.get("gso_lon"))
                .at("/runs/0");
        assertThat(given.get("systems")).hasSize(2);
        assertThat(run.get("cdf")).isEqualTo(given.get("cdf"));
        cli.ok("audit 1 --recompute");
    }
}
