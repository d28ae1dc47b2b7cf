package org.epfd.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.ExaminationJson;
import org.epfd.report.ExaminationText;
import org.epfd.report.Json;
import org.epfd.report.internal.DocketReport;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "results",
        description = "Lists the stored examinations, or the docket of the findings in force.",
        footer = {"%nExamples:", "  epfd results 926500004", "  epfd results --in-force --verdict FAIL,INCOMPLETE --csv"
        })
final class ResultsCommand extends PrintingCommand {
    @Parameters(paramLabel = "NTC_ID", arity = "0..1", description = "Only those of this notice.")
    private @Nullable Integer notice;

    @Option(
            names = "--in-force",
            description = "The docket: for each notice and provision, the finding that stands today.")
    private boolean inForce;

    @Option(names = "--verdict", paramLabel = "VERDICT", split = ",", description = "Only these verdicts.")
    private List<String> verdicts = new ArrayList<>();

    @Option(names = "--provision", paramLabel = "22|9.7A|9.7B", description = "Only this provision.")
    private @Nullable String provision;

    @Option(
            names = "--circular",
            paramLabel = "NUMBER",
            description = "Only findings in force on a form that this circular published.")
    private @Nullable Integer circular;

    @Option(
            names = "--stale",
            negatable = true,
            description = "Only the findings in force that are stale, or that are not.")
    private @Nullable Boolean stale;

    @Option(names = "--csv", description = "Prints the docket as CSV.")
    private boolean csv;

    @Override
    public Integer call() {
        DocketFilter filter = DocketFilter.of(verdicts, provision, circular, stale);
        if (csv && (json || !inForce)) {
            throw new BadInputException("--csv goes with --in-force, and not with --json");
        }
        try (Database database = Database.open(epfd().home)) {
            Results results = new Results(database.jdbi());
            DocketReader docket = new DocketReader(epfd().home, database);
            List<Examination> found = (inForce
                            ? docket.inForce(notice)
                            : docket.marked(Outages.ride(() -> results.list(notice))))
                    .stream().filter(filter).toList();
            // One write, since standard output is flushed at every line.
            StringWriter text = new StringWriter();
            PrintWriter out = new PrintWriter(text);
            if (json) {
                out.println(Json.write(
                        (inForce ? Outages.ride(() -> results.findings().warned(found)) : found)
                                .stream().map(ExaminationJson::summary).toList()));
            } else if (csv) {
                DocketReport.csv(found, text);
            } else if (inForce) {
                DocketReport.print(found, out);
            } else {
                new ExaminationText(out).list(found);
            }
            epfd().out.print(text);
        }
        return 0;
    }
}
