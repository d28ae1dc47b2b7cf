package org.epfd.results;

import java.nio.file.Path;
import org.epfd.Cli;
import org.epfd.Sketch;

/**
 * Fills a home with 100,000 examinations, for timing the docket and the console: ten findings each of 10,000 stations, or
 * as many stations as the second argument says. They are copies of one real finding, so their hashes do not hold.
 */
public final class DocketBenchmark {
    private static final int EXAMINATIONS = 100_000;

    private DocketBenchmark() {}

    public static void main(String[] arguments) {
        Cli cli = new Cli(Path.of(arguments[0]));
        int notices = arguments.length > 1 ? Integer.parseInt(arguments[1]) : EXAMINATIONS / 10;
        cli.ok("import", Sketch.station(1, 10).write(cli.home.folder().resolve("in")));
        cli.ok("examine 1 --provision 9.7A");
        String copies = ", SYSTEM_RANGE(2, " + EXAMINATIONS + ") r";
        cli.execute("""
                INSERT INTO examination (exam_id, ntc_id, ntc_name, provision, kind, verdict, omissions, searched_notices, latest_circular, settings,
                    dossier_hash, product_version, examined_by, examined_at, work_id, table_hashes, previous_hash, row_hash)
                SELECT r.x, 1 + MOD(r.x, %d), 'STATION ' || r.x, provision, kind, verdict, omissions, searched_notices, latest_circular, settings,
                    dossier_hash, product_version, examined_by, examined_at, work_id, table_hashes, previous_hash, row_hash FROM (SELECT * FROM examination WHERE exam_id = 1) e""".formatted(notices) + copies);
        cli.execute(
                "INSERT INTO exam_warning SELECT r.x, 0, 1, 'A warning of the usual length, which the JSON of the docket has to carry.' FROM chain_head"
                        + copies);
        cli.execute("""
                INSERT INTO finding_state (exam_id, ntc_id, provision, revision, basis, wic_no)
                SELECT e.exam_id, e.ntc_id, e.provision, s.revision, s.basis, s.wic_no FROM examination e, (SELECT * FROM finding_state WHERE exam_id = 1) s
                WHERE e.exam_id > 1 AND e.exam_id > """ + (EXAMINATIONS - notices));
        cli.execute("UPDATE chain_head SET exam_id = " + EXAMINATIONS);
        System.out.println(cli.ok("status"));
    }
}
