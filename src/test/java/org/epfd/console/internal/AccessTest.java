package org.epfd.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.epfd.Cli;
import org.epfd.database.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import tools.jackson.databind.json.JsonMapper;

/** Who gets in, with OpenID Connect and TLS. */
class AccessTest {
    private static final Set<String> OPEN = Set.of("GET /login", "GET /style.css", "GET /actuator/health");

    @TempDir
    Path folder;

    private static List<String> routes() {
        return Stream.of(Console.Context.class
                        .getAnnotation(org.springframework.context.annotation.Import.class)
                        .value())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .map(method -> AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class))
                .filter(Objects::nonNull)
                .flatMap(route -> Stream.of(route.method()).map(method -> method + " " + route.path()[0]))
                .sorted()
                .toList();
    }

    @Test
    void theDescriptionHasEveryRouteOfTheApi() {
        assertThat(JsonMapper.shared()
                        .readTree(PageFrame.text("console/openapi.json"))
                        .get("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue().propertyNames().stream()
                                .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(routes().stream()
                        .filter(route -> route.contains(" /api/"))
                        .toList());
    }

    @Test
    void anAddressThatOthersCanReachNeedsTlsAndAProvider() {
        Cli cli = new Cli(folder);
        assertThat(cli.refused("serve --port 0 --address 0.0.0.0")).contains("TLS", "OpenID Connect");
        assertThat(cli.with(Map.of("EPFD_TLS_PROXY", "true", "EPFD_PUBLIC_URL", "https://epfd.example"))
                        .refused("serve --port 0"))
                .contains("OpenID Connect")
                .doesNotContain("TLS");
        assertThat(cli.with(Map.of("EPFD_OIDC_ISSUER", "http://login.example")).refused("serve --port 0"))
                .contains("https");
    }

    @Test
    void everyRouteWithNoLoginAndWithEachRole() throws Exception {
        Path keys = folder.resolve("keys.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                keys.toString(),
                                "-storepass",
                                "password")
                        .start()
                        .waitFor())
                .isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(keys.toFile(), "password".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        try (IdentityProvider provider = new IdentityProvider()) {
            Cli cli = new Cli(folder.resolve("home"), provider.variables())
                    .with(Map.of(
                            "EPFD_TLS_KEYSTORE",
                            keys.toString(),
                            "EPFD_TLS_PASSWORD",
                            "password",
                            "EPFD_TOKEN",
                            "for-metrics"));
            try (Database database = Database.open(cli.home);
                    Console console = new Console(
                            cli.home,
                            database,
                            Access.of(cli.home, "127.0.0.1", 0),
                            new Console.Intake(folder.resolve("inbox"), () -> {}))) {
                Supplier<Browser> fresh =
                        () -> new Browser(console.url(), HttpClient.newBuilder().sslContext(tls));
                assertThat(console.url()).startsWith("https:");
                assertThat(routes()).hasSizeGreaterThan(20).containsAll(OPEN);
                for (String role : List.of("nobody", "stranger", "reader", "examiner")) {
                    walk(
                            role,
                            role.equals("nobody") ? fresh.get() : provider.signIn(fresh.get(), role),
                            provider.token(role, claims -> claims));
                }
                Browser browser = fresh.get();
                for (String token : List.of(
                        provider.token("examiner", claims -> claims.audience("another")),
                        provider.token("examiner", claims -> claims.issuer("https://another.example")),
                        provider.token(
                                "examiner",
                                claims -> claims.expirationTime(Date.from(Instant.EPOCH))
                                        .issueTime(null)),
                        provider.token("reader", claims -> claims).replaceFirst("\\.[^.]*$", ".AAAA"))) {
                    assertThat(browser.get("/api/findings", "Authorization", "Bearer " + token)
                                    .statusCode())
                            .isEqualTo(401);
                }
                assertThat(Stream.of("/actuator/prometheus", "/api/findings", "/")
                                .map(path -> browser.get(path, "Authorization", "Bearer for-metrics")
                                        .statusCode()))
                        .containsExactly(200, 403, 403);
                assertThat(provider.signIn(browser, "examiner")
                                .get("/api/findings")
                                .statusCode())
                        .as("a cookie does not open the API")
                        .isEqualTo(401);
                assertThat(browser.post("/requests", "notice=1&provision=22").statusCode())
                        .as("a form without its token")
                        .isEqualTo(403);
                browser.post("/requests", "notice=1&provision=22&" + browser.csrf("/"));
                assertThat(cli.json("requests").findValuesAsString("requested_by"))
                        .containsExactly("the examiner");
            }
        }
    }

    private static void walk(String role, Browser browser, String token) {
        String csrf = browser.csrf("/login");
        for (String route : routes()) {
            String method = route.split(" ", -1)[0];
            String path = route.split(" ", -1)[1]
                    .replace("{id}", "7")
                    .replace("{file}", "runs.csv")
                    .replace("{key}", UUID.randomUUID().toString());
            boolean api = path.matches("/(api|actuator)/.*");
            HttpResponse<String> answer = api && !role.equals("nobody")
                    ? browser.send(method, path, "", "Authorization", "Bearer " + token)
                    : browser.send(
                            method,
                            path,
                            method.equals("GET") ? "" : csrf,
                            "Content-Type",
                            "application/x-www-form-urlencoded");
            boolean allowed = OPEN.contains(route)
                    || role.equals("examiner")
                    || (role.equals("reader") && method.equals("GET") && !path.equals("/upload"));
            // Nobody is given a form before signing in, so a stranger's form fails for want of its token.
            boolean form = method.equals("POST") && !path.equals("/upload");
            int refusal = !role.equals("nobody") ? 403 : api ? 401 : form ? 403 : 302;
            assertThat(answer.statusCode())
                    .as("%s as %s", route, role)
                    .isIn(allowed ? List.of(200, 303, 400, 404, 415) : List.of(refusal));
        }
    }
}
