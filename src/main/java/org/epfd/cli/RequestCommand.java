package org.epfd.cli;

import org.epfd.database.Database;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.internal.Provision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "request",
        description = "Stores a request for an examination, and returns at once. 'epfd serve' carries it out.",
        footer = "%nExample: epfd request 926500009 --provision 9.7A")
final class RequestCommand extends PrintingCommand {
    @Mixin
    private final SubjectOptions subject = new SubjectOptions();

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            RequestRow asked = new RequestTable(database.jdbi())
                    .add(
                            subject.notice,
                            Provision.parse(subject.provision),
                            subject.counterpart,
                            subject.peakOnly,
                            System.getProperty("user.name", ""));
            print(
                    asked::json,
                    out -> out.println("Request " + asked.requestId() + " waits for 'epfd serve'; 'epfd requests "
                            + asked.requestId() + "' shows its state."));
        }
        return 0;
    }
}
