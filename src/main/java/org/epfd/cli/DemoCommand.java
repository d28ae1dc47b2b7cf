package org.epfd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Circular;
import org.epfd.circular.Import;
import org.epfd.circular.Scratch;
import org.epfd.config.Home;
import org.epfd.console.internal.Access;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Request;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.TextTable;
import org.epfd.results.Results;
import org.epfd.srs.SrsStore;
import org.jspecify.annotations.Nullable;
import org.quartz.SchedulerException;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "demo",
        description = "Imports the sample circular and examines its small notices.",
        footer = "%nExample: epfd demo")
final class DemoCommand extends Subcommand {
    @Parameters(paramLabel = "NTC_ID", arity = "0..*", description = "Other notices of the sample to examine instead.")
    private List<Integer> notices = new ArrayList<>();

    @Mixin
    private final Threads threads = new Threads();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Then serves the console on this port, until it is stopped.")
    private @Nullable Integer port;

    @Override
    public Integer call() throws IOException, SchedulerException, ReflectiveOperationException {
        Home home = epfd().home;
        Access access = port == null ? null : Access.of(home, ServeCommand.LOOPBACK, port);
        PrintWriter out = epfd().out;
        try (Scratch sample = new Scratch();
                Database database = Database.open(home)) {
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath:examples/weekly/**/*.*")) {
                Files.write(
                        sample.folder().resolve(Objects.requireNonNull(file.getFilename())),
                        file.getContentAsByteArray());
            }
            try (Circular circular = Circular.read(List.of(sample.folder()))) {
                out.println("Imported the sample circular: "
                        + Import.of(circular, database).notices().size() + " invented notices.");
            }
            long last = 0;
            try (Examiner examiner = new Examiner(database, threads.count(), new Stop(), epfd()::say)) {
                for (int notice : notices.isEmpty() ? List.of(926500003, 926500004, 926500010) : notices) {
                    Dossier dossier = new Dossiers(home, new SrsStore(database))
                            .gather(Request.finding(notice, Request.ARTICLE_22, home.settings()));
                    last = examiner.examine(new Casework(dossier), epfd().progress());
                    out.println();
                    epfd().print(new Results(database.jdbi()).get(last), null, false);
                }
            }
            new DocketReader(home, database).inForce(null); // So that the view has them as reviewed.
            out.println();
            out.println("The results are stored in " + home.folder() + ". Next, try:");
            TextTable next = new TextTable("command", "shows");
            next.row("epfd show " + last, "each point of each limit, and what the examination was made from");
            next.row("epfd report " + last, "a page with charts, to read or print");
            next.row("epfd explain " + last + " 1", "the satellites that made the peak of its first run");
            next.row("epfd plan 926500001", "the runs of a larger notice");
            next.row("epfd examine 926500001", "its verdict");
            next.row("epfd --help", "all commands");
            next.print(out, "  ");
        }
        if (access != null) {
            out.flush();
            ServeCommand.serve(epfd(), threads, access);
        }
        return 0;
    }
}
