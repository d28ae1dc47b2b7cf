package org.epfd.bureau;

import static org.assertj.core.api.Assertions.assertThat;

import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.Row;
import com.healthmarketscience.jackcess.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.circular.Packing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ResultsFileTest {
    @TempDir
    Path folder;

    @Test
    void anExportHasTheBureausLayoutAndDifferencesShowRunByRun() throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", new Draft(folder.resolve("csv"), Draft.RING).folder);
        JsonNode runs = cli.json("examine " + Draft.RING).get("runs");
        Path file = folder.resolve("EPFD results.mdb");
        cli.ok("export-results 1", file);
        assertThat(cli.refused("export-results 1", file)).contains("not overwritten");
        assertThat(cli.json("compare 1", file).get("runs")).hasSize(runs.size()).allSatisfy(pair -> {
            assertThat(pair.get("theirs")).isEqualTo(pair.get("ours"));
            assertThat(pair.get("widest_gap_db").asDouble()).isZero();
        });

        try (Database database = DatabaseBuilder.open(file)) {
            Table results = database.getTable("results");
            Row first = results.getNextRow();
            assertThat(first)
                    .containsEntry("reference_bandwidth", 0.04)
                    .containsEntry("epfd_type", "D")
                    .containsKey("course_timestep_used")
                    .containsEntry(
                            "worst_es_lat",
                            runs.get(0).get("geometry").get("lat").asDouble());
            first.put("pass", !first.getBoolean("pass"));
            results.updateRow(first);
            results.deleteRow(results.getNextRow());
            Table cdf = database.getTable("cdf");
            List<Row> points = cdf.getDefaultCursor().newIterable().stream()
                    .filter(row -> row.getInt("result_id") == 1)
                    .toList();
            assertThat(points)
                    .extracting(row -> row.getDouble("epfd"))
                    .hasSizeGreaterThan(10)
                    .isSorted();
            assertThat(points)
                    .extracting(row -> -row.getDouble("calc_percentage"))
                    .isSorted();
            for (Row point : points) {
                point.put("epfd", point.getDouble("epfd") - 2);
                cdf.updateRow(point);
            }
        }
        assertThat(cli.json("compare 1", file)
                        .get("runs")
                        .get(0)
                        .get("widest_gap_db")
                        .asDouble())
                .isEqualTo(2);
        assertThat(cli.ok("compare 1", file))
                .contains("VERDICTS DIFFER", "no counterpart", (runs.size() - 2) + " of " + runs.size());
        assertThat(cli.refused("compare 1", Packing.srs(Samples.WEEKLY, folder.resolve("srs.mdb"), table -> true)))
                .contains("table results is missing");
    }

    @Test
    void aFileSaysWhenItIsNotACompleteFindingAndAnUnfinishedRunHasNoVerdict() throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        Draft draft = new Draft(folder.resolve("csv"), Draft.RING);
        cli.ok("import", draft.delete("mask2.xml").folder);
        cli.ok("examine " + Draft.RING);
        cli.ok("examine " + Draft.RING + " --table 22-1B --dish 1 --bandwidth 40");
        Path file = folder.resolve("2.mdb");
        for (int id : List.of(1, 2)) {
            String word = id == 1 ? "INCOMPLETE" : "STUDY";
            assertThat(cli.run("export-results " + id, folder.resolve(id + ".mdb"))
                            .err())
                    .contains(word);
            try (Database database = DatabaseBuilder.open(folder.resolve(id + ".mdb"))) {
                for (String table : List.of("results", "examination")) {
                    assertThat(database.getTable(table))
                            .isNotEmpty()
                            .allMatch(row -> row.getString("remark").startsWith(word));
                }
            }
        }
        assertThat(cli.ok("compare 2", file)).contains("1 of 1", "The file: STUDY");
        try (Database database = DatabaseBuilder.open(file)) {
            Row run = database.getTable("results").getNextRow();
            run.put("percentage_complete", 99.99);
            database.getTable("results").updateRow(run);
        }
        assertThat(cli.ok("compare 2", file))
                .contains("UNFINISHED: 99.9 % complete", "0 of 1")
                .doesNotContain("DIFFER");
        assertThat(cli.json("compare 2", file).at("/runs/0/same_verdict").asBoolean())
                .isFalse();
    }

    @Test
    void runsThatDifferOnlyInTheirPatternAreToldApart() throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        Draft draft = new Draft(folder.resolve("csv"), Draft.RING);
        cli.ok(
                "import",
                draft.replace("mask3.xml", "low_freq_mhz=\"\\d+\"", "low_freq_mhz='10700'")
                        .replace("freq.csv", "17800,18600", "17300,17700")
                        .replace("grp.csv", "17800,18600", "17300,17700")
                        .flatMask(1, 17_300, 17_700, -190)
                        .folder);
        String examine = "examine " + Draft.RING
                + " --table 22-1B --dish 1 --bandwidth 40 --geometry 0,0,0 --step 9 --steps 500";
        assertThat(cli.ok(examine)).contains("pattern", "S.1428", "BO.1443");
        cli.ok("import", draft.flatMask(1, 17_300, 17_700, -185).folder);
        assertThat(cli.json(examine).at("/changes/peaks"))
                .extracting(change -> change.asString().replaceFirst(" from .*", ""))
                .containsExactly("22-1B, 1 m S.1428, 17300.02 MHz", "22-1B, 1 m BO.1443, 17300.02 MHz");
        Path file = folder.resolve("results.mdb");
        cli.ok("export-results 2", file);
        try (Database database = DatabaseBuilder.open(file)) {
            Table results = database.getTable("results");
            results.deleteRow(results.getNextRow());
            Row second = results.getNextRow();
            second.put("service", null);
            results.updateRow(second);
        }
        assertThat(cli.json("compare 2", file).get("runs"))
                .extracting(pair -> pair.at("/theirs/pattern").asString("none"))
                .containsExactly("none", "BO.1443");
    }
}
