package org.epfd.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Content that can be read more than once. */
@FunctionalInterface
public interface Bytes {
    InputStream open() throws IOException;

    static Bytes of(Path file) {
        return () -> Files.newInputStream(file);
    }

    static Bytes of(byte[] content) {
        return () -> new ByteArrayInputStream(content);
    }
}
