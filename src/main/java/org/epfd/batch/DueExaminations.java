package org.epfd.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Outages;
import org.epfd.database.internal.Failures;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.examination.internal.Docket;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.Summary.Line;
import org.epfd.results.Summary.Outcome;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.Standing;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Srs;
import org.epfd.srs.internal.NoticeHead;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the examinations that some notices call for and do not yet have, and then makes again every finding that is
 * stale. One whose notice is rejected or has become a suppression stays as it is. A fault in one does not stop the rest.
 */
record DueExaminations(
        Home home,
        Srs srs,
        Results results,
        Examiner examiner,
        List<Provision> provisions,
        Progress progress,
        boolean peakOnly) {
    private static final Logger LOG = LoggerFactory.getLogger(DueExaminations.class);

    private record Subject(int notice, Provision provision) {}

    List<Line> examine(Collection<Integer> notices) {
        Docket docket = new Docket(home, srs, results);
        Map<Subject, Examination> inForce = new LinkedHashMap<>();
        docket.inForce(null)
                .forEach(finding ->
                        inForce.put(new Subject(finding.notice(), Provision.of(finding.provision())), finding));
        Map<Integer, String> rejected = new HashMap<>();
        srs.rejections().stream()
                .filter(rejection -> rejection.rows() != null)
                .forEach(rejection -> rejected.put(rejection.notice(), rejection.reason()));
        List<Line> lines = new ArrayList<>();
        for (int id : notices) {
            guarded(id, null, lines, () -> {
                if (rejected.containsKey(id)) {
                    throw new BadInputException("notice " + id
                            + " is not examined while its latest form stands rejected: " + rejected.get(id));
                }
                examine(srs.notice(id), inForce, lines);
            });
        }
        inForce.forEach((subject, finding) -> {
            Standing standing = Objects.requireNonNull(finding.standing());
            if (standing.stale()
                    && standing.mark() != Standing.Mark.REJECTED
                    && provisions.contains(subject.provision)) {
                guarded(subject.notice, subject.provision, lines, () -> {
                    if (FilingReader.suppression(srs.notice(subject.notice)) == null) {
                        lines.add(examine(subject.notice, subject.provision, finding));
                    }
                });
            }
        });
        if (lines.stream().anyMatch(line -> line.outcome() == Outcome.EXAMINED)) {
            docket.inForce(null); // So that the view has the new findings as reviewed.
        }
        return lines;
    }

    /** Takes the findings that it deals with out of those in force. */
    private void examine(Notice notice, Map<Subject, Examination> inForce, List<Line> lines) {
        NoticeHead head = NoticeHead.of(notice);
        String exemption = head.station() ? FilingReader.suppression(notice) : FilingReader.exemption(notice);
        if (exemption != null) {
            lines.add(new Line(notice.id(), null, null, Outcome.SKIPPED, exemption));
            return;
        }
        for (Provision provision : Provision.calledFor(head)) {
            if (provisions.contains(provision)) {
                Examination finding = inForce.remove(new Subject(notice.id(), provision));
                guarded(
                        notice.id(),
                        provision,
                        lines,
                        () -> lines.add(
                                finding == null
                                                || Objects.requireNonNull(finding.standing())
                                                        .stale()
                                        ? examine(notice.id(), provision, finding)
                                        : line(results.get(finding.id()), Outcome.UNCHANGED)));
            }
        }
    }

    /** A finding that was made of the peak alone is made so again. */
    private Line examine(int notice, Provision provision, @Nullable Examination stale) {
        Request request = Request.finding(notice, provision.label(), home.settings());
        boolean peak = provision.coordination()
                && (peakOnly || (stale != null && results.findings().peakOnly(stale.id())));
        Casework casework = new Casework(new Dossiers(home, srs).gather(peak ? request.forPeakOnly() : request));
        return line(results.get(examiner.examine(casework, progress)), Outcome.EXAMINED);
    }

    private static Line line(Examination finding, Outcome outcome) {
        return new Line(
                finding.notice(), finding.provision(), finding.id(), outcome, String.valueOf(finding.verdict()));
    }

    private static void guarded(int notice, @Nullable Provision under, List<Line> lines, Runnable work) {
        String provision = under == null ? null : under.label();
        try {
            work.run();
        } catch (BadInputException e) {
            lines.add(new Line(notice, provision, null, Outcome.REFUSED, e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof CancellationException || Outages.caused(e)) {
                throw e;
            }
            LOG.error("Notice {} could not be examined", notice, e);
            lines.add(new Line(notice, provision, null, Outcome.FAILED, Failures.describe(e)));
        }
    }
}
