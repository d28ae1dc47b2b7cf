package org.epfd.plan;

import java.util.List;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * What an examination has to do.
 *
 * @param omissions the bands under a limit that cannot be examined; with any, the verdict is never PASS
 */
public record Agenda(List<Run> runs, List<Omission> omissions, List<String> warnings) {

    /** @param table absent where the limit itself is missing */
    public record Omission(Direction direction, @Nullable String table, String text) {}
}
