package org.epfd.cli;

import java.nio.file.Path;
import java.util.List;
import org.epfd.bureau.Comparison;
import org.epfd.bureau.ResultsFile;
import org.epfd.report.ComparisonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Sets a results file in the Bureau's layout beside an examination, run by run.",
        footer = "%nExample: epfd compare 1 results.mdb")
final class CompareCommand extends PrintingCommand {
    @Parameters(index = "0", paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Parameters(index = "1", paramLabel = "FILE.mdb", description = "The other program's results.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        List<Comparison> runs = Comparison.of(epfd().examination(id), ResultsFile.read(file));
        print(() -> ComparisonReport.json(runs).put("examination", id), out -> ComparisonReport.print(runs, out));
        return 0;
    }
}
