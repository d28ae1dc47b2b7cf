package org.epfd.audit;

import static java.lang.Math.min;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.epfd.BadInputException;
import org.epfd.Product;
import org.epfd.audit.AuditReport.Kind;
import org.epfd.audit.internal.KeptHead;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.examination.Dossier;
import org.epfd.internal.MachineFault;
import org.epfd.results.Chain;
import org.epfd.results.Examination;
import org.epfd.results.ResultRows;
import org.epfd.results.Results;
import org.epfd.results.internal.ChainLink;
import org.epfd.srs.Srs;
import org.epfd.text.Document;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Checks stored examinations against their hashes, their inputs and their own CDFs. */
public final class Audit {
    private final Jdbi jdbi;
    private final Results results;
    private final Contents contents;
    private final Srs srs;
    private final @Nullable Recomputation recomputation;
    private final List<AuditReport.Entry> entries = new ArrayList<>();
    private final Map<String, Boolean> intactContent = new HashMap<>();
    private final Map<Integer, String> currentNotices = new HashMap<>();

    /** @param recomputation absent unless the runs are to be made again */
    public Audit(Database database, Srs srs, @Nullable Recomputation recomputation) {
        jdbi = database.jdbi();
        results = new Results(database.jdbi());
        contents = new Contents(database.jdbi());
        this.srs = srs;
        this.recomputation = recomputation;
    }

    /**
     * @param only one examination, or all
     * @param keptHead a head that was printed earlier and kept elsewhere; the chain must still pass through it
     */
    public AuditReport run(@Nullable Long only, @Nullable String keptHead) {
        return run(only, keptHead, null);
    }

    /** @param file where the scheduled audit keeps a head, which is checked too */
    public AuditReport run(@Nullable Long only, @Nullable String keptHead, @Nullable KeptHead file) {
        Map<String, String> kept = new LinkedHashMap<>();
        if (file != null) {
            file.read()
                    .ifPresent(hash -> kept.put(
                            hash,
                            ". That head is kept in " + file.file()
                                    + "; if an earlier backup was restored on purpose, delete the file"));
        }
        if (keptHead != null) {
            kept.putIfAbsent(keptHead, "");
        }
        // Examinations that are stored while the audit runs lie between these two heads, and are left for the next.
        Chain.Head head = results.head();
        NavigableSet<Long> numbers = results.numbers();
        ChainRecords records = new ChainRecords(jdbi, text -> report(null, Kind.TAMPERING, text));
        Chain.Head latest = results.head();
        numbers.removeIf(id -> id > head.examination() && id <= latest.examination());
        if (!latest.equals(head)) {
            records.endAt(head);
        }
        if (only != null && !numbers.contains(only) && (only < 1 || only > head.examination())) {
            throw new BadInputException("there is no examination " + only + "; 'epfd results' lists them");
        }
        // A missing number is checked too. The bound keeps a forged head from making that endless.
        LongStream.rangeClosed(1, min(head.examination(), numbers.size() + 1000L))
                .forEach(numbers::add);
        // One examination needs the hash of the link before it; a kept head needs the whole chain.
        boolean whole = only == null || !kept.isEmpty();
        if (whole) {
            records.findStrays(numbers);
        }
        Deque<String> links = new ArrayDeque<>(List.of(Chain.START));
        links.addAll(records.after(0, Chain.START, whole));
        for (long id : numbers) {
            boolean wanted = only == null || only == id;
            if (whole || wanted || Objects.equals(only, id + 1) || id == numbers.last()) {
                links.add(link(id, links.getLast(), wanted, wanted || whole));
                links.addAll(records.after(id, links.getLast(), whole));
            }
        }
        if (head.examination() != (numbers.isEmpty() ? 0 : numbers.last())
                || !head.hash().equals(links.getLast())) {
            report(null, Kind.TAMPERING, "table chain_head does not agree with the last examination or record");
        }
        kept.forEach((hash, source) -> {
            if (hash.isEmpty() || !links.contains(hash)) {
                report(
                        null,
                        Kind.TAMPERING,
                        "the chain does not pass through " + hash
                                + ": examinations were removed or rewritten, or it is another database's" + source);
            }
        });
        return new AuditReport(only == null ? numbers.size() : 1, head, List.copyOf(entries));
    }

