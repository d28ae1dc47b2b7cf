package org.epfd.study;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.jspecify.annotations.Nullable;

/**
 * The start of the arc about the apogee on which a highly elliptical orbit transmits (Rec. ITU-R S.1713, Annex 1, steps
 * 1 and 2). The apogee is at the highest latitude.
 *
 * @param start the angle at the Earth's centre between the start and the apogee
 */
public record ActiveArc(Orbit orbit, double start) {
    /** Table 1 gives eccentricities to two decimals. */
    private static final double ECCENTRICITY_TOLERANCE = 0.01;

    public ActiveArc {
        if (!(start >= 0 && start < PI / 2)) {
            throw new BadInputException("the active arc starts " + Numbers.fixed(toDegrees(start), 1)
                    + " degrees before the apogee, and so reaches the equator, where S.1713 does not apply");
        }
    }

    /** With a northern apogee. The heights fix the eccentricity; one that is given is only checked against them. */
    public static Orbit orbit(double apogeeKm, double perigeeKm, double inclinationDeg, @Nullable Double eccentricity) {
        if (apogeeKm < perigeeKm) {
            throw new BadInputException("the apogee is lower than the perigee");
        }
        double semiMajorKm = Earth.RADIUS_KM + (apogeeKm + perigeeKm) / 2;
        double implied = (apogeeKm - perigeeKm) / (2 * semiMajorKm);
        if (eccentricity != null && abs(eccentricity - implied) > ECCENTRICITY_TOLERANCE) {
            throw new BadInputException("the heights give an eccentricity of " + Numbers.fixed(implied, 3)
                    + ", which contradicts the " + Numbers.plain(eccentricity) + " given");
        }
        return new Orbit(semiMajorKm, implied, inclinationDeg, -90, 0);
    }

    public static ActiveArc fromHours(Orbit orbit, double hours) {
        double timeS = abs(hours) * 3600;
        if (timeS >= orbit.keplerPeriodS() / 2) {
            throw new BadInputException(Numbers.plain(abs(hours)) + " h is more than half the orbit's period of "
                    + Numbers.fixed(orbit.keplerPeriodS() / 3600, 2) + " h");
        }
        Plane plane = new Plane(0, orbit, 0, null);
        Motion.Track track = new Motion(orbit, 0, 0, 0, orbit.keplerMotion())
                .track(new Satellite(plane, 0, orbit.perigeeArgumentDeg() + 180));
        return new ActiveArc(orbit, track.positionKm(0).angleTo(track.positionKm(timeS)));
    }

    public static ActiveArc fromHeight(Orbit orbit, double heightKm) {
        double radiusKm = Earth.RADIUS_KM + heightKm;
        if (orbit.circular()) {
            throw new BadInputException(
                    "a height does not mark a point of a circular orbit; give the start by angle or by time");
        }
        if (radiusKm < orbit.perigeeRadiusKm() || radiusKm > orbit.apogeeRadiusKm() + 1e-6) {
            throw new BadInputException(
                    "the start height of " + Numbers.plain(heightKm) + " km is not between the perigee and the apogee");
        }
        return new ActiveArc(orbit, Angles.acos((1 - orbit.semiLatusKm() / radiusKm) / orbit.eccentricity()));
    }

    /** The point at an angle before the apogee, with the apogee's meridian, fixed in space, as longitude 0. */
    public Vector positionKm(double before) {
        double inclination = toRadians(orbit.inclinationDeg());
        double height = cos(before) * sin(inclination) * (orbit.perigeeArgumentDeg() > 0 ? -1 : 1);
        return new Vector(
                        cos(before) * abs(cos(inclination)), -sin(before) * Math.copySign(1, cos(inclination)), height)
                .times(orbit.semiLatusKm() / (1 - orbit.eccentricity() * cos(before)));
    }

    public double hours() {
        double e = orbit.eccentricity();
        double eccentric = Angles.atan2(sqrt(1 - e * e) * sin(start), cos(start) - e); // from the apogee
        return (eccentric + e * sin(eccentric)) / orbit.keplerMotion() / 3600;
    }

    /** Over the turning Earth, east of where the satellite will be at its apogee. */
    public Vector startOverGroundKm() {
        return positionKm(start).turnedEast(Earth.ROTATION_RAD_S * hours() * 3600);
    }
}
