package org.epfd.console.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.circular.Sources;
import org.epfd.examination.Dossiers;
import org.epfd.examination.internal.DocketReader;
import org.epfd.examination.internal.Staleness;
import org.epfd.results.Chain;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.Notes;
import org.epfd.results.internal.Provision;
import org.epfd.srs.SrsStore;
import org.springframework.stereotype.Component;

/**
 * The docket in memory, so that a page of it needs no pass over all examinations. Every use first asks the database what
 * has changed, so it is never behind. Only an outside SRS, whose changes cannot be seen, is read again by the clock.
 */
@Component
class DocketCache {
    private static final Duration OUTSIDE = Duration.ofMinutes(5);

    /** Past this many changed notices, one pass over all is quicker. */
    private static final int MOST_SINGLY = 50;

    private final Console.Site site;
    private final DocketReader reader;
    private final Results results;
    private List<Examination> findings = List.of();
    private String basis = "";
    private Chain.Head head = new Chain.Head(0, "");

    DocketCache(Console.Site site) {
        this.site = site;
        reader = new DocketReader(site.home(), site.database());
        results = new Results(site.database().jdbi());
    }

    /** By notice and provision. */
    synchronized List<Examination> inForce() {
        Chain.Head now = results.head();
        String current = results.findings().revision() + " " + configuration()
                + (Sources.external(site.home()) ? " " + Instant.now().getEpochSecond() / OUTSIDE.toSeconds() : "");
        if (!current.equals(basis) || !now.equals(head)) {
            Set<Integer> changed = current.equals(basis) ? changedSince(head.examination()) : null;
            findings = changed == null || changed.size() > MOST_SINGLY
                    ? reader.inForce(null)
                    : new Notes(site.database().jdbi())
                            .attached(Stream.concat(
                                            findings.stream().filter(finding -> !changed.contains(finding.notice())),
                                            changed.stream().flatMap(notice -> reader.inForce(notice).stream()))
                                    .sorted(Comparator.comparingInt(Examination::notice))
                                    .toList());
            basis = current;
            head = now;
        }
        return findings;
    }

    private String configuration() {
        try {
            Staleness rule = new Dossiers(site.home(), new SrsStore(site.database())).staleness(results.findings());
            return Provision.OF_FINDINGS.stream().map(rule::basis).toList().toString();
        } catch (BadInputException faulty) {
            return faulty.getMessage();
        }
    }

    private Set<Integer> changedSince(long examination) {
        return site.database()
                .jdbi()
                .withHandle(handle -> handle.select("SELECT ntc_id FROM examination WHERE exam_id > ?", examination)
                        .mapTo(int.class)
                        .set());
    }
}
