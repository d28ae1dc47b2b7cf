package org.epfd.examination;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.config.Home;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.simulation.StepRange;
import org.epfd.srs.Notice;
import org.epfd.verdict.Cdf;

/** Examines files without a database: once round the rings, with the station or beam right under the GSO satellite. */
final class Desk {
    private static final Home DEFAULTS = new Home(Map.of("EPFD_HOME", "target/no-such-home"));

    private Desk() {}

    static Request request(int notice) {
        return new Request(
                notice,
                Request.ARTICLE_22,
                Filter.ALL,
                new Geometry(0, 0, 0),
                new Request.Steps(20, 1100),
                Settings.DEFAULTS,
                true,
                List.of(),
                null);
    }

    /** @throws BadInputException if it is refused, at import or afterwards */
    static Examination examine(Path files, Request request) {
        return with(files, request, Desk::judged);
    }

    /** The masks can be read only while it is in use. */
    static <T> T with(Path files, Request request, Function<Casework, T> use) {
        try (Circular circular = Circular.read(List.of(files))) {
            List<Notice> notices = new ArrayList<>();
            for (int id : request.notices()) {
                BadInputException.throwIfAny(circular.arrival(id).faults());
                notices.add(circular.arrival(id).rows());
            }
            return use.apply(new Casework(Dossier.of(
                    request, notices, hash -> circular.xml(hash).bytes(), Dossiers.limits(DEFAULTS, request.under()))));
        }
    }

    private static Examination judged(Casework casework) {
        return casework.judged(casework.tasks().stream()
                .map(task -> {
                    Placement placement = task.place(ForkJoinPool.commonPool(), share -> {});
                    return task.judged(
                            placement,
                            Cdf.of(task.simulation(placement)
                                    .simulate(new StepRange(0, task.plan().steps()), steps -> {})));
                })
                .toList());
    }

    /** Its warnings, and the lines of its account without the numbers of their runs. */
    static Set<String> said(Examination examination) {
        return Stream.concat(
                        examination.warnings().stream().filter(warning -> !warning.startsWith("Run ")),
                        examination.account().lines().stream()
                                .map(line -> line.where(examination.notice()) + ": "
                                        + line.subject().text() + ": "
                                        + line.outcome().replaceFirst("^in run.*", "in a run")))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
