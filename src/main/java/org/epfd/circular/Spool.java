package org.epfd.circular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.text.Bytes;

/** Sorts the rows of a circular by notice, on disk, so that memory holds one notice at a time however large the circular. */
final class Spool {
    private static final int MOST_HELD_ROWS = 50_000;

    private final Path folder;
    private final Map<Integer, List<Row>> held = new HashMap<>();
    private final NavigableSet<Integer> notices = new TreeSet<>();
    private int heldRows;

    Spool(Path folder) {
        this.folder = folder;
    }

    void add(int notice, Row row) {
        notices.add(notice);
        held.computeIfAbsent(notice, id -> new ArrayList<>()).add(row);
        if (++heldRows == MOST_HELD_ROWS) {
            held.forEach(this::append);
            held.clear();
            heldRows = 0;
        }
    }

    Set<Integer> notices() {
        return notices;
    }

    Notice notice(int id) {
        try {
            List<Row> rows = new ArrayList<>(held.getOrDefault(id, List.of()));
            if (Files.exists(file(id))) {
                rows.addAll(Notice.rowsOf(Bytes.of(file(id))));
            }
            return new Notice(id, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(int id, List<Row> rows) {
        try (Writer out = Files.newBufferedWriter(file(id), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            new Notice(id, rows).write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path file(int id) {
        return folder.resolve("notice-" + id);
    }
}
