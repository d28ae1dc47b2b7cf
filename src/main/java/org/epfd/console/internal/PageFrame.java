package org.epfd.console.internal;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.epfd.Product;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** What all pages share: the head, the menu, the style sheet, and the page to sign in on. Every value is escaped. */
@Controller
class PageFrame {
    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8);

    /** A page being filled. */
    final class Page {
        private final String template;
        private final Map<String, @Nullable Object> model = new HashMap<>();

        private Page(String template) {
            this.template = template;
        }

        Page with(String name, @Nullable Object value) {
            model.put(name, value);
            return this;
        }

        /** A list, and as {@code nameAny} whether it has anything in it. */
        Page list(String name, List<?> items) {
            return with(name, items).with(name + "Any", !items.isEmpty());
        }

        ResponseEntity<String> send(HttpStatus status) {
            return ResponseEntity.status(status)
                    .contentType(HTML)
                    .body(templates
                            .computeIfAbsent(template, name -> compiler.compile(text("console/" + name + ".mustache")))
                            .execute(model));
        }

        ResponseEntity<String> send() {
            return send(HttpStatus.OK);
        }
    }

    private final Mustache.Compiler compiler = Mustache.compiler()
            .emptyStringIsFalse(true)
            .defaultValue("")
            .withLoader(name -> new StringReader(text("console/" + name + ".mustache")));
    private final Map<String, Template> templates = new ConcurrentHashMap<>();
    private final Access access;

    PageFrame(Access access) {
        this.access = access;
    }

    static String text(String resource) {
        try (InputStream in = PageFrame.class.getResourceAsStream("/templates/" + resource)) {
            return new String(Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Page page(HttpServletRequest request, String template, String title) {
        Authentication user = request.getUserPrincipal() instanceof Authentication known ? known : null;
        // Whoever sends the token with each call has no session, and needs none made for a form.
        boolean forms = request.getHeader("Authorization") == null && (user != null || template.equals("login"));
        return new Page(template)
                .with("title", title)
                .with("at-" + template, true)
                .with("version", Product.version())
                .with("user", user == null ? "" : Security.name(user))
                .with("examiner", Security.examiner(user))
                .with(
                        "csrf",
                        forms && request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                                ? token.getToken()
                                : "");
    }

    static ResponseEntity<String> seeOther(String path) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .location(URI.create(path))
                .build();
    }

    @GetMapping("/login")
    ResponseEntity<String> login(HttpServletRequest request) {
        return page(request, "login", "Sign in")
                .with("provider", access.provider() != null)
                .with("failed", request.getParameter("error") != null)
                .with("out", request.getParameter("out") != null)
                .send();
    }

    /** The report's own, and what the console adds to it. */
    @GetMapping("/style.css")
    ResponseEntity<String> style() {
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("text/css;charset=UTF-8"))
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
                .body(text("style.mustache") + text("console/console.css"));
    }
}
