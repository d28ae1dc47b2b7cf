package org.epfd.database;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.epfd.internal.MachineFault;
import org.epfd.text.Bytes;
import org.epfd.text.Document;
import org.epfd.text.internal.ScratchFile;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The table {@code content}: inputs kept under their hash, each once and for good. */
public final class Contents {
    private final Jdbi jdbi;

    public Contents(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Fetched anew each time it is opened. */
    public Bytes get(String hash) {
        return () -> new GZIPInputStream(
                new ByteArrayInputStream(jdbi.withHandle(handle -> handle.select(
                                "SELECT gzipped FROM content WHERE content_hash = ?", hash)
                        .mapTo(byte[].class)
                        .findOne()
                        .orElseThrow(() -> new IllegalStateException("table content has lost the row " + hash)))),
                1 << 16);
    }

    public static void put(Handle handle, Document document) {
        if (handle.select("SELECT COUNT(*) FROM content WHERE content_hash = ?", document.hash())
                        .mapTo(int.class)
                        .one()
                > 0) {
            return;
        }
        try {
            ScratchFile file = new ScratchFile(Path.of(System.getProperty("java.io.tmpdir")));
            Path packed = file.path();
            try (file) {
                pack(document, file);
                long length = Files.size(packed);
                try (InputStream in = Files.newInputStream(packed)) {
                    handle.createUpdate("INSERT INTO content (content_hash, gzipped) VALUES (?, ?)")
                            .bind(0, document.hash())
                            .bind(1, (position, statement, context) -> statement.setBinaryStream(position, in, length))
                            .execute();
                }
            } finally {
                Files.delete(packed);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void pack(Document document, ScratchFile packed) throws IOException {
        try (OutputStream out = new GZIPOutputStream(packed, 1 << 16);
                InputStream in = document.bytes().open()) {
            if (!Document.hash(in, out).equals(document.hash())) {
                throw new MachineFault(
                        "a file changed while it was being read; nothing was stored, so try again", null);
            }
        }
    }
}
