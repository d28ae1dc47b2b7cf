package org.epfd.circular;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.epfd.srs.Notice;
import org.epfd.srs.NoticeChecks;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.FileScope;
import org.epfd.srs.internal.NoticeParts;

/** Puts together the files that one circular has for one notice. */
final class NoticeAssembly {
    private NoticeAssembly() {}

    /**
     * Files that each hold a whole configuration or band stay apart. Any others are halves of one, or else contradict
     * each other, which then shows as duplicate keys.
     */
    static List<Notice> of(List<Notice> given) {
        if (given.size() == 1) {
            return given;
        }
        List<FileScope> imprints = given.stream().map(FileScope::of).toList();
        Map<String, Notice> distinct = new TreeMap<>();
        given.stream()
                .filter(file -> imprints.stream().noneMatch(other -> other.outdates(FileScope.of(file))))
                .forEach(file -> distinct.put(file.document().hash(), file));
        List<Notice> files = List.copyOf(distinct.values());
        if (files.size() <= 1) {
            return files.isEmpty() ? List.of(united(given)) : files;
        }
        List<Notice> whole = files.stream().filter(NoticeAssembly::whole).toList();
        if (whole.size() == files.size() && apart(files)) {
            return files;
        }
        Notice united = united(files);
        boolean unnamed = whole.size() == files.size()
                && files.stream().map(FileScope::of).allMatch(own -> own.alternative() && own.number() == null);
        // Alternatives that have the same orbits, and nothing in their names to go by, differ in their masks.
        return unnamed && !NoticeChecks.faults(united).isEmpty()
                ? IntStream.range(0, files.size())
                        .mapToObj(i -> NoticeParts.labelled(files.get(i), i + 1))
                        .toList()
                : List.of(united);
    }

    private static boolean whole(Notice file) {
        return !file.rows(Table.ORBIT).isEmpty() && !FileScope.of(file).bands().isEmpty();
    }

    private static boolean apart(List<Notice> files) {
        List<FileScope> imprints = files.stream().map(FileScope::of).toList();
        return imprints.stream()
                .allMatch(own -> imprints.stream().filter(own::replaces).count() == 1);
    }

    /** A row that several files have is there once. One that a single file has twice stays twice. */
    private static Notice united(List<Notice> files) {
        List<Row> rows = new ArrayList<>();
        for (Table table : Table.values()) {
            Set<Row> earlier = new TreeSet<>();
            for (Notice file : files) {
                file.rows(table).stream().filter(row -> !earlier.contains(row)).forEach(rows::add);
                earlier.addAll(file.rows(table));
            }
        }
        return new Notice(files.get(0).id(), rows);
    }
}
