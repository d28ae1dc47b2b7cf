package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Draft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class EditionsTest {
    private static final String POINTING_MASK = """
        <satellite_system ntc_id="926500002" sat_name="TEST">
          <eirp_mask_es mask_id="3" low_freq_mhz="27500" high_freq_mhz="28600" format="A" ES_ID="-1">
            <by_a a="0"><by_c c="0"><by_d d="90"><eirp e="-180">-20</eirp><eirp e="180">-20</eirp></by_d></by_c></by_a>
          </eirp_mask_es>
        </satellite_system>
        """;
    private static final String UP = "examine 926500002 --direction up --geometry=10,5,0 --step 30 --steps 5000";
    private static final String FOURTH = " --set edition=4";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
    }

    private Draft draft(int notice) {
        return new Draft(folder.resolve("in"), notice);
    }

    private JsonNode run(String command) {
        return cli.json(command).get("runs").get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {Draft.LEO, Draft.MEO, Draft.ELLIPSE, Draft.RING})
    void withoutItsNewInputsEdition4PlansAndSimulatesAsEdition3(int notice) {
        cli.ok("import", draft(notice).folder);
        for (String command :
                List.of("plan " + notice, "examine " + notice + " --geometry=30,8,25 --step 7 --steps 5000")) {
            assertThat(cli.json(command + FOURTH).get("runs"))
                    .isNotEmpty()
                    .isEqualTo(cli.json(command).get("runs"));
        }
    }

    @Test
    void edition4GivesFindingsOnceItIsConfigured() throws IOException {
        cli.ok("import", draft(Draft.RING).folder);
        assertThat(cli.json("plan 926500004" + FOURTH).get("kind").asString()).isEqualTo("study");
        Path settings =
                Files.createDirectories(cli.home.folder().resolve("config")).resolve("application.yaml");
        Files.writeString(settings, "epfd:\n  settings:\n    edition: 4\n");
        JsonNode finding = cli.json("examine 926500004");
        assertThat(finding.get("kind").asString()).isEqualTo("finding");
        assertThat(finding.get("settings").get("edition").asString()).isEqualTo("4");
        Files.writeString(settings, "epfd:\n  settings:\n    edition: 1\n");
        assertThat(cli.refused("plan 926500004")).contains("application.yaml", "edition", "only studies");
        cli.ok("audit --recompute");
    }

    @Test
    void aCapOnEachSatelliteThinsTheUplinkUnderEdition4Alone() {
        cli.ok("import", draft(Draft.MEO).replace("mask5.xml", "param_id=", "max_co_freq_sat='1' param_id=").folder);
        JsonNode third = cli.json(UP);
        assertThat(third.get("warnings").toString()).contains("Edition 3 does not use", "max_co_freq_sat");
        assertThat(run(UP + FOURTH).get("max_epfd_db").asDouble())
                .isLessThan(third.get("runs").get(0).get("max_epfd_db").asDouble());
    }

    /** On an equatorial ring any two satellites in view above 60° are within 90° of each other. */
    @Test
    void aWideAngleBetweenSatellitesLeavesOneToServe() {
        String down = "examine 926500004 --table 22-1B --dish 1 --bandwidth 40 --geometry=40,0,0" + FOURTH;
        cli.ok("import", draft(Draft.RING).folder);
        JsonNode two = run(down).get("cdf");
        cli.ok("import", draft(Draft.RING).replace("mask3.xml", ">2</max_co_freq>", ">1</max_co_freq>").folder);
        JsonNode one = run(down).get("cdf");
        cli.ok("import", draft(Draft.RING).replace("mask3.xml", "param_id=", "min_angle_at_es='90' param_id=").folder);
        assertThat(run(down).get("cdf")).isEqualTo(one).isNotEqualTo(two);
    }

    @Test
    void aFlatPointingMaskEqualsAFlatOffAxisMaskAndNeedsEdition4() {
        cli.ok("import", draft(Draft.MEO).replace("mask3.xml", ">[-.\\d]+</eirp>", ">-20</eirp>").folder);
        JsonNode offAxis = run(UP).get("cdf");
        cli.ok("import", draft(Draft.MEO).write("mask3.xml", POINTING_MASK).folder);
        assertThat(cli.refused(UP)).contains("mask 3", "format A", "--set edition=4");
        assertThat(run(UP + FOURTH).get("cdf")).isNotEmpty().isEqualTo(offAxis);
        cli.ok("report 2 --out", folder.resolve("out"));
    }

    @Test
    void edition4RefusesAMaskInX() {
        cli.ok("import", draft(Draft.RING).flatMask(1, 17_800, 18_600, -170).replace("mask1.xml", "alpha", "X").folder);
        cli.ok("plan 926500004");
        assertThat(cli.refused("plan 926500004" + FOURTH)).contains("mask 1", "angle X");
    }

    @ParameterizedTest
    @ValueSource(strings = {"min_angle_at_es='-1'", "min_angle_at_sat='NaN'", "max_co_freq_sat='1.5'"})
    void anImpossibleParameterIsRefusedByName(String attribute) {
        assertThat(cli.refused(
                        "import", draft(Draft.MEO).replace("mask5.xml", "param_id=", attribute + " param_id=").folder))
                .contains("mask5.xml", attribute.split("=", -1)[0]);
    }

    @Test
    void edition1TakesFiveHitsAndSaysWhatItIs() {
        cli.ok("import", draft(Draft.POLAR).folder);
        String plan = "plan 926500010 --dish 0.6";
        JsonNode first = cli.json(plan + " --set edition=1");
        assertThat(first.get("kind").asString()).isEqualTo("study");
        assertThat(first.get("warnings").toString()).contains("N_hit = N_tracks = 5", "1-recovered");
        assertThat(first.get("runs").get(0).get("time_step_s").asDouble())
                .isCloseTo(run(plan).get("time_step_s").asDouble() * 16 / 5, within(0.003));
        assertThat(cli.refused(plan + " --set edition=5")).contains("edition");
    }
}
