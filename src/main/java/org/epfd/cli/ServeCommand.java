package org.epfd.cli;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.console.internal.Access;
import org.epfd.console.internal.Console;
import org.epfd.database.Database;
import org.epfd.internal.MachineFault;
import org.epfd.schedule.JobFile;
import org.epfd.schedule.Service;
import org.jspecify.annotations.Nullable;
import org.quartz.SchedulerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description =
                "Runs the jobs of jobs/*.yaml on their schedules, carries out requests and, with --port, serves the console.",
        footer = "%nExample: EPFD_HOME=/var/lib/epfd epfd serve")
final class ServeCommand extends Subcommand {
    static final String LOOPBACK = "127.0.0.1";

    @Mixin
    private final Threads threads = new Threads();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Serves the console and the HTTP API on this port; 0 takes a free one.")
    private @Nullable Integer port;

    @Option(
            names = "--address",
            paramLabel = "ADDRESS",
            description =
                    "Where it listens (default: 127.0.0.1). Any but the loopback address needs TLS and OpenID Connect.")
    private @Nullable String address;

    @Override
    public Integer call() throws SchedulerException, ReflectiveOperationException {
        if (port == null && address != null) {
            throw new BadInputException("--address goes with --port");
        }
        serve(
                epfd(),
                threads,
                port == null ? null : Access.of(epfd().home, Objects.requireNonNullElse(address, LOOPBACK), port));
        return 0;
    }

    /** @param access absent if no port is to be opened */
    static void serve(Epfd epfd, Threads threads, @Nullable Access access)
            throws SchedulerException, ReflectiveOperationException {
        Home home = epfd.home;
        home.check();
        List<JobFile> jobs = JobFile.all(home);

        Stop stop = Signals.stop();
        try (Database database = Database.open(home);
                Examiner examiner = new Examiner(database, threads.countOrNone(home), stop, epfd::say)) {
            requireWritable("EPFD_HOME", home.folder());
            for (JobFile job : jobs) {
                if (!job.audit() && !Sources.external(home) && !Files.isDirectory(job.inbox())) {
                    requireWritable("the inbox", job.inbox());
                }
            }
            Service service = new Service(
                    home, database, examiner, max(1, threads.countOrNone(home)), jobs, stop, epfd.out, epfd::say);
            List<Console> consoles = new ArrayList<>();
            try {
                service.run(() -> {
                    if (access != null) {
                        consoles.add(open(
                                epfd,
                                database,
                                access,
                                jobs.stream()
                                        .filter(job -> !job.audit() && !Sources.external(home))
                                        .findFirst()
                                        .map(job -> new Console.Intake(job.inbox(), () -> service.fireNow(job)))
                                        .orElse(null)));
                    }
                    announce(epfd, jobs);
                });
            } finally {
                consoles.forEach(Console::close);
            }
        }
    }

    /** The token goes to the terminal alone, never to the log. */
    private static Console open(Epfd epfd, Database database, Access access, Console.@Nullable Intake intake) {
        Console console = new Console(epfd.home, database, access, intake);
        epfd.err.println("The console is at " + console.url());
        if (access.madeToken()) {
            epfd.err.println("Its token is " + access.token());
        }
        return console;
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

    private static void announce(Epfd epfd, List<JobFile> jobs) {
        if (jobs.stream().noneMatch(JobFile::audit)) {
            epfd.warn(List.of("This service runs no audit."));
        }
        if (jobs.stream().allMatch(JobFile::audit)) {
            epfd.warn(List.of("This service takes in no circulars, and renews no stale finding."));
        }
        jobs.forEach(job -> epfd.err.println("Serving job " + job.name() + ": " + job.cron() + ", " + job.zone()
                + (job.audit() || Sources.external(epfd.home) ? "" : ", inbox " + job.inbox())));
    }
}
