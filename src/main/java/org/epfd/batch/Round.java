package org.epfd.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Outages;
import org.epfd.database.Secrets;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossier;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.Summary.Line;
import org.epfd.results.Summary.Outcome;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the examinations that some notices call for and do not yet have. A fault in one does not stop the rest. */
record Round(Home home, Srs srs, Results results, Examiner examiner, List<String> provisions, Progress progress) {
    private static final Logger LOG = LoggerFactory.getLogger(Round.class);

    List<Line> examine(Collection<Integer> notices) {
        List<Line> lines = new ArrayList<>();
        for (int id : notices) {
            guarded(id, null, lines, () -> examine(srs.notice(id), lines));
        }
        // A station's finding may have waited for the masks of a system that has only now come in.
        for (Examination waiting : results.incomplete()) {
            Map<Integer, String> inputs =
                    Dossier.notices(Objects.requireNonNull(waiting.stamp()).inputs());
            if (provisions.contains(waiting.provision())
                    && lines.stream()
                            .noneMatch(line -> line.outcome() != Outcome.UNCHANGED
                                    && Objects.equals(line.notice(), waiting.notice()))) {
                guarded(waiting.notice(), waiting.provision(), lines, () -> {
                    if (inputs.entrySet().stream()
                            .anyMatch(input -> notices.contains(input.getKey())
                                    && !srs.notice(input.getKey())
                                            .document()
                                            .hash()
                                            .equals(input.getValue()))) {
                        lines.removeIf(line -> Objects.equals(line.examination(), waiting.id()));
                        lines.add(examine(waiting.notice(), waiting.provision()));
                    }
                });
            }
        }
        return lines;
    }

    private void examine(Notice notice, List<Line> lines) {
        boolean station = notice.only(Table.NOTICE).is("ntc_type", "S");
        String exemption = station ? FilingReader.suppression(notice) : FilingReader.exemption(notice);
        if (exemption != null) {
            lines.add(new Line(notice.id(), null, null, Outcome.SKIPPED, exemption));
            return;
        }
        String hash = notice.document().hash();
        for (String provision :
                station ? List.of(Request.FROM_STATION) : List.of(Request.ARTICLE_22, Request.FROM_SYSTEM)) {
            if (provisions.contains(provision)) {
                guarded(
                        notice.id(),
                        provision,
                        lines,
                        () -> lines.add(results.finding(notice.id(), provision)
                                .filter(finding -> hash.equals(Dossier.notices(Objects.requireNonNull(finding.stamp())
                                                .inputs())
                                        .get(notice.id())))
                                .map(finding -> line(finding, Outcome.UNCHANGED))
                                .orElseGet(() -> examine(notice.id(), provision))));
            }
        }
    }

    private Line examine(int notice, String provision) {
        Casework casework =
                new Casework(new Dossiers(home, srs).gather(Request.finding(notice, provision, home.settings())));
        return line(results.get(examiner.examine(casework, progress)), Outcome.EXAMINED);
    }

    private static Line line(Examination finding, Outcome outcome) {
        return new Line(
                finding.notice(), finding.provision(), finding.id(), outcome, String.valueOf(finding.verdict()));
    }

    private static void guarded(int notice, @Nullable String provision, List<Line> lines, Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            lines.add(new Line(notice, provision, null, Outcome.REFUSED, e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof CancellationException || Outages.caused(e)) {
                throw e;
            }
            LOG.error("Notice {} could not be examined", notice, e);
            lines.add(new Line(notice, provision, null, Outcome.FAILED, Secrets.hidden(e.toString())));
        }
    }
}
