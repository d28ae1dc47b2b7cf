package org.epfd.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    @TempDir
    Path folder;

    /** Notes lie in the chain before and after a record of the weekly job. */
    private Cli noted() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("circular", Sketch.station(2, 10).write(folder.resolve("first")));
        cli.ok("note 1 --kind qualified --reference CR/414 --reason commitment");
        cli.ok("circular", Sketch.station(2, 10).write(folder.resolve("second")), "--force");
        cli.ok("note 1 --reason checked");
        return cli;
    }

    @Test
    void aNoteShowsWithItsFindingAndAltersNothing() {
        Cli cli = noted();
        assertThat(List.of(cli.ok("show 1"), cli.ok("results"), cli.ok("results --in-force")))
                .allMatch(text -> text.contains("Qualified favourable finding") && text.contains("NOT_APPLICABLE"));
        assertThat(cli.json("results").findValuesAsString("reason")).containsExactly("commitment", "checked");
        assertThat(cli.refused("note 1 --kind agreement --reason why")).contains("reference", "Article 22");
        cli.ok("examine 2 --provision 9.7A");
        assertThat(cli.ok("audit")).contains("no discrepancy");
        cli.execute("UPDATE exam_note SET kind = 'qualified' WHERE note_no = 2");
        assertThat(cli.ok("show 1")).contains("Note 2 has been altered");
        assertThat(cli.run("audit").out()).contains("note 2 of table exam_note was changed");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theAuditMissesNoNoteThatIsDeleted(int number) {
        Cli cli = noted();
        cli.execute("DELETE FROM exam_note WHERE note_no = " + number);
        assertThat(cli.run("audit").status()).isEqualTo(3);
    }
}
