package org.epfd.geometry;

import static java.lang.Math.toDegrees;

/** Where an earth station's dish points, in the frame of {@link Sight}: the boresight, and "up" across it. */
public record Pointing(Vector boresight, Vector up) {

    /** A dish that points at the zenith has no "up" of its own; north serves. */
    public static Pointing of(Vector stationKm, Vector boresight) {
        Vector right = boresight.cross(stationKm.unit());
        return new Pointing(
                boresight, right.length() < 1e-9 ? Vector.NORTH : right.unit().cross(boresight));
    }

    public double offAxisDeg(Sight sight) {
        return toDegrees(Angles.acos(sight.along(boresight)));
    }

    /** The sine of the plane angle θ of Rec. BO.1443: 1 straight above the boresight, −1 straight below. */
    public double sinPlaneAngle(Sight sight) {
        double sinOffAxis = Angles.complement(sight.along(boresight));
        return sinOffAxis == 0 ? 0 : sight.along(up) / sinOffAxis;
    }
}
