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
}
