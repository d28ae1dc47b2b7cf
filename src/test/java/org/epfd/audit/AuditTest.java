package org.epfd.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Samples;
import org.epfd.database.Database;
import org.epfd.database.Fields;
import org.epfd.results.Chain;
import org.epfd.results.ResultRows;
import org.epfd.results.Results;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test tampers with its own copy of one database: two findings under 9.7B and a study under Article 22. */
class AuditTest {
    @TempDir
    static Path original;

    private static String head;

    @TempDir
    Path home;

    private Cli cli;

    @BeforeAll
    static void examine() {
        Cli cli = new Cli(original);
        cli.ok("import", Samples.WEEKLY);
        cli.ok("examine 926500004 --provision 9.7B");
        cli.ok("examine 926500004 --table 22-1B --dish 1 --bandwidth 40");
        cli.ok("examine 926500004 --provision 9.7B");
        head = cli.json("audit").get("head").asString();
    }

    @BeforeEach
    void copy() throws IOException {
        Files.copy(original.resolve("epfd.mv.db"), home.resolve("epfd.mv.db"));
        cli = new Cli(home);
    }

    private void tamper(String script) {

        cli.query(handle -> {
            handle.execute("SET REFERENTIAL_INTEGRITY FALSE");
            Stream.of(script.split(";", -1))
                    .forEach(sql -> assertThat(handle.execute(sql)).as(sql).isPositive());
            return 0;
        });
    }

    private String discrepancy(String command) {
        Cli.Outcome outcome = cli.run(command);
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isEqualTo(3);
        return outcome.out();
    }

    /** As a forger who knows the scheme would: makes the hashes fit again from this examination on. */
    private void reseal(long from) {
        try (Database database = Database.open(cli.home)) {
            Results results = new Results(database.jdbi());
            String previous = results.rows(from - 1).rows("examination").get(0).text("row_hash");
            for (long id = from; id <= 3; id++) {
                ResultRows rows = results.rows(id);
                previous = Chain.seal(rows, previous);
                Fields row = rows.rows("examination").get(0);
                database.jdbi().useHandle(handle -> {
                    handle.execute(
                            "UPDATE examination SET table_hashes = ?, previous_hash = ?, row_hash = ? WHERE exam_id = ?",
                            row.text("table_hashes"),
                            row.text("previous_hash"),
                            row.text("row_hash"),
                            row.whole("exam_id"));
                    handle.execute("UPDATE chain_head SET row_hash = ?", row.text("row_hash"));
                });
            }
        }
    }

