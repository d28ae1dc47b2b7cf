package org.epfd.results;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.epfd.results.internal.JobRecord;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The record of the circulars that the weekly job has been through. */
public final class Circulars {
    private final Jdbi jdbi;

    public Circulars(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /**
     * Whether this content needs no work: it has been through under these provisions, and is not a return to an earlier
     * content of the same name.
     */
    public boolean known(String name, String hash, List<String> provisions) {
        List<JobRecord.Head> done = jdbi.withHandle(handle -> JobRecord.heads(handle, """
                (circular_name = ? OR content_hash = ?) AND NOT EXISTS
                (SELECT 1 FROM circular_line l WHERE l.circular_no = c.circular_no AND l.outcome = 'FAILED')""", name, hash));
        boolean latest = done.stream()
                .filter(row -> row.circularName().equals(name))
                .reduce((earlier, later) -> later)
                .map(row -> row.contentHash().equals(hash))
                .orElse(true);
        return latest
                && done.stream()
                        .filter(row -> row.contentHash().equals(hash))
                        .flatMap(row -> provisions(row).stream())
                        .toList()
                        .containsAll(provisions);
    }

    /** Appends to the chain, unless it is one more attempt that failed just as the last. The caller holds the job's lease. */
    public void add(Summary summary) {
        jdbi.useTransaction(handle -> {
            List<JobRecord.Head> attempts =
                    JobRecord.heads(handle, "circular_name = ? AND content_hash = ?", summary.name(), summary.hash());
            if (summary.has(Summary.Outcome.FAILED)
                    && !attempts.isEmpty()
                    && summary(handle, attempts.get(attempts.size() - 1))
                            .lines()
                            .equals(summary.lines())) {
                return;
            }
            int number = handle.select("SELECT COALESCE(MAX(circular_no), 0) + 1 FROM circular")
                    .mapTo(int.class)
                    .one();
            List<JobRecord.Line> lines = new ArrayList<>();
            summary.lines()
                    .forEach(line -> lines.add(new JobRecord.Line(
                            number,
                            lines.size() + 1,
                            line.notice(),
                            line.provision(),
                            line.examination(),
                            line.outcome().name(),
                            // PostgreSQL cannot store it, and a refusal may quote one from a damaged file.
                            line.detail().replace('\0', '?'))));
            JobRecord.Head head = new JobRecord.Head(
                    number,
                    summary.name(),
                    summary.hash(),
                    String.join(" ", summary.provisions()),
                    summary.finished().toString());
            new JobRecord(head, lines).insert(handle);
        });
    }

    /** Oldest first. */
    public List<Summary> latest(int count) {
        return jdbi.withHandle(handle ->
                JobRecord.heads(handle, "circular_no > (SELECT MAX(circular_no) FROM circular) - ?", count).stream()
                        .map(head -> summary(handle, head))
                        .toList());
    }

    private static Summary summary(Handle handle, JobRecord.Head head) {
        List<Summary.Line> lines = JobRecord.of(handle, head).lines().stream()
                .map(row -> new Summary.Line(
                        row.ntcId(),
                        row.provision(),
                        row.examId(),
                        Summary.Outcome.valueOf(row.outcome()),
                        row.detail()))
                .toList();
        return new Summary(
                head.circularName(), head.contentHash(), provisions(head), lines, Instant.parse(head.finishedAt()));
    }

    private static List<String> provisions(JobRecord.Head head) {
        return List.of(head.provisions().split(" ", -1));
    }
}
