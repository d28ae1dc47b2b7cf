package org.epfd;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * A digest of the compiled classes. It is taken from the code itself, so an edit that was never committed changes it,
 * and the same source built twice does not. A jar lists each entry's length and checksum, so nothing is unpacked.
 */
final class BuildIdentity {
    private static final int DIGITS = 12;

    private BuildIdentity() {}

    /** @param code a jar, or a folder of classes */
    static String of(Path code) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            (Files.isDirectory(code) ? ofFolder(code) : ofJar(code))
                    .forEach((name, sum) -> digest.update((name + " " + sum + "\n").getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest()).substring(0, DIGITS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SortedMap<String, Long> ofJar(Path jar) throws IOException {
        SortedMap<String, Long> sums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> counts(entry.getName()))
                    .forEach(entry -> sums.put(entry.getName(), entry.getSize() << 32 | entry.getCrc()));
        }
        return sums;
    }

    private static SortedMap<String, Long> ofFolder(Path folder) throws IOException {
        SortedMap<String, Long> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (counts(name)) {
                    byte[] bytes = Files.readAllBytes(file);
                    CRC32 sum = new CRC32();
                    sum.update(bytes);
                    sums.put(name, (long) bytes.length << 32 | sum.getValue());
                }
            }
        }
        return sums;
    }

    /** The product's own classes, and the build file, which names the version of every library. */
    private static boolean counts(String name) {
        return (name.startsWith("org/epfd/") && name.endsWith(".class"))
                || name.equals("META-INF/maven/org.epfd/epfd/pom.xml");
    }
}
