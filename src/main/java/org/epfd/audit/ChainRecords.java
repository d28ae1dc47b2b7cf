package org.epfd.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.results.Chain;
import org.epfd.results.internal.JobRecord;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Notes;
import org.jdbi.v3.core.Jdbi;

/** Checks the weekly job's records and the examiners' notes, which lie in the chain between the examinations. */
final class ChainRecords {
    /** @param fault says what is wrong with its rows, if anything is */
    private record Link(
            String name, long after, String previousHash, String rowHash, Supplier<Optional<String>> fault) {}

    private final Jdbi jdbi;
    private final Consumer<String> tampering;
    private final Map<Integer, JobRecord.Head> heads = new TreeMap<>();
    private final Set<Integer> linked = new HashSet<>();

    /** By the examination that they follow, in the order of the chain. */
    private final NavigableMap<Long, List<Link>> links = new TreeMap<>();

    /** A record and its link are stored together, so one that is read here first has a link when those are read. */
    ChainRecords(Jdbi jdbi, Consumer<String> tampering) {
        this.jdbi = jdbi;
        this.tampering = tampering;
        jdbi.withHandle(handle -> JobRecord.heads(handle, "1 = 1")).forEach(head -> heads.put(head.circularNo(), head));
        for (JobRecord.Link link : jdbi.withHandle(JobRecord::links)) {
            linked.add(link.circularNo());
            add(new Link(
                    name(link.circularNo()),
                    link.afterExamId(),
                    link.previousHash(),
                    link.rowHash(),
                    () -> fault(link)));
        }
        for (Note note : new Notes(jdbi).all()) {
            add(new Link(
                    "note " + note.noteNo() + " of table exam_note",
                    note.afterExamId(),
                    note.previousHash(),
                    note.rowHash(),
                    () -> Optional.of("was changed").filter(text -> !note.intact())));
        }
        links.replaceAll((examination, between) -> inOrder(between));
    }

    private void add(Link link) {
        links.computeIfAbsent(link.after, examination -> new ArrayList<>()).add(link);
    }

    /** Records and notes are numbered apart, so only their hashes say which came first. */
    private static List<Link> inOrder(List<Link> between) {
        List<Link> left = new ArrayList<>(between);
        List<Link> ordered = new ArrayList<>();
        Set<String> unplaced = between.stream().map(Link::rowHash).collect(Collectors.toCollection(HashSet::new));
        while (!left.isEmpty()) {
            Link next = left.stream()
                    .filter(link -> !unplaced.contains(link.previousHash))
                    .findFirst()
                    .orElse(left.get(0));
            left.remove(next);
            unplaced.remove(next.rowHash);
            ordered.add(next);
        }
        return ordered;
    }

    /** Leaves those that were stored after this head for the next audit. */
    void endAt(Chain.Head head) {
        links.tailMap(head.examination(), false).clear();
        links.computeIfPresent(
                head.examination(),
                (examination, between) -> between.stream()
                        .takeWhile(link -> !link.previousHash.equals(head.hash()))
                        .toList());
    }

    /** Rows that the chain does not pass through at all. */
    void findStrays(Set<Long> examinations) {
        Stream.concat(
                        heads.keySet().stream()
                                .filter(number -> !linked.contains(number))
                                .map(this::name),
                        links.values().stream()
                                .flatMap(List::stream)
                                .filter(link -> link.after != 0 && !examinations.contains(link.after))
                                .map(Link::name))
                .forEach(name -> tampering.accept(name + " is not in the chain"));
        jdbi.withHandle(handle -> handle.select("""
                        SELECT DISTINCT circular_no FROM circular_line l
                        WHERE NOT EXISTS (SELECT 1 FROM circular c WHERE c.circular_no = l.circular_no)""").mapTo(int.class).list())
                .forEach(number -> tampering.accept("table circular_line has rows for no record " + number));
    }

    /**
     * The hashes, as stored, of what lies between an examination and the next.
     *
     * @param previous the examination's hash; empty if it is missing
     */
    List<String> after(long examination, String previous, boolean check) {
        List<String> hashes = new ArrayList<>();
        String last = previous;
        for (Link link : links.getOrDefault(examination, List.of())) {
            if (check) {
                if (!last.isEmpty() && !link.previousHash.equals(last)) {
                    tampering.accept(link.name + " does not link to what is before it");
                }
                link.fault.get().ifPresent(fault -> tampering.accept(link.name + " " + fault));
            }
            last = link.rowHash;
            hashes.add(last);
        }
        return hashes;
    }

    private Optional<String> fault(JobRecord.Link link) {
        JobRecord.Head head = heads.get(link.circularNo());
        if (head == null) {
            return Optional.of("is missing");
        }
        return jdbi.withHandle(handle -> JobRecord.of(handle, head))
                        .hash(link.afterExamId(), link.previousHash())
                        .equals(link.rowHash())
                ? Optional.empty()
                : Optional.of("was changed, or its rows of table circular_line were changed, added or deleted");
    }

    private String name(int number) {
        JobRecord.Head head = heads.get(number);
        return "record " + number + " of table circular" + (head == null ? "" : " (" + head.circularName() + ")");
    }
}
