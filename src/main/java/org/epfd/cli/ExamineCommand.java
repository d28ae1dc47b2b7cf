package org.epfd.cli;

import org.epfd.batch.Examiner;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.results.Results;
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
        int count = threads.count();
        try (Database database = Database.open(epfd().home)) {
            Casework casework = new Casework(new Dossiers(epfd().home, database.jdbi()).gather(request));
            try (Examiner examiner = new Examiner(database, count)) {
                epfd().print(new Results(database.jdbi()).get(examiner.examine(casework, epfd().progress())), json);
            }
        }
        return 0;
    }
}
