package org.epfd.geometry;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

/**
 * The angles between one earth station, one non-GSO satellite above its horizon, and the GSO arc (S.1503-3 D6.4).
 *
 * <p>Coordinates are geocentric and in km, with the station on the meridian 0: x through that meridian, y east, z north.
 * The inner loops reuse one instance per thread, so it is mutable, and the arc is solved for only when asked.
 */
public final class Sight {
    private static final double EARTH = Earth.RADIUS_KM / Earth.GSO_RADIUS_KM;

    private double sinLat;
    private double cosLat;
    private double arcEnd;
    private double x;
    private double y;
    private double z;
    private double dx;
    private double dy;
    private double dz;
    private double inverse;
    private boolean arcSolved;
    private double alphaDeg = Double.NaN;
    private double arcCos;
    private double arcSin;
    private double xLongitude = Double.NaN;

    public static Sight from(double latDeg) {
        Sight sight = new Sight();
        sight.station(sin(toRadians(latDeg)), cos(toRadians(latDeg)));
        return sight;
    }

    public void station(double sinLatitude, double cosLatitude) {
        sinLat = sinLatitude;
        cosLat = cosLatitude;
        // tan(θ/2) at the end of the visible arc. Past 81.3° none is visible, and its least hidden point stands in.
        arcEnd = cosLat > EARTH ? sqrt((cosLat - EARTH) / (cosLat + EARTH)) : 0;
    }

    public void satellite(double xKm, double yKm, double zKm) {
        double ex = xKm - Earth.RADIUS_KM * cosLat;
        double ez = zKm - Earth.RADIUS_KM * sinLat;
        satellite(xKm, yKm, zKm, 1 / sqrt(ex * ex + yKm * yKm + ez * ez));
    }

    /** For a caller that has worked out the inverse of the range, in 1/km. */
    public void satellite(double xKm, double yKm, double zKm, double inverseRange) {
        x = xKm;
        y = yKm;
        z = zKm;
        inverse = inverseRange;
        dx = (x - Earth.RADIUS_KM * cosLat) * inverse;
        dy = y * inverse;
        dz = (z - Earth.RADIUS_KM * sinLat) * inverse;
        arcSolved = false;
        alphaDeg = Double.NaN;
        xLongitude = Double.NaN;
    }

    public void satellite(Vector positionKm) {
        satellite(positionKm.x(), positionKm.y(), positionKm.z());
    }

    /** For the angles at the station alone: puts a satellite, at no particular range, on a {@link #bearing}. */
    public void face(Vector bearing) {
        double r = Earth.RADIUS_KM;
        double up = 1 + bearing.z();
        satellite(r * (up * cosLat - bearing.y() * sinLat), r * bearing.x(), r * (up * sinLat + bearing.y() * cosLat));
    }

    /** {@link #direction} in the station's own frame: x east, y north, z up. */
    public Vector bearing() {
        return new Vector(dy, dz * cosLat - dx * sinLat, sinElevation());
    }

    public Vector stationKm() {
        return new Vector(Earth.RADIUS_KM * cosLat, 0, Earth.RADIUS_KM * sinLat);
    }

    public Vector satelliteKm() {
        return new Vector(x, y, z);
    }

    /** The unit vector from the station to the satellite. */
    public Vector direction() {
        return new Vector(dx, dy, dz);
    }

    /** The part of {@link #direction} along a vector. */
    public double along(Vector vector) {
        return dx * vector.x() + dy * vector.y() + dz * vector.z();
    }

    /** Rises with the azimuth from 0 to 4, without trigonometry: |east| / (|east| + |north|) within each quadrant. */
    public double azimuthKey() {
        double north = dz * cosLat - dx * sinLat;
        double share = dy / (abs(dy) + abs(north) + Double.MIN_NORMAL);
        return north < 0 ? 2 - share : share < 0 ? 4 + share : share;
    }

    /** The azimuth that has this {@link #azimuthKey}, from 0° to 360°. */
    public static double azimuthOfKeyDeg(double key) {
        double east = key <= 1 ? key : key <= 3 ? 2 - key : key - 4;
        double deg = toDegrees(Angles.atan2(east, (key > 1 && key < 3 ? -1 : 1) * (1 - abs(east))));
        return key > 2 ? deg + 360 : deg;
    }

    public double rangeKm() {
        return 1 / inverse;
    }

    public double sinStationLatitude() {
        return sinLat;
    }

    public double cosStationLatitude() {
        return cosLat;
    }

    public double sinSatelliteLatitude() {
        return z / sqrt(x * x + y * y + z * z);
    }

    public double sinElevation() {
        return dx * cosLat + dz * sinLat;
    }

    public double elevationDeg() {
        return toDegrees(Angles.asin(sinElevation()));
    }

    /** At the station, from north through east, in [0°, 360°) (D6.4.5). */
    public double azimuthDeg() {
        double deg = toDegrees(Angles.atan2(dy, dz * cosLat - dx * sinLat));
        return deg < 0 ? deg + 360 : deg;
    }

    /** Of the station as the satellite sees it, east of nadir (D6.4.5). */
    public double azimuthAtSatelliteDeg() {
        double axisKm = sqrt(x * x + y * y);
        double east = (dx * y - dy * x) / axisKm;
        double down = (dx * x + dy * y + dz * z) / sqrt(axisKm * axisKm + z * z);
        return toDegrees(Angles.atan2(east, down));
    }

