package org.epfd.requests.internal;

import java.util.List;
import java.util.Optional;
import org.epfd.BadInputException;
import org.epfd.database.Leases;
import org.epfd.examination.Request;
import org.epfd.plan.Settings;
import org.epfd.results.internal.Provision;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** The table {@code exam_request}. */
public record RequestTable(Jdbi jdbi) {
    private static final RowMapper<RequestRow> ROW = ConstructorMapper.of(RequestRow.class);
    private static final String OPEN = "state IN ('waiting', 'running')";
    private static final int LONGEST_NAME = 255;

    /** Only its form is checked now: the notice may yet arrive before its turn comes. */
    public RequestRow add(int notice, Provision provision, @Nullable Integer counterpart, boolean peakOnly, String by) {
        Request request = RequestRow.request(notice, provision, counterpart, peakOnly, Settings.DEFAULTS);
        return get(jdbi.withHandle(handle -> handle.createUpdate(
                        "INSERT INTO exam_request (ntc_id, provision, with_ntc_id, peak_only, requested_by) VALUES (?, ?, ?, ?, ?)")
                .bind(0, notice)
                .bind(1, request.provision())
                .bindByType(2, counterpart, Integer.class)
                .bind(3, peakOnly ? 1 : 0)
                .bind(4, by.substring(0, Math.min(LONGEST_NAME, by.length())))
                .executeAndReturnGeneratedKeys("request_id")
                .mapTo(long.class)
                .one()));
    }

    public Optional<RequestRow> find(long id) {
        return select("request_id = ?", id).stream().findFirst();
    }

    public RequestRow get(long id) {
        return find(id).orElseThrow(
                        () -> new BadInputException("there is no request " + id + "; 'epfd requests' lists them"));
    }

    /** Oldest first. */
    public List<RequestRow> open() {
        return select(OPEN);
    }

    /** All that are open, and the latest of the others. */
    public List<RequestRow> latest(int count) {
        return select(OPEN + " OR request_id > (SELECT MAX(request_id) FROM exam_request) - ?", count);
    }

    public List<RequestRow> of(int notice) {
        return select("ntc_id = ?", notice);
    }

    private List<RequestRow> select(String condition, Object... arguments) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT * FROM exam_request WHERE " + condition + " ORDER BY request_id", arguments)
                .map(ROW)
                .list());
    }

    /** @throws BadInputException if it has ended in another way */
    public RequestRow cancel(long id, String by) {
        end(id, RequestRow.CANCELLED, null, "cancelled by " + by);
        RequestRow now = get(id);
        if (!now.state().equals(RequestRow.CANCELLED)) {
            throw new BadInputException("request " + id + " is " + now.state() + ", and cannot be cancelled");
        }
        return now;
    }

    void begin(long id) {
        jdbi.useHandle(handle -> handle.execute(
                "UPDATE exam_request SET state = 'running', after_exam_id = COALESCE(after_exam_id, (SELECT exam_id FROM chain_head)) WHERE request_id = ? AND "
                        + OPEN,
                id));
    }

    /** An examination that was stored counts, even if the request was cancelled in its last moment. */
    void end(long id, String state, @Nullable Long examination, @Nullable String reason) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "UPDATE exam_request SET state = ?, exam_id = ?, reason = ? WHERE request_id = ?"
                                + (examination == null ? " AND " + OPEN : ""))
                .bind(0, state)
                .bindByType(1, examination, Long.class)
                .bind(2, reason == null ? null : reason.replace('\0', '?'))
                .bind(3, id)
                .execute());
    }

    /** The examination that an earlier attempt stored, if the service died before it could say so. */
    Optional<Long> made(RequestRow asked, String requestHash) {
        return Optional.ofNullable(asked.afterExamId())
                .flatMap(after -> jdbi.withHandle(handle -> handle.select(
                                "SELECT exam_id FROM exam_input WHERE exam_id > ? AND input_name = 'request' AND content_hash = ? ORDER BY exam_id",
                                after,
                                requestHash)
                        .mapTo(long.class)
                        .findFirst()));
    }

    /** What a cancelled request had done so far, unless another has taken up the same examination. */
    void dropWork(String requestHash, Leases leases) {
        String lease = "request " + requestHash;
        if (leases.take(lease)) {
            try {
                jdbi.useHandle(handle -> handle.execute("DELETE FROM work_item WHERE request_hash = ?", requestHash));
            } finally {
                leases.release(lease);
            }
        }
    }
}
