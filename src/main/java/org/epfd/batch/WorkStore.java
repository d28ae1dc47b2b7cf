package org.epfd.batch;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.epfd.Product;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.database.Fields;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.Results;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;

/** The tables of examinations in progress. Writing the same piece of work twice does no harm. */
final class WorkStore {

    /** @param costS the estimate of its time on one core */
    record Piece(int run, StepRange range, double costS, boolean done) {}

    record Item(String work, String requestHash, int notice, String provision, String startedAt) {}

    private static final RowMapper<Item> ITEM = (row, context) -> new Item(
            row.getString("work_id"),
            row.getString("request_hash"),
            row.getInt("ntc_id"),
            row.getString("provision"),
            row.getString("started_at"));

    private static final RowMapper<Piece> PIECE = (row, context) -> new Piece(
            row.getInt("run_no"),
            new StepRange(row.getLong("from_step"), row.getLong("to_step")),
            row.getDouble("cost_s"),
            row.getInt("done") == 1);

    private final Database database;
    private final Jdbi jdbi;

    WorkStore(Database database) {
        this.database = database;
        jdbi = database.jdbi();
    }

    /**
     * The id of the unfinished work on this very dossier, or else of new work. What was begun for the same request on other
     * inputs, or by another version, is dropped. The caller holds the request's lease.
     */
    String begin(Casework casework) {
        Dossier dossier = casework.dossier();
        String hash = dossier.index().hash();
        return database.inTurn(handle -> {
            handle.execute(
                    "DELETE FROM work_item WHERE request_hash = ? AND (dossier_hash <> ? OR product_version <> ?)",
                    dossier.requestHash(),
                    hash,
                    Product.version());
            return handle.select("SELECT work_id FROM work_item WHERE dossier_hash = ?", hash)
                    .mapTo(String.class)
                    .findFirst()
                    .orElseGet(() -> {
                        String work = UUID.randomUUID().toString();
                        dossier.store(handle);
                        Fields.insert(
                                handle,
                                "work_item",
                                List.of(new Fields()
                                        .put("work_id", work)
                                        .put("dossier_hash", hash)
                                        .put("request_hash", dossier.requestHash())
                                        .put("product_version", Product.version())
                                        .put("ntc_id", casework.request().notice())
                                        .put("provision", casework.request().provision())
                                        .put(
                                                "started_at",
                                                Instant.now()
                                                        .truncatedTo(ChronoUnit.SECONDS)
                                                        .toString())));
                        return work;
                    });
        });
    }

    /** For a process that joins the work. */
    Dossier dossier(String work) {
        String hash =
                jdbi.withHandle(handle -> handle.select("SELECT dossier_hash FROM work_item WHERE work_id = ?", work)
                        .mapTo(String.class)
                        .one());
        return Dossier.open(hash, new Contents(jdbi)::get);
    }

    /** Oldest first. */
    List<Item> items() {
        return jdbi.withHandle(handle -> handle.select("SELECT * FROM work_item ORDER BY started_at")
                .map(ITEM)
                .list());
    }

    StoredRuns storedRuns() {
        return new StoredRuns(jdbi);
    }

    Map<Integer, Placement> placements(String work) {
        return jdbi
                .withHandle(handle -> Fields.select(handle, "SELECT * FROM work_run WHERE work_id = ?", work))
                .stream()
                .collect(Collectors.toMap(row -> row.integer("run_no"), Placement::of));
    }

    /** All of the runs, or none. */
    void place(String work, List<Integer> runs, Placement placement) {
        jdbi.useTransaction(handle -> runs.forEach(run -> {
            handle.execute("DELETE FROM work_run WHERE work_id = ? AND run_no = ?", work, run);
            Fields.insert(
                    handle,
                    "work_run",
                    List.of(placement.fields().put("work_id", work).put("run_no", run)));
        }));
    }

    List<Piece> pieces(String work) {
        return jdbi.withHandle(handle -> handle.select("""
                SELECT run_no, from_step, to_step, cost_s, CASE WHEN tally IS NULL THEN 0 ELSE 1 END AS done
                FROM work_range WHERE work_id = ? ORDER BY run_no, from_step""", work).map(PIECE).list());
    }

    void cut(String work, List<Piece> pieces) {
        jdbi.useTransaction(handle -> Fields.insert(
                handle,
                "work_range",
                pieces.stream()
                        .map(piece -> new Fields()
                                .put("work_id", work)
                                .put("run_no", piece.run)
                                .put("from_step", piece.range.from())
                                .put("to_step", piece.range.to())
                                .put("cost_s", piece.costS))
                        .toList()));
    }

    void record(String work, int run, StepRange range, Tally tally) {
        byte[] bytes = TallyCodec.encode(tally);
        jdbi.useHandle(handle -> handle.execute(
                "UPDATE work_range SET tally = ? WHERE work_id = ? AND run_no = ? AND from_step = ?",
                bytes,
                work,
                run,
                range.from()));
    }

    /** The sum of a run's finished ranges. */
    Tally tally(String work, int run) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT tally FROM work_range WHERE work_id = ? AND run_no = ? AND tally IS NOT NULL",
                        work,
                        run)
                .setFetchSize(16)
                .mapTo(byte[].class)
                .map(TallyCodec::decode)
                .withStream(tallies -> tallies.reduce(Tally::plus))
                .orElseThrow(() -> new IllegalStateException("run " + run + " has no finished range")));
    }

    /** Stores the result and drops the work in one transaction, so that there is exactly one of the two. */
    void finish(String work, Dossier dossier, Examination examination) {
        jdbi.useTransaction(handle -> {
            if (handle.execute("DELETE FROM work_item WHERE work_id = ?", work) != 1) {
                throw new IllegalStateException("another process has finished this examination");
            }
            Results.add(handle, examination, work, dossier.index().hash(), dossier.hashes());
        });
    }

    void abandon(String work) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM work_item WHERE work_id = ?", work));
    }
}
