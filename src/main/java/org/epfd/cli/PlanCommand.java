package org.epfd.cli;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.epfd.Numbers;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.examination.internal.TimeEstimate;
import org.epfd.report.ExaminationJson;
import org.epfd.report.Json;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.srs.Srs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Lists a notice's runs and their time plans, storing nothing.",
        footer = "%nExample: epfd plan 926500004 --table 22-1B --worst-case")
final class PlanCommand extends PrintingCommand {
    @Mixin
    private final RequestOptions options = new RequestOptions();

    @Mixin
    private final Threads threads = new Threads();

    @Option(names = "--worst-case", description = "Also searches for each run's geometry.")
    private boolean search;

    @Override
    public Integer call() {
        Request request = options.request(epfd().home);
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        Progress progress = epfd().progress();
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            Casework casework = new Casework(Outages.ride(() -> new Dossiers(epfd().home, srs).gather(request)));
            progress.begin("Worst-case geometry", casework.tasks().size());
            List<RunResult> runs = casework.tasks().stream()
                    .map(task -> task.planned(
                            search
                                    ? task.place(pool, progress::advance)
                                    : task.givenPlacement().orElse(null)))
                    .toList();
            progress.end();
            print(casework.planned(runs), TimeEstimate.seconds(casework.tasks(), runs, threads.count()));
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }

    private void print(Examination plan, double seconds) {
        if (json) {
            epfd().warn(plan.warnings());
            epfd().out
                    .println(
                            Json.write(ExaminationJson.full(plan, null).put("estimated_seconds", Math.round(seconds))));
        } else {
            epfd().print(plan, null, false);
            epfd().out.println();
            epfd().out
                    .println("Estimated time with --threads " + threads.count() + ", if no run is in the store: "
                            + duration(seconds));
        }
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return Math.round(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }
}
