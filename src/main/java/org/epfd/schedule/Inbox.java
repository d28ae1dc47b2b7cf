package org.epfd.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epfd.batch.Stop;
import org.epfd.internal.MachineFault;
import org.epfd.text.Document;

/** A folder in which each file or folder is a circular. Nothing in it is ever moved or changed. */
record Inbox(Path folder, Duration settle, Stop stop) {
    /** What copying programs call a file until it is whole. */
    private static final String ARRIVING = ".*\\.(part|partial|filepart|crdownload)";

    private static final Pattern UNFINISHED = Pattern.compile("(?is)[.~].*|.*\\.tmp|" + ARRIVING);
    private static final int MOST_WAITS = 60;

    /**
     * What can be told of an entry without reading it.
     *
     * @param hash of its files' names, sizes and times
     * @param arriving whether it holds a file that is plainly not yet whole
     * @param changed when a file of it last did
     */
    record Listing(String hash, boolean empty, boolean arriving, Instant changed) {}

    /** Oldest first. */
    List<Path> entries() {
        try {
            Files.createDirectories(folder);
            Map<Path, FileTime> times = new HashMap<>();
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(entry -> !UNFINISHED
                                .matcher(entry.getFileName().toString())
                                .matches())
                        .forEach(entry -> times.put(entry, modified(entry)));
            }
            return times.entrySet().stream()
                    .sorted(Map.Entry.<Path, FileTime>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .map(Map.Entry::getKey)
                    .toList();
        } catch (IOException e) {
            throw MachineFault.inOwnFolder("the inbox", folder, e);
        }
    }

    private static FileTime modified(Path entry) {
        try {
            return Files.getLastModifiedTime(entry);
        } catch (IOException goneOrUnreadable) {
            return FileTime.fromMillis(0);
        }
    }

    boolean recent(Path entry) {
        return modified(entry).toInstant().isAfter(Instant.now().minus(settle.multipliedBy(MOST_WAITS)));
    }

    /** Waits for an entry to stay unchanged for the settling time. False if it keeps changing, or is then still not whole. */
    boolean settled(Path entry) {
        Listing before = listing(entry);
        for (int wait = 0; wait < MOST_WAITS; wait++) {
            stop.await(settle);
            stop.check();
            Listing after = listing(entry);
            if (after.hash.equals(before.hash)) {
                return !after.empty && !after.arriving;
            }
            before = after;
        }
        return false;
    }

    static Listing listing(Path entry) {
        try (Stream<Path> walk = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
            // A copy may keep the time of modification, but nothing can keep that of the last change.
            boolean unix = entry.getFileSystem().supportedFileAttributeViews().contains("unix");
            StringBuilder text = new StringBuilder();
            Instant changed = Instant.MIN;
            for (Path file : files) {
                Map<String, Object> facts = Files.readAttributes(
                        file, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime,creationTime");
                text.append(file.toUri()).append(new TreeMap<>(facts)).append('\n');
                for (Object fact : facts.values()) {
                    if (fact instanceof FileTime time && time.toInstant().isAfter(changed)) {
                        changed = time.toInstant();
                    }
                }
            }
            return new Listing(
                    Document.of(text.toString()).hash(),
                    files.isEmpty(),
                    files.stream().anyMatch(file -> file.toString().matches("(?is)" + ARRIVING)),
                    changed);
        } catch (IOException | UncheckedIOException e) {
            MachineFault.ruleOut(entry, e);
            // A file went while it was listed, or links lead round in a circle, which reading it will say.
            return new Listing(Document.of(e.toString()).hash(), !Files.exists(entry), false, Instant.MAX);
        }
    }
}
