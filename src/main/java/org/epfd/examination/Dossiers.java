package org.epfd.examination;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epfd.config.Article22Files;
import org.epfd.config.Home;
import org.epfd.database.Contents;
import org.epfd.srs.SrsStore;
import org.epfd.text.Document;
import org.jdbi.v3.core.Jdbi;

/** Gathers what a request needs from the database and the configuration, as they are now. */
public final class Dossiers {
    private final Home home;
    private final SrsStore srs;
    private final Contents contents;

    public Dossiers(Home home, Jdbi jdbi) {
        this.home = home;
        srs = new SrsStore(jdbi);
        contents = new Contents(jdbi);
    }

    public Dossier gather(Request request) {
        Map<String, Document> limits =
                Article22Files.PATHS.stream().collect(Collectors.toMap(path -> path, home::document));
        return Dossier.of(request, List.of(srs.notice(request.notice())), contents::get, limits);
    }
}
