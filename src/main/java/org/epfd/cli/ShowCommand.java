package org.epfd.cli;

import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.ExaminationJson;
import org.epfd.report.ExaminationText;
import org.epfd.report.Json;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints one stored examination in full.", footer = "%nExample: epfd show 1")
final class ShowCommand extends Subcommand {
    @Parameters(paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Option(names = "--json", description = "Prints one JSON document, with the CDFs.")
    private boolean json;

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            Results results = new Results(database.jdbi());
            Examination examination = new DocketReader(epfd().home, database).get(id);
            Changes changes = Outages.ride(() -> results.changes(examination)).orElse(null);
            if (json) {
                epfd().out.println(Json.write(ExaminationJson.full(examination, changes)));
            } else {
                new ExaminationText(epfd().out).full(examination, changes);
            }
        }
        return 0;
    }
}
