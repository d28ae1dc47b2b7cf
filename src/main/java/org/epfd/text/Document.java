package org.epfd.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Content that is known by its SHA-256, which is how inputs are identified. */
public record Document(String hash, Bytes bytes) {

    public static Document of(Bytes bytes) {
        try (InputStream in = bytes.open()) {
            return new Document(hash(in, OutputStream.nullOutputStream()), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of all that it copies. */
    public static String hash(InputStream in, OutputStream copy) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(copy);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Document of(String text) {
        return of(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    public String text() {
        try (InputStream in = bytes.open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
