package org.epfd.results.internal;

import org.jspecify.annotations.Nullable;

/**
 * Where a run's distribution comes from.
 *
 * @param key the hash of all that the run depends on
 * @param takenFrom absent if it was simulated for this examination
 */
public record RunOrigin(String key, @Nullable StoredRun takenFrom) {

    /** A run of a stored examination. */
    public record StoredRun(long examination, int run) {}
}
