package org.epfd.cli;

import static java.lang.Math.max;

import java.nio.file.Files;
import java.util.List;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.schedule.JobFile;
import org.epfd.schedule.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = "Runs the jobs of jobs/*.yaml on their schedules, until it is stopped.",
        footer = "%nExample: EPFD_HOME=/var/lib/epfd epfd serve")
final class ServeCommand extends Subcommand {
    @Mixin
    private final Threads threads = new Threads();

    @Override
    public Integer call() throws Exception {
        Home home = epfd().home;
        home.check();
        List<JobFile> jobs = JobFile.all(home);
        Stop stop = Signals.stop();
        try (Database database = Database.open(home);
                Examiner examiner = new Examiner(database, threads.countOrNone(home), stop)) {
            for (JobFile job : jobs) {
                if (!job.audit() && !Sources.external(home)) {
                    Files.createDirectories(job.inbox());
                }
            }
            new Service(home, database, examiner, max(1, threads.countOrNone(home)), jobs, stop, epfd().out)
                    .run(() -> jobs.forEach(job -> epfd().err
                            .println("Serving job " + job.name() + ": " + job.cron() + ", " + job.zone()
                                    + (job.audit() || Sources.external(home) ? "" : ", inbox " + job.inbox()))));
        }
        return 0;
    }
}
