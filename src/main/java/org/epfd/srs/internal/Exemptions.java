package org.epfd.srs.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.jspecify.annotations.Nullable;

/** The reasons, in a notice's own rows, for which one of its groups need not be examined. */
public final class Exemptions {
    private static final String FIXED_SATELLITE = "EC";

    private final Notice notice;
    private final Map<Integer, List<Row>> classes;
    private final List<LinkRow> links;

    public Exemptions(Notice notice) {
        this.notice = notice;
        classes = notice.by(Table.SRV_CLS, "grp_id");
        links = LinkRow.all(notice);
    }

    /**
     * The date that No. 22.5H goes by; absent if it is not known, and then every limit binds. Only in a modification can
     * a group be older than its notice.
     */
    public @Nullable LocalDate received(@Nullable Row group) {
        NoticeHead head = NoticeHead.of(notice);
        LocalDate ofNotice = head.received();
        LocalDate own = group == null ? null : group.date("d_rcv");
        if (own == null || ofNotice == null) {
            return head.modifies() && own != null ? own : ofNotice;
        }
        return head.modifies() || own.isAfter(ofNotice) ? own : ofNotice;
    }

    /**
     * The classes of station of a group that is not in the fixed-satellite service, and that nothing else in the notice
     * offers for examination.
     */
    public Optional<String> otherClass(int group, boolean downlink, List<Band> bands) {
        List<String> filed = classes.getOrDefault(group, List.of()).stream()
                .map(row -> row.text("stn_cls"))
                .distinct()
                .sorted()
                .toList();
        if (filed.isEmpty()
                || filed.contains(FIXED_SATELLITE)
                || !filed.stream().allMatch(code -> code.matches("[A-Z][A-Z0-9]"))) {
            return Optional.empty();
        }
        boolean listed = notice.rows(Table.EPFD_FREQ).stream()
                .anyMatch(row -> Bands.emits(row) == downlink && BandSets.overlap(Bands.band(row), bands));
        return listed || linked(group, downlink, bands) ? Optional.empty() : Optional.of(String.join(", ", filed));
    }

    /** A link that names neither a group nor a scenario is to every group, as is each mask of a notice with no links. */
    private boolean linked(int group, boolean downlink, List<Band> bands) {
        return links.stream().anyMatch(link -> Objects.equals(link.group(), group))
                || Bands.masks(notice).values().stream()
                        .filter(mask -> (downlink ? Set.of("P", "S") : Set.of("E")).contains(mask.text("f_mask")))
                        .filter(mask -> links.isEmpty()
                                || links.stream()
                                        .anyMatch(link -> link.mask() == mask.id("mask_id")
                                                && link.group() == null
                                                && link.scenario() == null))
                        .anyMatch(mask -> BandSets.overlap(Bands.maskBand(mask), bands));
    }
}
