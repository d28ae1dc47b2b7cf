package org.epfd.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.Product;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Progress;
import org.epfd.report.ExaminationJson;
import org.epfd.report.ExaminationText;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.AlteredResultException;
import org.epfd.text.internal.FileNames;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "epfd",
        description = "Examines non-GSO satellite filings against the epfd limits, by Rec. ITU-R S.1503.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Epfd.Version.class,
        sortOptions = false,
        footer = "%nExample: epfd demo",
        subcommands = {
            DemoCommand.class,
            ImportCommand.class,
            ValidateCommand.class,
            PlanCommand.class,
            ExamineCommand.class,
            ResultsCommand.class,
            ShowCommand.class,
            ReportCommand.class,
            ExplainCommand.class,
            CircularCommand.class,
            RefreshCommand.class,
            RequestCommand.class,
            RequestsCommand.class,
            NoteCommand.class,
            ServeCommand.class,
            WorkerCommand.class,
            StatusCommand.class,
            AuditCommand.class,
            DbCommand.class,
            ExportResultsCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            AggregateCommand.class,
            ModificationCommand.class,
            EditionsCommand.class,
            MaskCommand.class,
            StaticEpfdCommand.class,
            HeoSeparationCommand.class,
            CompletionCommand.class
        })
public final class Epfd {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int DISCREPANCY = 3;

    final Home home;
    final PrintWriter out;
    final PrintWriter err;

    Epfd(Home home, PrintWriter out, PrintWriter err) {
        this.home = home;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        // ASCII is what a process gets when nobody has chosen, as under cron.
        Charset charset = Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : Charset.defaultCharset();
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset));
        Home home = new Home(System.getenv());
        try {
            System.setProperty("epfd.logs", home.folder().resolve("logs").toString());
        } catch (InvalidPathException e) {
            System.err.println("epfd: EPFD_HOME: " + Failures.describe(e));
            System.exit(FAILED);
        }
        System.exit(run(
                home,
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                FileNames.arguments(arguments)));
    }

    /** Returns the exit status. */
    public static int run(Home home, PrintWriter out, PrintWriter err, String... arguments) {
        // Digits, and the case of letters, are the same for every user, in the libraries too.
        Locale.setDefault(Locale.ROOT);
        Epfd epfd = new Epfd(home, out, err);
        try {
            return new CommandLine(epfd)
                    .registerConverter(Path.class, FileNames::path)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, given) -> {
                        err.println("epfd: " + e.getMessage());
                        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
                        err.println(
                                "Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                        return BAD_INPUT;
                    })
                    .setExecutionExceptionHandler((e, command, parsed) -> epfd.failed(e))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            epfd.say(Failures.describe(e));
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int failed(Exception e) {
        if (e instanceof BadInputException refused) {
            refuse(refused.getMessage().lines().toList());
            return BAD_INPUT;
        }
        if (e instanceof AlteredResultException) {
            say(Objects.toString(e.getMessage()));
            return DISCREPANCY;
        }
        LoggerFactory.getLogger(Epfd.class).error("The command failed", e);
        say(Failures.describe(e));
        if (Files.isWritable(home.folder().resolve("logs"))) {
            err.println("The details are in " + home.folder().resolve("logs"));
        }
        return FAILED;
    }

    void say(String line) {
        err.println("epfd: " + TextTable.printable(line));
        err.flush();
    }

    void refuse(List<String> faults) {
        faults.forEach(this::say);
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("Warning: " + TextTable.printable(warning)));
    }

    Examination examination(long id) {
        try (Database database = Database.open(home)) {
            return Outages.ride(() -> new Results(database.jdbi()).get(id));
        }
    }

    Progress progress() {
        return new ProgressBar(err, Boolean.getBoolean("epfd.terminal"), () -> System.nanoTime() / 1_000_000);
    }

    /** The result on standard output, and its warnings on standard error. */
    void print(Examination examination, @Nullable Changes changes, boolean json) {
        warn(examination.warnings());
        if (json) {
            out.println(Json.write(ExaminationJson.full(examination, changes)));
        } else {
            new ExaminationText(out).overview(examination);
        }
    }

    void print(Json study, boolean json) {
        if (json) {
            out.println(Json.write(study));
        } else {
            study.printFlat(out);
        }
    }

    void wrote(Collection<Path> files, Json subject, boolean json) {
        if (json) {
            out.println(Json.write(
                    subject.put("files", files.stream().map(Path::toString).toList())));
        } else {
            files.forEach(file -> out.println("Wrote " + file));
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"epfd " + Product.version()};
        }
    }
}
