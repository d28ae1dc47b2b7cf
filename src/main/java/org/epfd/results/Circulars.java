package org.epfd.results;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.database.Fields;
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
        List<Fields> done = jdbi.withHandle(handle -> Fields.select(handle, """
                SELECT * FROM circular c WHERE (circular_name = ? OR content_hash = ?)
                AND NOT EXISTS (SELECT 1 FROM circular_line l WHERE l.circular_no = c.circular_no AND l.outcome = 'FAILED')
                ORDER BY circular_no""", name, hash));
        boolean latest = done.stream()
                .filter(row -> row.text("circular_name").equals(name))
                .reduce((earlier, later) -> later)
                .map(row -> row.text("content_hash").equals(hash))
                .orElse(true);
        return latest
                && done.stream()
                        .filter(row -> row.text("content_hash").equals(hash))
                        .flatMap(row -> Stream.of(row.text("provisions").split(" ", -1)))
                        .toList()
                        .containsAll(provisions);
    }

    /** The caller holds the weekly job's lease. */
    public void add(Summary summary) {
        jdbi.useTransaction(handle -> {
            int number = handle.select("SELECT COALESCE(MAX(circular_no), 0) + 1 FROM circular")
                    .mapTo(int.class)
                    .one();
            Fields.insert(
                    handle,
                    "circular",
                    List.of(new Fields()
                            .put("circular_no", number)
                            .put("circular_name", summary.name())
                            .put("content_hash", summary.hash())
                            .put("provisions", String.join(" ", summary.provisions()))
                            .put("finished_at", summary.finished().toString())));
            Fields.insert(
                    handle,
                    "circular_line",
                    IntStream.range(0, summary.lines().size())
                            .mapToObj(i -> {
                                Summary.Line line = summary.lines().get(i);
                                return new Fields()
                                        .put("circular_no", number)
                                        .put("seq_no", i + 1)
                                        .put("ntc_id", line.notice())
                                        .put("provision", line.provision())
                                        .put("exam_id", line.examination())
                                        .put("outcome", line.outcome().name())
                                        .put("detail", line.detail());
                            })
                            .toList());
        });
    }

    /** Oldest first. */
    public List<Summary> latest(int count) {
        return jdbi.withHandle(handle -> Fields.select(
                        handle,
                        "SELECT * FROM circular WHERE circular_no > (SELECT MAX(circular_no) FROM circular) - ? ORDER BY circular_no",
                        count)
                .stream()
                .map(row -> new Summary(
                        row.text("circular_name"),
                        row.text("content_hash"),
                        List.of(row.text("provisions").split(" ", -1)),
                        lines(handle, row.integer("circular_no")),
                        Instant.parse(row.text("finished_at"))))
                .toList());
    }

    private static List<Summary.Line> lines(Handle handle, int number) {
        return Fields.select(handle, "SELECT * FROM circular_line WHERE circular_no = ? ORDER BY seq_no", number)
                .stream()
                .map(row -> new Summary.Line(
                        row.optionalInteger("ntc_id"),
                        row.has("provision") ? row.text("provision") : null,
                        row.has("exam_id") ? row.whole("exam_id") : null,
                        Summary.Outcome.valueOf(row.text("outcome")),
                        row.text("detail")))
                .toList();
    }
}
