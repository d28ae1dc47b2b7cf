package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One notice in several files, together or one after another. */
class FilesOfANoticeTest {
    private static final String BRIEF = " --geometry=0,0,0 --step 20 --steps 1100";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
    }

    private String verdict() {
        return cli.json("examine 1" + BRIEF).get("verdict").asString();
    }

    private Cli.Outcome load(Sketch filing, String name) {
        return cli.run("import", filing.write(folder.resolve("in").resolve(name)));
    }

    private static Sketch configuration(double pfdDb) {
        return Sketch.ring(1, pfdDb).set("non_geo", "multi_config_type=M nbr_config=2");
    }

    @Test
    void configurationsAreToldApartByTheirNamesAndEachKeepsItsOwnMasks() {
        load(configuration(-120).without("mask1.xml"), "Config1");
        load(configuration(Sketch.QUIET_DB), "Config2");
        assertThat(cli.json("examine 1" + BRIEF).get("warnings").toString())
                .contains("configuration 1", "has not arrived")
                .doesNotContain("configuration 2");
        Sketch masks = configuration(-120);
        masks.tables.clear();
        load(masks, "masks");
        assertThat(verdict()).as("they go to the one that lacks them").isEqualTo("FAIL");
        assertThat(load(masks, "masks").err()).contains("could be for more than one");
        masks.mask(1, "P", 18_400, 18_600, Sketch.QUIET_DB, "").tables.clear();
        load(masks, "Config1 masks");
        assertThat(verdict()).isEqualTo("PASS");
        load(configuration(Sketch.QUIET_DB).set("notice", "d_rcv=2026-11-01"), "Config2");
        assertThat(verdict()).as("filed anew, the other is awaited again").isEqualTo("INCOMPLETE");
        assertThat(cli.ok("audit --recompute")).contains("no discrepancy");
    }

    @Test
    void databasesInOneFolderPairUpByName() throws IOException {
        for (int number : List.of(1, 2)) {
            Path files = configuration(number == 2 ? -120 : Sketch.QUIET_DB).write(folder.resolve("text"));
            Packing.srs(files, folder.resolve("in/SRS_Config" + number + ".mdb"), table -> true);
            Files.writeString(
                    files.resolve("mask1.xml"),
                    Files.readString(files.resolve("mask1.xml")).replace('\'', '"'));
            Packing.masks(files, folder.resolve("in/Masks Config " + number + ".mdb"), Packing::zipped);
        }
        cli.ok("import", folder.resolve("in"));
        assertThat(cli.json("examine 1 --dish 1 --bandwidth 40" + BRIEF)
                        .get("runs")
                        .valueStream()
                        .map(run -> run.get("configuration") + " "
                                + run.get("verdict").asString()))
                .containsExactly("1 PASS", "2 FAIL");
    }

    @Test
    void filesByBandAreKeptTogetherAndACorrectionReplacesItsOwn() {
        Function<Double, Sketch> uplink = db -> Sketch.system(1).plane(1, 4).uplink(1, db);
        load(uplink.apply(20.0), "ku");
        assertThat(load(Sketch.ring(1, Sketch.QUIET_DB), "ka").err()).contains("other bands");
        assertThat(verdict()).isEqualTo("FAIL");
        load(uplink.apply(-40.0), "ku");
        assertThat(verdict()).isEqualTo("PASS");
        assertThat(load(uplink.apply(20.0).set("orbit", "inclin_ang=x"), "ku").status())
                .isEqualTo(2);
        load(Sketch.ring(1, Sketch.QUIET_DB), "ka");
        assertThat(verdict())
                .as("the other band does not make up for the rejected one")
                .isEqualTo("INCOMPLETE");
        cli.ok("import --replace", folder.resolve("in/ka"));
        assertThat(verdict()).isEqualTo("PASS");
    }

    @Test
    void twoFilesThatContradictEachOtherAreRefused() {
        Sketch.ring(1, -120).write(folder.resolve("in/a"));
        Sketch.ring(1, Sketch.QUIET_DB).write(folder.resolve("in/b"));
        assertThat(cli.refused("import", folder.resolve("in"))).contains("duplicate key");
        Sketch.ring(1, -120).set("notice", "wic_no=3102").write(folder.resolve("in/a"));
        cli.ok("import", folder.resolve("in"));
        assertThat(verdict()).as("unless one is the later").isEqualTo("FAIL");
    }

    @Test
    void aFindingThatCoversLessSaysWhatItLost() {
        load(
                Sketch.system(1).plane(1, 4).plane(2, 2).uplink(1, -40).downlink(2, 18_400, 18_600, Sketch.QUIET_DB),
                "first");
        cli.ok("examine 1");
        load(Sketch.system(1).plane(1, 4).uplink(1, -40), "second");
        assertThat(cli.run("examine 1").err())
                .contains(
                        "no longer covers what examination 1 did",
                        "22-1B, in 18400-18600 MHz: all 6 satellites",
                        "and now typical earth stations, with all 4 satellites");
        assertThat(cli.ok("show 2")).contains("no longer covers");
        assertThat(cli.json("show 2").at("/changes/lost")).hasSize(2);
    }
}
