package org.epfd.examination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.results.internal.AccountLine;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.text.Document;

/**
 * Modifications and suppressions. Notices are never merged, and nothing is taken as withdrawn: each is examined as filed,
 * and the result says so. A modification that is seen to hold only part of its system cannot pass.
 */
final class Amendments {
    static final String RELATED = "related";

    private Amendments() {}

    /** The planes of the notice that this one modifies, and the notices that amend this one; nothing if there are none. */
    static Map<String, Document> gather(Notice subject, Srs srs) {
        List<Row> rows = new ArrayList<>();
        srs.amendments(subject.id()).forEach(id -> rows.addAll(rows(srs, id, Table.NOTICE)));
        Integer target = NoticeHead.of(subject).target();
        if (target != null && target != subject.id()) {
            rows.addAll(rows(srs, target, Table.ORBIT));
        }
        return rows.isEmpty() ? Map.of() : Map.of(RELATED, new Notice(0, rows).document());
    }

    private static List<Row> rows(Srs srs, int id, Table table) {
        try {
            return srs.notice(id).rows(table);
        } catch (BadInputException absentOrFaulty) {
            return List.of();
        }
    }

    /** The name in a dossier of what {@link #gather} gives for one of the request's notices. */
    static String name(Request request, int notice) {
        return notice == request.notice() ? RELATED : RELATED + "/" + notice;
    }

    static Scope noted(Scope scope, Dossier dossier, int notice) {
        Notice subject = dossier.notice(notice);
        Notice related = dossier.optional(name(dossier.request(), notice))
                .map(document -> Notice.parse(0, document))
                .orElse(new Notice(0, List.of()));
        List<String> warnings = new ArrayList<>();
        List<AccountLine> lines = new ArrayList<>();
        amended(subject.id(), related.rows(Table.NOTICE)).forEach(warnings::add);
        NoticeHead head = NoticeHead.of(subject);
        if (head.modifies()) {
            String modifies = "The notice is a modification" + head.ofTarget();
            Set<Integer> unlisted =
                    new TreeSet<>(related.by(Table.ORBIT, "orb_id").keySet());
            dossier.rows(subject.id())
                    .forEach(file ->
                            unlisted.removeAll(file.by(Table.ORBIT, "orb_id").keySet()));
            warnings.add(modifies + ". It is examined as filed, as if it held the whole system"
                    + (related.rows(Table.ORBIT).isEmpty()
                                    && !subject.rows(Table.ORBIT).isEmpty()
                            ? "; the earlier notice is not in the database, so that is not checked."
                            : "."));
            if (!unlisted.isEmpty() && !scope.items().isEmpty()) {
                lines.add(AccountLine.lacking(
                        subject.id(),
                        (unlisted.size() == 1 ? "plane " : "planes ") + AccountLine.ranges(unlisted),
                        "the notice modifies notice " + head.target() + ", but lacks " + unlisted.size()
                                + " of its planes"));
            }
        }
        for (Table table : List.of(Table.ORBIT, Table.GRP)) {
            long marked = subject.rows(table).stream()
                    .filter(row -> row.is("act_code", "S"))
                    .count();
            if (marked > 0 && !scope.items().isEmpty()) {
                warnings.add(
                        marked + " rows of table " + table.label()
                                + " are marked as suppressed, but are examined: that mark is also used on what stays in service.");
            }
        }
        return scope.and(lines, warnings);
    }

    static Stream<String> amended(int id, List<Row> heads) {
        return heads.stream()
                .map(NoticeHead::of)
                .filter(head -> head.amends(id))
                .map(head -> "Notice " + head.notice() + (head.suppresses() ? " suppresses" : " modifies") + " notice "
                        + id + ", which is examined as it was filed all the same.");
    }
}
