package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.epfd.config.Appendix5File;
import org.epfd.config.Home;
import org.epfd.config.LimitFiles;
import org.epfd.examination.internal.Staleness;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.Provision;
import org.epfd.srs.Notice;
import org.epfd.srs.Srs;
import org.epfd.srs.internal.Rejection;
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
        return gather(request, Map.of());
    }

    /** @param files of the user's that the request refers to, by their names in the dossier */
    public Dossier gather(Request request, Map<String, Document> files) {
        List<Notice> notices =
                new ArrayList<>(request.notices().stream().map(srs::notice).toList());
        Map<String, Document> others = new HashMap<>(limits(home, request.under()));
        others.putAll(files);
        List<Rejection> rejections = srs.rejections();
        notices.forEach(notice -> others.putAll(rejection(notice.id(), rejections)));
        if (request.under() != Provision.RESOLUTION_76) {
            notices.forEach(notice -> Amendments.gather(notice, srs)
                    .values()
                    .forEach(related -> others.put(Amendments.name(request, notice.id()), related)));
        }
        if (request.under().coordination()) {
            // The register holds every counterpart in brief. Those that can bear on the result are taken in full.
            boolean systems = request.under() == Provision.FROM_STATION;
            Counterparts counterparts =
                    new Counterparts(srs, Appendix5File.read(Objects.requireNonNull(others.get(Appendix5File.PATH))));
            for (Notice subject : List.copyOf(notices)) {
                Counterparts.Found found = counterparts.of(subject, systems);
                notices.addAll(found.notices());
                others.putAll(found.others());
            }
            others.put(Coordination.REGISTER, counterparts.register(systems).document());
            others.put(
                    Coordination.MISSING,
                    Document.of(srs.missing().stream().map(String::valueOf).collect(Collectors.joining(", "))));
        }
        return Dossier.of(request, notices, srs::xml, others);
    }

    /** For one review: it reads the configuration and the register only once. */
    public Staleness staleness(Findings findings) {
        return new StalenessRule(home, srs, findings);
    }

    static Map<String, Document> limits(Home home, Provision provision) {
        List<String> paths = switch (provision) {
            case ARTICLE_22 -> LimitFiles.ARTICLE_22.paths();
            case RESOLUTION_76 -> LimitFiles.RESOLUTION_76.paths();
            case FROM_STATION, FROM_SYSTEM -> List.of(Appendix5File.PATH);
        };
        return paths.stream().collect(Collectors.toMap(path -> path, home::document));
    }

    static Map<String, Document> rejection(int notice, List<Rejection> rejections) {
        String reasons = rejections.stream()
                .filter(each -> each.notice() == notice)
                .map(Rejection::reason)
                .distinct()
                .collect(Collectors.joining("\n"));
        return reasons.isEmpty() ? Map.of() : Map.of(Dossier.rejectionName(notice), Document.of(reasons));
    }
}
