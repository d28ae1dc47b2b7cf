package org.epfd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which build this is. */
public final class Product {
    private Product() {}

    public static String version() {
        try (InputStream in = Product.class.getResourceAsStream("/epfd-build.properties")) {
            Properties build = new Properties();
            build.load(Objects.requireNonNull(in));
            return Objects.requireNonNull(build.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