    /** Returns its hash as stored. */
    private String link(long id, String previous, boolean inFull, boolean linked) {
        ResultRows rows = results.rows(id);
        if (rows.rows("examination").isEmpty()) {
            List<String> orphans = rows.byTable().entrySet().stream()
                    .filter(table -> !table.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            report(
                    id,
                    Kind.TAMPERING,
                    "its row in table examination is missing"
                            + (orphans.isEmpty() ? "" : ", though " + orphans + " have rows for it"));
            return "";
        }
        ChainLink link = ChainLink.of(rows.rows("examination").get(0));
        int before = entries.size();
        if (linked && !previous.isEmpty() && !link.previousHash().equals(previous)) {
            report(id, Kind.TAMPERING, "it does not link to the examination before it");
        }
        if (linked) {
            Chain.broken(rows)
                    .forEach(table ->
                            report(id, Kind.TAMPERING, "rows of table " + table + " were changed, added or deleted"));
        }
        if (inFull) {
            check(id, rows, before);
        }
        return link.rowHash();
    }

    private void check(long id, ResultRows rows, int before) {
        Examination examination;
        try {
            examination = rows.examination();
            Rederivation.faults(examination).forEach(text -> report(id, Kind.TAMPERING, text));
        } catch (RuntimeException e) {
            report(id, Kind.TAMPERING, "its rows cannot be read: " + e);
            return;
        }
        Examination.Stamp stamp = Objects.requireNonNull(examination.stamp());
        Map<String, String> inputs = new TreeMap<>(stamp.inputs());
        inputs.put("index", stamp.dossierHash());
        inputs.forEach((name, hash) -> {
            if (!intactContent.computeIfAbsent(hash, this::intact)) {
                report(id, Kind.TAMPERING, "input " + name + " was changed or deleted in table content");
            }
        });
        if (inputs.values().stream().allMatch(hash -> intactContent.getOrDefault(hash, false))) {
            labels(examination);
        }
        if (recomputation != null && entries.size() == before) {
            boolean same = stamp.productVersion().equals(Product.version());
            String why = same
                    ? "; the same version made it, so it does not follow from its inputs"
                    : "; it was made by version " + stamp.productVersion() + ", and this is " + Product.version();
            recomputation
                    .differences(examination, Dossier.open(stamp.dossierHash(), contents::get))
                    .forEach(text -> report(id, same ? Kind.TAMPERING : Kind.VERSION, text + why));
        }
        Dossier.notices(stamp.inputs()).forEach((notice, hash) -> {
            if (!hash.equals(currentNotices.computeIfAbsent(notice, this::currentHash))) {
                report(id, Kind.NOTE, "notice " + notice + " has changed since");
            }
        });
    }

    private void labels(Examination examination) {
        try {
            RequestCheck.contradictions(examination, contents)
                    .forEach(text -> report(examination.id(), Kind.TAMPERING, text));
        } catch (IndexOutOfBoundsException e) {
            report(examination.id(), Kind.TAMPERING, "what it names as its dossier is not one");
        }
    }

    private boolean intact(String hash) {
        try {
            return Document.of(contents.get(hash)).hash().equals(hash);
        } catch (UncheckedIOException | IllegalStateException e) {
            MachineFault.ruleOut("table content", e);
            return false;
        }
    }

    private String currentHash(int notice) {
        try {
            return srs.notice(notice).document().hash();
        } catch (BadInputException e) {
            return "";
        }
    }

    private void report(@Nullable Long examination, Kind kind, String text) {
        entries.add(new AuditReport.Entry(examination, kind, text));
    }
}
