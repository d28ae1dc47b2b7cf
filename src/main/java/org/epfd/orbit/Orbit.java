package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Optional;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;

/**
 * The size, shape and tilt that the planes of one shell share, and their J2 rates (S.1503-3 D6.3.1, D6.3.2).
 *
 * @param minHeightKm the height below which a satellite is silent
 */
public record Orbit(
        double semiMajorKm, double eccentricity, double inclinationDeg, double perigeeArgumentDeg, double minHeightKm) {
    /** Rounding must not silence a satellite that flies at exactly its minimum operating height. */
    private static final double HEIGHT_TOLERANCE_KM = 1e-6;

    /** Inertial position and velocity. */
    public record State(Vector positionKm, Vector velocityKmS) {

        /** How fast the satellite crosses the sky of an observer that turns with the Earth (D3.1.3.4). */
        public double angularVelocity(Vector observerKm) {
            Vector line = positionKm.minus(observerKm);
            return velocityKmS.minus(Earth.velocityKmS(observerKm)).cross(line).length() / line.dot(line);
        }
    }

    public boolean circular() {
        return eccentricity == 0;
    }

    public boolean equatorial() {
        return inclinationDeg == 0;
    }

    public double highestLatitudeDeg() {
        return min(inclinationDeg, 180 - inclinationDeg);
    }

    public double perigeeRadiusKm() {
        return semiMajorKm * (1 - eccentricity);
    }

    public double apogeeRadiusKm() {
        return semiMajorKm * (1 + eccentricity);
    }

    /** Eq. (15). It is also the radius at the equator, since the apsides lie at the extreme latitudes. */
    public double semiLatusKm() {
        return semiMajorKm * (1 - eccentricity * eccentricity);
    }

    public boolean transmitsAt(double radiusKm) {
        return radiusKm - Earth.RADIUS_KM >= minHeightKm - HEIGHT_TOLERANCE_KM;
    }

    /** No satellite transmits from lower than this. */
    public double lowestActiveRadiusKm() {
        return circular() ? semiMajorKm : max(perigeeRadiusKm(), Earth.RADIUS_KM + minHeightKm - HEIGHT_TOLERANCE_KM);
    }

    /** With the apsides at the extreme latitudes, eq. (18) becomes r = p − kz. This is k, positive for a southern apogee. */
    public double apsidalSlope() {
        return circular() ? 0 : eccentricity * sin(toRadians(perigeeArgumentDeg)) / sin(toRadians(inclinationDeg));
    }

    public double radiusAtKm(double latDeg) {
        return semiLatusKm() / (1 + apsidalSlope() * sin(toRadians(latDeg)));
    }

    /** The latitudes at which it is high enough to transmit, if there are any. */
    public Optional<Interval> activeLatitudesDeg() {
        double highest = highestLatitudeDeg();
        if (transmitsAt(perigeeRadiusKm())) {
            return Optional.of(new Interval(-highest, highest));
        }
        if (!transmitsAt(apogeeRadiusKm())) {
            return Optional.empty();
        }
        double edge = toDegrees(Angles.asin((semiLatusKm() / lowestActiveRadiusKm() - 1) / apsidalSlope()));
        return Optional.of(apsidalSlope() < 0 ? new Interval(edge, highest) : new Interval(-highest, edge));
    }

    /** n₀, of a point mass, in rad/s. */
    public double keplerMotion() {
        return sqrt(Earth.MU_KM3_S2 / pow(semiMajorKm, 3));
    }

    /** Eq. (19). */
    public double keplerPeriodS() {
        return 2 * PI / keplerMotion();
    }

    /** n̄ of eq. (20), in rad/s. */
    public double meanMotion() {
        return keplerMotion()
                * (1 + oblateness() * (1 - 1.5 * sinSquaredInclination()) * sqrt(1 - eccentricity * eccentricity));
    }

    /** Eq. (21), in rad/s. */
    public double nodeRate() {
        return -oblateness() * meanMotion() * cos(toRadians(inclinationDeg));
    }

    /** Eq. (22), in rad/s. */
    public double perigeeRate() {
        return oblateness() * meanMotion() * (2 - 2.5 * sinSquaredInclination());
    }

    /** The point-mass satellite as it passes this latitude northbound, on the meridian 0 (D3.1.3.2). */
    public State northboundAt(double latDeg) {
        double inclination = toRadians(inclinationDeg);
        double u = highestLatitudeDeg() == 0
                ? 0
                : Angles.asin(sin(toRadians(latDeg)) / sin(toRadians(highestLatitudeDeg())));
        double anomaly = u - toRadians(perigeeArgumentDeg);
        double p = semiLatusKm();
        double radiusKm = p / (1 + eccentricity * cos(anomaly));
        Vector outward = new Vector(cos(u), sin(u) * cos(inclination), sin(u) * sin(inclination));
        Vector forward = new Vector(-sin(u), cos(u) * cos(inclination), cos(u) * sin(inclination));
        Vector velocity = outward.times(eccentricity * sin(anomaly))
                .plus(forward.times(1 + eccentricity * cos(anomaly)))
                .times(sqrt(Earth.MU_KM3_S2 / p));
        return new State(
                Vector.spherical(radiusKm, latDeg, 0), velocity.turnedEast(-Angles.atan2(outward.y(), outward.x())));
    }

    /** M₀ from the phase angle, which is measured from the node: D6.3.7, then eqs (17) and (16). */
    double meanAnomalyAtPhase(double phaseDeg) {
        double anomaly = toRadians(phaseDeg - perigeeArgumentDeg);
        if (circular()) {
            return anomaly;
        }
        double eccentric =
                Angles.atan2(sqrt(1 - eccentricity * eccentricity) * sin(anomaly), eccentricity + cos(anomaly));
        return eccentric - eccentricity * sin(eccentric);
    }

    private double oblateness() {
        return 1.5 * Earth.J2 * pow(Earth.RADIUS_KM / semiLatusKm(), 2);
    }

    private double sinSquaredInclination() {
        return pow(sin(toRadians(inclinationDeg)), 2);
    }
}
