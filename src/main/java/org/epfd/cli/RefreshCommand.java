package org.epfd.cli;

import java.util.function.Function;
import org.epfd.batch.CircularJob;
import org.epfd.config.Home;
import org.epfd.results.Summary;
import picocli.CommandLine.Command;

@Command(
        name = "refresh",
        description = "Examines again every finding that is stale, as the weekly job does.",
        footer = "%nExample: epfd refresh")
final class RefreshCommand extends WeeklyCommand {
    @Override
    Function<CircularJob, Summary> work(Home home) {
        return job -> job.refresh(true);
    }
}
