package org.epfd.audit;

import java.util.List;
import org.epfd.results.Chain;
import org.jspecify.annotations.Nullable;

/** @param checked the number of examinations */
public record AuditReport(int checked, Chain.Head head, List<Entry> entries) {

    public enum Kind {
        /** What is stored is not what was stored. */
        TAMPERING,
        /** The rows are intact, but this version of the product gets another result (S.1503 Part E4). */
        VERSION,
        /** No fault: the filing has moved on. */
        NOTE
    }

    /** @param examination absent where the chain as a whole is concerned */
    public record Entry(@Nullable Long examination, Kind kind, String text) {}

    public boolean clean() {
        return entries.stream().allMatch(entry -> entry.kind == Kind.NOTE);
    }
}
