package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;

/** The part of an orbit's shell within an angle of a unit vector, as seen from the Earth's centre. */
public record Cap(Vector centre, double radius) {
    public static final Cap EVERYWHERE = new Cap(Vector.NORTH, PI);

    /** Holds every satellite that a station sees at this elevation or above. */
    public static Cap above(Vector stationKm, double elevationDeg, Orbit orbit) {
        return new Cap(stationKm.unit(), Earth.centralAngle(orbit.apogeeRadiusKm(), toRadians(elevationDeg)));
    }

    /** Holds every satellite that a station sees at an elevation or above, and within an angle of a direction. */
    public static Cap around(Vector stationKm, double elevationDeg, Vector direction, double angleDeg, Orbit orbit) {
        double angle = toRadians(angleDeg);
        double elevation = PI / 2 - stationKm.angleTo(direction);
        double lowest = max(toRadians(elevationDeg), elevation - angle);
        Cap ring = above(stationKm, toDegrees(lowest), orbit);
        if (angle >= PI / 2 || !orbit.circular()) {
            return ring;
        }
        // The cone meets the shell between two ranges. A ball about the middle of its axis holds that piece of it,
        // and a ball cuts a cap out of a sphere.
        double radiusKm = orbit.semiMajorKm();
        double near = Earth.slantRangeKm(radiusKm, min(PI / 2, max(lowest, elevation + angle)));
        double far = Earth.slantRangeKm(radiusKm, lowest);
        double middle = (near + far) / 2;
        double ballSquared = far * far + middle * middle - 2 * far * middle * cos(angle);
        Vector centre = stationKm.plus(direction.times(middle));
        double radius = Angles.acos(
                (radiusKm * radiusKm + centre.dot(centre) - ballSquared) / (2 * radiusKm * centre.length()));
        return radius < ring.radius ? new Cap(centre.unit(), radius) : ring;
    }
}
