package org.epfd.publication;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.Provision;
import org.epfd.text.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * The files written for one examination.
 *
 * @param gaps what the page lacks, and why
 */
public record Report(List<Path> files, List<String> gaps) {
    static final String PAGE = "report.html";

    /** Replaces an earlier report in the folder, but no other file. */
    public static Report write(Examination examination, Database database, Path folder) {
        Path html = folder.resolve(PAGE);
        CsvTables csv = new CsvTables(examination);
        Map<Path, Supplier<String>> files = new LinkedHashMap<>();
        files.put(folder.resolve("runs.csv"), csv::runs);
        files.put(folder.resolve("points.csv"), csv::points);
        files.put(folder.resolve("cdf.csv"), csv::cdf);
        files.keySet().forEach(file -> OutputFile.requireOwn(file, CsvTables.MARK));
        OutputFile.requireOwn(html, Templates.MARK);
        ReportPage page = new ReportPage(
                examination,
                casework(examination, database),
                Charts.drawable(),
                new Results(database.jdbi()).changes(examination).orElse(null));
        OutputFile.write(html, page.html());
        files.forEach((file, text) -> OutputFile.write(file, text.get()));
        return new Report(
                Stream.concat(Stream.of(html), files.keySet().stream()).toList(), page.gaps());
    }

    /** A stored result must stay readable even if a later version refuses its inputs. */
    private static @Nullable Casework casework(Examination examination, Database database) {
        try {
            Casework casework = new Casework(Dossier.of(examination, database)).as(examination);
            return Provision.of(examination.provision()) == Provision.RESOLUTION_76 || casework.matches(examination)
                    ? casework
                    : null;
        } catch (BadInputException e) {
            return null;
        }
    }
}
