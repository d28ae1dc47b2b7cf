package org.epfd.console.internal;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.database.Outages;
import org.epfd.report.Json;
import org.epfd.results.internal.AlteredResultException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ResponseStatusException;

/** Turns every fault into an RFC 9457 problem for the API, and into a page for a person. */
@Controller
@ControllerAdvice
class Faults implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

    private final PageFrame frame;

    Faults(PageFrame frame) {
        this.frame = frame;
    }

    static ResponseStatusException missing(String what) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no " + what + ".");
    }

    private static String problem(HttpStatus status, String detail) {
        return Json.write(new Json()
                .put("type", "about:blank")
                .put("title", status.getReasonPhrase())
                .put("status", status.value())
                .put("detail", detail));
    }

    static void write(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(problem(status, detail).getBytes(StandardCharsets.UTF_8));
    }

    @ExceptionHandler(Exception.class)
    ResponseEntity<String> thrown(Exception fault, HttpServletRequest request) {
        if (fault instanceof BadInputException refused) {
            return answer(request, HttpStatus.BAD_REQUEST, refused.getMessage());
        }
        if (fault instanceof MethodArgumentTypeMismatchException wrong) {
            return answer(
                    request,
                    HttpStatus.BAD_REQUEST,
                    "'" + wrong.getValue() + "' is no value for " + wrong.getName() + ".");
        }
        if (fault instanceof MultipartException) {
            return answer(
                    request,
                    fault instanceof MaxUploadSizeExceededException
                            ? HttpStatus.CONTENT_TOO_LARGE
                            : HttpStatus.BAD_REQUEST,
                    "The files could not be received. " + Uploads.LIMITS);
        }
        if (fault instanceof ErrorResponse known) {
            return answer(
                    request,
                    HttpStatus.valueOf(known.getStatusCode().value()),
                    Objects.toString(known.getBody().getDetail(), ""));
        }
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), fault);
        if (fault instanceof AlteredResultException) {
            return answer(request, HttpStatus.CONFLICT, String.valueOf(fault.getMessage()));
        }
        return Outages.caused(fault)
                ? answer(request, HttpStatus.SERVICE_UNAVAILABLE, "The database cannot be reached. Try again shortly.")
                : answer(
                        request,
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The service could not do this. Its log has the cause.");
    }

    /** What the server or Spring Security turned away before any page was reached. */
    @RequestMapping("/error")
    ResponseEntity<String> turnedAway(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatus.valueOf(code)
                : HttpStatus.NOT_FOUND;
        return answer(
                request,
                status,
                switch (status) {
                    case FORBIDDEN ->
                        "Your roles do not allow this, or the form is out of date. Go back, load the page again, and try once more.";
                    case CONTENT_TOO_LARGE -> Uploads.LIMITS;
                    default -> "The service cannot do this.";
                });
    }

    private ResponseEntity<String> answer(HttpServletRequest request, HttpStatus status, String detail) {
        String path =
                Objects.toString(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), request.getRequestURI());
        return path.startsWith("/api/") || path.startsWith("/actuator/")
                ? ResponseEntity.status(status)
                        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                        .body(problem(status, detail))
                : frame.page(request, "fault", status.getReasonPhrase())
                        .with("lines", detail.lines().toList())
                        .send(status);
    }
}
