package org.epfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.epfd.circular.Circular;
import org.epfd.circular.Import;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import org.epfd.report.internal.DocketReport;
import org.epfd.results.Examination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Loads a circular: Access databases, CSV tables and mask XML, loose or in folders or ZIP files.",
        footer = "%nExample: epfd import examples/weekly")
final class ImportCommand extends PrintingCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders or files, which are read together.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--replace",
            description =
                    "Drops what is stored of each notice: a later form too, and its other configurations and bands.")
    private boolean replace;

    @Override
    public Integer call() {
        Sources.requireOwn(epfd().home);
        try (Circular circular = Circular.read(paths);
                Database database = Database.open(epfd().home)) {
            Import done = Outages.ride(() -> Import.of(circular, database, replace));
            epfd().warn(done.warnings());
            List<Examination> findings = new DocketReader(epfd().home, database).inForce(null);
            done.rejected().values().forEach(epfd()::refuse);
            if (json) {
                epfd().out
                        .println(Json.write(new Json()
                                .put("notices", done.notices())
                                .put("masks", done.masks())
                                .put("rejected", done.rejected())
                                .put("outdated", done.outdated())
                                .put("ignored", circular.ignored())
                                .put("warnings", done.warnings())));
            } else {
                epfd().out
                        .println("Imported " + Wording.counted(done.notices().size(), "notice") + " and " + done.masks()
                                + " masks or parameter sets.");
                if (!circular.ignored().isEmpty()) {
                    epfd().out
                            .println("Not needed: "
                                    + TextTable.printable(circular.ignored().stream()
                                            .limit(10)
                                            .collect(Collectors.joining(", ")))
                                    + (circular.ignored().size() > 10 ? " and others" : ""));
                }
                if (findings.stream().anyMatch(new DocketFilter(Set.of(), null, null, true))) {
                    epfd().out.println(DocketReport.count(findings));
                }
                if (!done.rejected().isEmpty()) {
                    epfd().out
                            .println("Rejected: "
                                    + done.rejected().keySet().stream()
                                            .map(String::valueOf)
                                            .collect(Collectors.joining(", ")));
                }
            }
            return done.rejected().isEmpty() ? 0 : Epfd.BAD_INPUT;
        }
    }
}
