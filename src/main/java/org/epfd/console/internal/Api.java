package org.epfd.console.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.epfd.BadInputException;
import org.epfd.report.ExaminationJson;
import org.epfd.report.Json;
import org.epfd.requests.internal.RequestRow;
import org.epfd.requests.internal.RequestTable;
import org.epfd.results.Examination;
import org.epfd.results.Results;
import org.epfd.results.internal.Provision;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The HTTP API. {@code openapi.json} describes it. */
@Controller
class Api {
    private static final int PAGE = 100;
    private static final int LONGEST_BODY = 4096;
    private static final Set<String> FIELDS = Set.of("notice", "provision", "with", "peak_only");

    private final Console.Site site;
    private final DocketCache docket;
    private final Results results;
    private final RequestTable requests;

    Api(Console.Site site, DocketCache docket) {
        this.site = site;
        this.docket = docket;
        results = new Results(site.database().jdbi());
        requests = new RequestTable(site.database().jdbi());
    }

    private static ResponseEntity<String> json(ResponseEntity.BodyBuilder response, Object document) {
        return response.contentType(MediaType.APPLICATION_JSON).body(Json.write(document));
    }

    @GetMapping("/api/openapi.json")
    ResponseEntity<String> description() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(PageFrame.text("console/openapi.json"));
    }

    @GetMapping("/api/findings")
    ResponseEntity<String> findings(HttpServletRequest request) {
        DocketQuery listing = DocketQuery.of(docket.inForce(), request.getParameterMap(), PAGE);
        BiFunction<String, Integer, String> link = (relation, page) ->
                "<" + request.getRequestURL() + listing.query("page", page) + ">; rel=\"" + relation + "\"";
        List<String> links = new ArrayList<>(List.of(link.apply("first", 1), link.apply("last", listing.pages())));
        if (listing.number() > 1) {
            links.add(link.apply("prev", Math.min(listing.pages(), listing.number() - 1)));
        }
        if (listing.number() < listing.pages()) {
            links.add(link.apply("next", listing.number() + 1));
        }
        return json(
                ResponseEntity.ok()
                        .header("Link", String.join(", ", links))
                        .header("X-Total-Count", String.valueOf(listing.all().size())),
                results.findings().warned(listing.shown()).stream()
                        .map(ExaminationJson::summary)
                        .toList());
    }

    @GetMapping("/api/examinations/{id}")
    ResponseEntity<String> examination(@PathVariable long id) {
        Examination examination = ExaminationPage.read(site, id);
        return json(
                ResponseEntity.ok(),
                ExaminationJson.full(examination, results.changes(examination).orElse(null)));
    }

    @PostMapping(path = "/api/requests", consumes = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<String> ask(HttpServletRequest request) throws IOException {
        byte[] bytes = request.getInputStream().readNBytes(LONGEST_BODY + 1);
        if (bytes.length > LONGEST_BODY) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "The body may have " + LONGEST_BODY + " bytes.");
        }
        JsonNode body;
        try {
            body = JsonMapper.shared().readTree(bytes);
        } catch (JacksonException e) {
            throw new BadInputException("the body is not JSON: " + e.getOriginalMessage(), e);
        }
        if (!body.isObject() || !FIELDS.containsAll(body.propertyNames())) {
            throw new BadInputException(
                    "the body must be an object with no other fields than " + String.join(", ", new TreeSet<>(FIELDS)));
        }
        if (!body.path("notice").isInt()
                || (body.hasNonNull("with") && !body.get("with").isInt())
                || (body.hasNonNull("peak_only") && !body.get("peak_only").isBoolean())
                || body.path("provision").isContainer()) {
            throw new BadInputException(
                    "notice, and with if it is given, must be whole numbers; provision a string; peak_only true or false");
        }
        RequestRow asked = requests.add(
                body.get("notice").asInt(),
                body.hasNonNull("provision")
                        ? Provision.parse(body.get("provision").asString())
                        : Provision.ARTICLE_22,
                body.hasNonNull("with") ? body.get("with").asInt() : null,
                body.hasNonNull("peak_only") && body.get("peak_only").asBoolean(),
                Security.name(request));
        return json(ResponseEntity.accepted().location(URI.create("/api/requests/" + asked.requestId())), asked.json());
    }

    @GetMapping("/api/requests")
    ResponseEntity<String> requests() {
        return json(
                ResponseEntity.ok(),
                requests.latest(PAGE).stream().map(RequestRow::json).toList());
    }

    @GetMapping("/api/requests/{id}")
    ResponseEntity<String> request(@PathVariable long id) {
        return json(
                ResponseEntity.ok(),
                requests.find(id)
                        .orElseThrow(() -> Faults.missing("request " + id))
                        .json());
    }

    @DeleteMapping("/api/requests/{id}")
    ResponseEntity<String> cancel(@PathVariable long id, HttpServletRequest request) {
        if (requests.find(id).isEmpty()) {
            throw Faults.missing("request " + id);
        }
        try {
            return json(
                    ResponseEntity.ok(),
                    requests.cancel(id, Security.name(request)).json());
        } catch (BadInputException ended) {
            throw new ResponseStatusException(HttpStatus.CONFLICT, ended.getMessage(), ended);
        }
    }
}
