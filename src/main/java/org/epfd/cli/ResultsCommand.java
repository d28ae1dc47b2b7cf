package org.epfd.cli;

import java.util.List;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.report.ExaminationJson;
import org.epfd.report.ExaminationText;
import org.epfd.report.Json;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "results", description = "Lists the stored examinations.", footer = "%nExample: epfd results 926500004")
final class ResultsCommand extends Subcommand {
    @Parameters(paramLabel = "NTC_ID", arity = "0..1", description = "Only those of this notice.")
    private @Nullable Integer notice;

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            List<Examination> examinations = Outages.ride(() -> new Results(database.jdbi()).list(notice));
            if (json) {
                epfd().out
                        .println(Json.write(examinations.stream()
                                .map(ExaminationJson::summary)
                                .toList()));
            } else {
                new ExaminationText(epfd().out).list(examinations);
            }
        }
        return 0;
    }
}
