package org.epfd.results;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the weekly job made of one circular.
 *
 * @param lines none if the same content had been through before
 */
public record Summary(String name, String hash, List<String> provisions, List<Line> lines, Instant finished) {

    public enum Outcome {
        EXAMINED,
        /** Its finding was made from the same rows and masks. */
        UNCHANGED,
        /** It calls for no examination. */
        SKIPPED,
        /** It is faulty, and stays so until it is corrected. */
        REFUSED,
        /** The product failed on it; the next firing tries again. */
        FAILED
    }

    /** @param notice absent where the circular as a whole could not be read */
    public record Line(
            @Nullable Integer notice,
            @Nullable String provision,
            @Nullable Long examination,
            Outcome outcome,
            String detail) {}

    public boolean has(Outcome outcome) {
        return lines.stream().anyMatch(line -> line.outcome == outcome);
    }
}
