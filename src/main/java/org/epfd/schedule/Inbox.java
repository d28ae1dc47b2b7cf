package org.epfd.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.batch.Stop;

/** A folder in which each file or folder is a circular. Nothing in it is ever moved or changed. */
record Inbox(Path folder, Duration settle, Stop stop) {
    /** What copying programs call a file until it is whole. */
    private static final Pattern UNFINISHED = Pattern.compile("(?i)[.~].*|.*\\.(part|partial|filepart|tmp|crdownload)");

    private static final int MOST_WAITS = 60;

    /** Oldest first, so that a correction follows what it corrects. */
    List<Path> entries() throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            !UNFINISHED.matcher(entry.getFileName().toString()).matches())
                    .sorted(Comparator.comparingLong(
                                    (Path entry) -> entry.toFile().lastModified())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    /** Waits for an entry to stay unchanged for the settling time; false if it keeps changing. */
    boolean settled(Path entry) {
        Optional<String> before = listing(entry);
        for (int wait = 0; wait < MOST_WAITS && Files.exists(entry); wait++) {
            stop.await(settle);
            stop.check();
            Optional<String> after = listing(entry);
            if (after.isPresent() && after.equals(before)) {
                return true;
            }
            before = after;
        }
        return false;
    }

    /** Empty while it holds nothing, or a file that is plainly still arriving. */
    private static Optional<String> listing(Path entry) {
        try (Stream<Path> walk = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
            return files.isEmpty()
                            || files.stream()
                                    .anyMatch(file ->
                                            file.toString().matches("(?i).*\\.(part|partial|filepart|crdownload)"))
                    ? Optional.empty()
                    : Optional.of(files.stream()
                            .map(file -> file + " " + file.toFile().length() + " "
                                    + file.toFile().lastModified())
                            .collect(Collectors.joining("\n")));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
