package org.epfd.limits;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Limits band by band, and the bands whose limits are known to be missing from them. */
public record LimitSet(List<Entry> entries, List<Gap> gaps) {

    /** @param receivedAfter it binds filings received after this day (No. 22.5H) */
    public record Entry(Limit limit, Band band, LocalDate receivedAfter) {

        /** A filing without a date is taken as recent. */
        public boolean binds(@Nullable LocalDate received) {
            return received == null || received.isAfter(receivedAfter);
        }
    }

    /** A band that cannot be examined, and so can never pass. */
    public record Gap(Direction direction, Band band, String reason) {}
}
