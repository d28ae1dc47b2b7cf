package org.epfd.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epfd.BadInputException;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.report.internal.EditionsReport;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.srs.Srs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "editions",
        description =
                "Examines a notice under several editions of S.1503, as studies, and sets them side by side, run by run.",
        footer = "%nExample: epfd editions 926500003")
final class EditionsCommand extends PrintingCommand {
    @Mixin
    private final RequestOptions options = new RequestOptions();

    @Option(
            names = "--editions",
            split = ",",
            paramLabel = "EDITION",
            defaultValue = "2,3,4",
            description = "Which (default: 2,3,4).")
    private List<String> editions = List.of();

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public Integer call() {
        Request asked = options.request(epfd().home);
        if (!asked.settings().edition().equals(epfd().home.settings().edition())) {
            throw new BadInputException("--set edition: name the editions to compare with --editions");
        }
        Map<String, Request> requests = new LinkedHashMap<>();
        editions.forEach(edition -> requests.put(edition, under(edition, asked)));
        if (requests.isEmpty()) {
            throw new BadInputException("--editions names no edition");
        }
        int count = threads.countOrNone(epfd().home);
        Map<String, String> refusals = new LinkedHashMap<>();
        Map<String, Examination> made = new LinkedHashMap<>();
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            Map<String, Casework> caseworks = new LinkedHashMap<>();
            requests.forEach((edition, request) -> {
                try {
                    caseworks.put(
                            edition, new Casework(Outages.ride(() -> new Dossiers(epfd().home, srs).gather(request))));
                } catch (BadInputException refused) {
                    refusals.put(edition, refused.getMessage());
                }
            });
            if (caseworks.isEmpty()) {
                BadInputException.throwIfAny(
                        refusals.values().stream().distinct().toList());
            }
            try (Examiner examiner = new Examiner(database, count, new Stop(), epfd()::say)) {
                caseworks.forEach((edition, casework) -> {
                    long id = examiner.examine(casework, epfd().progress());
                    made.put(edition, Outages.ride(() -> new Results(database.jdbi()).get(id)));
                });
            }
        }
        EditionsReport report = new EditionsReport(made, refusals);
        epfd().warn(report.warnings());
        print(report::json, report::print);
        return 0;
    }

    /** A study even under the configured edition, so that a comparison never replaces the notice's finding. */
    private static Request under(String edition, Request asked) {
        return new Request(
                asked.notice(),
                asked.provision(),
                asked.filter(),
                asked.geometry(),
                asked.steps(),
                asked.settings().with(Map.of("edition", edition)),
                true,
                asked.others(),
                asked.grid(),
                asked.options());
    }
}
