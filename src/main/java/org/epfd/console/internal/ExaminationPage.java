package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epfd.BadInputException;
import org.epfd.examination.internal.DocketReader;
import org.epfd.publication.Report;
import org.epfd.results.Examination;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Notes;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** One examination: its report, its files and its notes. */
@Controller
class ExaminationPage {
    private static final List<String> FILES = List.of("report.html", "runs.csv", "points.csv", "cdf.csv");

    record Kind(String value, String label) {}

    private final Console.Site site;
    private final PageFrame frame;

    /** For each report written, what it says that can change afterwards. */
    private final Map<Long, String> written = new HashMap<>();

    ExaminationPage(Console.Site site, PageFrame frame) {
        this.site = site;
        this.frame = frame;
    }

    static Examination read(Console.Site site, long id) {
        try {
            return new DocketReader(site.home(), site.database()).get(id);
        } catch (BadInputException absent) {
            throw Faults.missing("examination " + id);
        }
    }

    @GetMapping("/examinations/{id}")
    ResponseEntity<String> examination(@PathVariable long id, HttpServletRequest request) {
        return page(read(site, id), request).send();
    }

    private PageFrame.Page page(Examination examination, HttpServletRequest request) {
        return frame.page(request, "examination", "Examination " + examination.id())
                .with("finding", ExaminationView.of(examination))
                .with("study", examination.study())
                .with("files", FILES.subList(1, FILES.size()))
                .with(
                        "kinds",
                        Note.KINDS.entrySet().stream()
                                .map(kind -> new Kind(kind.getKey(), kind.getValue()))
                                .toList());
    }

    @GetMapping("/examinations/{id}/{file}")
    synchronized ResponseEntity<byte[]> file(@PathVariable long id, @PathVariable String file) throws IOException {
        if (!FILES.contains(file)) {
            throw Faults.missing("such file");
        }
        Examination examination = read(site, id);
        Path folder = site.home().folder().resolve("reports").resolve("examination-" + id);
        String state = ExaminationView.of(examination).toString();
        if (!state.equals(written.get(id)) || !Files.exists(folder.resolve(file))) {
            Report.write(examination, site.database(), folder);
            written.put(id, state);
        }
        boolean page = file.endsWith(".html");
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf((page ? "text/html" : "text/csv") + ";charset=UTF-8"))
                .header(
                        "Content-Disposition",
                        (page ? "inline" : "attachment") + "; filename=examination-" + id + "-" + file)
                .body(Files.readAllBytes(folder.resolve(file)));
    }

    /** A note that is refused comes back with what was typed. */
    @PostMapping("/examinations/{id}/notes")
    ResponseEntity<String> note(
            @PathVariable long id,
            @RequestParam String kind,
            @RequestParam String reason,
            @RequestParam(defaultValue = "") String reference,
            HttpServletRequest request) {
        Examination finding = read(site, id);
        try {
            new Notes(site.database().jdbi()).add(finding, kind, Security.name(request), reason, reference);
            return PageFrame.seeOther("/examinations/" + id);
        } catch (BadInputException e) {
            return page(finding, request)
                    .with("fault", e.getMessage())
                    .with("reason", reason)
                    .with("reference", reference)
                    .send(HttpStatus.BAD_REQUEST);
        }
    }
}
