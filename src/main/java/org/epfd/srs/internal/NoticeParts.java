package org.epfd.srs.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;
import org.epfd.text.Document;

/**
 * A notice that comes in several files, by configuration or by band. Each file has numbers of its own for its planes,
 * groups and masks, so they are never merged: the first is the notice's rows, and {@code notice_part} names the others.
 */
public final class NoticeParts {
    private NoticeParts() {}

    /** @param keep is given the rows of each further file, to be stored under their hash */
    public static Notice join(List<Notice> files, Consumer<Document> keep) {
        List<Notice> sorted = files.size() == 1
                ? files
                : files.stream()
                        .sorted(Comparator.comparing((Notice file) -> -Objects.requireNonNullElse(
                                        FileScope.of(file).circular(), 0))
                                .thenComparing(file -> file.document().hash()))
                        .toList();
        List<Row> further = new ArrayList<>();
        for (Notice file : sorted.subList(1, sorted.size())) {
            Document document = file.document();
            keep.accept(document);
            Map<String, Object> values =
                    Map.of("ntc_id", file.id(), "part_no", further.size() + 2, "rows_hash", document.hash());
            further.add(new Row(Table.NOTICE_PART, column -> values.get(column.name())));
        }
        return further.isEmpty() ? sorted.get(0) : sorted.get(0).with(Table.NOTICE_PART, further);
    }

    /** The reverse of {@link #join}. */
    public static List<Notice> split(Notice notice, Function<String, Bytes> content) {
        List<Row> further = notice.rows(Table.NOTICE_PART);
        return further.isEmpty()
                ? List.of(notice)
                : Stream.concat(
                                Stream.of(notice.with(Table.NOTICE_PART, List.of())),
                                further.stream()
                                        .map(row -> row.text("rows_hash"))
                                        .map(hash ->
                                                Notice.parse(notice.id(), new Document(hash, content.apply(hash)))))
                        .toList();
    }

    /**
     * The files as they are examined: in the order of their configurations, each of which has a number that no other
     * has. That is its {@code orbit_set_id} unless two share one.
     */
    public static List<Notice> numbered(Notice notice, Function<String, Bytes> content) {
        List<Notice> files = split(notice, content);
        List<FileScope> imprints = files.stream().map(FileScope::of).toList();
        List<Integer> numbers = new ArrayList<>();
        Set<Integer> taken = imprints.stream()
                .filter(own -> own.sets().size() > 1)
                .flatMap(own -> own.sets().stream())
                .collect(Collectors.toCollection(HashSet::new));
        boolean bySet = imprints.stream()
                .allMatch(own -> !own.sets().isEmpty()
                        && imprints.stream()
                                .allMatch(other -> own.sameConfiguration(other)
                                        || Collections.disjoint(own.sets(), other.sets())));
        for (FileScope own : imprints) {
            int same = IntStream.range(0, numbers.size())
                    .filter(i -> imprints.get(i).sameConfiguration(own))
                    .findFirst()
                    .orElse(-1);
            int number = own.sets().size() == 1 && (bySet || own.number() == null)
                    ? own.sets().iterator().next()
                    : Objects.requireNonNullElse(own.number(), 1);
            while (same < 0 && own.sets().size() <= 1 && !taken.add(number)) {
                number++;
            }
            numbers.add(same < 0 ? number : numbers.get(same));
        }
        return IntStream.range(0, files.size())
                .boxed()
                .sorted(Comparator.comparing(numbers::get))
                .map(i -> imprints.get(i).alternative()
                                && (files.size() > 1 || imprints.get(i).number() != null)
                        ? labelled(files.get(i), numbers.get(i))
                        : files.get(i))
                .toList();
    }

    public static Notice labelled(Notice file, int configuration) {
        return file.with(Table.NON_GEO, List.of(file.only(Table.NON_GEO).with("config_no", configuration)));
    }
}
