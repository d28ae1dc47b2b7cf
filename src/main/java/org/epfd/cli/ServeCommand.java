package org.epfd.cli;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.internal.MachineFault;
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
        if (jobs.isEmpty()) {
            throw new BadInputException("jobs: every job has 'enabled: false', so there is nothing to serve");
        }
        Stop stop = Signals.stop();
        try (Database database = Database.open(home);
                Examiner examiner = new Examiner(database, threads.countOrNone(home), stop, epfd()::say)) {
            requireWritable("EPFD_HOME", home.folder());
            for (JobFile job : jobs) {
                if (!job.audit() && !Sources.external(home) && !Files.isDirectory(job.inbox())) {
                    requireWritable("the inbox", job.inbox());
                }
            }
            new Service(
                            home,
                            database,
                            examiner,
                            max(1, threads.countOrNone(home)),
                            jobs,
                            stop,
                            epfd().out,
                            epfd()::say)
                    .run(() -> announce(jobs));
        }
        return 0;
    }

    /** Better now than at the first firing, which may be a week away. */
    private static void requireWritable(String what, Path folder) {
        try {
            Files.createDirectories(folder);
            folder.getFileSystem().provider().checkAccess(folder, AccessMode.WRITE);
        } catch (IOException e) {
            throw MachineFault.inOwnFolder(what, folder, e);
        }
    }

    private void announce(List<JobFile> jobs) {
        if (jobs.stream().noneMatch(JobFile::audit)) {
            epfd().warn(List.of("This service runs no audit."));
        }
        if (jobs.stream().allMatch(JobFile::audit)) {
            epfd().warn(List.of("This service takes in no circulars, and renews no stale finding."));
        }
        jobs.forEach(job -> epfd().err
                .println("Serving job " + job.name() + ": " + job.cron() + ", " + job.zone()
                        + (job.audit() || Sources.external(epfd().home) ? "" : ", inbox " + job.inbox())));
    }
}
