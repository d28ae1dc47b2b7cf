package org.epfd.requests.internal;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import org.epfd.BadInputException;
import org.epfd.examination.Request;
import org.epfd.plan.Settings;
import org.epfd.report.Json;
import org.epfd.results.internal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code exam_request}. Another system may have inserted it, so nothing in it is trusted.
 *
 * @param afterExamId the last examination when it was first taken up
 * @param reason for its refusal, or for the last attempt's failure
 */
public record RequestRow(
        long requestId,
        int ntcId,
        String provision,
        @Nullable Integer withNtcId,
        int peakOnly,
        String requestedBy,
        OffsetDateTime requestedAt,
        String state,
        @Nullable Long afterExamId,
        @Nullable Long examId,
        @Nullable String reason) {
    public static final String WAITING = "waiting";
    public static final String RUNNING = "running";
    public static final String DONE = "done";
    public static final String REFUSED = "refused";
    public static final String CANCELLED = "cancelled";

    public boolean open() {
        return state.equals(WAITING) || state.equals(RUNNING);
    }

    public Instant time() {
        return requestedAt.toInstant().truncatedTo(ChronoUnit.SECONDS);
    }

    /** @throws BadInputException if its parts do not go together */
    public static Request request(
            int notice, Provision provision, @Nullable Integer counterpart, boolean peakOnly, Settings settings) {
        Request whole = Request.finding(notice, provision.label(), settings);
        Request paired = counterpart == null ? whole : whole.against(counterpart);
        return peakOnly ? paired.forPeakOnly() : paired;
    }

    /** What it asks for, in a few words. */
    public String what() {
        return provision + (withNtcId == null ? "" : " with " + withNtcId) + (peakOnly == 0 ? "" : ", peak only");
    }

    public Json json() {
        return new Json()
                .put("request", requestId)
                .put("notice", ntcId)
                .put("provision", provision)
                .put("with", withNtcId)
                .put("peak_only", peakOnly != 0)
                .put("requested_by", requestedBy)
                .put("requested_at", time())
                .put("state", state)
                .put("examination", examId)
                .put("reason", reason);
    }
}
