package org.epfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.examination.Validation;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Lists every problem of a circular, storing nothing. Exits with 2 if there is one.",
        footer = "%nExample: epfd validate examples/weekly")
final class ValidateCommand extends PrintingCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders or files, which are read together.")
    private List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        Validation found = validate();
        epfd().warn(found.warnings());
        print(
                () -> new Json()
                        .put("notices", found.notices())
                        .put("problems", found.faults())
                        .put("warnings", found.warnings()),
                out -> {
                    found.faults().forEach(fault -> out.println(TextTable.printable(fault)));
                    out.println("Checked " + Wording.counted(found.notices(), "notice") + ": "
                            + (found.faults().isEmpty()
                                    ? "no problem."
                                    : found.faults().size() + " problems."));
                });
        return found.faults().isEmpty() ? 0 : Epfd.BAD_INPUT;
    }

    private Validation validate() {
        try (Circular circular = Circular.read(paths)) {
            return Validation.of(circular, epfd().home);
        } catch (BadInputException e) {
            return new Validation(0, e.getMessage().lines().toList(), List.of());
        }
    }
}
