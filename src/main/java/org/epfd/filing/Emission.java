package org.epfd.filing;

import java.time.LocalDate;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * One band that a system uses.
 *
 * @param group absent for a band of a v10 scenario
 * @param received when the Bureau had the filing for it
 */
public record Emission(
        boolean downlink,
        Band band,
        @Nullable Integer group,
        @Nullable LocalDate received) {

    /** Inter-satellite interference comes from the downlink's transmitters. */
    public boolean causes(Direction direction) {
        return downlink == (direction != Direction.UP);
    }
}
