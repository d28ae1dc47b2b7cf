package org.epfd.orbit;

import java.util.Comparator;
import java.util.List;

/** The satellites that fly together, ordered by plane and number. Elsewhere a satellite is its index in this order. */
public final class Constellation {
    private final List<Satellite> satellites;
    private final List<Plane> planes;

    public Constellation(List<Satellite> satellites) {
        this.satellites = satellites.stream()
                .sorted(Comparator.comparingInt((Satellite s) -> s.plane().id()).thenComparingInt(Satellite::id))
                .toList();
        planes = this.satellites.stream().map(Satellite::plane).distinct().toList();
    }

    public int size() {
        return satellites.size();
    }

    public Satellite satellite(int index) {
        return satellites.get(index);
    }

    public List<Plane> planes() {
        return planes;
    }

    public List<Orbit> shells() {
        return planes.stream().map(Plane::orbit).distinct().toList();
    }

    /** Whether station keeping holds the ground tracks. Equatorial planes have no say (S.1503-3 Table 3). */
    public boolean repeating() {
        return planes.stream()
                .anyMatch(plane -> plane.keeping() != null && !plane.orbit().equatorial());
    }

    /** Whether all planes are equatorial at one height, so that one turn shows everything (D4.6). */
    public boolean singleRing() {
        double radiusKm = planes.get(0).orbit().semiMajorKm();
        return shells().stream().allMatch(orbit -> orbit.equatorial() && orbit.semiMajorKm() == radiusKm);
    }
}
