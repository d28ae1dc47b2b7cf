package org.epfd.geometry;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

/** A Cartesian vector, with z along the Earth's axis. */
public record Vector(double x, double y, double z) {
    public static final Vector NORTH = new Vector(0, 0, 1);

    public static Vector spherical(double radius, double latDeg, double lonDeg) {
        double lat = toRadians(latDeg);
        double lon = toRadians(lonDeg);
        return new Vector(radius * cos(lat) * cos(lon), radius * cos(lat) * sin(lon), radius * sin(lat));
    }

    /** A direction in a station's own frame: x east, y north, z up. The azimuth is from north through east. */
    public static Vector bearing(double azimuthDeg, double elevationDeg) {
        return spherical(1, elevationDeg, 90 - azimuthDeg);
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }

    public double angleTo(Vector other) {
        return Angles.atan2(cross(other).length(), dot(other));
    }

    /** The unit vector at this angle from this one, on the great circle towards the other. */
    public Vector turnedTowards(Vector other, double angle) {
        Vector along = unit();
        Vector across = along.cross(other).cross(along).unit();
        return along.times(cos(angle)).plus(across.times(sin(angle)));
    }

    public Vector turnedEast(double angle) {
        double c = cos(angle);
        double s = sin(angle);
        return new Vector(x * c - y * s, x * s + y * c, z);
    }

    public double latDeg() {
        return toDegrees(Angles.atan2(z, sqrt(x * x + y * y)));
    }

    public double lonDeg() {
        return toDegrees(Angles.atan2(y, x));
    }
}
