package org.epfd.circular;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeParts;

/** Sorts a circular's rows by notice and, where a notice is in several files, by the file that they go with. */
final class RowSorter {
    private final Spool spool;

    /** For each notice, the files that have its row of table notice, each with its place in the spool. */
    private final Map<Integer, Map<String, Integer>> heads = new TreeMap<>();

    private final Map<List<Object>, List<Integer>> nearest = new HashMap<>();
    private final Map<Integer, Integer> headless = new TreeMap<>();
    private final Map<Integer, Set<String>> headlessFiles = new HashMap<>();
    private final List<String> givenAs;
    private int places;

    /** @param paths as the user gave them. What lies above them says nothing of a configuration */
    RowSorter(Path scratch, List<Path> paths) {
        spool = new Spool(scratch);
        givenAs = paths.stream()
                .map(Path::getParent)
                .filter(Objects::nonNull)
                .map(Path::toString)
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    /** The rows of table notice must come first. */
    void add(int notice, List<String> files, Row row) {
        if (row.table() == Table.NOTICE) {
            files.forEach(file ->
                    heads.computeIfAbsent(notice, id -> new LinkedHashMap<>()).computeIfAbsent(file, name -> places++));
        }
        Map<String, Integer> own = heads.get(notice);
        if (own == null) {
            spool.add(headless.computeIfAbsent(notice, id -> places++), row);
            headlessFiles.computeIfAbsent(notice, id -> new HashSet<>()).addAll(files);
        } else if (own.size() == 1) {
            spool.add(own.values().iterator().next(), row);
        } else {
            nearest.computeIfAbsent(
                            List.of(notice, files),
                            key -> files.stream()
                                    .flatMap(file -> FileGrouping.nearest(file, own.keySet()).stream())
                                    .distinct()
                                    .map(head -> Objects.requireNonNull(own.get(head)))
                                    .toList())
                    .forEach(place -> spool.add(place, row));
        }
    }

    Set<Integer> notices() {
        return Stream.concat(heads.keySet().stream(), headless.keySet().stream())
                .collect(Collectors.toSet());
    }

    private Stream<Integer> places(int notice) {
        return Stream.concat(
                heads.getOrDefault(notice, Map.of()).values().stream(), Stream.ofNullable(headless.get(notice)));
    }

    /** Why a notice is too large to be held in memory, if it is. */
    Optional<String> excess(int notice) {
        return places(notice).flatMap(place -> spool.excess(place).stream()).findFirst();
    }

    /** At least one. */
    List<Notice> files(int notice) {
        List<Notice> files = new ArrayList<>();
        heads.getOrDefault(notice, Map.of()).forEach((name, place) -> {
            Notice file = rows(notice, place);
            boolean unnumbered = file.rows(Table.NON_GEO).size() == 1
                    && file.only(Table.NON_GEO).is("multi_config_type", "M")
                    && file.only(Table.NON_GEO).value("config_no") == null;
            files.add(configuration(name)
                    .filter(number -> unnumbered)
                    .map(number -> NoticeParts.labelled(file, number))
                    .orElse(file));
        });
        Optional.ofNullable(headless.get(notice)).ifPresent(place -> files.add(rows(notice, place)));
        return files.isEmpty() ? List.of(new Notice(notice, List.of())) : files;
    }

    /** The configuration that masks which come without their notice are for, if their names agree on one. */
    Optional<Integer> configurationOfMasks(int notice) {
        List<Optional<Integer>> named = headlessFiles.getOrDefault(notice, Set.of()).stream()
                .map(this::configuration)
                .distinct()
                .toList();
        return named.size() == 1 ? named.get(0) : Optional.empty();
    }

    private Optional<Integer> configuration(String file) {
        return FileGrouping.configuration(givenAs.stream()
                .filter(file::startsWith)
                .findFirst()
                .map(above -> file.substring(above.length()))
                .orElse(file));
    }

    private Notice rows(int notice, int place) {
        return new Notice(notice, spool.notice(place).all().toList());
    }
}
