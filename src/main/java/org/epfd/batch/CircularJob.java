package org.epfd.batch;

import static java.lang.Math.min;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.circular.ExternalSrs;
import org.epfd.circular.Import;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.Secrets;
import org.epfd.examination.Progress;
import org.epfd.results.Circulars;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.epfd.results.Summary.Line;
import org.epfd.results.Summary.Outcome;
import org.epfd.srs.Srs;
import org.epfd.srs.SrsStore;
import org.epfd.text.Document;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.job.builder.JobBuilder;

/**
 * The weekly Batch job: import, then every examination called for. Only one runs on a database at a time.
 *
 * @param reports writes the reports of a circular
 */
public record CircularJob(
        Home home,
        Database database,
        Examiner examiner,
        List<String> provisions,
        Progress progress,
        Stop stop,
        Consumer<Summary> reports) {
    private static final String NAME = "circular";
    private static final int LONGEST_NAME = 255;

    /** Whether there is nothing to do for it. */
    public boolean known(Path circular) {
        return new Circulars(database.jdbi()).known(name(circular), Circular.hash(circular), provisions);
    }

    public Summary process(Path circular) {
        return alone(() -> {
            String hash = Circular.hash(circular);
            if (new Circulars(database.jdbi()).known(name(circular), hash, provisions)) {
                return summary(name(circular), hash, List.of());
            }
            List<Line> lines = new ArrayList<>();
            List<Integer> notices = new ArrayList<>();
            run(
                    () -> notices.addAll(load(circular, lines)),
                    () -> lines.addAll(round(new SrsStore(database)).examine(notices)));
            return recorded(summary(name(circular), hash, lines));
        });
    }

    /** With EPFD_SRS_URL: the notices that are new or changed there. */
    public Summary pull() {
        return alone(() -> {
            try (ExternalSrs srs = (ExternalSrs) Sources.open(home, database)) {
                List<Line> lines = new ArrayList<>();
                Set<Integer> notices = new TreeSet<>();
                run(
                        () -> notices.addAll(srs.notices()),
                        () -> lines.addAll(round(srs).examine(notices)));
                lines.removeIf(line -> line.outcome() == Outcome.UNCHANGED || line.outcome() == Outcome.SKIPPED);
                Summary summary =
                        summary("SRS database", Document.of(lines.toString()).hash(), lines);
                return lines.isEmpty()
                                || new Circulars(database.jdbi()).known(summary.name(), summary.hash(), provisions)
                        ? summary
                        : recorded(summary);
            }
        });
    }

    /** Faulty limits or settings would refuse every notice, and the circular would then count as done. */
    private Summary alone(Supplier<Summary> work) {
        home.check();
        return Outages.ride(() -> database.leases().holding(NAME, stop::check, work));
    }

    private void run(Runnable load, Runnable examine) {
        Jobs jobs = examiner.jobs;
        jobs.run(
                new JobBuilder(NAME, jobs.repository)
                        .start(Jobs.step(jobs.repository, "import", execution -> load.run()))
                        .next(Jobs.step(jobs.repository, "examinations", execution -> Jobs.apart(examine)))
                        .build(),
                NAME);
    }

    private List<Integer> load(Path path, List<Line> lines) {
        try (Circular circular = Circular.read(List.of(path))) {
            Import done = Import.of(circular, database);
            done.rejected()
                    .forEach((notice, faults) ->
                            lines.add(new Line(notice, null, null, Outcome.REFUSED, String.join("\n", faults))));
            return done.notices();
        } catch (BadInputException e) {
            lines.add(new Line(null, null, null, Outcome.REFUSED, e.getMessage()));
            return List.of();
        }
    }

    private Round round(Srs srs) {
        return new Round(home, srs, new Results(database.jdbi()), examiner, provisions, progress);
    }

    private Summary summary(String name, String hash, List<Line> lines) {
        List<Line> sorted = lines.stream()
                .sorted(Comparator.comparing(line -> Objects.requireNonNullElse(line.notice(), 0)))
                .toList();
        return new Summary(name, hash, provisions, sorted, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    /** The reports come first, so that a circular without them does not count as done. */
    private Summary recorded(Summary summary) {
        List<Line> lines = new ArrayList<>(summary.lines());
        try {
            reports.accept(summary);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof CancellationException || Outages.caused(e)) {
                throw e;
            }
            LoggerFactory.getLogger(CircularJob.class).error("The reports could not be written", e);
            lines.add(new Line(
                    null,
                    null,
                    null,
                    Outcome.FAILED,
                    "the reports could not be written: " + Secrets.hidden(String.valueOf(e.getMessage()))));
        }
        Summary whole = summary(summary.name(), summary.hash(), lines);
        new Circulars(database.jdbi()).add(whole);
        return whole;
    }

    private static String name(Path circular) {
        String name = Objects.toString(circular.toAbsolutePath().normalize().getFileName(), "/");
        return name.substring(0, min(LONGEST_NAME, name.length()));
    }
}
