package org.epfd.cli;

import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "worker",
        description = "Takes partitions of any examination on the same database, until it is stopped.",
        footer = "%nExample: EPFD_DB_URL=jdbc:postgresql://db/epfd epfd worker")
final class WorkerCommand extends Subcommand {
    @Mixin
    private final Threads threads = new Threads();

    @Override
    public Integer call() throws ReflectiveOperationException {
        Stop stop = Signals.stop();
        try (Database database = Database.open(epfd().home);
                Examiner examiner = new Examiner(database, threads.count(), stop, epfd()::say)) {
            epfd().err.println("Taking partitions on " + threads.count() + " threads.");
            examiner.assist();
        }
        return 0;
    }
}
