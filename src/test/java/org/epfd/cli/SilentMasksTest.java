package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However low the masks are, every search finds a geometry and every level that is stored or shown is finite. */
class SilentMasksTest {
    @TempDir
    Path folder;

    @Test
    void nothingBecomesInfinite() throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        Draft draft = new Draft(folder.resolve("csv"), Draft.MEO);
        for (String mask : List.of("mask1.xml", "mask2.xml", "mask3.xml")) {
            draft.replace(mask, "(<(pfd|eirp) [^>]*>)[^<]*", "$1-9999");
        }
        cli.ok("import", draft.folder);
        StringBuilder said = new StringBuilder();
        for (String only : List.of("--direction up", "--direction is", "--dish 1 --bandwidth 40")) {
            said.append(cli.ok("examine " + Draft.MEO + " --step 60 --steps 50 " + only));
        }
        said.append(
                cli.ok("aggregate " + Draft.MEO + " --step 60 --steps 50 --dish 1 --bandwidth 40 --geometry 0,0,0"));
        for (int id = 1; id <= 4; id++) {
            assertThat(cli.json("show " + id).get("verdict").asString()).isEqualTo("PASS");
            said.append(cli.ok("show " + id)).append(id < 4 ? cli.ok("explain " + id + " 1 --step 3 --json") : "");
        }
        cli.ok("report 3 --out", folder.resolve("report"));
        for (String file : List.of("report.html", "runs.csv")) {
            said.append(Files.readString(folder.resolve("report").resolve(file)).replaceAll("base64,[^\"]*", ""));
        }
        assertThat(said).doesNotContain("Infinity", "NaN", "∞");
        cli.ok("audit");
    }
}
