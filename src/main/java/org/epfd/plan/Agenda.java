package org.epfd.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * What an examination has to do.
 *
 * @param bands for each run, the pieces of band that it stands for
 * @param omissions the bands under a limit that cannot be examined; with any, the verdict is never PASS
 */
public record Agenda(List<Run> runs, Map<Run, List<Band>> bands, List<Omission> omissions, List<String> warnings) {
    /**
     * @param table absent where the limit itself is missing
     * @param band absent where it bears on every band
     * @param cause what is missing, without the place
     */
    public record Omission(
            Direction direction,
            @Nullable String table,
            @Nullable Band band,
            String text,
            @Nullable Integer configuration,
            String cause) {
        public Omission(Direction direction, @Nullable String table, @Nullable Band band, String text) {
            this(direction, table, band, text, null, text);
        }

        public Omission prefixed(String prefix) {
            return new Omission(direction, table, band, prefix + text, configuration, cause);
        }
    }

    public List<Band> bandsOf(Run run) {
        return Objects.requireNonNull(bands.get(run));
    }
}
