package org.epfd.examination.internal;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epfd.BadInputException;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.Secrets;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.Notes;
import org.epfd.results.internal.Standing;
import org.epfd.srs.Srs;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * The docket for whatever only reads results. Those must stay readable while a file of limits is faulty or an outside SRS
 * is away, and then no finding can be vouched for: each is given as stale, with the cause.
 */
public record DocketReader(Home home, Database database) {
    public List<Examination> inForce(@Nullable Integer notice) {
        return noted(read(
                docket -> docket.inForce(notice),
                () -> new Findings(database.jdbi())
                                .inForce(
                                        notice == null ? Integer.MIN_VALUE : notice,
                                        notice == null ? Integer.MAX_VALUE : notice)
                                .stream()
                                .map(finding -> finding.head()
                                        .with(
                                                finding.state() == null
                                                        ? null
                                                        : finding.state().standing()))
                                .toList()));
    }

    public List<Examination> marked(List<Examination> examinations) {
        return noted(
                examinations.stream().noneMatch(Docket::stands)
                        ? examinations
                        : read(docket -> docket.marked(examinations), () -> examinations));
    }

    private List<Examination> noted(List<Examination> examinations) {
        return Outages.ride(() -> new Notes(database.jdbi()).attached(examinations));
    }

    /** One examination in full. */
    public Examination get(long id) {
        return marked(List.of(Outages.ride(() -> new Results(database.jdbi()).get(id))))
                .get(0);
    }

    private List<Examination> read(
            Function<Docket, List<Examination>> reviewed, Supplier<List<Examination>> unreviewed) {
        try (Srs srs = Sources.open(home, database)) {
            return Outages.ride(() -> reviewed.apply(new Docket(home, srs, new Results(database.jdbi()))));
        } catch (BadInputException | IllegalStateException | UncheckedIOException | JdbiException e) {
            String reason = "it cannot be set against today's inputs: "
                    + Secrets.hidden(
                            String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            return unreviewed.get().stream()
                    .map(examination -> {
                        Standing last =
                                Objects.requireNonNullElse(examination.standing(), new Standing(null, null, null));
                        return Docket.stands(examination)
                                ? examination.with(new Standing(reason, last.mark(), last.circular()))
                                : examination;
                    })
                    .toList();
        }
    }
}
