package org.epfd.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on the loopback address, which signs in whoever the test names. */
final class IdentityProvider implements AutoCloseable {
    static final String CLIENT = "epfd";

    private final HttpServer server;
    private final RSAKey key;
    private volatile String nonce;
    private volatile String role;

    IdentityProvider() throws IOException, JOSEException {
        key = new RSAKeyGenerator(2048)
                .keyID("one")
                .algorithm(JWSAlgorithm.RS256)
                .generate();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        answer(
                "/.well-known/openid-configuration",
                () -> Map.of(
                        "issuer",
                        issuer(),
                        "authorization_endpoint",
                        issuer() + "/authorize",
                        "token_endpoint",
                        issuer() + "/token",
                        "jwks_uri",
                        issuer() + "/keys",
                        "response_types_supported",
                        List.of("code"),
                        "subject_types_supported",
                        List.of("public"),
                        "id_token_signing_alg_values_supported",
                        List.of("RS256")));
        answer("/keys", () -> new JWKSet(key).toJSONObject(true));
        answer(
                "/token",
                () -> Map.of(
                        "access_token",
                        "unused",
                        "token_type",
                        "Bearer",
                        "expires_in",
                        600,
                        "id_token",
                        token(role, claims -> claims.claim("nonce", nonce))));
        server.start();
    }

    private void answer(String path, Supplier<Object> document) {
        server.createContext(path, exchange -> {
            byte[] body = JsonMapper.shared().writeValueAsBytes(document.get());
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Map<String, String> variables() {
        return Map.of(
                "EPFD_OIDC_ISSUER",
                issuer(),
                "EPFD_OIDC_CLIENT_ID",
                CLIENT,
                "EPFD_OIDC_CLIENT_SECRET",
                "secret",
                "EPFD_OIDC_ROLES_CLAIM",
                "realm.roles");
    }

    String token(String role, UnaryOperator<JWTClaimsSet.Builder> changed) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("one").build(),
                changed.apply(new JWTClaimsSet.Builder()
                                .issuer(issuer())
                                .audience(CLIENT)
                                .subject("id-" + role)
                                .claim("preferred_username", "the " + role)
                                .claim("realm", Map.of("roles", List.of(role)))
                                .issueTime(Date.from(Instant.now()))
                                .expirationTime(Date.from(Instant.now().plusSeconds(600))))
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** Goes through the authorization code flow as the person's browser would. */
    Browser signIn(Browser browser, String as) {
        Map<String, String> asked = Stream.of(
                        URI.create(Browser.location(browser.get("/oauth2/authorization/provider")))
                                .getRawQuery()
                                .split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        nonce = URLDecoder.decode(asked.get("nonce"), StandardCharsets.UTF_8);
        role = as;
        assertThat(Browser.location(browser.get("/login/oauth2/code/provider?code=any&state=" + asked.get("state"))))
                .doesNotContain("error");
        return browser;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
