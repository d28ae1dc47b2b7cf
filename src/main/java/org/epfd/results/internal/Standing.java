package org.epfd.results.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a finding in force stands against today's filings, limits and settings.
 *
 * @param staleReason what it was made from that would not be used now
 * @param circular in which the form that was examined was published
 */
public record Standing(
        @Nullable String staleReason,
        @Nullable Mark mark,
        @Nullable Integer circular) {
    /** What has become of its notice. */
    public enum Mark {
        SUPPRESSED("its notice has been suppressed"),
        REJECTED("the latest form of its notice was rejected");

        private final String meaning;

        Mark(String meaning) {
            this.meaning = meaning;
        }

        public String meaning() {
            return meaning;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean stale() {
        return staleReason != null;
    }

    /** Empty if there is nothing to say. */
    public Optional<String> note() {
        return Stream.concat(
                        Stream.ofNullable(mark)
                                .map(known -> known.meaning)
                                .filter(text -> staleReason == null || !staleReason.contains(text)),
                        Stream.ofNullable(staleReason).map(reason -> "STALE: " + reason))
                .reduce((one, other) -> one + "; " + other);
    }
}
