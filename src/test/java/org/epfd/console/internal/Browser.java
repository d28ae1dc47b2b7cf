package org.epfd.console.internal;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP client that keeps cookies and follows no redirect. */
final class Browser {
    private final HttpClient client;
    private final URI base;

    Browser(String base) {
        this(base, HttpClient.newBuilder());
    }

    Browser(String base, HttpClient.Builder builder) {
        this.base = URI.create(base);
        client = builder.cookieHandler(new CookieManager())
                .version(HttpClient.Version.HTTP_1_1)
                .build();
    }

    HttpResponse<String> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(base.resolve(path)).method(method, HttpRequest.BodyPublishers.ofString(body));
        try {
            return client.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    HttpResponse<String> get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    HttpResponse<String> post(String path, String form) {
        return send("POST", path, form, "Content-Type", "application/x-www-form-urlencoded");
    }

    /** As a field of a form, taken from a page. */
    String csrf(String page) {
        return "_csrf="
                + Jsoup.parse(get(page).body()).select("input[name=_csrf]").val();
    }

    HttpResponse<String> upload(Map<String, String> files, String... headers) {
        String body = files.entrySet().stream()
                .map(file -> "--cut\r\nContent-Disposition: form-data; name=\"files\"; filename=\"" + file.getKey()
                        + "\"\r\n\r\n" + file.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "--cut--\r\n"));
        return send(
                "POST",
                "/upload",
                body,
                Stream.concat(Stream.of("Content-Type", "multipart/form-data; boundary=cut"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    static String location(HttpResponse<String> response) {
        return response.headers().firstValue("Location").orElse("");
    }

    static JsonNode json(HttpResponse<String> response) {
        return JsonMapper.shared().readTree(response.body());
    }
}
