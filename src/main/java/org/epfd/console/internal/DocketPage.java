package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.report.internal.DocketReport;
import org.epfd.results.internal.Provision;
import org.epfd.verdict.Verdict;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The findings in force, with search, filters, sorting, paging and CSV. */
@Controller
class DocketPage {
    private static final int PAGE = 50;

    record Choice(String value, String label, boolean chosen) {}

    record Heading(String label, String link, String sorted) {}

    private final PageFrame frame;
    private final DocketCache docket;

    DocketPage(PageFrame frame, DocketCache docket) {
        this.frame = frame;
        this.docket = docket;
    }

    @GetMapping("/docket")
    ResponseEntity<String> docket(HttpServletRequest request) {
        DocketQuery listing = DocketQuery.of(docket.inForce(), request.getParameterMap(), PAGE);
        Map<String, String> set = listing.parameters();
        String sort = set.getOrDefault("sort", "notice");
        Stream<String> verdicts = Stream.concat(
                Stream.of("FAIL,COORDINATION_REQUIRED"),
                DocketFilter.VERDICTS.stream().map(Verdict::name));
        return frame.page(request, "docket", "Docket")
                .with("q", set.get("q"))
                .with("circular", set.get("circular"))
                .with("sort", set.get("sort"))
                .with(
                        "verdicts",
                        verdicts.map(value -> new Choice(
                                        value,
                                        value.replace('_', ' ').replace(",", " or "),
                                        value.equalsIgnoreCase(set.get("verdict"))))
                                .toList())
                .with(
                        "provisions",
                        Provision.OF_FINDINGS.stream()
                                .map(Provision::label)
                                .map(value -> new Choice(value, value, value.equalsIgnoreCase(set.get("provision"))))
                                .toList())
                .with(
                        "standings",
                        Stream.of(true, false)
                                .map(value -> new Choice(
                                        value.toString(),
                                        value ? "Stale" : "Current",
                                        value.toString().equals(set.get("stale"))))
                                .toList())
                .with(
                        "headings",
                        Stream.of("Notice", "Name", "Provision", "Verdict", "Circular", "Examination")
                                .map(label -> {
                                    String key = label.toLowerCase(Locale.ROOT);
                                    return new Heading(
                                            label,
                                            "/docket" + listing.query("sort", sort.equals(key) ? "-" + key : key),
                                            sort.equals(key)
                                                    ? "ascending"
                                                    : sort.equals("-" + key) ? "descending" : "");
                                })
                                .toList())
                .list(
                        "findings",
                        listing.shown().stream().map(ExaminationView::of).toList())
                .with(
                        "count",
                        Numbers.grouped(listing.all().size()) + (listing.all().size() == 1 ? " finding" : " findings"))
                .with("page", listing.number())
                .with("pages", listing.pages())
                .with("previous", listing.number() > 1 ? "/docket" + listing.query("page", listing.number() - 1) : "")
                .with(
                        "next",
                        listing.number() < listing.pages()
                                ? "/docket" + listing.query("page", listing.number() + 1)
                                : "")
                .with("csv", "/docket.csv" + listing.query("sort", sort))
                .send();
    }

    /** All pages. */
    @GetMapping("/docket.csv")
    ResponseEntity<String> csv(HttpServletRequest request) {
        StringBuilder text = new StringBuilder();
        DocketReport.csv(
                DocketQuery.of(docket.inForce(), request.getParameterMap(), PAGE)
                        .all(),
                text);
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("text/csv;charset=UTF-8"))
                .header("Content-Disposition", "attachment; filename=docket.csv")
                .body(text.toString());
    }
}
