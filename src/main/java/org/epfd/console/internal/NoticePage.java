package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.circular.Sources;
import org.epfd.examination.internal.DocketReader;
import org.epfd.report.Wording;
import org.epfd.report.internal.AccountReport;
import org.epfd.report.internal.Styles;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.Examination;
import org.epfd.results.Pairing;
import org.epfd.results.Results;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.AlteredResultException;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Provision;
import org.epfd.srs.Notice;
import org.epfd.srs.Srs;
import org.epfd.srs.SrsStore;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.verdict.Judgement;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** One notice: its findings in force with their accounts, its counterparts and its history, and a form for a rerun. */
@Controller
class NoticePage {
    /** Each line of the history needs two examinations read in full. */
    private static final int COMPARED = 12;

    record InForce(ExaminationView finding, String account, List<Line> lines, List<String> losses) {}

    record Line(String where, String subject, String outcome, String style) {}

    record Counterpart(int notice, String provision, String verdict, String style, String peak, String trigger) {}

    record Past(ExaminationView examination, List<String> changes) {}

    private final Console.Site site;
    private final PageFrame frame;
    private final Results results;

    NoticePage(Console.Site site, PageFrame frame) {
        this.site = site;
        this.frame = frame;
        results = new Results(site.database().jdbi());
    }

    @GetMapping("/notices/{id}")
    ResponseEntity<String> notice(@PathVariable int id, HttpServletRequest request) {
        List<Examination> history = new DocketReader(site.home(), site.database()).marked(results.list(id));
        Optional<Notice> filed = filed(id);
        Optional<String> rejection = new SrsStore(site.database()).rejection(id);
        if (history.isEmpty() && filed.isEmpty() && rejection.isEmpty()) {
            throw Faults.missing("notice " + id);
        }
        List<Examination> findings = history.stream()
                .filter(each -> each.standing() != null)
                .sorted(Comparator.comparing(Examination::provision))
                .map(each -> results.get(each.id()).with(each.standing()).noted(each.notes()))
                .toList();
        List<Past> past = new ArrayList<>();
        for (int i = history.size() - 1; i >= 0; i--) {
            past.add(new Past(
                    ExaminationView.of(history.get(i)),
                    past.size() < COMPARED ? changes(history.get(i).id()) : List.of()));
        }
        Optional<NoticeHead> head = filed.map(NoticeHead::of);
        String name = filed.map(Notice::name)
                .orElse(history.isEmpty() ? "" : history.get(history.size() - 1).name());
        return frame.page(request, "notice", "Notice " + id + (name.isEmpty() ? "" : ", " + name))
                .with("notice", id)
                .with("facts", head.map(NoticePage::facts).orElse(""))
                .list("rejection", rejection.stream().flatMap(String::lines).toList())
                .list("inForce", findings.stream().map(this::inForce).toList())
                .list(
                        "counterparts",
                        findings.stream().flatMap(NoticePage::counterparts).toList())
                .list("history", past)
                .list(
                        "requests",
                        new RequestTable(site.database().jdbi())
                                .of(id).stream()
                                        .filter(asked -> !asked.state().equals(RequestRow.DONE))
                                        .map(RequestPage.Row::of)
                                        .toList())
                .with(
                        "provisions",
                        head.map(Provision::calledFor).orElse(Provision.OF_FINDINGS).stream()
                                .map(Provision::label)
                                .toList())
                .send();
    }

    private Optional<Notice> filed(int id) {
        try (Srs srs = Sources.open(site.home(), site.database())) {
            return Optional.of(srs.notice(id));
        } catch (BadInputException absent) {
            return Optional.empty();
        }
    }

    private static String facts(NoticeHead head) {
        return (head.station()
                        ? "Earth station"
                        : head.type().equals("N") ? "Non-GSO system" : "Notice of type " + head.type())
                + (head.administration().isEmpty() ? "" : ", filed by " + head.administration())
                + (head.received() == null ? "" : ", received " + head.received())
                + (head.circular() == null ? "" : ", circular " + head.circular());
    }

    private InForce inForce(Examination finding) {
        FilingAccount account = finding.account();
        return new InForce(
                ExaminationView.of(finding),
                account == null ? "not kept by release 0.1.0" : AccountReport.summary(account),
                account == null
                        ? List.of()
                        : AccountReport.ordered(account).stream()
                                .map(line -> new Line(
                                        line.where(finding.notice()),
                                        line.subject().text(),
                                        line.outcome(),
                                        line.status() == AccountLine.Status.NOT_EXAMINED ? "open" : ""))
                                .toList(),
                AccountReport.losses(results.changes(finding).orElse(null)));
    }

    private static Stream<Counterpart> counterparts(Examination finding) {
        return finding.runs().stream()
                .filter(run -> run.definition().pairing() != null)
                .map(run -> {
                    Pairing pairing = Objects.requireNonNull(run.definition().pairing());
                    Judgement judgement = Objects.requireNonNull(run.judgement());
                    return new Counterpart(
                            pairing.station() == finding.notice() ? pairing.system() : pairing.station(),
                            Wording.provision(finding),
                            judgement.verdict().name().replace('_', ' '),
                            Styles.of(judgement.verdict()),
                            Wording.tenths(judgement.cdf().highestDb()),
                            Wording.tenths(judgement.points().get(0).epfdDb()));
                });
    }

    private List<String> changes(long id) {
        try {
            return results.changes(results.get(id))
                    .map(changes -> {
                        List<String> all = Stream.of(
                                        changes.verdict().stream().map(text -> "verdict " + text),
                                        changes.lost().stream().map(text -> "no longer covers " + text),
                                        changes.inputs().stream(),
                                        changes.settings().stream(),
                                        changes.peaks().stream().map(text -> "peak of " + text))
                                .flatMap(lines -> lines)
                                .toList();
                        return all.isEmpty() ? List.of("nothing, since examination " + changes.since()) : all;
                    })
                    .orElse(List.of());
        } catch (AlteredResultException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
