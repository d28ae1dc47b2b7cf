package org.epfd.circular;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.epfd.Numbers;
import org.epfd.internal.MachineFault;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;

/** Sorts the rows of a circular by notice, on disk, so that memory holds one notice at a time however large the circular. */
final class Spool {
    private static final int MOST_HELD_ROWS = 50_000;

    private static final int MOST_SATELLITES = 1_500_000;
    private static final int MOST_OTHER_ROWS = 500_000;

    private final Path folder;
    /** For each notice, its rows in the table phase and in all others. */
    private final Map<Integer, int[]> counts = new TreeMap<>();

    private final Map<Integer, List<Row>> held = new HashMap<>();

    private int heldRows;

    Spool(Path folder) {
        this.folder = folder;
    }

    void add(int notice, Row row) {
        counts.computeIfAbsent(notice, id -> new int[2])[row.table() == Table.PHASE ? 0 : 1]++;
        if (excess(notice).isPresent()) {
            return;
        }
        held.computeIfAbsent(notice, id -> new ArrayList<>()).add(row);
        if (++heldRows == MOST_HELD_ROWS) {
            held.forEach(this::append);
            held.clear();
            heldRows = 0;
        }
    }

    Set<Integer> notices() {
        return counts.keySet();
    }

    /** Why a notice is too large to be held in memory, if it is. */
    Optional<String> excess(int id) {
        int[] count = counts.getOrDefault(id, new int[2]);
        if (count[0] > MOST_SATELLITES) {
            return Optional.of(
                    "table phase: more than " + Numbers.grouped(MOST_SATELLITES) + " satellites, which is the limit");
        }
        return count[1] > MOST_OTHER_ROWS
                ? Optional.of("more than " + Numbers.grouped(MOST_OTHER_ROWS)
                        + " rows outside table phase, which is the limit")
                : Optional.empty();
    }

    Notice notice(int id) {
        try {
            List<Row> rows = new ArrayList<>(held.getOrDefault(id, List.of()));
            if (Files.exists(file(id))) {
                rows.addAll(Notice.rowsOf(Bytes.of(file(id))));
            }
            return new Notice(id, rows);
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    private void append(int id, List<Row> rows) {
        try (Writer out = Files.newBufferedWriter(file(id), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            new Notice(id, rows).write(out);
        } catch (IOException e) {
            throw MachineFault.inTemporaryFolder(e);
        }
    }

    private Path file(int id) {
        return folder.resolve("notice-" + id);
    }
}
