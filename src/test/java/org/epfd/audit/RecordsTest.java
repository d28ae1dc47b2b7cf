package org.epfd.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epfd.Cli;
import org.epfd.Draft;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weekly job's records in the chain: one before any examination, then an examination, then two more. */
class RecordsTest {
    @TempDir
    static Path original;

    @TempDir
    Path home;

    @BeforeAll
    static void record() throws IOException {
        Cli cli = new Cli(original);
        cli.refused("circular", Files.writeString(original.resolve("notes.txt"), "not a circular"));
        Path circular = new Draft(original.resolve("3101"), 926500009).folder;
        String head = cli.json("circular", circular).get("head").asString();
        assertThat(cli.ok("circular --force", circular))
                .contains("examined before")
                .doesNotContain("unchanged");
        cli.ok("audit --head " + head);
        cli.ok("audit 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "UPDATE circular_line SET detail = 'PASS' WHERE circular_no = 2 | record 2 of table circular (3101) was changed",
                "UPDATE circular_line SET exam_id = NULL WHERE circular_no = 3 | record 3",
                "DELETE FROM circular_line WHERE circular_no = 1 | record 1",
                "UPDATE circular SET content_hash = 'x' WHERE circular_no = 1 | record 1",
                "INSERT INTO circular VALUES (4, '3102', 'x', '22', '2026-12-01T00:00:00Z') | record 4 of table circular (3102) is not in the chain",
                "INSERT INTO circular_line VALUES (9, 1, 1, '22', 1, 'EXAMINED', 'PASS') | rows for no record 9",
                "DELETE FROM circular WHERE circular_no = 2 | record 2 of table circular is missing",
                "DELETE FROM circular_link WHERE circular_no = 1 | Examination 1, tampering: it does not link",
                "DELETE FROM circular_link WHERE circular_no = 2 | record 3 of table circular (3101) does not link",
                "DELETE FROM circular_link WHERE circular_no = 3 | chain_head",
                "UPDATE circular_link SET after_exam_id = 7 WHERE circular_no = 3 | not in the chain"
            })
    void findsAnyChangedAddedOrDeletedRow(String sql, String named) throws IOException {
        Files.copy(original.resolve("epfd.mv.db"), home.resolve("epfd.mv.db"));
        Cli cli = new Cli(home);
        assertThat(cli.<Integer>query(
                        handle -> handle.execute("SET REFERENTIAL_INTEGRITY FALSE") + handle.execute(sql)))
                .isPositive();
        Cli.Outcome outcome = cli.run("audit");
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.out()).contains(named);
    }
}
