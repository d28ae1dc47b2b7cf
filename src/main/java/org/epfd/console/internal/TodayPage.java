package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.epfd.Numbers;
import org.epfd.batch.Unfinished;
import org.epfd.database.Database;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.report.Wording;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.Circulars;
import org.epfd.results.Examination;
import org.epfd.results.Summary;
import org.epfd.schedule.Firings;
import org.epfd.srs.SrsStore;
import org.epfd.verdict.Verdict;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** What needs a person, then the work in progress, then the next firings. */
@Controller
class TodayPage {
    private static final int MOST_ROWS = 10;
    private static final int CIRCULARS = 3;

    record Tile(String count, String label, String style, String link) {}

    record Refusal(String notice, String reason) {}

    record Underway(int notice, String provision, int percent, String left) {}

    record Job(String name, String next, String last, String state, boolean failed) {}

    record CircularRow(String name, String time, String examined) {}

    private final Console.Site site;
    private final PageFrame frame;
    private final DocketCache docket;
    private final WorkRate workRate;

    TodayPage(Console.Site site, PageFrame frame, DocketCache docket, WorkRate workRate) {
        this.site = site;
        this.frame = frame;
        this.docket = docket;
        this.workRate = workRate;
    }

    @GetMapping("/")
    ResponseEntity<String> today(HttpServletRequest request) {
        Database database = site.database();
        List<Examination> findings = docket.inForce();
        Predicate<Examination> adverse =
                finding -> Objects.requireNonNull(finding.verdict()).adverse();
        Predicate<Examination> incomplete = finding -> finding.verdict() == Verdict.INCOMPLETE;
        Predicate<Examination> stale = new DocketFilter(Set.of(), null, null, true);
        List<Summary> circulars = new Circulars(database.jdbi()).latest(CIRCULARS);
        List<Refusal> refusals = refusals(circulars, findings);
        List<Firings.Firing> firings = new Firings(database).all();
        List<Job> jobs = firings.stream()
                .map(firing -> new Job(
                        firing.job(),
                        ExaminationView.time(firing.next()),
                        firing.startedAt() == null ? "" : ExaminationView.time(firing.startedAt()),
                        firing.state().replaceFirst("; head \\w{64}", ""),
                        firing.failed() || firing.overdue()))
                .toList();
        List<Job> failed = jobs.stream().filter(Job::failed).toList();
        List<Examination> urgent = findings.stream()
                .filter(adverse.or(incomplete).or(stale))
                .sorted(Comparator.comparing(adverse.negate()::test)
                        .thenComparing(Comparator.comparingLong(Examination::id).reversed()))
                .toList();
        List<Underway> work = Unfinished.all(database).stream()
                .map(each -> new Underway(
                        each.notice(),
                        each.provision(),
                        (int) each.percentSimulated(),
                        each.holder() == null
                                ? "broken off"
                                : workRate.left(each.notice(), each.provision())
                                        .map(TodayPage::words)
                                        .orElse("seeking the worst geometry")))
                .toList();
        List<RequestRow> requests = new RequestTable(database.jdbi()).open();
        boolean uploaded = request.getParameter("uploaded") != null
                && Instant.now().getEpochSecond()
                                - Long.parseLong(
                                        "0" + request.getParameter("uploaded").replaceAll("\\D|(?<=.{15}).*", ""))
                        < 30;
        List<String> running = firings.stream()
                .filter(Firings.Firing::running)
                .map(Firings.Firing::job)
                .toList();
        return frame.page(request, "today", "Today")
                .with(
                        "tiles",
                        List.of(
                                tile(
                                        findings.stream().filter(adverse).count(),
                                        "fail or need coordination",
                                        "adverse",
                                        "/docket?verdict=FAIL,COORDINATION_REQUIRED"),
                                tile(
                                        findings.stream().filter(incomplete).count(),
                                        "incomplete",
                                        "open",
                                        "/docket?verdict=INCOMPLETE"),
                                tile(findings.stream().filter(stale).count(), "stale", "open", "/docket?stale=true"),
                                tile(refusals.size(), "refused", "adverse", "#refused"),
                                tile(
                                        failed.size(),
                                        failed.size() == 1 ? "job in trouble" : "jobs in trouble",
                                        "adverse",
                                        "#jobs")))
                .list("failed", failed)
                .list(
                        "findings",
                        urgent.stream()
                                .limit(MOST_ROWS)
                                .map(ExaminationView::of)
                                .toList())
                .with("more", urgent.size() > MOST_ROWS ? Numbers.grouped(urgent.size() - MOST_ROWS) : "")
                .list("refusals", refusals.stream().limit(5L * MOST_ROWS).toList())
                .with("calm", urgent.isEmpty() && refusals.isEmpty() && failed.isEmpty())
                .with("empty", findings.isEmpty())
                .list("work", work)
                .list("requests", requests.stream().map(RequestPage.Row::of).toList())
                .list("running", running)
                .with("uploaded", uploaded)
                .with(
                        "refresh",
                        uploaded
                                || !running.isEmpty()
                                || !requests.isEmpty()
                                || work.stream().anyMatch(each -> !each.left.equals("broken off")))
                .with("jobs", jobs)
                .list(
                        "circulars",
                        circulars.stream()
                                .map(each -> new CircularRow(
                                        each.name(),
                                        ExaminationView.time(each.finished()),
                                        Wording.counted(
                                                each.lines().stream()
                                                        .filter(line -> line.outcome() == Summary.Outcome.EXAMINED)
                                                        .count(),
                                                "examination")))
                                .toList())
                .send();
    }

    private static Tile tile(long count, String label, String style, String link) {
        return new Tile(Numbers.grouped(count), label, count == 0 ? "neutral" : style, link);
    }

    /** Those that stand rejected, and those of the latest circulars that have had no finding since. */
    private List<Refusal> refusals(List<Summary> circulars, List<Examination> findings) {
        Map<String, String> reasons = new TreeMap<>();
        for (Summary circular : circulars) {
            for (Summary.Line line : circular.lines()) {
                if (line.outcome() == Summary.Outcome.REFUSED
                        && findings.stream()
                                .noneMatch(finding -> Objects.equals(line.notice(), finding.notice())
                                        && Objects.requireNonNull(finding.stamp())
                                                .time()
                                                .isAfter(circular.finished()))) {
                    reasons.put(Objects.toString(line.notice(), circular.name()), line.detail());
                }
            }
        }
        new SrsStore(site.database())
                .rejections()
                .forEach(rejection -> reasons.put(String.valueOf(rejection.notice()), rejection.reason()));
        return reasons.entrySet().stream()
                .map(each -> new Refusal(
                        each.getKey(), each.getValue().lines().findFirst().orElse("")))
                .toList();
    }

    static String words(Duration left) {
        return "about "
                + (left.toSeconds() < 90
                        ? Math.max(1, left.toSeconds()) + " s"
                        : left.toMinutes() < 90
                                ? left.plusSeconds(30).toMinutes() + " min"
                                : left.plusMinutes(30).toHours() + " h")
                + " left";
    }
}
