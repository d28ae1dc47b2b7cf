package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Engine;
import org.epfd.RandomRuns;
import org.epfd.Samples;
import org.epfd.database.Database;
import org.epfd.database.Fields;
import org.epfd.examination.Item;
import org.epfd.examination.Request;
import org.epfd.examination.Task;
import org.epfd.orbit.Constellation;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.results.Chain;
import org.epfd.results.ResultRows;
import org.epfd.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Runs that are taken from the store, and those that must not be. */
class StoredRunsTest {
    private static final String EXAMINE = "examine " + Draft.RING + " --table 22-1A --dish 0.6";
    private static final TimePlan PLAN = new TimePlan(1, 100, 1, 0, false);

    @TempDir
    Path folder;

    private static String key(Run run, TimePlan plan, Settings settings) {
        return new RunKeys()
                .of(new Task(
                        1, new Item(run, 1, List.of(), null, null, null), plan, Request.finding(1, "22", settings)));
    }

    private static String key(Run run) {
        return key(run, PLAN, Settings.DEFAULTS);
    }

    private static Run drawn(long seed) {
        RandomRuns random = new RandomRuns(seed, seed % 2 == 0 ? Edition.THIRD : Edition.FOURTH);
        Constellation constellation = random.constellation();
        return switch ((int) (seed % 3)) {
            case 0 -> random.downlink(constellation, 0);
            case 1 -> random.uplink(constellation, random.geometry());
            default -> random.interSatellite(constellation);
        };
    }

    @Test
    void theKeyGoesByContentForEveryKindOfRun() {
        List<String> keys =
                LongStream.range(0, 30).mapToObj(seed -> key(drawn(seed))).toList();
        assertThat(keys)
                .doesNotHaveDuplicates()
                .isEqualTo(LongStream.range(0, 30)
                        .mapToObj(seed -> key(drawn(seed)))
                        .toList());
        assertThat(List.of(
                        keys.get(0),
                        key(drawn(0), new TimePlan(1, 101, 1, 0, false), Settings.DEFAULTS),
                        key(drawn(0), PLAN, Settings.DEFAULTS.with(Map.of("f672", "as-printed")))))
                .doesNotHaveDuplicates();
    }

    @Test
    void anyOneInputChangesTheKeyAndNothingElseDoes() {
        List<Consumer<Draft>> edits = List.of(
                draft -> {},
                draft -> draft.set("phase", 3, "phase_ang", 36.001),
                draft -> draft.set("orbit", "long_asc", 0.001),
                draft -> draft.replace("mask2.xml", "(?s)(.*<pfd c=\"[^\"]*\">)[^<]*", "$1-123"),
                draft -> draft.replace("mask2.xml", "refbw_khz=\"40\"", "refbw_khz='4'"),
                draft -> draft.replace("mask3.xml", "(<max_co_freq[^>]*>)", "$11"),
                draft -> draft.replace("mask3.xml", "(<elev_angle[^>]*>)[^<]*", "$117"),
                draft -> draft.replace("mask3.xml", "(<exclusion_zone_angle[^>]*>)[^<]*", "$113"),
                draft -> draft.set("non_geo", "sat_name", "OTHER").flatMask(1, 17_800, 18_600, -100));
        List<String> keys = edits.stream()
                .map(edit -> {
                    Draft draft = new Draft(folder, Draft.RING);
                    edit.accept(draft);
                    return key(draft.run("22-1A", 0.6));
                })
                .toList();
        assertThat(keys.subList(0, keys.size() - 1)).doesNotHaveDuplicates();
        assertThat(keys.get(keys.size() - 1)).isEqualTo(keys.get(0));
    }

    private static int simulations(Cli cli) {
        return cli.rows("BATCH_STEP_EXECUTION WHERE STEP_NAME LIKE 'simulate:%'");
    }

    @ParameterizedTest
    @MethodSource("org.epfd.Engine#available")
    void aPairIsSimulatedOnceUnderBothProvisions(Engine engine) {
        Cli cli = engine.fresh(folder);
        cli.ok("import", Samples.WEEKLY);
        JsonNode first = cli.json("examine " + Draft.RING + " --provision 9.7B").at("/runs/0");
        int simulated = simulations(cli);
        ObjectNode second = (ObjectNode) cli.json("examine " + first.get("station_notice") + " --provision 9.7A")
                .at("/runs/0");
        assertThat(second.remove("reused_from").toString()).isEqualTo("{\"examination\":1,\"run\":1}");
        assertThat(second).isEqualTo(first);
        assertThat(simulations(cli)).isPositive().isEqualTo(simulated);
        assertThat(cli.ok("show 2")).contains("run 1 of examination 1");
        cli.ok("audit --recompute");
    }

    @Test
    void nothingIsTakenFromRowsThatWereChanged() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", new Draft(folder.resolve("csv"), Draft.RING).flatMask(2, 10_700, 12_750, -150).folder);
        JsonNode honest = cli.json(EXAMINE).at("/runs/0");
        assertThat(honest.get("verdict").asString()).isEqualTo("FAIL");

        cli.execute("UPDATE exam_cdf SET bin = bin - 5000 WHERE exam_id = 1");
        assertThat(cli.json(EXAMINE).at("/runs/0")).isEqualTo(honest);

        // The forger also renews the hashes of the examination, but not the link to it.
        cli.execute("UPDATE exam_cdf SET bin = bin - 5000 WHERE exam_id = 2");
        cli.ok(EXAMINE.replace("0.6", "1.2"));
        try (Database database = Database.open(cli.home)) {
            ResultRows rows = new Results(database.jdbi()).rows(2);
            Fields head = rows.rows("examination").get(0);
            String hash = Chain.seal(rows, head.text("previous_hash"));
            database.jdbi()
                    .useHandle(handle -> handle.execute(
                            "UPDATE examination SET table_hashes = ?, row_hash = ? WHERE exam_id = 2",
                            head.text("table_hashes"),
                            hash));
        }
        assertThat(cli.json(EXAMINE).at("/runs/0")).isEqualTo(honest);

        cli.ok(EXAMINE.replace("0.6", "3"));
        assertThat(cli.json(EXAMINE).at("/runs/0/reused_from/examination").asInt())
                .isEqualTo(4);
    }
}
