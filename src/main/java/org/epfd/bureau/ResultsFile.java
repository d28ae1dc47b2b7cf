package org.epfd.bureau;

import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.bureau.internal.Reservations;
import org.epfd.circular.AccessFile;
import org.epfd.geometry.Geometry;
import org.epfd.internal.MachineFault;
import org.epfd.limits.Limit;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The tables {@code results} and {@code cdf} of the Bureau's results database, as far as their layout is known. The column
 * {@code remark} and the table {@code examination} are added, so that a file says what it is wherever it goes.
 */
public final class ResultsFile {
    private static final String RESULTS =
            "result_id ntc_id epfd_type service freq_used reference_bandwidth dish_size beamwidth gain_pattern worst_es_lat"
                    + " worst_es_long worst_gso_long fine_timestep_used course_timestep_used number_timesteps percentage_complete pass remark";
    private static final String CDF = "result_id sequence epfd calc_percentage limit_percentage";
    private static final String EXAMINATION = "exam_id ntc_id provision kind verdict settings remark";

    private ResultsFile() {}

    /** The file appears only when it is whole, and never replaces another. */
    public static void write(Examination examination, Path file) {
        if (Files.exists(file)) {
            throw new BadInputException(file + ": it exists already, and is not overwritten");
        }
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (Database database = DatabaseBuilder.newDatabase(draft)
                    .setFileFormat(Database.FileFormat.V2000)
                    .setAutoSync(false)
                    .create()) {
                Table results = table(database, "results", RESULTS);
                Table cdf = table(database, "cdf", CDF);
                for (RunResult run : examination.runs()) {
                    add(results, cdf, BureauRun.of(examination, run), run);
                }
                table(database, "examination", EXAMINATION)
                        .addRow(
                                examination.stamp() == null ? null : (double) examination.id(),
                                examination.notice(),
                                examination.provision(),
                                examination.kind(),
                                String.valueOf(examination.verdict()),
                                examination.settings().entrySet().stream()
                                        .map(Object::toString)
                                        .collect(Collectors.joining(" ")),
                                Reservations.of(examination).orElse(null));
            }
            Files.move(draft, file);
        } catch (IOException e) {
            MachineFault.ruleOut(file + ": cannot be written", e);
            throw new BadInputException(file + ": cannot be written: " + e, e);
        } finally {
            draft.toFile().delete();
        }
    }

    private static Table table(Database database, String name, String columns) throws IOException {
        TableBuilder table = new TableBuilder(name);
        for (String column : columns.split(" ", -1)) {
            table.addColumn(new ColumnBuilder(
                    column,
                    switch (column) {
                        case "result_id", "ntc_id", "sequence" -> DataType.LONG;
                        case "epfd_type",
                                "service",
                                "gain_pattern",
                                "provision",
                                "kind",
                                "verdict",
                                "settings",
                                "remark" -> DataType.TEXT;
                        case "pass" -> DataType.BOOLEAN;
                        default -> DataType.DOUBLE; // The number of steps too: it can outgrow an Access integer.
                    }));
        }
        return table.toTable(database);
    }

    private static void add(Table results, Table cdf, BureauRun run, RunResult result) throws IOException {
        RunResult.Definition definition = result.definition();
        Geometry at = Objects.requireNonNull(run.geometry());
        results.addRow(
                run.id(),
                run.notice(),
                run.type(),
                run.service(),
                run.frequencyMhz(),
                run.bandwidthMhz(),
                run.dishM(),
                definition.beamwidthDeg(),
                run.pattern(),
                at.latDeg(),
                at.lonDeg(),
                at.gsoLonDeg(),
                definition.stepSeconds(),
                definition.stepSeconds() * definition.coarseSteps(),
                run.steps(),
                run.percentComplete(),
                run.pass(),
                run.remark());
        Limit limit = result.limit();
        List<Object[]> rows = new ArrayList<>();
        run.percentExceeded()
                .forEach((level, percent) -> rows.add(
                        new Object[] {run.id(), rows.size() + 1, level, percent, limit.allowedPercent(level)}));
        cdf.addRows(rows);
    }

    public static List<BureauRun> read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": no such file");
        }
        AccessFile access = new AccessFile(file.toString(), file);
        Map<Integer, BureauRun> runs = new TreeMap<>();
        access.rows("results", column -> true, row -> {
            if (runs.put((int) required(row, "result_id"), run(row)) != null) {
                throw new BadInputException(row.place() + ", column result_id: duplicate key");
            }
        });
        access.rows(
                "cdf",
                column -> true,
                row -> Optional.ofNullable(runs.get((int) required(row, "result_id")))
                        .ifPresent(run ->
                                run.percentExceeded().put(required(row, "epfd"), required(row, "calc_percentage"))));
        return List.copyOf(runs.values());
    }

    private static BureauRun run(Cells row) {
        Geometry geometry = row.text("worst_es_lat") == null
                ? null
                : new Geometry(
                        required(row, "worst_es_lat"), required(row, "worst_es_long"), required(row, "worst_gso_long"));
        String pass = row.text("pass");
        return new BureauRun(
                (int) required(row, "result_id"),
                number(row, "ntc_id"),
                code(row, "epfd_type").replaceFirst("(?<=.).*", ""),
                code(row, "service"),
                number(row, "freq_used"),
                number(row, "reference_bandwidth"),
                number(row, "dish_size"),
                geometry,
                number(row, "fine_timestep_used"),
                number(row, "number_timesteps"),
                pass == null ? null : pass.matches("(?i)true|y|yes|pass|-?1"),
                new TreeMap<>(),
                Objects.toString(row.text("gain_pattern"), ""),
                number(row, "percentage_complete"),
                row.text("remark"));
    }

    private static String code(Cells row, String column) {
        return Objects.toString(row.text(column), "").toUpperCase(Locale.ROOT);
    }

    private static double required(Cells row, String column) {
        return Optional.ofNullable(number(row, column))
                .orElseThrow(() -> new BadInputException(row.place() + ", column " + column + ": no value"));
    }

    private static @Nullable Double number(Cells row, String column) {
        try {
            return row.number(column);
        } catch (BadInputException e) {
            throw new BadInputException(row.place() + ", column " + column + ": " + e.getMessage(), e);
        }
    }
}
