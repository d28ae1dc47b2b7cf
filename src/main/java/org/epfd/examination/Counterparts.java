package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.epfd.BadInputException;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.NoticeChecks;
import org.epfd.srs.Register;
import org.epfd.srs.Row;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.srs.internal.Rejection;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/**
 * Finds the notices that can bear on an examination under No. 9.7A or 9.7B: those that overlap, and those too faulty to
 * tell. It reads the register once, however many examinations ask.
 */
final class Counterparts {
    /** The notices that amend a counterpart. */
    static final String AMENDING = "amending";

    /** @param others what else of them goes into the dossier */
    record Found(List<Notice> notices, Map<String, Document> others) {}

    private final Srs srs;
    private final List<Appendix5> appendix;
    private final Map<Boolean, Register> registers = new HashMap<>();
    private final Map<Boolean, List<Notice>> candidates = new HashMap<>();
    private final Map<Integer, Notice> whole = new HashMap<>();
    private final Map<Integer, String> hashes = new HashMap<>();
    private final Map<Boolean, List<Rejection>> rejections = new HashMap<>();

    Counterparts(Srs srs, List<Appendix5> appendix) {
        this.srs = srs;
        this.appendix = appendix;
    }

    /** @param systems whether it is the systems that are searched, and not the stations */
    Register register(boolean systems) {
        return registers.computeIfAbsent(systems, key -> {
            Register register = srs.register(systems ? Register.SYSTEMS : Register.STATIONS);
            rejections.put(systems, srs.rejections());
            return register;
        });
    }

    /** @param subject needs only the tables of the register */
    Found of(Notice subject, boolean systems) {
        Predicate<Notice> overlaps = overlaps(subject, systems);
        List<Notice> notices = new ArrayList<>();
        Map<String, Document> others = new HashMap<>();
        Set<Integer> found = new TreeSet<>();
        for (Notice brief : candidates(systems)) {
            try {
                if (brief.id() != subject.id() && overlaps.test(brief)) {
                    found.add(brief.id());
                    notices.add(whole.computeIfAbsent(brief.id(), srs::notice));
                }
            } catch (BadInputException e) {
                others.put(Dossier.rejectionName(brief.id()), Document.of(e.getMessage()));
            }
        }
        for (Rejection rejection : rejections.getOrDefault(systems, List.of())) {
            if (rejection.notice() != subject.id()
                    && (found.contains(rejection.notice()) || mayBear(rejection.rows(), systems, overlaps))) {
                others.put(Dossier.rejectionName(rejection.notice()), Document.of(rejection.reason()));
            }
        }
        List<Row> amending = found.isEmpty()
                ? List.of()
                : register(systems).heads().stream()
                        .filter(head -> head.value("tgt_ntc_id") != null && found.contains(head.id("tgt_ntc_id")))
                        .toList();
        if (!amending.isEmpty()) {
            others.put(AMENDING, new Notice(0, amending).document());
        }
        return new Found(notices, others);
    }

    /** Of one that was found. */
    String hash(Notice counterpart) {
        return hashes.computeIfAbsent(
                counterpart.id(), id -> counterpart.document().hash());
    }

    private List<Notice> candidates(boolean systems) {
        return candidates.computeIfAbsent(
                systems,
                key -> register(systems).notices(systems ? Register.SYSTEMS : Register.STATIONS).stream()
                        .filter(notice -> systems
                                ? FilingReader.exemption(notice) == null
                                : qualifies(notice, Eligibility.ANY_BAND))
                        .toList());
    }

    /** A subject that cannot be read is refused, and needs no counterpart. */
    private Predicate<Notice> overlaps(Notice subject, boolean systems) {
        try {
            if (!systems) {
                List<Band> downlinks = FilingReader.exemption(subject) == null ? downlinks(subject) : List.of();
                return station -> !downlinks.isEmpty() && qualifies(station, downlinks);
            }
            Eligibility station = Eligibility.of(subject, appendix, Eligibility.ANY_BAND);
            return system -> {
                try {
                    return !station.claims().isEmpty()
                            && FilingReader.exemption(system) == null
                            && !station.within(downlinks(system)).isEmpty();
                } catch (BadInputException e) {
                    return true;
                }
            };
        } catch (BadInputException e) {
            return notice -> false;
        }
    }

    private List<Band> downlinks(Notice system) {
        return NoticeParts.split(system, srs::xml).stream()
                .flatMap(file -> FilingReader.downlinks(file).stream())
                .toList();
    }

    private boolean qualifies(Notice station, List<Band> downlinks) {
        try {
            if (Coordination.unrecorded(station).isPresent()) {
                return false;
            }
            Eligibility eligibility = Eligibility.of(station, appendix, downlinks);
            return !eligibility.claims().isEmpty() || !eligibility.unknown().isEmpty();
        } catch (BadInputException e) {
            return true;
        }
    }

    /** Masks that came on their own are no notice. Of a notice that cannot be told, anything may be true. */
    private static boolean mayBear(@Nullable Notice rows, boolean systems, Predicate<Notice> overlaps) {
        if (rows == null || rows.rows(Table.NOTICE).isEmpty()) {
            return rows == null || rows.all().anyMatch(row -> row.table() != Table.MASKS);
        }
        String type = NoticeHead.of(rows).type();
        return !NoticeChecks.faults(
                                new Notice(rows.id(), rows.rows(Table.NOTICE).subList(0, 1)))
                        .isEmpty()
                || ((type.isEmpty() || (systems ? Register.SYSTEMS : Register.STATIONS).contains(type))
                        && overlaps.test(rows));
    }
}
