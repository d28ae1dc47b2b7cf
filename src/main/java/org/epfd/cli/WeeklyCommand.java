package org.epfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.batch.CircularJob;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Request;
import org.epfd.publication.CircularIndex;
import org.epfd.report.OperationsJson;
import org.epfd.report.OperationsText;
import org.epfd.results.Chain;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.epfd.results.internal.Provision;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that does the weekly job, or a part of it, by hand. */
abstract class WeeklyCommand extends PrintingCommand {
    @Mixin
    private final Threads threads = new Threads();

    @Option(
            names = "--provisions",
            paramLabel = "22|9.7A|9.7B",
            split = ",",
            description = "Only the examinations under these (default: all).")
    private List<String> provisions = new ArrayList<>();

    /** Checks the arguments, and returns what to do. */
    abstract Function<CircularJob, Summary> work(Home home);

    @Override
    public Integer call() {
        Home home = epfd().home;
        Function<CircularJob, Summary> work = work(home);
        List<String> wanted = provisions.stream()
                .map(word -> Provision.named(word)
                        .orElseThrow(() -> new BadInputException("--provisions takes some of " + Provision.choices())))
                .distinct()
                .map(Provision::label)
                .toList();
        Stop never = new Stop();
        try (Database database = Database.open(home);
                Examiner examiner = new Examiner(database, threads.countOrNone(home), never, epfd()::say)) {
            CircularIndex index = new CircularIndex(home, database);
            List<Summary> reported = new ArrayList<>();
            Summary summary = work.apply(new CircularJob(
                    home,
                    database,
                    examiner,
                    wanted.isEmpty() ? Request.PROVISIONS : wanted,
                    epfd().progress(),
                    never,
                    done -> {
                        index.write(done, () -> {});
                        reported.add(0, done);
                    }));
            epfd().warn(Outages.ride(() -> index.losses(summary)));
            print(
                    summary,
                    index.written(reported.isEmpty() ? summary : reported.get(0)),
                    Outages.ride(new Results(database.jdbi())::head));
            if (summary.has(Summary.Outcome.FAILED)) {
                return Epfd.FAILED;
            }
            return summary.has(Summary.Outcome.REFUSED) ? Epfd.BAD_INPUT : 0;
        }
    }

    private void print(Summary summary, Optional<Path> index, Chain.Head head) {
        summary.lines().stream()
                .filter(line -> line.outcome() == Summary.Outcome.REFUSED || line.outcome() == Summary.Outcome.FAILED)
                .map(Summary.Line::detail)
                .distinct()
                .forEach(fault -> epfd().refuse(fault.lines().toList()));
        print(
                () -> OperationsJson.of(summary)
                        .put("head", head.hash())
                        .putIfPresent("index", index.map(Path::toString).orElse(null)),
                out -> new OperationsText(out).summary(summary, index, head));
    }
}
