package org.epfd.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.internal.DocketReader;
import org.epfd.publication.Report;
import org.epfd.report.Json;
import org.epfd.results.Examination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Writes a stored examination as one self-contained report.html, with CSV files of its runs, points and CDFs.",
        footer = "%nExample: epfd report 1 --out out/report")
final class ReportCommand extends PrintingCommand {
    @Parameters(paramLabel = "EXAM_ID", description = "The examination's number.")
    private long id;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write them (default: reports/examination-EXAM_ID under EPFD_HOME).")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        Path target = Objects.requireNonNullElse(
                folder, epfd().home.folder().resolve("reports").resolve("examination-" + id));
        try (Database database = Database.open(epfd().home)) {
            Examination examination = new DocketReader(epfd().home, database).get(id);
            Report report = Outages.ride(() -> Report.write(examination, database, target));
            epfd().warn(report.gaps());
            epfd().wrote(report.files(), new Json().put("examination", id), json);
        }
        return 0;
    }
}
