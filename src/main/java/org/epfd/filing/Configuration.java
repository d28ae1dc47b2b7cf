package org.epfd.filing;

import org.epfd.geometry.Earth;
import org.epfd.orbit.Constellation;
import org.jspecify.annotations.Nullable;

/**
 * @param id the {@code orbit_set_id}, if the notice has configurations that exclude one another
 * @param apogeeKm the greatest height filed, before any orbit is rounded to a circle
 */
public record Configuration(@Nullable Integer id, Constellation constellation, double apogeeKm) {
    public Configuration(@Nullable Integer id, Constellation constellation) {
        this(
                id,
                constellation,
                constellation.shells().stream()
                        .mapToDouble(orbit -> orbit.apogeeRadiusKm() - Earth.RADIUS_KM)
                        .max()
                        .orElse(0));
    }
}
