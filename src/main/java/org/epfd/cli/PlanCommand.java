package org.epfd.cli;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.results.RunResult;
import org.epfd.srs.Srs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Lists a notice's runs and their time plans, storing nothing.",
        footer = "%nExample: epfd plan 926500004 --table 22-1B --worst-case")
final class PlanCommand extends Subcommand {
    @Mixin
    private final RequestOptions options = new RequestOptions();

    @Mixin
    private final Threads threads = new Threads();

    @Option(names = "--worst-case", description = "Also searches for each run's geometry.")
    private boolean search;

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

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
            epfd().print(casework.planned(runs), null, json);
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }
}
