package org.epfd.cli;

import java.util.concurrent.ForkJoinPool;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Dossier;
import org.epfd.examination.Explanation;
import org.epfd.report.ExplanationReport;
import org.epfd.report.Json;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Lists, for one step of a stored run, each satellite or station that counted or nearly did.",
        footer = "%nExample: epfd explain 1 1")
final class ExplainCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Parameters(index = "1", paramLabel = "RUN", description = "The run's number, from 1.")
    private int number;

    @Option(
            names = "--step",
            paramLabel = "K",
            description = "The step, from 0 (default: the first at the peak, found by simulating again).")
    private @Nullable Long step;

    @Option(
            names = "--all",
            description = "Lists all that are in view, and not only the strongest ten that did not count.")
    private boolean all;

    @Mixin
    private final Threads threads = new Threads();

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        try (Database database = Database.open(epfd().home)) {
            Examination examination = Outages.ride(() -> new Results(database.jdbi()).get(id));
            Explanation explanation = Explanation.of(
                    examination, Dossier.of(examination, database), number, step, pool, epfd().progress());
            ExplanationReport report = new ExplanationReport(explanation, all);
            if (json) {
                epfd().out.println(Json.write(report.json()));
            } else {
                report.print(epfd().out);
            }
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }
}
