package org.epfd.cli;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.epfd.BadInputException;
import org.epfd.advice.internal.Advice;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Explanation;
import org.epfd.report.ExplanationReport;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import org.epfd.report.internal.AdviceReport;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Lists, for one step of a stored run, each satellite or station that counted or nearly did.",
        footer = "%nExample: epfd explain 1 1")
final class ExplainCommand extends PrintingCommand {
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

    @Option(
            names = "--advice",
            description =
                    "For a failing downlink run, says instead which part of which mask must fall, and whether a wider exclusion zone would do.")
    private boolean advice;

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public Integer call() {
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        try (Database database = Database.open(epfd().home)) {
            Examination examination = Outages.ride(() -> new Results(database.jdbi()).get(id));
            if (advice) {
                advise(examination, Dossier.of(examination, database), pool);
                return 0;
            }
            Explanation explanation = Explanation.of(
                    examination, Dossier.of(examination, database), number, step, pool, epfd().progress());
            ExplanationReport report = new ExplanationReport(explanation, all);
            print(report::json, report::print);
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }

    private void advise(Examination examination, Dossier dossier, ForkJoinPool pool) {
        Range.absent("--advice is on the whole run, and does not go with --step or --all", step, all ? true : null);
        if (number < 1 || number > examination.runs().size()) {
            throw new BadInputException(
                    "examination " + id + " has " + examination.runs().size() + " runs, and no run " + number);
        }
        RunResult run = examination.runs().get(number - 1);
        if (!AdviceReport.applies(run)) {
            throw new BadInputException("--advice is for a simulated downlink run of one system that fails, and run "
                    + number + " is not one");
        }
        Casework casework = new Casework(dossier).as(examination);
        Advice found = Optional.of(casework)
                .filter(planned -> planned.matches(examination))
                .flatMap(planned -> pool.submit(AdviceReport.adviser(planned.task(number), run)::advice)
                        .join())
                .orElseThrow(() -> new BadInputException("no advice on run " + number + " could be proved; 'epfd audit "
                        + id + " --recompute' says whether this version still reproduces it"));
        if (json) {
            epfd().out.println(Json.write(AdviceReport.json(id, number, found)));
        } else {
            epfd().out
                    .println("Run " + number + " of examination " + id + " ("
                            + TextTable.printable(Wording.title(run.definition())) + ") has a headroom of "
                            + Wording.headroom(run) + ".");
            AdviceReport.lines(found).forEach(epfd().out::println);
        }
    }
}
