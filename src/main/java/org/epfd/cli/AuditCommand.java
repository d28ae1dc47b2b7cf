package org.epfd.cli;

import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.epfd.BadInputException;
import org.epfd.audit.Audit;
import org.epfd.audit.AuditReport;
import org.epfd.audit.Recomputation;
import org.epfd.audit.internal.KeptHead;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.report.OperationsJson;
import org.epfd.report.OperationsText;
import org.epfd.srs.Srs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Checks stored results against their hashes, inputs and CDFs. Exits with 3 on a discrepancy.",
        footer = "%nExample: epfd audit 1 --recompute")
final class AuditCommand extends PrintingCommand {
    @Parameters(paramLabel = "EXAM_ID", arity = "0..1", description = "Only this examination.")
    private @Nullable Long id;

    @Option(names = "--recompute", description = "Also makes each run again from the stored inputs.")
    private boolean recompute;

    @Option(names = "--head", paramLabel = "HASH", description = "A head of the chain that was kept elsewhere.")
    private @Nullable String head;

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public Integer call() {
        String kept = head == null ? null : head.strip().toLowerCase(Locale.ROOT);
        if (kept != null && !kept.matches("[0-9a-f]{64}")) {
            throw new BadInputException("--head takes the 64 hexadecimal digits that an audit or a summary printed");
        }
        ForkJoinPool pool = new ForkJoinPool(threads.count());
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            AuditReport report = Outages.ride(
                    () -> new Audit(database, srs, recompute ? new Recomputation(pool, epfd().progress()) : null)
                            .run(id, kept, KeptHead.of(epfd().home)));
            print(() -> OperationsJson.of(report), out -> new OperationsText(out).audit(report));
            return report.clean() ? 0 : Epfd.DISCREPANCY;
        } finally {
            pool.shutdown();
        }
    }
}
