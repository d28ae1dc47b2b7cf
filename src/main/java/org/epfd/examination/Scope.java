package org.epfd.examination;

import java.util.List;
import org.epfd.config.Article22Files;
import org.epfd.filing.Filing;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Agenda;
import org.epfd.plan.Run;
import org.epfd.plan.Runs;
import org.epfd.results.Pairing;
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

    /** @param geometry absent if it is to be searched for */
    record Item(
            Run run, @Nullable Geometry geometry, @Nullable Pairing pairing) {}

    static Scope ofArticle22(Dossier dossier) {
        Filing filing = dossier.filing(dossier.request().notice());
        Agenda agenda = Runs.of(filing, Article22Files.read(dossier::document));
        return new Scope(
                filing.name(),
                agenda.runs().stream().map(run -> new Item(run, null, null)).toList(),
                agenda.omissions(),
                agenda.warnings(),
                null);
    }
}
