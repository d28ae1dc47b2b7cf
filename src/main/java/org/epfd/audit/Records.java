package org.epfd.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.epfd.results.Chain;
import org.epfd.results.internal.JobRecord;
import org.jdbi.v3.core.Jdbi;

/** Checks the weekly job's records, which lie in the chain between the examinations. */
final class Records {
    private final Jdbi jdbi;
    private final Consumer<String> tampering;
    private final Map<Integer, JobRecord.Head> heads = new TreeMap<>();
    private final List<JobRecord.Link> links;

    /** A record and its link are stored together, so one that is read here first has a link when those are read. */
    Records(Jdbi jdbi, Consumer<String> tampering) {
        this.jdbi = jdbi;
        this.tampering = tampering;
        jdbi.withHandle(handle -> JobRecord.heads(handle, "1 = 1")).forEach(head -> heads.put(head.circularNo(), head));
        links = new ArrayList<>(jdbi.withHandle(JobRecord::links));
    }

    /** Leaves those that were stored after this head for the next audit. */
    void endAt(Chain.Head head) {
        int end = (int) links.stream()
                .takeWhile(link -> link.afterExamId() <= head.examination()
                        && !link.previousHash().equals(head.hash()))
                .count();
        List<JobRecord.Link> later = links.subList(end, links.size());
        later.forEach(link -> heads.remove(link.circularNo()));
        later.clear();
    }

    /** Rows that the chain does not pass through at all. */
    void findStrays(Set<Long> examinations) {
        Set<Integer> linked = links.stream()
                .filter(link -> link.afterExamId() == 0 || examinations.contains(link.afterExamId()))
                .map(JobRecord.Link::circularNo)
                .collect(Collectors.toSet());
        heads.keySet().stream()
                .filter(number -> !linked.contains(number))
                .forEach(number -> tampering.accept(name(number) + " is not in the chain"));
        jdbi.withHandle(handle -> handle.select("""
                                SELECT DISTINCT circular_no FROM circular_line l
                                WHERE NOT EXISTS (SELECT 1 FROM circular c WHERE c.circular_no = l.circular_no)""").mapTo(int.class).list())
                .forEach(number -> tampering.accept("table circular_line has rows for no record " + number));
    }

    /**
     * The hashes, as stored, of the records between an examination and the next.
     *
     * @param previous the examination's hash; empty if it is missing
     */
    List<String> after(long examination, String previous, boolean check) {
        List<String> hashes = new ArrayList<>();
        String last = previous;
        for (JobRecord.Link link : links) {
            if (link.afterExamId() == examination) {
                if (check) {
                    check(link, last);
                }
                last = link.rowHash();
                hashes.add(last);
            }
        }
        return hashes;
    }

    private void check(JobRecord.Link link, String previous) {
        if (!previous.isEmpty() && !link.previousHash().equals(previous)) {
            tampering.accept(name(link.circularNo()) + " does not link to what is before it");
        }
        JobRecord.Head head = heads.get(link.circularNo());
        if (head == null) {
            tampering.accept(name(link.circularNo()) + " is missing");
        } else if (!jdbi.withHandle(handle -> JobRecord.of(handle, head))
                .hash(link.afterExamId(), link.previousHash())
                .equals(link.rowHash())) {
            tampering.accept(name(link.circularNo())
                    + " was changed, or its rows of table circular_line were changed, added or deleted");
        }
    }

    private String name(int number) {
        JobRecord.Head head = heads.get(number);
        return "record " + number + " of table circular" + (head == null ? "" : " (" + head.circularName() + ")");
    }
}
