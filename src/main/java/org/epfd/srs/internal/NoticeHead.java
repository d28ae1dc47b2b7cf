package org.epfd.srs.internal;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table {@code notice}. A code that is blank is empty here.
 *
 * @param type {@code ntc_type}: N for a non-GSO system, S for a specific earth station, T for a typical one
 * @param purpose {@code ntf_rsn}: C for coordination, N for notification
 * @param status {@code st_cur}
 * @param action {@code act_code}: A adds, M modifies, S suppresses
 * @param target the notice that it modifies or suppresses
 */
public record NoticeHead(
        @Nullable Integer notice,
        String type,
        String purpose,
        String status,
        String action,
        @Nullable Integer target,
        String administration,
        @Nullable LocalDate received,
        @Nullable Integer circular,
        @Nullable LocalDate published) {
    public static NoticeHead of(Row row) {
        return new NoticeHead(
                row.integer("ntc_id"),
                row.text("ntc_type"),
                row.text("ntf_rsn"),
                row.text("st_cur"),
                row.text("act_code"),
                row.integer("tgt_ntc_id"),
                row.text("adm"),
                row.date("d_rcv"),
                row.integer("wic_no"),
                row.date("d_wic"));
    }

    /** @throws org.epfd.BadInputException if it has none */
    public static NoticeHead of(Notice notice) {
        return of(notice.only(Table.NOTICE));
    }

    public static Optional<NoticeHead> find(Notice notice) {
        return notice.rows(Table.NOTICE).stream().findFirst().map(NoticeHead::of);
    }

    /** Whether it is for a specific earth station. */
    public boolean station() {
        return type.equals("S");
    }

    public boolean modifies() {
        return action.equals("M");
    }

    public boolean suppresses() {
        return action.equals("S");
    }

    /** Whether it modifies or suppresses that other notice. */
    public boolean amends(int other) {
        return Objects.equals(target, other) && !Objects.equals(notice, other);
    }

    /** As in " of notice 12"; empty if it names none. */
    public String ofTarget() {
        return target == null ? "" : " of notice " + target;
    }
}
