package org.epfd.cli;

import java.util.List;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "requests",
        description = "Lists the open requests and the latest others, or shows or cancels one.",
        footer = "%nExample: epfd requests 3 --cancel")
final class RequestsCommand extends PrintingCommand {
    private static final int LATEST = 100;

    @Parameters(paramLabel = "REQUEST", arity = "0..1", description = "Only this request.")
    private @Nullable Long id;

    @Option(names = "--cancel", description = "Cancels it, whether it waits or runs.")
    private boolean cancel;

    @Override
    public Integer call() {
        if (cancel && id == null) {
            throw new BadInputException("--cancel needs the request's number");
        }
        try (Database database = Database.open(epfd().home)) {
            RequestTable table = new RequestTable(database.jdbi());
            Long only = id;
            List<RequestRow> found = Outages.ride(() -> only == null
                    ? table.latest(LATEST)
                    : List.of(cancel ? table.cancel(only, System.getProperty("user.name", "")) : table.get(only)));
            if (json) {
                epfd().out
                        .println(Json.write(found.stream().map(RequestRow::json).toList()));
            } else if (found.isEmpty()) {
                epfd().out.println("No request is stored.");
            } else {
                TextTable text = new TextTable(
                        "request", "notice", "provision", "asked by", "at", "state", "examination", "reason");
                found.forEach(asked -> text.row(
                        asked.requestId(),
                        asked.ntcId(),
                        asked.what(),
                        asked.requestedBy(),
                        asked.time(),
                        asked.state(),
                        asked.examId(),
                        Objects.toString(asked.reason(), "").replace("\n", "; ")));
                text.print(epfd().out, "");
            }
        }
        return 0;
    }
}
