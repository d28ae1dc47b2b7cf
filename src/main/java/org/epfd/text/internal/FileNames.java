package org.epfd.text.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names outside ASCII under LANG=C, where Java 17 can neither decode nor encode them. They are taken as UTF-8. A path keeps
 * a name's own bytes, and its URI spells them out.
 */
public final class FileNames {
    private static final char LOST = '\ufffd';

    private FileNames() {}

    public static boolean ascii(String text) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(text);
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (ascii(name) || name.indexOf(LOST) >= 0 || File.separatorChar != '/') {
                throw e;
            }
            Path absolute = Path.of(URI.create("file:///"
                    + HexFormat.of()
                            .withPrefix("%")
                            .formatHex(name.replaceAll("^/+|/+$|(?<=/)/+", "").getBytes(StandardCharsets.UTF_8))
                            .replace("%2f", "/")));
            return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
        }
    }

    /** The last part of a path. */
    public static String name(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        String name = Objects.toString(whole.getFileName(), "/");
        return name.indexOf(LOST) < 0 ? name : whole.toUri().getPath().replaceFirst("(?s).*/([^/]+)/?", "$1");
    }

    /** Whether {@link Path#toFile} leads to the same file. */
    public static boolean spellable(Path path) {
        return path.toString().indexOf(LOST) < 0;
    }

    /** The command line's arguments, with what the JVM could not decode read again from Linux. */
    public static String[] arguments(String[] decoded) {
        if (Stream.of(decoded).allMatch(argument -> argument.indexOf(LOST) < 0)) {
            return decoded;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            int first = all.length - 1 - decoded.length;
            return IntStream.range(0, decoded.length)
                    .mapToObj(i -> first > 0 && letters(all[first + i]).equals(letters(decoded[i]))
                            ? all[first + i]
                            : decoded[i])
                    .toArray(String[]::new);
        } catch (IOException e) {
            return decoded;
        }
    }

    private static String letters(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
