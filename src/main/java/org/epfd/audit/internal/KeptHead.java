package org.epfd.audit.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.epfd.audit.AuditReport;
import org.epfd.config.Home;
import org.epfd.database.Secrets;
import org.epfd.internal.MachineFault;
import org.epfd.text.Document;
import org.epfd.text.OutputFile;

/** The head of the chain at the last scheduled audit that found no tampering, in a file that the database cannot reach. */
public record KeptHead(Path file) {

    /** One home may be used with several databases. */
    public static KeptHead of(Home home) {
        String database = home.variable("EPFD_DB_URL")
                .map(url -> "server-" + Document.of(Secrets.hidden(url)).hash().substring(0, 12))
                .orElse("embedded");
        return new KeptHead(home.folder().resolve("heads").resolve(database + ".txt"));
    }

    /** Whatever the file begins with: the chain passes through nothing that is not a hash. */
    public Optional<String> read() {
        try {
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                    .strip()
                    .split("\\s", 2)[0]);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw MachineFault.inOwnFolder("the kept head", file, e);
        }
    }

    /** After tampering the old head stays, so that every later audit finds it again. */
    public void advance(AuditReport report) {
        if (report.entries().stream().noneMatch(entry -> entry.kind() == AuditReport.Kind.TAMPERING)) {
            OutputFile.write(
                    file,
                    report.head().hash() + " at examination " + report.head().examination() + ", "
                            + Instant.now().truncatedTo(ChronoUnit.SECONDS) + "\n");
        }
    }
}
