package org.epfd.cli;

import java.util.Map;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.examination.internal.Docket;
import org.epfd.report.internal.AccountReport;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.srs.Srs;
import org.epfd.text.Document;
import picocli.CommandLine.Mixin;

/** A command that makes an examination, stores it and prints it. */
abstract class ExaminingCommand extends PrintingCommand {
    @Mixin
    private final Threads threads = new Threads();

    abstract Request request(Home home);

    /** The user's files that the request refers to, by their names among the inputs. */
    Map<String, Document> files() {
        return Map.of();
    }

    @Override
    public Integer call() {
        Request request = request(epfd().home);
        Map<String, Document> files = files();
        int count = threads.countOrNone(epfd().home);
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            Casework casework = new Casework(Outages.ride(() -> new Dossiers(epfd().home, srs).gather(request, files)));
            try (Examiner examiner = new Examiner(database, count, new Stop(), epfd()::say)) {
                long id = examiner.examine(casework, epfd().progress());
                Results results = new Results(database.jdbi());
                Examination examination =
                        Outages.ride(() -> new Docket(epfd().home, srs, results).marked(results.get(id)));
                Changes changes =
                        Outages.ride(() -> results.changes(examination)).orElse(null);
                epfd().warn(AccountReport.losses(changes));
                epfd().print(examination, changes, json);
            }
        }
        return 0;
    }
}
