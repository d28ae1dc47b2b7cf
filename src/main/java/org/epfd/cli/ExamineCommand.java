package org.epfd.cli;

import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.srs.Srs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "examine",
        description =
                "Examines a notice and stores the result. With a filter, geometry, time plan or setting of yours it is a study.",
        footer = "%nExample: epfd examine 926500010")
final class ExamineCommand extends Subcommand {
    @Mixin
    private final RequestOptions options = new RequestOptions();

    @Mixin
    private final Threads threads = new Threads();

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        Request request = options.request(epfd().home);
        int count = threads.countOrNone(epfd().home);
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            Casework casework = new Casework(Outages.ride(() -> new Dossiers(epfd().home, srs).gather(request)));
            try (Examiner examiner = new Examiner(database, count, new Stop())) {
                long id = examiner.examine(casework, epfd().progress());
                Results results = new Results(database.jdbi());
                Examination examination = Outages.ride(() -> results.get(id));
                epfd().print(
                                examination,
                                Outages.ride(() -> results.changes(examination)).orElse(null),
                                json);
            }
        }
        return 0;
    }
}
