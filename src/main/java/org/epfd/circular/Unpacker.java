package org.epfd.circular;

import static java.lang.Math.min;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.internal.MachineFault;
import org.epfd.text.internal.FileNames;
import org.epfd.text.internal.ScratchFile;

/** Takes entries out of ZIP files, under names of its own choosing and within limits, so that no archive can do harm. */
final class Unpacker {
    private static final int DEEPEST = 4;
    private static final int MOST_ENTRIES = 20_000;
    /** An Access file stops at 2 GB, and the full SRS is four of them. */
    private static final long MOST_ENTRY_BYTES = 2200L << 20;

    private static final long MOST_BYTES = 20L << 30;
    /** Masks shrink up to a few hundred times; only padding shrinks a thousand times. */
    private static final long MOST_GROWTH = 600;

    private static final long FREE_BYTES = 200L << 20;

    private final Path scratch;
    private int entries;
    private long written;
    private long allowed = FREE_BYTES;

    Unpacker(Path scratch) {
        this.scratch = scratch;
    }

    /** Counts a file that the user gave towards what may be unpacked. */
    void credit(long bytes) {
        allowed = min(MOST_BYTES, allowed + min(bytes, MOST_BYTES) * MOST_GROWTH);
    }

    /** @param wanted by an entry's name and its first bytes */
    void unzip(String name, Path zip, int depth, BiPredicate<String, byte[]> wanted, BiConsumer<String, Path> entry) {
        if (depth >= DEEPEST) {
            throw new BadInputException(
                    name + ": ZIP files are nested more than " + DEEPEST + " deep, which is the limit");
        }
        try (ZipFile archive = new ZipFile(spellable(zip).toFile(), StandardCharsets.ISO_8859_1)) {
            count(name, archive.size());
            for (ZipEntry member : archive.stream()
                    .filter(found -> !found.isDirectory())
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                String inner = name + "/" + member.getName().replace('\\', '/');
                if (member.getName().matches("(?s)[/\\\\].*|(.*[/\\\\])?\\.\\.[/\\\\].*")) {
                    throw new BadInputException(
                            name + ": the entry " + member.getName() + " points outside the archive");
                }
                byte[] start;
                try (InputStream in = archive.getInputStream(member)) {
                    start = in.readNBytes(Parts.SNIFFED_BYTES);
                }
                if (wanted.test(inner, start)) {
                    entry.accept(inner, extract(inner, archive, member));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            MachineFault.ruleOut(name, e);
            throw new BadInputException(name + ": the ZIP file is damaged or cut short: " + e.getMessage(), e);
        }
    }

    /** ZipFile opens a file only by its name as text. */
    private Path spellable(Path zip) {
        try {
            return FileNames.spellable(zip)
                    ? zip
                    : Files.createSymbolicLink(scratch.resolve(UUID.randomUUID().toString()), zip.toAbsolutePath());
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    private Path extract(String name, ZipFile archive, ZipEntry member) throws IOException {
        reserve(name, member.getSize());
        try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(member), new CRC32())) {
            Path file = save(name, in);
            if (in.getChecksum().getValue() != member.getCrc()) {
                throw new ZipException("the checksum of " + member.getName() + " is wrong");
            }
            return file;
        }
    }

    /** The XML in an OLE field: zipped or not, and perhaps with a wrapper about it. */
    List<Path> fromField(String name, byte[] field) throws IOException {
        String text = new String(field, StandardCharsets.ISO_8859_1);
        int zip = text.indexOf("PK\003\004");
        if (zip < 0) {
            int from = text.contains("<?xml") ? text.indexOf("<?xml") : text.indexOf("<satellite_system");
            int to = text.lastIndexOf("</satellite_system>") + "</satellite_system>".length();
            return List.of(save(
                    name,
                    from >= 0 && to > from
                            ? new ByteArrayInputStream(field, from, to - from)
                            : new ByteArrayInputStream(field)));
        }
        List<Path> files = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(
                new ByteArrayInputStream(field, zip, field.length - zip), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry member = in.getNextEntry(); member != null; member = in.getNextEntry()) {
                count(name, 1);
                if (!member.isDirectory()) {
                    files.add(save(name, in));
                }
            }
        }
        if (files.isEmpty()) {
            throw new ZipException("it holds no file");
        }
        return files;
    }

    /** The size that an archive declares may be a lie, so the bytes are counted too. */
    private Path save(String name, InputStream in) throws IOException {
        try (ScratchFile out = new ScratchFile(scratch)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                reserve(name, size);
                out.write(buffer, 0, read);
            }
            written += size;
            return out.path();
        }
    }

    private void reserve(String name, long bytes) {
        if (bytes > MOST_ENTRY_BYTES || written + bytes > allowed) {
            throw new BadInputException(
                    "%s: it unpacks beyond the limit, which is %d MB for one file, and for all together %d times their packed size or %d GB"
                            .formatted(name, MOST_ENTRY_BYTES >> 20, MOST_GROWTH, MOST_BYTES >> 30));
        }
    }

    private void count(String name, int more) {
        entries += more;
        if (entries > MOST_ENTRIES) {
            throw new BadInputException(
                    name + ": more than " + Numbers.grouped(MOST_ENTRIES) + " entries, which is the limit");
        }
    }
}
