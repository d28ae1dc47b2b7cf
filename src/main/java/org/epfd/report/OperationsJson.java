package org.epfd.report;

import java.util.List;
import java.util.Locale;
import org.epfd.audit.AuditReport;
import org.epfd.batch.Unfinished;
import org.epfd.results.Summary;

/** The JSON of {@code circular}, {@code audit} and {@code status}. */
public final class OperationsJson {
    private OperationsJson() {}

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static Json of(Summary summary) {
        List<Json> lines = summary.lines().stream()
                .map(line -> new Json()
                        .put("notice", line.notice())
                        .put("provision", line.provision())
                        .put("examination", line.examination())
                        .put("outcome", word(line.outcome()))
                        .put(line.examination() == null ? "reason" : "verdict", line.detail()))
                .toList();
        return new Json()
                .put("circular", summary.name())
                .put("content", summary.hash())
                .put("finished_at", summary.finished())
                .put("notices", lines);
    }

    public static Json of(AuditReport report) {
        List<Json> entries = report.entries().stream()
                .map(entry -> new Json()
                        .put("examination", entry.examination())
                        .put("kind", word(entry.kind()))
                        .put("text", entry.text()))
                .toList();
        return new Json()
                .put("checked", report.checked())
                .put("clean", report.clean())
                .put("head", report.head().hash())
                .put("entries", entries);
    }

    public static Json of(Unfinished work) {
        return new Json()
                .put("notice", work.notice())
                .put("provision", work.provision())
                .put("started_at", work.startedAt())
                .put("percent_simulated", work.percentSimulated())
                .put("run_by", work.holder());
    }
}
