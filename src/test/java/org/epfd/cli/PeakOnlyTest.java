package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PeakOnlyTest {
    private static final String FULL = "examine " + Draft.RING + " --provision 9.7B";
    private static final String PEAK = FULL + " --peak-only";

    @TempDir
    Path folder;

    @Test
    void itIsAFindingWithTheSamePeakAndNoDistribution() throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", Samples.WEEKLY);
        JsonNode peak = cli.json(PEAK);
        assertThat(peak.get("kind").asString()).isEqualTo("finding");
        assertThat(peak.at("/runs/0/peak_only").asBoolean()).isTrue();
        assertThat(peak.at("/runs/0/cdf")).isEmpty();
        assertThat(peak.at("/runs/0/points/0/percent_simulated").isNull()).isTrue();
        assertThat(cli.rows("exam_cdf")).isZero();
        assertThat(cli.ok("show 1")).contains("no distribution");
        assertThat(cli.json("explain 1 1").get("simulated_db")).isEqualTo(peak.at("/runs/0/max_epfd_db"));
        cli.ok("report 1 --out", folder.resolve("report"));
        assertThat(Files.readString(folder.resolve("report/report.html")))
                .contains("no distribution")
                .doesNotContain("The distribution as a table");
        assertThat(Files.readAllLines(folder.resolve("report/cdf.csv"))).hasSize(1);
        assertThat(cli.run("export-results 1", folder.resolve("1.mdb")).err()).contains("PEAK ONLY");

        JsonNode full = cli.json(FULL).at("/runs/0");
        assertThat(full.has("reused_from"))
                .as("a peak serves no request for more")
                .isFalse();
        assertThat(full.get("cdf")).hasSizeGreaterThan(10);
        for (String field : new String[] {"max_epfd_db", "verdict", "headroom_db", "steps"}) {
            assertThat(peak.at("/runs/0/" + field)).isEqualTo(full.get(field));
        }
        JsonNode again = cli.json(PEAK).at("/runs/0");
        assertThat(again.at("/reused_from/examination").asInt()).isEqualTo(2);
        assertThat(again.get("cdf")).isEmpty();
        assertThat(cli.json(FULL).at("/runs/0/reused_from/examination").asInt()).isEqualTo(2);
        cli.ok("audit --recompute");

        cli.execute("UPDATE exam_run SET peak_bin = peak_bin - 500 WHERE exam_id = 1");
        assertThat(cli.run("audit").out()).contains("table exam_run", "does not give the stored points");
    }

    @Test
    void thePlanEstimatesTheTimeInProportionToTheWork() {
        Cli cli = new Cli(folder);
        cli.ok("import", new Draft(folder.resolve("csv"), Draft.RING).folder);
        String plan = "plan " + Draft.RING + " --dish 0.6 --threads 1 --step 1 --steps ";
        long some = cli.json(plan + 10_000_000_000L).get("estimated_seconds").asLong();
        assertThat(cli.json(plan + 100_000_000_000L).get("estimated_seconds").asLong())
                .isBetween(9 * some, 10 * some);
        assertThat(cli.ok(plan + 100)).containsPattern("Estimated time .*: \\d+ s");
    }
}
