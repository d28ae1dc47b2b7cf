package org.epfd.examination;

import java.util.List;
import org.epfd.config.LimitFiles;
import org.epfd.filing.Filing;
import org.epfd.plan.Agenda;
import org.epfd.plan.Runs;
import org.epfd.results.Search;
import org.jspecify.annotations.Nullable;

/**
 * All that a provision calls for in one dossier, before the user's filter.
 *
 * @param name of the notice examined
 */
record Scope(
        String name,
        List<Item> items,
        List<Agenda.Omission> omissions,
        List<String> warnings,
        @Nullable Search search) {

    static Scope of(Dossier dossier) {
        return switch (dossier.request().provision()) {
            case Request.ARTICLE_22 -> Amendments.noted(ofArticle22(dossier), dossier);
            case Request.RESOLUTION_76 -> Aggregate.scope(dossier);
            default -> Amendments.noted(Coordination.scope(dossier), dossier);
        };
    }

    private static Scope ofArticle22(Dossier dossier) {
        Filing filing = dossier.filing(dossier.request().notice());
        Agenda agenda = Runs.of(
                filing,
                LimitFiles.ARTICLE_22.read(dossier::document),
                dossier.request().settings().edition());
        return new Scope(
                filing.name(),
                agenda.runs().stream()
                        .map(run -> Item.of(run, filing.notice(), agenda))
                        .toList(),
                agenda.omissions(),
                agenda.warnings(),
                null);
    }
}
