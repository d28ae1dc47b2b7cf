package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epfd.config.Appendix5File;
import org.epfd.config.Home;
import org.epfd.config.LimitFiles;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.Srs;
import org.epfd.text.Document;

/** Gathers what a request needs from the database and the configuration, as they are now. */
public final class Dossiers {
    private final Home home;
    private final Srs srs;

    public Dossiers(Home home, Srs srs) {
        this.home = home;
        this.srs = srs;
    }

    public Dossier gather(Request request) {
        if (request.provision().equals(Request.RESOLUTION_76)) {
            return Dossier.of(
                    request,
                    request.notices().stream().map(srs::notice).toList(),
                    srs::xml,
                    documents(LimitFiles.RESOLUTION_76));
        }
        if (!request.provision().equals(Request.ARTICLE_22)) {
            return gatherForCoordination(request);
        }
        Notice subject = srs.notice(request.notice());
        Map<String, Document> others = new HashMap<>(Amendments.gather(subject, srs));
        others.putAll(documents(LimitFiles.ARTICLE_22));
        return Dossier.of(request, List.of(subject), srs::xml, others);
    }

    private Map<String, Document> documents(LimitFiles limits) {
        return limits.paths().stream().collect(Collectors.toMap(path -> path, home::document));
    }

    /** The register holds every counterpart in brief. Systems that share a band with the station are taken in full. */
    private Dossier gatherForCoordination(Request request) {
        boolean fromStation = request.provision().equals(Request.FROM_STATION);
        Notice subject = srs.notice(request.notice());
        Register register = srs.register(fromStation ? Register.SYSTEMS : Register.STATIONS);
        Document appendix = home.document(Appendix5File.PATH);
        List<Notice> notices = new ArrayList<>(List.of(subject));
        if (fromStation) {
            Coordination.systemsToRead(subject, register, Appendix5File.read(appendix))
                    .forEach(id -> notices.add(srs.notice(id)));
        }
        Document missing =
                Document.of(srs.missing().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        Map<String, Document> others = new HashMap<>(Amendments.gather(subject, srs));
        others.putAll(Map.of(
                Appendix5File.PATH,
                appendix,
                Coordination.REGISTER,
                register.document(),
                Coordination.MISSING,
                missing));
        return Dossier.of(request, notices, srs::xml, others);
    }
}
