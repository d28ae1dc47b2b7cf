package org.epfd.cli;

import java.util.Locale;
import org.epfd.database.Database;
import org.epfd.report.TextTable;
import org.epfd.results.Results;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "note",
        description =
                "Records an examiner's note on a finding. It can never be changed, and does not alter the verdict.",
        footer = "%nExample: epfd note 1 --kind qualified --reference CR/414 --reason commitment")
final class NoteCommand extends Subcommand {
    @Parameters(paramLabel = "EXAM_ID", description = "The finding's examination.")
    private long id;

    @Option(
            names = "--kind",
            paramLabel = "remark|qualified|agreement",
            description = "A remark (the default), a qualified favourable finding, or an agreement under No. 22.5CA.")
    private String kind = "remark";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
    private String reason = "";

    @Option(
            names = "--reference",
            paramLabel = "TEXT",
            description = "The document that it rests on. Only a remark may do without.")
    private String reference = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The examiner, who is recorded beside the account that runs this command.")
    private @Nullable String by;

    @Override
    public Integer call() {
        String account = System.getProperty("user.name", "");
        try (Database database = Database.open(epfd().home)) {
            Note note = new Notes(database.jdbi())
                    .add(
                            new Results(database.jdbi()).get(id),
                            kind.toLowerCase(Locale.ROOT),
                            by == null ? account : by + " (" + account + ")",
                            reason,
                            reference);
            epfd().out.println(TextTable.printable("Noted on examination " + id + ": " + note.sentence()));
        }
        return 0;
    }
}
