package org.epfd.examination;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.plan.Agenda;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A dossier, validated and turned into the runs to be made. */
public final class Casework {
    private final Dossier dossier;
    private final Request request;
    private final Scope scope;
    private final List<Task> tasks;
    private final List<String> omissions;

    /** @throws BadInputException if the filing fails validation, or the request's filter leaves nothing to do */
    public Casework(Dossier dossier) {
        this.dossier = dossier;
        request = dossier.request();
        scope = Amendments.noted(
                request.provision().equals(Request.ARTICLE_22)
                        ? Scope.ofArticle22(dossier)
                        : Coordination.scope(dossier),
                dossier);
        Filter filter = request.filter();
        List<Scope.Item> items =
                scope.items().stream().filter(item -> filter.admits(item.run())).toList();
        Request asked = request;
        tasks = IntStream.range(0, items.size())
                .mapToObj(i -> Task.of(i + 1, items.get(i), asked))
                .toList();
        omissions = scope.omissions().stream()
                .filter(omission -> filter.admits(omission.direction(), omission.table()))
                .map(Agenda.Omission::text)
                .distinct()
                .toList();
        if (items.isEmpty()
                && omissions.isEmpty()
                && !(scope.items().isEmpty() && scope.omissions().isEmpty())) {
            throw new BadInputException("no run of notice %d passes the filter; 'epfd plan %d' lists them"
                    .formatted(request.notice(), request.notice()));
        }
    }

    public Dossier dossier() {
        return dossier;
    }

    public Request request() {
        return request;
    }

    public List<Task> tasks() {
        return tasks;
    }

    public Task task(int number) {
        return tasks.get(number - 1);
    }

    public Examination planned(List<RunResult> runs) {
        return examination(runs, null);
    }

    public Examination judged(List<RunResult> runs) {
        if (runs.size() != tasks.size()) {
            throw new IllegalStateException(runs.size() + " of " + tasks.size() + " runs were made");
        }
        List<Verdict> verdicts = runs.stream()
                .map(run -> Objects.requireNonNull(run.judgement()).verdict())
                .toList();
        return examination(runs, Verdict.of(verdicts, !omissions.isEmpty()));
    }

    private Examination examination(List<RunResult> runs, @Nullable Verdict verdict) {
        List<String> all = new ArrayList<>(omissions);
        all.addAll(scope.warnings());
        for (RunResult run : runs) {
            Optional.ofNullable(run.judgement())
                    .ifPresent(judgement -> judgement
                            .warnings()
                            .forEach(
                                    warning -> all.add("Run " + run.definition().number() + ": " + warning)));
        }
        return new Examination(
                request.notice(),
                scope.name(),
                request.provision(),
                request.study(),
                request.settings().values(),
                omissions.size(),
                all,
                runs,
                scope.search(),
                verdict,
                null);
    }
}
