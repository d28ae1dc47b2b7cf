package org.epfd.cli;

import org.epfd.database.Database;
import org.epfd.examination.Request;
import org.epfd.report.Json;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "request",
        description = "Stores a request for an examination, and returns at once. 'epfd serve' carries it out.",
        footer = "%nExample: epfd request 926500009 --provision 9.7A")
final class RequestCommand extends Subcommand {
    @Parameters(paramLabel = "NTC_ID", description = "The notice.")
    private int notice;

    @Option(
            names = "--provision",
            paramLabel = "22|9.7A|9.7B",
            description = "Article 22 (the default); 9.7A for an earth station; 9.7B for a non-GSO system.")
    private String provision = Request.ARTICLE_22;

    @Option(
            names = "--with",
            paramLabel = "NTC_ID",
            description = "Under 9.7A or 9.7B, only this counterpart. It gives a study.")
    private @Nullable Integer counterpart;

    @Option(names = "--peak-only", description = "Under 9.7A or 9.7B, finds only the highest level of each run.")
    private boolean peakOnly;

    @Option(names = "--json", description = "Prints one JSON document.")
    private boolean json;

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            RequestRow asked = new RequestTable(database.jdbi())
                    .add(notice, provision, counterpart, peakOnly, System.getProperty("user.name", ""));
            epfd().out
                    .println(
                            json
                                    ? Json.write(asked.json())
                                    : "Request " + asked.requestId() + " waits for 'epfd serve'; 'epfd requests "
                                            + asked.requestId() + "' shows its state.");
        }
        return 0;
    }
}
