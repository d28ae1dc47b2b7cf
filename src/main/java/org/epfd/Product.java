package org.epfd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/** Which build this is. */
public final class Product {
    private static final String VERSION = release() + "+" + BuildIdentity.of(code());

    private Product() {}

    /**
     * The release and the build, as in {@code 0.2.0+3f9c2a71b0de}. Resuming, workers, stored runs and the audit take an
     * equal version to mean equal code.
     */
    public static String version() {
        return VERSION;
    }

    private static String release() {
        try (InputStream in = Product.class.getResourceAsStream("/epfd-build.properties")) {
            Properties build = new Properties();
            build.load(Objects.requireNonNull(in));
            return Objects.requireNonNull(build.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path code() {
        try {
            return Path.of(Product.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
