package org.epfd.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;

/** Writes a file whole or not at all, and never over one of the user's. */
public final class OutputFile {
    private static final int HEAD_BYTES = 400;

    private OutputFile() {}

    /** @param mark what a file that the product wrote has near its start */
    public static void requireOwn(Path file, String mark) {
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!new String(in.readNBytes(HEAD_BYTES), UTF_8).contains(mark)) {
                    throw new BadInputException(
                            file + ": exists, and epfd did not write it; move it, or choose another folder");
                }
            } catch (IOException e) {
                MachineFault.ruleOut(file + ": cannot be read", e);
                throw new BadInputException(file + ": cannot be read: " + e, e);
            }
        }
    }

    public static void write(Path file, String text) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Path partial = file.resolveSibling("." + UUID.randomUUID() + ".part");
            try {
                Files.writeString(partial, text);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            MachineFault.ruleOut(file + ": cannot be written", e);
            throw new BadInputException(file + ": cannot be written: " + e, e);
        }
    }
}
