package org.epfd.cli;

import java.nio.file.Path;
import java.util.List;
import org.epfd.bureau.ResultsFile;
import org.epfd.bureau.internal.Reservations;
import org.epfd.database.Database;
import org.epfd.examination.internal.DocketReader;
import org.epfd.results.Examination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "export-results",
        description = "Writes an examination as an Access file in the Bureau's layout.",
        footer = "%nExample: epfd export-results 1 results.mdb")
final class ExportResultsCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Parameters(index = "1", paramLabel = "FILE.mdb", description = "A new file.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        Examination examination;
        try (Database database = Database.open(epfd().home)) {
            examination = new DocketReader(epfd().home, database).get(id);
        }
        ResultsFile.write(examination, file);
        Reservations.of(examination)
                .ifPresent(remark -> epfd().warn(List.of(
                        remark + " The file says so, in the column remark of its tables results and examination.")));
        epfd().out.println("Wrote " + examination.runs().size() + " runs to " + file + ".");
        return 0;
    }
}
