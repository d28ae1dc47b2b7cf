package org.epfd.geometry.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The angles of a {@link Sight} for a fixed station and a satellite that is anywhere in a small square; see {@link Affine}.
 * They hold wherever in the square the satellite is above the horizon.
 */
public final class AffineSight {
    private static final double EARTH = Earth.RADIUS_KM / Earth.GSO_RADIUS_KM;
    private static final Affine ZERO = Affine.constant(0);
    private static final Affine HALF_TURNS_DEG = Affine.between(-180, 180);

    /** An angle to the arc, without its sign, and the longitude of the point that defines it less the satellite's. */
    private record Arc(Affine deg, Affine deltaLongitudeDeg) {}

    private final double sinLat;
    private final double cosLat;
    private final Vector stationKm;
    private final AffineVector satelliteKm;

    /** From the station to the satellite. Angles do not need it to be of unit length, and that would add to their errors. */
    private final AffineVector line;

    private final Sight centre = new Sight();
    private @Nullable Arc alpha;
    private @Nullable Arc x;

    public AffineSight(Vector stationKm, AffineVector satelliteKm) {
        this.stationKm = stationKm;
        this.satelliteKm = satelliteKm;
        sinLat = stationKm.z() / Earth.RADIUS_KM;
        cosLat = stationKm.x() / Earth.RADIUS_KM;
        line = satelliteKm.minus(stationKm);
        centre.station(sinLat, cosLat);
        centre.satellite(satelliteKm.middle());
    }

    private Affine up() {
        return line.x().times(cosLat).plus(line.z(), sinLat);
    }

    private Affine north() {
        return line.z().times(cosLat).plus(line.x(), -sinLat);
    }

    /** This one holds below the horizon too. */
    public Affine elevationDeg() {
        return Affine.atan2(up(), Affine.length(line.y(), north(), ZERO)).degrees();
    }

    /** It may run on past 0° or 360°. */
    public Affine azimuthDeg() {
        Affine deg = Affine.atan2(line.y(), north()).degrees();
        return deg.middle() < 0 ? deg.plus(360) : deg;
    }

    public Affine offAxisDeg(Pointing pointing) {
        return line.angleToDeg(AffineVector.constant(pointing.boresight()));
    }

    public Affine sinPlaneAngle(Pointing pointing) {
        Affine sine = line.dot(pointing.up())
                .times(line.across(AffineVector.constant(pointing.boresight())).inverse());
        return sine.reach() < 1 ? sine : Affine.between(-1, 1);
    }

    public Interval satelliteLatitudeDeg() {
        return Affine.atan2(satelliteKm.z(), axisKm()).degrees().range();
    }

    private Affine axisKm() {
        return Affine.length(satelliteKm.x(), satelliteKm.y(), ZERO);
    }

    /** The azimuth and then the elevation of the station as the satellite sees it. */
    public List<Affine> anglesAtSatelliteDeg() {
        Affine axis = axisKm();
        Affine radius = satelliteKm.length();
        Affine perAxis = axis.inverse();
        Affine perRadius = radius.inverse();
        Affine east = satelliteKm.y().times(perAxis).times(-stationKm.x());
        Affine down = radius.minus(satelliteKm.dot(stationKm).times(perRadius));
        Affine north = axis.times(stationKm.z())
                .plus(satelliteKm.x().times(perAxis).times(satelliteKm.z()), -stationKm.x())
                .times(perRadius);
        return List.of(
                Affine.atan2(east, down).degrees().clamp(-180, 180),
                Affine.atan2(north, Affine.length(east, down, ZERO)).degrees().clamp(-180, 180));
    }

    /** Without its sign. */
    public Affine offArcDeg(ArcAngle kind) {
        return arc(kind).deg;
    }

    public Affine arcAngleDeg(ArcAngle kind) {
        Affine size = offArcDeg(kind);
        Affine crossing = Affine.length(north(), line.y().times(sinLat), ZERO);
        Affine northOfArc = line.z().plus(crossing, sinLat >= 0 ? EARTH : -EARTH);
        if (northOfArc.high() < 0 || northOfArc.low() > 0) {
            return northOfArc.high() < 0 ? size : size.times(-1);
        }
        return Affine.between(-size.high(), size.high());
    }

    public Affine deltaLongitudeDeg(ArcAngle kind) {
        Affine deg = arc(kind).deltaLongitudeDeg;
        return deg.low() > -180 && deg.high() < 180 ? deg : HALF_TURNS_DEG;
    }

    private Arc arc(ArcAngle kind) {
        if (kind == ArcAngle.ALPHA) {
            alpha = alpha == null ? solveAlpha() : alpha;
            return alpha;
        }
        x = x == null ? solveX() : x;
        return x;
    }

