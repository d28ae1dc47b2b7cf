package org.epfd.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.batch.CircularJob;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.results.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "circular",
        description = "The weekly job, now: imports a circular and makes every examination that it calls for.",
        footer = "%nExample: epfd circular examples/weekly")
final class CircularCommand extends WeeklyCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "0..1",
            description = "The circular. With EPFD_SRS_URL there is none: new and changed notices are pulled.")
    private @Nullable Path path;

    @Option(names = "--force", description = "Reads the circular even if the same content has been through before.")
    private boolean force;

    @Override
    Function<CircularJob, Summary> work(Home home) {
        Path circular = path;
        if (circular != null) {
            Sources.requireOwn(home);
            return job -> job.process(circular, force);
        }
        if (!Sources.external(home)) {
            throw new BadInputException("name the circular's folder or file");
        }
        return CircularJob::pull;
    }
}
