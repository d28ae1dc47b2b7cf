package org.epfd.cli;

import java.util.List;
import org.epfd.batch.Unfinished;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.report.Json;
import org.epfd.report.OperationsJson;
import org.epfd.report.OperationsText;
import org.epfd.report.TextTable;
import org.epfd.results.Circulars;
import org.epfd.results.Summary;
import org.epfd.schedule.Firings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Shows the scheduled jobs, the examinations in progress and the latest circulars.",
        footer = "%nExample: epfd status")
final class StatusCommand extends Subcommand {
    private static final int CIRCULARS = 5;

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            List<Firings.Firing> firings = Outages.ride(new Firings(database)::all);
            List<Unfinished> unfinished = Outages.ride(() -> Unfinished.all(database));
            List<Summary> circulars = Outages.ride(() -> new Circulars(database.jdbi()).latest(CIRCULARS));
            if (json) {
                List<Json> jobs = firings.stream()
                        .map(firing -> new Json()
                                .put("job", firing.job())
                                .put("next_at", firing.next())
                                .put("last_at", firing.startedAt())
                                .put("state", firing.state()))
                        .toList();
                epfd().out
                        .println(Json.write(new Json()
                                .put("jobs", jobs)
                                .put(
                                        "unfinished",
                                        unfinished.stream()
                                                .map(OperationsJson::of)
                                                .toList())
                                .put(
                                        "circulars",
                                        circulars.stream()
                                                .map(OperationsJson::of)
                                                .toList())));
                return 0;
            }
            TextTable jobs = new TextTable("job", "next", "last", "state");
            firings.forEach(firing -> jobs.row(firing.job(), firing.next(), firing.startedAt(), firing.state()));
            if (firings.isEmpty()) {
                epfd().out.println("No job is scheduled; 'epfd serve' registers them.");
            } else {
                jobs.print(epfd().out, "");
            }
            new OperationsText(epfd().out).work(unfinished, circulars);
        }
        return 0;
    }
}