    private Arc solveAlpha() {
        Affine p = Affine.constant(EARTH * cosLat);
        Affine height = Affine.constant(EARTH * sinLat);
        Affine satelliteLongitude = Affine.atan2(satelliteKm.y(), satelliteKm.x());
        double end = cosLat > EARTH ? sqrt((cosLat - EARTH) / (cosLat + EARTH)) : 0;
        int side = line.y().low() > 0 ? 1 : line.y().high() < 0 ? -1 : 0;
        Affine[] quartic = quartic(p, height, line);
        Affine t = null;
        if (end == 0
                || (side != 0
                        && (line.x().high() < 0
                                || value(quartic, side * end).times(side).low() > 0))) {
            t = Affine.constant(side * end);
        } else if (line.x().low() > 0) {
            Vector point = centre.arcPointKm();
            Affine root = root(quartic, point.y() / (Earth.GSO_RADIUS_KM + point.x()), side);
            t = root == null ? null : root.clamp(-end, end);
        }
        if (t != null) {
            return new Arc(
                    line.angleToDeg(towardsArc(t, p, height)),
                    longitude(t).minus(satelliteLongitude).degrees());
        }
        // The point may jump, but α changes no faster than the line of sight turns.
        double sine = line.reach() / centre.rangeKm();
        double reach = Sight.visibleArc(cosLat) + 1e-9;
        return new Arc(
                sine < 1 && centre.sinElevation() > 0
                        ? new Affine(abs(centre.alphaDeg()), 0, 0, toDegrees(Angles.asin(sine))).clamp(0, 180)
                        : Affine.between(0, 180),
                Affine.between(side > 0 ? 0 : -reach, side < 0 ? 0 : reach)
                        .minus(satelliteLongitude)
                        .degrees());
    }

    /** In the frame that has the satellite on the meridian 0. */
    private Arc solveX() {
        Affine axis = axisKm();
        Affine perAxis = axis.inverse();
        Affine cosine = satelliteKm.x().times(perAxis);
        AffineVector own = new AffineVector(
                axis.plus(cosine, -stationKm.x()),
                satelliteKm.y().times(perAxis).times(stationKm.x()),
                line.z());
        Affine p = axis.times(1 / Earth.GSO_RADIUS_KM);
        Affine height = satelliteKm.z().times(1 / Earth.GSO_RADIUS_KM);
        Affine[] quartic = quartic(p, height, own);
        // By Descartes's rule of signs, the quartic then has one root on the direction's side of the meridian.
        if (own.x().low() > 0 || quartic[1].low() > 0 || quartic[3].high() < 0) {
            int side = own.y().low() > 0 ? 1 : own.y().high() < 0 ? -1 : 0;
            Affine t = root(quartic, tan(toRadians(centre.deltaLongitudeDeg(ArcAngle.X)) / 2), side);
            double leastDot = Earth.RADIUS_KM * Earth.RADIUS_KM
                    - Earth.horizonKm(Earth.GSO_RADIUS_KM)
                            * Earth.horizonKm(max(0, satelliteKm.length().low()));
            if (t != null
                    && t.reach() + abs(t.middle()) < 100
                    && longitude(t).cosine().times(axis).low() * Earth.GSO_RADIUS_KM > leastDot) {
                return new Arc(
                        own.angleToDeg(towardsArc(t, p, height)), longitude(t).degrees());
            }
        }
        // X is at least the difference in declination.
        double declination = Affine.atan2(line.z(), Affine.length(line.x(), line.y(), ZERO))
                .range()
                .magnitude()
                .low();
        double arc = p.high() < 1 ? Angles.atan2(height.range().magnitude().high(), 1 - p.high()) : PI;
        return new Arc(Affine.between(max(0, toDegrees(declination - arc)), 180), HALF_TURNS_DEG);
    }

    /** That of {@link org.epfd.geometry.Parallel} in t = tan(θ/2), for an observer at (p, 0, height) in GSO radii. */
    private static Affine[] quartic(Affine p, Affine height, AffineVector direction) {
        Affine e = p.times(p).plus(height.times(height)).plus(1);
        Affine px = p.times(direction.x());
        Affine k = p.times(px.plus(height.times(direction.z())))
                .minus(direction.x().times(e))
                .times(2);
        return new Affine[] {
            direction.y().times(e.plus(p, -2)),
            k.plus(px, 2),
            ZERO,
            k.plus(px, -2),
            direction.y().times(e.plus(p, 2)).times(-1)
        };
    }

    private static Affine value(Affine[] quartic, double t) {
        return quartic[0].plus(quartic[1], t).plus(quartic[3], t * t * t).plus(quartic[4], t * t * t * t);
    }

    /**
     * One step of Newton's method, with every slope that the quartic has near the guess. Null unless it falls all the way,
     * and so has just one root there, and that is on the direction's side of the meridian.
     */
    private static @Nullable Affine root(Affine[] quartic, double guess, int side) {
        Affine value = value(quartic, guess);
        double most = abs(value.middle()) + value.reach();
        double room = 2
                * most
                / abs(quartic[1].middle()
                        + guess * guess * (3 * quartic[3].middle() + 4 * guess * quartic[4].middle()));
        Affine near = side * guess > 0
                ? new Affine(guess, 0, 0, room)
                : Affine.between(min(0, guess - room), max(0, guess + room));
        Affine fall = quartic[1]
                .plus(near.times(near).times(quartic[3].times(3).plus(quartic[4].times(near), 4)))
                .times(-1);
        return fall.low() > 0 && most <= room * fall.low()
                ? value.times(fall.inverse()).plus(guess)
                : null;
    }

    private static AffineVector towardsArc(Affine t, Affine p, Affine height) {
        Affine square = t.times(t);
        return new AffineVector(
                p.times(-1).plus(1).minus(square.times(p.plus(1))),
                t.times(2),
                height.times(square.plus(1)).times(-1));
    }

    private static Affine longitude(Affine t) {
        double middle = t.middle();
        return t.through(2 * Angles.atan2(middle, 1), 2 / (1 + middle * middle), -1.3, 1.3);
    }
}
