package org.epfd.filing;

import java.util.List;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * What a frequency group says of its earth stations.
 *
 * @param beamwidthDeg the narrowest among them
 * @param gsoSeparationDeg how far from the arc they keep their uplinks, as filed and not yet checked
 */
public record Group(
        int id,
        List<Emission> emissions,
        @Nullable Double minElevationDeg,
        @Nullable Double beamwidthDeg,
        @Nullable Double gsoSeparationDeg) {
    public Group(int id, List<Emission> emissions, @Nullable Double minElevationDeg, @Nullable Double beamwidthDeg) {
        this(id, emissions, minElevationDeg, beamwidthDeg, null);
    }

    public boolean uses(Direction direction, Band band) {
        return emissions.stream()
                .anyMatch(emission ->
                        emission.causes(direction) && emission.band().overlaps(band));
    }
}
