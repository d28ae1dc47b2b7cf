package org.epfd.orbit;

import org.jspecify.annotations.Nullable;

/**
 * One orbital plane as filed.
 *
 * @param nodeDeg the longitude of the ascending node at t = 0
 * @param keeping absent unless the ground track repeats
 */
public record Plane(
        int id, Orbit orbit, double nodeDeg, @Nullable StationKeeping keeping) {

    /**
     * @param rangeDeg W_delta of D6.3.4
     * @param precessionDegPerDay the administration's rate, if it replaces the J2 rates
     */
    public record StationKeeping(
            long repeatPeriodS, double rangeDeg, @Nullable Double precessionDegPerDay) {}
}