    @Test
    void anUntouchedDatabaseIsClean() {
        assertThat(cli.ok("audit --recompute --head " + head)).contains("3 examinations: no discrepancy", head);
        assertThat(cli.ok("audit 1")).contains("1 examination: no discrepancy");
        assertThat(cli.refused("audit 4")).contains("no examination 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "UPDATE examination SET verdict = 'PASS' WHERE exam_id = 2 | Examination 2, tampering: the verdict is stored as PASS, but the CDFs give FAIL",
                "UPDATE examination SET examined_by = 'x' WHERE exam_id = 2 | table examination",
                "UPDATE examination SET verdict = '?' WHERE exam_id = 2 | cannot be read",
                "DELETE FROM examination WHERE exam_id = 2 | Examination 2, tampering: its row in table examination is missing",
                "DELETE FROM exam_input WHERE exam_id = 2 AND input_name = 'request' | table exam_input",
                "DELETE FROM exam_account WHERE exam_id = 2 | table exam_account",
                "INSERT INTO exam_warning VALUES (1, 0, 99, 'x') | Examination 1, tampering: rows of table exam_warning",
                "DELETE FROM exam_left_out WHERE exam_id = 1 | table exam_left_out",
                "UPDATE exam_run SET lat = lat + 1e-12 WHERE exam_id = 2 | table exam_run",
                "UPDATE exam_point SET epfd_db = -100 WHERE exam_id = 2 | table exam_point",
                "DELETE FROM exam_cdf WHERE exam_id = 2 AND bin > -1700 | run 1: the stored CDF does not give",
                "INSERT INTO exam_cdf VALUES (2, 7, 0, 0) | table exam_cdf",
                "INSERT INTO exam_cdf VALUES (9, 1, 0, 0) | Examination 9",
                "UPDATE content SET gzipped = X'00' WHERE content_hash IN (SELECT xml_hash FROM masks) | input notice/926500004/mask/1",
                "UPDATE content SET gzipped = (SELECT gzipped FROM content ORDER BY 1 LIMIT 1) | input config/limits/article22.csv",
                "DELETE FROM content WHERE content_hash IN (SELECT dossier_hash FROM examination) | input index",
                "UPDATE chain_head SET exam_id = 2 | chain_head",
                "DELETE FROM chain_head | chain_head"
            })
    void findsAnyChangedAddedOrDeletedRow(String sql, String named) {
        tamper(sql);
        assertThat(discrepancy("audit")).contains(named);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "examination SET kind = 'finding' WHERE exam_id = 2 | kind finding, but its dossier says study",
                "examination SET kind = 'study' WHERE exam_id = 3 | kind study, but its dossier says finding",
                "examination SET ntc_id = 7 WHERE exam_id = 3 | notice 7, but its dossier says 926500004",
                "examination SET provision = '9.7A' WHERE exam_id = 3 | provision 9.7A, but its dossier says 9.7B",
                "examination SET settings = REPLACE(settings, 'reduce', 'keep') WHERE exam_id = 3 | tracks=keep",
                "exam_input SET content_hash = (SELECT MAX(xml_hash) FROM masks) WHERE exam_id = 2 AND input_name = 'request' | not those of its dossier"
            })
    void aNewLabelIsFoundThoughTheChainIsRebuilt(String update, String named) {
        tamper("UPDATE " + update);
        reseal(2);
        assertThat(discrepancy("audit")).contains(named);
    }

    @Test
    void oneExaminationIsAuditedOnItsOwn() {
        tamper("UPDATE exam_cdf SET steps_above = steps_above + 1 WHERE exam_id = 1");
        assertThat(discrepancy("audit 1")).contains("exam_cdf");
        assertThat(cli.ok("audit 2")).contains("no discrepancy");
    }

    @Test
    void onlyAKeptHeadShowsThatTheEndWasCutOffAndTidiedUp() {
        tamper(Stream.of(
                        "exam_account",
                        "exam_cdf",
                        "exam_point",
                        "exam_run",
                        "exam_left_out",
                        "exam_input",
                        "examination")
                .map(table -> "DELETE FROM " + table + " WHERE exam_id = 3")
                .collect(Collectors.joining(";")));
        assertThat(discrepancy("audit")).contains("Examination 3");
        tamper("UPDATE chain_head SET exam_id = 2, row_hash = (SELECT row_hash FROM examination WHERE exam_id = 2)");
        cli.ok("audit");
        assertThat(discrepancy("audit --head " + head)).contains("does not pass through");
    }

    @Test
    void recomputingTellsAForgeryFromAnotherVersion() {
        tamper(
                "UPDATE exam_cdf SET steps_above = steps_above + 1 WHERE exam_id = 2 AND bin = (SELECT MIN(bin) FROM exam_cdf WHERE exam_id = 2)");
        reseal(2);
        cli.ok("audit");
        assertThat(discrepancy("audit 2 --recompute"))
                .contains("tampering: run 1: the histogram differs, by up to 1 steps");
        tamper("UPDATE examination SET product_version = '0.0.1' WHERE exam_id = 2");
        reseal(2);
        assertThat(discrepancy("audit 2 --recompute"))
                .contains("version: run 1", "made by version 0.0.1")
                .doesNotContain("tampering");
    }

    @Test
    void recomputesFromTheStoredInputsAfterTheFilingHasGone() {
        tamper("DELETE FROM orbit; DELETE FROM masks");
        assertThat(cli.ok("audit --recompute")).contains("note: notice 926500004 has changed since");
    }
}
