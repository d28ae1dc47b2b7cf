package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.examination.Validation;
import org.epfd.report.Wording;
import org.epfd.text.internal.FileNames;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** Takes a circular or a filing, shows all that {@code validate} finds, and only then hands it to the weekly job. */
@Controller
class UploadPage {
    private final Console.Site site;
    private final PageFrame frame;
    private final Uploads uploads;

    UploadPage(Console.Site site, PageFrame frame, Uploads uploads) {
        this.site = site;
        this.frame = frame;
        this.uploads = uploads;
    }

    private Console.Intake intake() {
        return Optional.ofNullable(site.intake())
                .orElseThrow(
                        () -> new ResponseStatusException(
                                HttpStatus.CONFLICT,
                                "This service takes in no files: it has no circular job, or reads its filings from an outside SRS."));
    }

    @GetMapping("/upload")
    ResponseEntity<String> form(HttpServletRequest request) {
        intake();
        return frame.page(request, "upload", "Upload")
                .with("limits", Uploads.LIMITS)
                .send();
    }

    /** One at a time, since checking a large mask takes much of the heap. */
    @PostMapping("/upload")
    synchronized ResponseEntity<String> check(@RequestParam List<MultipartFile> files, HttpServletRequest request)
            throws IOException {
        intake();
        List<MultipartFile> chosen = files.stream()
                .filter(file ->
                        !Objects.toString(file.getOriginalFilename(), "").isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("Choose some files, or a folder.");
        }
        Path folder = uploads.receive(chosen);
        Validation found;
        try (Circular circular = Circular.read(List.of(folder))) {
            found = Validation.of(circular, site.home());
        } catch (BadInputException e) {
            found = new Validation(0, e.getMessage().lines().toList(), List.of());
        }
        UUID key = UUID.fromString(FileNames.name(folder));
        if (found.notices() == 0) {
            uploads.discard(key);
        }
        UnaryOperator<String> asSent =
                text -> text.replace(folder + folder.getFileSystem().getSeparator(), "")
                        .replace(folder.toString(), "the upload");
        return frame.page(request, "checked", "Upload")
                .with("at-upload", true)
                .with("key", found.notices() == 0 ? "" : key.toString())
                .with("notices", Wording.counted(found.notices(), "notice"))
                .list("faults", found.faults().stream().map(asSent).toList())
                .list("warnings", found.warnings().stream().map(asSent).toList())
                .send();
    }

    @PostMapping("/upload/{key}")
    ResponseEntity<String> decide(@PathVariable UUID key, @RequestParam boolean store, HttpServletRequest request)
            throws IOException {
        if (!store) {
            uploads.discard(key);
            return PageFrame.seeOther("/upload");
        }
        uploads.accept(key, intake().inbox());
        LoggerFactory.getLogger(UploadPage.class).info("{} put upload {} into the inbox", Security.name(request), key);
        intake().fire().run();
        return PageFrame.seeOther("/?uploaded=" + Instant.now().getEpochSecond());
    }
}
