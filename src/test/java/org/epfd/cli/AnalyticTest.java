package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class AnalyticTest {
    private static final String RUN = "examine 1 --table 22-1B --dish 1 --bandwidth 40";

    @TempDir
    Path folder;

    private Cli loaded(Sketch sketch) {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", sketch.write(folder.resolve("in")));
        return cli;
    }

    @Test
    void itIsAStudyThatIsStoredAuditedExplainedAndReported() throws IOException {
        Cli cli = loaded(Sketch.ring(1, -170));
        JsonNode simulated = cli.json(RUN).get("runs").get(0);
        JsonNode study = cli.json(RUN + " --method analytic");
        JsonNode run = study.get("runs").get(0);
        assertThat(study.get("kind").asString()).isEqualTo("study");
        assertThat(study.get("warnings").toString()).contains("analytical method", "uniform");
        assertThat(run.propertyNames()).containsAll(simulated.propertyNames());
        assertThat(run.get("steps").isNull()).isTrue();
        assertThat(run.get("cells").asLong()).isPositive();
        assertThat(run.get("max_epfd_db").asDouble()).isCloseTo(-170, within(0.11));
        assertThat(cli.json("show 2").get("runs").get(0)).isEqualTo(run);
        cli.ok("audit --recompute");

        JsonNode peak = cli.json("explain 2 1");
        assertThat(peak.get("simulated_db")).isEqualTo(run.get("max_epfd_db"));
        assertThat(peak.get("epfd_db").asDouble()).isCloseTo(-170, within(0.1));
        assertThat(peak.get("time_s").isNull()).isTrue();

        cli.ok("report 2 --out", folder.resolve("report"));
        try (var files = Files.list(folder.resolve("report"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".html"))
                            .findFirst()
                            .orElseThrow())
                    .content()
                    .contains("the analytical method, with");
        }
    }

    @Test
    void itIsNeverAFindingAndARefusalStoresNothing() {
        Cli cli = loaded(Sketch.ring(1, -170)
                .and(Sketch.ring(2, -170).set("orbit", "inclin_ang=50 f_stn_keep=Y rpt_prd_dd=1 keep_rnge=0")));
        assertThat(cli.json("plan 1 --method analytic").get("kind").asString()).isEqualTo("study");
        assertThat(cli.refused("examine 2 --method analytic")).contains("notice 2, Table 22-1B", "tracks repeat");
        assertThat(cli.refused(RUN + " --method analytic --step 1 --steps 5")).contains("no time step");
        assertThat(cli.refused(RUN + " --method guess")).contains("--method");
        assertThat(cli.rows("examination") + cli.rows("work_item")).isZero();
    }
}
