package org.epfd.batch;

import static java.lang.Math.min;

import java.nio.file.Files;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.circular.ExternalSrs;
import org.epfd.circular.Import;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Progress;
import org.epfd.internal.MachineFault;
import org.epfd.results.Circulars;
import org.epfd.results.Results;
import org.epfd.results.Summary;
import org.epfd.results.Summary.Line;
import org.epfd.results.Summary.Outcome;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.RecordWording;
import org.epfd.srs.Srs;
import org.epfd.srs.SrsStore;
import org.epfd.text.Document;
import org.epfd.text.internal.FileNames;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.job.builder.JobBuilder;

/**
 * The weekly Batch job: import, then every examination called for. Only one runs on a database at a time.
 *
 * @param reports writes the reports of a circular
 * @param peakOnly whether findings under 9.7A and 9.7B are made of the peak alone
 */
public record CircularJob(
        Home home,
        Database database,
        Examiner examiner,
        List<String> provisions,
        Progress progress,
        Stop stop,
        Consumer<Summary> reports,
        boolean peakOnly) {
    public CircularJob(
            Home home,
            Database database,
            Examiner examiner,
            List<String> provisions,
            Progress progress,
            Stop stop,
            Consumer<Summary> reports) {
        this(home, database, examiner, provisions, progress, stop, reports, false);
    }

    private static final String NAME = "circular";
    private static final int LONGEST_NAME = 255;

    /** Whether its content has been through. Findings may be stale all the same. */
    public boolean known(Path circular) {
        return known(circular, Circular.hash(circular));
    }

    /** For a caller that has its hash. */
    public boolean known(Path circular, String hash) {
        return new Circulars(database.jdbi()).known(name(circular), hash, provisions);
    }

    /** Of a circular that is known, only what has gone stale is examined. */
    public Summary process(Path circular) {
        return process(circular, false);
    }

    /** @param force reads it even if it is known */
    public Summary process(Path circular, boolean force) {
        return alone(() -> {
            String hash = Circular.hash(circular);
            if (!force && known(circular, hash)) {
                return summary(name(circular), hash, stale(false).lines());
            }
            List<Line> lines = new ArrayList<>();
            List<Integer> notices = new ArrayList<>();
            run(
                    () -> notices.addAll(load(circular, hash, lines)),
                    () -> lines.addAll(round(new SrsStore(database)).examine(notices)));
            return recorded(summary(name(circular), hash, withUnreported(lines)));
        });
    }

    /**
     * Examines again whatever is stale.
     *
     * @param repeatRefusals whether to list a refusal that is already on record
     */
    public Summary refresh(boolean repeatRefusals) {
        return alone(() -> stale(repeatRefusals));
    }

    private Summary stale(boolean repeatRefusals) {
        try (Srs srs = Sources.open(home, database)) {
            return changes(RecordWording.STALE, round(srs).examine(List.of()), repeatRefusals);
        }
    }

    /** With EPFD_SRS_URL: the notices that are new or changed there, and whatever is stale. */
    public Summary pull() {
        return alone(() -> {
            try (ExternalSrs srs = (ExternalSrs) Sources.open(home, database)) {
                List<Line> lines = new ArrayList<>();
                Set<Integer> notices = new TreeSet<>();
                run(
                        () -> notices.addAll(srs.notices()),
                        () -> lines.addAll(round(srs).examine(notices)));
                return changes("SRS database", lines, true);
            }
        });
    }

    /** Work that belongs to no circular is recorded only if it has something new to say. */
    private Summary changes(String name, List<Line> found, boolean repeatRefusals) {
        List<Line> lines = withUnreported(found.stream()
                .filter(line -> line.outcome() != Outcome.UNCHANGED && line.outcome() != Outcome.SKIPPED)
                .filter(line -> repeatRefusals || line.outcome() != Outcome.REFUSED || untold().news(line))
                .toList());
        Summary summary = summary(name, Document.of(lines.toString()).hash(), lines);
        if (lines.stream().anyMatch(untold()::news)) {
            return recorded(summary);
        }
        untold().reported();
        return summary;
    }

    private List<Line> withUnreported(List<Line> lines) {
        Set<@Nullable Long> listed = lines.stream().map(Line::examination).collect(Collectors.toSet());
        return Stream.concat(
                        lines.stream(),
                        untold().findings().stream().filter(line -> !listed.contains(line.examination())))
                .toList();
    }

    private UnreportedFindings untold() {
        return new UnreportedFindings(database.jdbi());
    }

    /** Faulty limits or settings would refuse every notice, and the circular would then count as done. */
    private Summary alone(Supplier<Summary> work) {
        home.check();
        return Outages.ride(() -> examiner.holding(NAME, "the weekly job", () -> {
            stop.check();
            untold().begin();
            return work.get();
        }));
    }

    private void run(Runnable load, Runnable examine) {
        Jobs jobs = examiner.jobs;
        jobs.forgetOld();
        jobs.run(
                new JobBuilder(NAME, jobs.repository)
                        .start(Jobs.step(jobs.repository, "import", execution -> load.run()))
                        .next(Jobs.step(jobs.repository, "examinations", execution -> Jobs.apart(examine)))
                        .build(),
                NAME);
    }

    private List<Integer> load(Path path, String hash, List<Line> lines) {
        try (Circular circular = Circular.read(List.of(path))) {
            requireUnchanged(path, hash);
            Import done = Import.of(circular, database);
            done.rejected()
                    .forEach((notice, faults) ->
                            lines.add(new Line(notice, null, null, Outcome.REFUSED, String.join("\n", faults))));
            done.warnings().forEach(warning -> examiner.say.accept("warning: " + warning));
            done.outdated()
                    .forEach(notice -> lines.add(
                            new Line(notice, null, null, Outcome.SKIPPED, "A later form of the notice is stored.")));
            return Stream.concat(done.notices().stream(), done.outdated().stream())
                    .sorted()
                    .toList();
        } catch (BadInputException e) {
            requireUnchanged(path, hash);
            lines.add(new Line(null, null, null, Outcome.REFUSED, e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            lines.add(unfinished("it could not be imported", e));
        }
        return List.of();
    }

    /** What was read must not go on record under the hash of something else. */
    private static void requireUnchanged(Path path, String hash) {
        if (!Files.exists(path) || !Circular.hash(path).equals(hash)) {
            throw new MachineFault(path + ": it changed while it was being read; try again once it is whole", null);
        }
    }

    private static Line unfinished(String what, Throwable failure) {
        if (failure instanceof RuntimeException thrown
                && (thrown instanceof CancellationException || Outages.caused(thrown))) {
            throw thrown;
        }
        LoggerFactory.getLogger(CircularJob.class).error("The weekly job is not finished: {}", what, failure);
        return new Line(null, null, null, Outcome.FAILED, what + ": " + Failures.describe(failure));
    }

    private DueExaminations round(Srs srs) {
        List<Provision> wanted = Provision.OF_FINDINGS.stream()
                .filter(provision -> provisions.contains(provision.label()))
                .toList();
        return new DueExaminations(home, srs, new Results(database.jdbi()), examiner, wanted, progress, peakOnly);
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
        boolean reported = false;
        try {
            reports.accept(summary);
            reported = true;
        } catch (RuntimeException | OutOfMemoryError e) {
            lines.add(unfinished("the reports could not be written", e));
        }
        Summary whole = summary(summary.name(), summary.hash(), lines);
        new Circulars(database.jdbi()).add(whole);
        if (reported) {
            untold().reported();
        }
        return whole;
    }

    private static String name(Path circular) {
        String name = FileNames.name(circular);
        return name.substring(0, min(LONGEST_NAME, name.length()));
    }
}
