package org.epfd.console.internal;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.jspecify.annotations.Nullable;

/**
 * Where the console listens, and who gets in.
 *
 * @param publicUrl under which browsers reach it, if that is not the loopback address
 * @param keyStore for TLS of its own
 * @param proxied whether a proxy in front of it ends TLS
 * @param token absent if there is a provider, and no token for the metrics
 * @param madeToken whether the token was made for this start, and so must be told
 */
public record Access(
        InetAddress address,
        int port,
        @Nullable URI publicUrl,
        @Nullable KeyStore keyStore,
        boolean proxied,
        @Nullable Provider provider,
        @Nullable String token,
        boolean madeToken) {
    private static final int TOKEN_BYTES = 24;

    public record KeyStore(Path file, String password) {}

    /** @param rolesClaim a path with dots, such as {@code realm_access.roles} */
    public record Provider(String issuer, String clientId, String clientSecret, String audience, String rolesClaim) {}

    /** @throws BadInputException if it would be open to others without TLS and OpenID Connect */
    public static Access of(Home home, String address, int port) {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port must be from 0 to 65535");
        }
        InetAddress bound;
        try {
            bound = InetAddress.getByName(address);
        } catch (UnknownHostException e) {
            throw new BadInputException("--address: '" + address + "' is not known", e);
        }
        URI publicUrl = home.variable("EPFD_PUBLIC_URL")
                .map(text -> url("EPFD_PUBLIC_URL", text))
                .orElse(null);
        KeyStore keyStore = home.variable("EPFD_TLS_KEYSTORE")
                .map(file -> new KeyStore(
                        Path.of(file).toAbsolutePath(),
                        home.variable("EPFD_TLS_PASSWORD").orElse("")))
                .orElse(null);
        boolean proxied =
                home.variable("EPFD_TLS_PROXY").filter("true"::equalsIgnoreCase).isPresent();
        Provider provider = home.variable("EPFD_OIDC_ISSUER")
                .map(issuer -> provider(home, issuer))
                .orElse(null);
        if (keyStore != null && !Files.isReadable(keyStore.file)) {
            throw new BadInputException("EPFD_TLS_KEYSTORE: " + keyStore.file + " cannot be read");
        }
        if (!bound.isLoopbackAddress() || proxied || (publicUrl != null && !local(publicUrl.getHost()))) {
            List<String> lacking = new ArrayList<>();
            if (keyStore == null && !proxied) {
                lacking.add("TLS (EPFD_TLS_KEYSTORE, or EPFD_TLS_PROXY=true behind a proxy that ends it)");
            }
            if (provider == null) {
                lacking.add("OpenID Connect (EPFD_OIDC_ISSUER)");
            }
            if (publicUrl == null || !publicUrl.getScheme().equals("https")) {
                lacking.add("its https address (EPFD_PUBLIC_URL)");
            }
            if (!lacking.isEmpty()) {
                throw new BadInputException("a console that others can reach, as here on " + address + ", needs "
                        + String.join(" and ", lacking) + "; without them it serves the loopback address only");
            }
        }
        Optional<String> given = home.variable("EPFD_TOKEN");
        if (given.isPresent() && !given.get().matches("[\\w.~+/-]+=*")) {
            throw new BadInputException("EPFD_TOKEN may hold only letters, digits and . _ ~ + / -");
        }
        boolean make = given.isEmpty() && provider == null;
        return new Access(
                bound, port, publicUrl, keyStore, proxied, provider, make ? newToken() : given.orElse(null), make);
    }

    private static Provider provider(Home home, String issuer) {
        URI url = url("EPFD_OIDC_ISSUER", issuer);
        if (!url.getScheme().equals("https") && !local(url.getHost())) {
            throw new BadInputException("EPFD_OIDC_ISSUER must be an https address");
        }
        Function<String, String> required = name -> home.variable(name)
                .orElseThrow(() -> new BadInputException("EPFD_OIDC_ISSUER is set, so " + name + " must be too"));
        String client = required.apply("EPFD_OIDC_CLIENT_ID");
        return new Provider(
                issuer,
                client,
                required.apply("EPFD_OIDC_CLIENT_SECRET"),
                home.variable("EPFD_OIDC_AUDIENCE").orElse(client),
                home.variable("EPFD_OIDC_ROLES_CLAIM").orElse("roles"));
    }

    private static URI url(String variable, String text) {
        try {
            URI url = new URI(text);
            if (url.getHost() != null && ("https".equals(url.getScheme()) || "http".equals(url.getScheme()))) {
                return url;
            }
            throw new URISyntaxException(text, "no scheme or no host");
        } catch (URISyntaxException e) {
            throw new BadInputException(variable + ": '" + text + "' is not an http or https address", e);
        }
    }

    private static String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static boolean local(String host) {
        return host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
    }

    /** A page of another site can make a browser call this address under that site's own name. */
    boolean answersTo(String hostHeader) {
        String host = hostHeader.replaceFirst(":\\d+$", "");
        return local(host) || (publicUrl != null && host.equalsIgnoreCase(publicUrl.getHost()));
    }

    /** In a time that does not show how much of it is right. */
    boolean isToken(String given) {
        return token != null
                && MessageDigest.isEqual(
                        token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "console on " + address.getHostAddress() + ":" + port; // Without the secrets.
    }
}
