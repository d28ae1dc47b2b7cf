package org.epfd.examination.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.examination.Dossiers;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.Standing;
import org.epfd.srs.Srs;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The findings in force, each with how it stands today. A finding is reviewed when the filings, limits or settings have
 * changed since its last review. An outside SRS can change unseen, so there it is reviewed every time.
 */
public final class Docket {
    private static final String OUTSIDE = "outside ";
    private static final int ATTEMPTS = 3;

    private final Home home;
    private final Srs srs;
    private final Findings findings;

    public Docket(Home home, Srs srs, Results results) {
        this.home = home;
        this.srs = srs;
        findings = results.findings();
    }

    /** By notice and provision, without runs, inputs or warnings. */
    public List<Examination> inForce(@Nullable Integer notice) {
        for (int attempt = 1; ; attempt++) {
            long revision = findings.revision();
            List<Findings.Finding> stored = findings.inForce(
                    notice == null ? Integer.MIN_VALUE : notice, notice == null ? Integer.MAX_VALUE : notice);
            if (stored.isEmpty()) {
                return List.of();
            }
            Staleness rule = new Dossiers(home, srs).staleness(findings);
            List<Findings.Finding> reviewed = new ArrayList<>();
            List<Examination> found = new ArrayList<>();
            for (Findings.Finding finding : stored) {
                Findings.State state = current(finding, rule, revision);
                if (!state.equals(finding.state())) {
                    reviewed.add(new Findings.Finding(finding.head(), state));
                }
                found.add(finding.head().with(state.standing()));
            }
            if (reviewed.isEmpty() || store(reviewed, revision) || attempt == ATTEMPTS) {
                return found;
            }
        }
    }

    private Findings.State current(Findings.Finding finding, Staleness rule, long revision) {
        Examination head = finding.head();
        if (Sources.external(home)) {
            Findings.State state = rule.review(head, null, revision);
            return new Findings.State(revision, OUTSIDE + state.basis(), state.noticeChange(), state.standing());
        }
        Findings.State state = finding.state();
        if (state == null || state.basis().startsWith(OUTSIDE)) {
            return rule.review(head, null, revision);
        }
        boolean holds = state.basis().equals(rule.basis(Provision.of(head.provision())))
                && (state.revision() == revision || Provision.of(head.provision()) == Provision.ARTICLE_22);
        return holds ? state : rule.review(head, state, revision);
    }

    /** What was found is right even where this account may not write, or the disk is full. */
    private boolean store(List<Findings.Finding> reviewed, long revision) {
        try {
            return findings.store(reviewed, revision);
        } catch (JdbiException e) {
            LoggerFactory.getLogger(Docket.class)
                    .warn("The review of the findings could not be stored: {}", e.toString());
            return true;
        }
    }

    /** The same, each finding in force with how it stands. */
    public List<Examination> marked(List<Examination> examinations) {
        List<Integer> notices = examinations.stream()
                .filter(Docket::stands)
                .map(Examination::notice)
                .distinct()
                .toList();
        Map<Long, @Nullable Standing> standings = new HashMap<>();
        if (!notices.isEmpty()) {
            inForce(notices.size() == 1 ? notices.get(0) : null)
                    .forEach(finding -> standings.put(finding.id(), finding.standing()));
        }
        return examinations.stream()
                .map(examination -> examination.with(standings.get(examination.id())))
                .toList();
    }

    public Examination marked(Examination examination) {
        return marked(List.of(examination)).get(0);
    }

    static boolean stands(Examination examination) {
        return !examination.study()
                && Objects.requireNonNull(examination.stamp()).supersededBy() == null;
    }
}