    /** Of the station as the satellite sees it, north of nadir (D6.4.5). */
    public double elevationAtSatelliteDeg() {
        double axis2 = x * x + y * y;
        return toDegrees(Angles.asin((z * (dx * x + dy * y) - dz * axis2) / sqrt(axis2 * (axis2 + z * z))));
    }

    /** α or X: positive when the station sees the satellite south of the arc, in either hemisphere. */
    public double arcAngleDeg(ArcAngle kind) {
        return kind == ArcAngle.ALPHA ? alphaDeg() : xDeg();
    }

    /** The longitude of the arc point that defines α or X, less the satellite's. */
    public double deltaLongitudeDeg(ArcAngle kind) {
        if (kind == ArcAngle.X) {
            return Angles.wrapDeg(toDegrees(xLongitude()));
        }
        solveArc();
        return toDegrees(Angles.atan2(arcSin * x - arcCos * y, arcCos * x + arcSin * y));
    }

    public double alphaDeg() {
        if (Double.isNaN(alphaDeg)) {
            solveArc();
            double gx = arcCos - EARTH * cosLat;
            double gz = -EARTH * sinLat;
            double cx = dy * gz - dz * arcSin;
            double cy = dz * gx - dx * gz;
            double cz = dx * arcSin - dy * gx;
            double deg = toDegrees(Angles.atan2(sqrt(cx * cx + cy * cy + cz * cz), dx * gx + dy * arcSin + dz * gz));
            alphaDeg = southOfArc() ? deg : -deg;
        }
        return alphaDeg;
    }

    /** The point of the arc that defines α. */
    public Vector arcPointKm() {
        solveArc();
        return new Vector(Earth.GSO_RADIUS_KM * arcCos, Earth.GSO_RADIUS_KM * arcSin, 0);
    }

    /** Of the point that defines α. */
    public double arcElevationDeg() {
        solveArc();
        return arcElevationDeg(cosLat * arcCos);
    }

    /** Of a point of the arc, by the cosine of its angle from the station at the Earth's centre. */
    static double arcElevationDeg(double cosCentral) {
        return toDegrees(Angles.atan2(cosCentral - EARTH, Angles.complement(cosCentral)));
    }

    /** Half the span of longitudes over which a station at this latitude sees the arc (D6.4.4.2). */
    public static double visibleArc(double cosLatitude) {
        return cosLatitude > EARTH ? Angles.acos(EARTH / cosLatitude) : 0;
    }

    private double xDeg() {
        Vector satellite = satelliteKm();
        Vector arc = Parallel.GSO.at(xLongitude() + Angles.atan2(y, x));
        double deg = toDegrees(arc.minus(satellite).angleTo(direction()));
        return southOfArc() ? deg : -deg;
    }

    private double xLongitude() {
        if (Double.isNaN(xLongitude)) {
            Vector observer = new Vector(sqrt(x * x + y * y), 0, z);
            xLongitude = Parallel.GSO.nearestLongitude(observer, direction().turnedEast(-Angles.atan2(y, x)));
        }
        return xLongitude;
    }

    /** Finds the point of the arc that defines α. Whatever needs it does so by itself; a batch may do it ahead. */
    public void solveArc() {
        if (!arcSolved) {
            double t = nearestOnArc();
            double scale = 1 / (1 + t * t);
            arcCos = (1 - t * t) * scale;
            arcSin = (dy < 0 ? -2 : 2) * t * scale;
            arcSolved = true;
        }
    }

    /**
     * tan(|θ|/2) of the arc point nearest to the line of sight: the quartic of {@link Parallel}, with lengths in GSO
     * radii. For a direction above the horizon its sign changes at most once on the visible arc, from plus to minus,
     * so one bracketed Newton iteration finds the minimum of D6.4.4.4.
     */
    private double nearestOnArc() {
        double p = EARTH * cosLat;
        double c = abs(dy);
        double e = 1 + EARTH * EARTH;
        double k = 2 * (p * EARTH * sinElevation() - dx * e);
        double q0 = c * (e - 2 * p);
        double q1 = k + 2 * p * dx;
        double q3 = k - 2 * p * dx;
        double q4 = -c * (e + 2 * p);
        double low = 0;
        double high = arcEnd;
        if (dx <= 0 || q0 + high * (q1 + high * high * (q3 + high * q4)) >= 0) {
            return high;
        }
        if (q1 > 0 && c < 1e-9) {
            return min(high, sqrt(-q1 / q3)); // On the meridian t = 0 is a root too, but of the farthest point.
        }
        double t = min(high, (1 - p) * c / (dx + sqrt(dx * dx + c * c)));
        for (int i = 0; i < 100; i++) {
            double t2 = t * t;
            double value = q0 + t * (q1 + t2 * (q3 + t * q4));
            double step = value / (q1 + t2 * (3 * q3 + 4 * t * q4));
            if (abs(step) < 1e-8) {
                return t - step;
            }
            if (value > 0) {
                low = t;
            } else {
                high = t;
            }
            t = t - step > low && t - step < high ? t - step : (low + high) / 2;
        }
        return t;
    }

    /** D6.4.4.1: whether the line of sight meets the equatorial plane inside the arc, written without a division. */
    private boolean southOfArc() {
        double across = cosLat * dz - sinLat * dx;
        double crossing = EARTH * sqrt(across * across + sinLat * sinLat * dy * dy);
        return sinLat >= 0 ? dz < -crossing : dz < crossing;
    }
}
