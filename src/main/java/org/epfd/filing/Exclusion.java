package org.epfd.filing;

import java.util.Map;
import java.util.Objects;
import org.epfd.geometry.ArcAngle;
import org.epfd.mask.Curve;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.jspecify.annotations.Nullable;

/**
 * MIN_EXCLUDE: the half-width in degrees of the zone about the GSO arc, as a curve in the earth station's latitude.
 *
 * @param common for the planes that have no curve of their own
 */
public record Exclusion(ArcAngle angle, @Nullable Curve common, Map<Integer, Curve> byPlane) {

    public static Exclusion constant(ArcAngle angle, double deg) {
        return new Exclusion(angle, Curve.constant(deg), Map.of());
    }

    public boolean covers(Plane plane) {
        return common != null || byPlane.containsKey(plane.id());
    }

    public Curve of(Plane plane) {
        return Objects.requireNonNull(byPlane.getOrDefault(plane.id(), common), "validated by B5.3");
    }

    /** A table for plane 0 means all planes, unless the system has a plane of that number. */
    Exclusion forPlanesOf(Constellation constellation) {
        boolean planeZero = constellation.planes().stream().anyMatch(plane -> plane.id() == 0);
        return common != null || planeZero ? this : new Exclusion(angle, byPlane.get(0), byPlane);
    }
}
