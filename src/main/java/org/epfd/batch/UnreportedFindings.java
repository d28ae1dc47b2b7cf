package org.epfd.batch;

import java.util.List;
import java.util.Objects;
import org.epfd.results.Summary.Line;
import org.epfd.results.Summary.Outcome;
import org.jdbi.v3.core.Jdbi;

/** What the weekly job has yet to tell: findings with no report, and faults that no record holds. */
record UnreportedFindings(Jdbi jdbi) {

    /** From here on every finding is owed a report, however the job ends. The caller holds the job's lease. */
    void begin() {
        jdbi.useHandle(handle -> handle.execute("""
                INSERT INTO unreported (after_exam_id)
                SELECT exam_id FROM chain_head WHERE NOT EXISTS (SELECT 1 FROM unreported)"""));
    }

    /** Those in force that were made since, by this attempt or by one that was broken off or could not write. */
    List<Line> findings() {
        return jdbi.withHandle(handle -> handle.select("""
                        SELECT e.ntc_id, e.provision, e.exam_id, e.verdict FROM examination e
                        WHERE e.exam_id > (SELECT MIN(after_exam_id) FROM unreported) AND e.kind = 'finding'
                        AND NOT EXISTS (SELECT 1 FROM examination n WHERE n.ntc_id = e.ntc_id
                            AND n.provision = e.provision AND n.kind = 'finding' AND n.exam_id > e.exam_id)
                        ORDER BY e.exam_id""")
                .map((row, context) ->
                        new Line(row.getInt(1), row.getString(2), row.getLong(3), Outcome.EXAMINED, row.getString(4)))
                .list());
    }

    void reported() {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM unreported"));
    }

    /** False for a fault that is the last thing on record for its notice. */
    boolean news(Line line) {
        if (line.notice() == null || line.examination() != null) {
            return true;
        }
        return jdbi.withHandle(handle -> handle.select("""
                        SELECT outcome, detail FROM circular_line
                        WHERE ntc_id = ? AND (provision IS NULL OR ? IN (provision, ''))
                        ORDER BY circular_no DESC, seq_no DESC""", line.notice(), Objects.toString(line.provision(), ""))
                .setMaxRows(1)
                .map((row, context) -> !row.getString(1).equals(line.outcome().name())
                        || !row.getString(2).equals(line.detail()))
                .findFirst()
                .orElse(true));
    }
}
