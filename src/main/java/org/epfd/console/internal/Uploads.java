package org.epfd.console.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.report.TextTable;
import org.epfd.text.internal.FileNames;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** Files that wait under EPFD_HOME/uploads, between being checked and being put into the inbox. */
@Component
class Uploads {
    static final long MOST_FILE_BYTES = 2200L << 20;
    static final long MOST_BYTES = 20L << 30;
    static final int MOST_FILES = 20_000;
    static final String LIMITS = "An upload may have 20,000 files, of 2,200 MB each and 20 GB in all.";

    private static final Duration KEPT = Duration.ofHours(8);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path folder;

    Uploads(Console.Site site) {
        folder = site.home().folder().resolve("uploads");
    }

    /** Returns the folder that holds them. Its name is the key for {@link #accept}. */
    Path receive(List<MultipartFile> files) throws IOException {
        dropOld();
        Path own = Files.createDirectories(folder.resolve(UUID.randomUUID().toString()));
        try {
            for (MultipartFile file : files) {
                Path target = place(own, Objects.toString(file.getOriginalFilename(), ""));
                try (InputStream in = file.getInputStream()) {
                    Files.createDirectories(Objects.requireNonNull(target.getParent()));
                    Files.copy(in, target);
                } catch (FileAlreadyExistsException e) {
                    throw new BadInputException(
                            file.getOriginalFilename()
                                    + ": two files have this name; upload their folder, or a ZIP file",
                            e);
                }
            }
            return own;
        } catch (IOException | RuntimeException e) {
            FileSystemUtils.deleteRecursively(own);
            throw e;
        }
    }

    /** The folders in a name are kept, since they tell configurations apart, but none may lead out. */
    private static Path place(Path own, String name) {
        Path place = own;
        for (String part : name.split("[/\\\\]", -1)) {
            if (part.isBlank()
                    || part.matches("[. ]+")
                    || part.matches("(?s).*[\\p{Cc}:].*")
                    || part.getBytes(StandardCharsets.UTF_8).length > 200) {
                throw new BadInputException("'" + TextTable.printable(name) + "' cannot be the name of a file");
            }
            place = place.resolve(FileNames.path(part));
        }
        return place;
    }

    /** It appears in the inbox whole, or not at all. */
    void accept(UUID key, Path inbox) throws IOException {
        Path own = folder.resolve(key.toString());
        if (!Files.isDirectory(own)) {
            throw new BadInputException("these files are no longer here; upload them again");
        }
        String first;
        try (Stream<Path> entries = Files.list(own)) {
            first = entries.map(FileNames::name)
                    .sorted()
                    .findFirst()
                    .orElse("")
                    .replaceAll("\\.\\w+$|[^A-Za-z0-9_-]", "");
        }
        Path arriving = Files.createDirectories(inbox).resolve("." + key);
        try {
            Files.move(own, arriving);
        } catch (DirectoryNotEmptyException onAnotherDisk) {
            FileSystemUtils.copyRecursively(own, arriving);
            FileSystemUtils.deleteRecursively(own);
        }
        Files.move(
                arriving,
                inbox.resolve(first.substring(0, Math.min(60, first.length())) + "-upload-"
                        + STAMP.format(Instant.now()) + "-" + key.toString().substring(0, 4)));
    }

    void discard(UUID key) throws IOException {
        FileSystemUtils.deleteRecursively(folder.resolve(key.toString()));
    }

    private void dropOld() throws IOException {
        try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
            for (Path entry : entries.toList()) {
                if (Files.getLastModifiedTime(entry)
                        .toInstant()
                        .isBefore(Instant.now().minus(KEPT))) {
                    FileSystemUtils.deleteRecursively(entry);
                }
            }
        }
    }
}
