package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.internal.Provision;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Asking for a rerun, watching it, and cancelling it. */
@Controller
class RequestPage {
    record Row(
            long id,
            int notice,
            String what,
            String by,
            String time,
            String state,
            String examination,
            String reason,
            boolean open) {
        static Row of(RequestRow asked) {
            return new Row(
                    asked.requestId(),
                    asked.ntcId(),
                    asked.what(),
                    asked.requestedBy(),
                    ExaminationView.time(asked.time()),
                    asked.state(),
                    Objects.toString(asked.examId(), ""),
                    Objects.toString(asked.reason(), ""),
                    asked.open());
        }
    }

    private static final int LATEST = 100;

    private final PageFrame frame;
    private final RequestTable table;

    RequestPage(Console.Site site, PageFrame frame) {
        this.frame = frame;
        table = new RequestTable(site.database().jdbi());
    }

    @GetMapping("/requests")
    ResponseEntity<String> requests(HttpServletRequest request) {
        List<Row> rows = table.latest(LATEST).stream()
                .map(Row::of)
                .sorted(Comparator.comparingLong(Row::id).reversed())
                .toList();
        return frame.page(request, "requests", "Requests")
                .list("requests", rows)
                .with("refresh", rows.stream().anyMatch(Row::open))
                .send();
    }

    @PostMapping("/requests")
    ResponseEntity<String> ask(
            @RequestParam int notice,
            @RequestParam String provision,
            @RequestParam Optional<Integer> with,
            @RequestParam(defaultValue = "false") boolean peak,
            HttpServletRequest request) {
        table.add(notice, Provision.parse(provision), with.orElse(null), peak, Security.name(request));
        return PageFrame.seeOther("/requests");
    }

    @PostMapping("/requests/{id}/cancel")
    ResponseEntity<String> cancel(@PathVariable long id, HttpServletRequest request) {
        table.cancel(id, Security.name(request));
        return PageFrame.seeOther("/requests");
    }
}
