package org.epfd.srs.internal;

import org.jdbi.v3.core.Handle;

/** Counts the changes to the filings, and has the findings that a change may touch reviewed again. */
public final class Revision {
    private Revision() {}

    public static long of(Handle handle) {
        return handle.select("SELECT revision FROM filings_revision")
                .mapTo(long.class)
                .one();
    }

    /** Waits for an import that is under way, and holds off any other until the transaction ends. */
    public static long held(Handle handle) {
        handle.execute("UPDATE filings_revision SET revision = revision");
        return of(handle);
    }

    /** A notice bears on its own findings, on those of the notice that it amends, and on those of notices that amend it. */
    public static void touch(Handle handle, int notice) {
        handle.execute("UPDATE filings_revision SET revision = revision + 1");
        handle.select(
                        "SELECT tgt_ntc_id FROM notice WHERE ntc_id = ? AND tgt_ntc_id IS NOT NULL UNION SELECT ntc_id FROM notice WHERE tgt_ntc_id = ?",
                        notice,
                        notice)
                .mapTo(int.class)
                .list()
                .forEach(related -> forget(handle, related));
        forget(handle, notice);
    }

    private static void forget(Handle handle, int notice) {
        handle.execute("DELETE FROM finding_state WHERE ntc_id = ?", notice);
    }
}
