package org.epfd.cli;

import java.nio.file.Path;
import java.util.List;
import org.epfd.bureau.Comparison;
import org.epfd.bureau.ResultsFile;
import org.epfd.report.ComparisonReport;
import org.epfd.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Sets a results file in the Bureau's layout beside an examination, run by run.",
        footer = "%nExample: epfd compare 1 results.mdb")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Parameters(index = "1", paramLabel = "FILE.mdb", description = "The other program's results.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        List<Comparison> runs = Comparison.of(epfd().examination(id), ResultsFile.read(file));
        if (json) {
            epfd().out.println(Json.write(ComparisonReport.json(runs).put("examination", id)));
        } else {
            ComparisonReport.print(runs, epfd().out);
        }
        return 0;
    }
}
