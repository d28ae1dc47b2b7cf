package org.epfd.cli;

import java.nio.file.Path;
import org.epfd.BadInputException;
import org.epfd.batch.CircularJob;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Request;
import org.epfd.publication.CircularIndex;
import org.epfd.report.Json;
import org.epfd.report.OperationsJson;
import org.epfd.report.OperationsText;
import org.epfd.results.Chain;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "circular",
        description = "The weekly job, now: imports a circular and makes every examination that it calls for.",
        footer = "%nExample: epfd circular examples/weekly")
final class CircularCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "0..1",
            description = "The circular. With EPFD_SRS_URL there is none: new and changed notices are pulled.")
    private @Nullable Path path;

    @Mixin
    private final Threads threads = new Threads();

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        Home home = epfd().home;
        if (path != null) {
            Sources.requireOwn(home);
        } else if (!Sources.external(home)) {
            throw new BadInputException("name the circular's folder or file");
        }
        Stop never = new Stop();
        try (Database database = Database.open(home);
                Examiner examiner = new Examiner(database, threads.count(), never)) {
            CircularIndex index = new CircularIndex(home, database);
            CircularJob job = new CircularJob(
                    home,
                    database,
                    examiner,
                    Request.PROVISIONS,
                    epfd().progress(),
                    never,
                    done -> index.write(done, () -> {}));
            Summary summary = path == null ? job.pull() : job.process(path);
            Chain.Head head = Outages.ride(new Results(database.jdbi())::head);
            summary.lines().stream()
                    .filter(line -> line.outcome() == Summary.Outcome.REFUSED)
                    .map(Summary.Line::detail)
                    .distinct()
                    .forEach(fault -> epfd().refuse(fault.lines().toList()));
            if (json) {
                epfd().out
                        .println(Json.write(OperationsJson.of(summary)
                                .put("head", head.hash())
                                .putIfPresent(
                                        "index",
                                        index.written(summary)
                                                .map(Path::toString)
                                                .orElse(null))));
            } else {
                new OperationsText(epfd().out).summary(summary, index.written(summary), head);
            }
            if (summary.has(Summary.Outcome.FAILED)) {
                return Epfd.FAILED;
            }
            return summary.has(Summary.Outcome.REFUSED) ? Epfd.BAD_INPUT : 0;
        }
    }
}
