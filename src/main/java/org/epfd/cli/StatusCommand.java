package org.epfd.cli;

import java.util.List;
import java.util.Objects;
import org.epfd.batch.Unfinished;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.ExaminationJson;
import org.epfd.report.Json;
import org.epfd.report.OperationsJson;
import org.epfd.report.OperationsText;
import org.epfd.report.TextTable;
import org.epfd.report.internal.DocketReport;
import org.epfd.results.Circulars;
import org.epfd.results.Examination;
import org.epfd.results.Summary;
import org.epfd.schedule.Firings;
import org.epfd.schedule.internal.Health;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Shows the scheduled jobs, the work in progress, the latest circulars and the stale findings.",
        footer = "%nExample: epfd status")
final class StatusCommand extends PrintingCommand {
    private static final int CIRCULARS = 5;
    private static final int NOTED = 10;

    @Option(
            names = "--check",
            description = "Only says whether all is well. Exits with 1 if the database is away or a job is overdue.")
    private boolean check;

    @Override
    public Integer call() {
        try (Database database = Database.open(epfd().home)) {
            if (check) {
                List<String> faults = Health.faults(database);
                epfd().refuse(faults);
                String status = faults.isEmpty() ? "UP" : "DOWN";
                epfd().out.println(json ? Json.write(new Json().put("status", status)) : status);
                return faults.isEmpty() ? 0 : Epfd.FAILED;
            }
            List<Firings.Firing> firings = Outages.ride(new Firings(database)::all);
            List<Unfinished> unfinished = Outages.ride(() -> Unfinished.all(database));
            List<Summary> circulars = Outages.ride(() -> new Circulars(database.jdbi()).latest(CIRCULARS));
            List<Examination> findings = new DocketReader(epfd().home, database).inForce(null);
            if (json) {
                List<Json> jobs = firings.stream()
                        .map(firing -> new Json()
                                .put("job", firing.job())
                                .put("next_at", firing.next())
                                .put("last_at", firing.startedAt())
                                .put("state", firing.state()))
                        .toList();
                epfd().out
                        .println(Json.write(new Json()
                                .put("jobs", jobs)
                                .put("findings_in_force", findings.size())
                                .put(
                                        "stale",
                                        findings.stream()
                                                .filter(finding -> Objects.requireNonNull(finding.standing())
                                                        .stale())
                                                .map(ExaminationJson::summary)
                                                .toList())
                                .put(
                                        "unfinished",
                                        unfinished.stream()
                                                .map(OperationsJson::of)
                                                .toList())
                                .put(
                                        "circulars",
                                        circulars.stream()
                                                .map(OperationsJson::of)
                                                .toList())));
                return 0;
            }
            TextTable jobs = new TextTable("job", "next", "last", "state");
            firings.forEach(firing -> jobs.row(firing.job(), firing.next(), firing.startedAt(), firing.state()));
            if (firings.isEmpty()) {
                epfd().out.println("No job is scheduled; 'epfd serve' registers them.");
            } else {
                jobs.print(epfd().out, "");
            }
            new OperationsText(epfd().out).work(unfinished, circulars);
            print(findings);
        }
        return 0;
    }

    private void print(List<Examination> findings) {
        epfd().out.println(DocketReport.count(findings));
        List<Examination> noted = findings.stream()
                .filter(finding -> DocketReport.note(finding).isPresent())
                .toList();
        TextTable table = new TextTable("notice", "provision", "verdict", "note");
        noted.stream()
                .limit(NOTED)
                .forEach(finding -> table.row(
                        finding.notice(), finding.provision(), finding.verdict(), DocketReport.remarks(finding)));
        if (!noted.isEmpty()) {
            table.print(epfd().out, "  ");
        }
        if (noted.size() > NOTED) {
            epfd().out.println("  and " + (noted.size() - NOTED) + " more, which 'epfd results --in-force' lists.");
        }
    }
}
