package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Vector;

/**
 * How one plane moves over the turning Earth, whose x axis passes through Greenwich (S.1503-3 D6.3.3). In all three
 * orbit models the node, the perigee and the mean anomaly are linear in time; rates are in rad/s.
 *
 * @param node the longitude of the ascending node at t = 0
 */
public record Motion(Orbit orbit, double node, double nodeRate, double perigeeRate, double meanMotion) {

    /** The mean rate of the angle from the node. */
    public double phaseRate() {
        return meanMotion + perigeeRate;
    }

    public Track track(Satellite satellite) {
        return new Track(this, orbit.meanAnomalyAtPhase(satellite.phaseDeg()));
    }

    /** The path of one satellite of the plane. */
    public static final class Track {
        private final Motion motion;
        private final double meanAnomaly;
        private final double perigee;
        private final double cosInclination;
        private final double sinInclination;

        private Track(Motion motion, double meanAnomaly) {
            this.motion = motion;
            this.meanAnomaly = meanAnomaly;
            perigee = toRadians(motion.orbit.perigeeArgumentDeg());
            cosInclination = cos(toRadians(motion.orbit.inclinationDeg()));
            sinInclination = sin(toRadians(motion.orbit.inclinationDeg()));
        }

        /** Earth-fixed, by eq. (26). */
        public Vector positionKm(double timeS) {
            double e = motion.orbit.eccentricity();
            double anomaly = meanAnomaly + motion.meanMotion * timeS;
            double radiusKm = motion.orbit.semiMajorKm();
            if (e > 0) {
                double eccentric = eccentricAnomaly(Angles.positive(anomaly), e);
                double cosine = cos(eccentric);
                anomaly = Angles.atan2(sqrt(1 - e * e) * sin(eccentric), cosine - e);
                radiusKm *= 1 - e * cosine;
            }
            double u = anomaly + perigee + motion.perigeeRate * timeS;
            double across = radiusKm * sin(u);
            return new Vector(radiusKm * cos(u), across * cosInclination, across * sinInclination)
                    .turnedEast(motion.node + motion.nodeRate * timeS);
        }

        /** At t = 0. */
        public double meanAnomaly() {
            return meanAnomaly;
        }

        /** Solves eq. (16) by Newton's method, from Danby's start, which converges for every eccentricity under 1. */
        public static double eccentricAnomaly(double mean, double e) {
            double eccentric = mean + (mean < PI ? 0.85 : -0.85) * e;
            for (int i = 0; i < 60; i++) {
                double step = (eccentric - e * sin(eccentric) - mean) / (1 - e * cos(eccentric));
                eccentric -= step;
                if (abs(step) < 1e-9) {
                    break;
                }
            }
            return eccentric;
        }
    }
}
