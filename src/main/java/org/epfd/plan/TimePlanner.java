package org.epfd.plan;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.epfd.geometry.Earth;
import org.epfd.limits.Direction;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;

/** Chooses the time step and the length of a run (S.1503-3 D4). */
public final class TimePlanner {

    private static final double COARSE_ANGLE_DEG = 1.5;

    /** Ω_e as step 4 of D4.6.2 rounds it. */
    private static final double EARTH_DEG_PER_MINUTE = 0.250684;

    private record Span(double seconds, double artificialDegS) {}

    /** Ω_r, P_n and T_period. */
    private record Periods(double nodeDegPerMinute, double nodalMinutes, double periodS) {
        static Periods of(Orbit orbit) {
            return new Periods(
                    toDegrees(orbit.nodeRate()) * 60,
                    2 * PI / (orbit.perigeeRate() + orbit.meanMotion()) / 60,
                    2 * PI / orbit.meanMotion());
        }

        /** As S.1503-1 prints them, with no term for the eccentricity. */
        static Periods early(Orbit orbit) {
            double ratio = Earth.RADIUS_KM / orbit.semiMajorKm();
            double inclination = toRadians(orbit.inclinationDeg());
            double keplerMinutes = 84.48905 / pow(ratio, 1.5);
            return new Periods(
                    -6.91951e-3 * pow(ratio, 3.5) * cos(inclination),
                    keplerMinutes * (1 - 0.75 * Earth.J2 * (6 - 5 * pow(sin(inclination), 2)) * ratio * ratio),
                    keplerMinutes * 60);
        }
    }

    private final Run run;
    private final Settings settings;
    private final Edition.Sampling sampling;
    private final List<Orbit> shells;

    public TimePlanner(Run run, Settings settings) {
        this.run = run;
        this.settings = settings;
        sampling = run.edition().sampling();
        shells = run.constellation().shells();
    }

    /** The user's own steps. They have no artificial precession. */
    public TimePlan given(double stepSeconds, long steps) {
        return plan(
                stepSeconds, steps, coarseSteps(sampling.hits() * fineStepSeconds(sampling.hits()) / stepSeconds), 0);
    }

    public TimePlan plan() {
        double stepSeconds = fineStepSeconds(sampling.hits());
        if (run.constellation().singleRing()) {
            double drift = abs(orbitalDegS(shells.get(0)) - Earth.ROTATION_DEG_S);
            return plan(stepSeconds, stepsIn(360 / drift, stepSeconds), coarseSteps(sampling.hits()), 0);
        }
        if (run.constellation().repeating()) {
            return repeating(stepSeconds);
        }
        TimePlan full = nonRepeating(sampling.hits(), sampling.hits());
        if (full.steps() <= sampling.mostUnreducedSteps() || !settings.reduceHits()) {
            return full;
        }
        double hits = sampling.hits()
                / min(coarseSteps(sampling.hits()), sqrt(run.constellation().size())); // D4.1, once only
        return nonRepeating(hits, settings.reduceTracks() ? hits : sampling.hits());
    }

    private boolean early() {
        return run.edition().has(Edition.Feature.EARLY_PERIODS);
    }

    /** D4.6.1. */
    private TimePlan repeating(double fineS) {
        long[] periodsS = run.constellation().planes().stream()
                .map(Plane::keeping)
                .filter(Objects::nonNull)
                .mapToLong(Plane.StationKeeping::repeatPeriodS)
                .distinct()
                .sorted()
                .toArray();
        // A step that divides the period would sample the same few points of the track again and again.
        long fineMs = Math.round(fineS * 1000);
        double stepSeconds = Arrays.stream(periodsS)
                .filter(period -> period * 1000 % fineMs == 0)
                .mapToDouble(period -> fineS * (1 + fineS / (double) period))
                .findFirst()
                .orElse(fineS);
        double significantS = (double) run.limit().leastSteps() * stepSeconds;
        double runS = Arrays.stream(periodsS)
                .asDoubleStream()
                .map(period -> period * max(sampling.hits(), ceil(significantS / period - 1e-9)))
                .max()
                .orElseThrow();
        return plan(stepSeconds, stepsIn(runS, stepSeconds), coarseSteps(sampling.hits()), 0);
    }

    /** The shell that needs the longest run sets the artificial precession of all. */
    private TimePlan nonRepeating(double hits, double tracks) {
        double stepSeconds = fineStepSeconds(hits);
        Span longest = shells.stream()
                .map(orbit -> span(orbit, tracks, stepSeconds))
                .max(Comparator.comparingDouble(Span::seconds))
                .orElseThrow();
        return plan(
                stepSeconds,
                stepsIn(longest.seconds + (early() ? stepSeconds / 2 : 0), stepSeconds),
                coarseSteps(sampling.hits()) * hits / sampling.hits(),
                longest.artificialDegS);
    }

    /** D4.6.2, steps 1 to 12. */
    private Span span(Orbit orbit, double tracks, double stepSeconds) {
        Periods periods = early() ? Periods.early(orbit) : Periods.of(orbit);
        double passDeg = (EARTH_DEG_PER_MINUTE - periods.nodeDegPerMinute) * periods.nodalMinutes;
        double periodS = periods.periodS;
        double orbits = ceil(180 / (2 * halfBeamDeg(orbit) / tracks));
        orbits *= max(1, ceil((double) run.limit().leastSteps() * stepSeconds / (orbits * periodS)));
        double actualDeg = 360 * (floor(orbits * passDeg / 360) + sampling.extraTurns()) / orbits;
        return new Span(orbits * periodS, (actualDeg - passDeg) / periodS);
    }

    /** Eqs (1) to (3) for the fastest shell, to the nearest millisecond. */
    private double fineStepSeconds(double hits) {
        double crossingS = shells.stream()
                .mapToDouble(orbit -> 2 * halfBeamDeg(orbit) / groundDegS(orbit))
                .min()
                .orElseThrow();
        return (double) max(1, Math.round(crossingS / hits * 1000)) / 1000;
    }

    /** φ: the angle at the Earth's centre that the beam subtends on the orbit, by eq. (3) or, between satellites, eq. (4). */
    public double halfBeamDeg(Orbit orbit) {
        double radiusKm = radiusKm(orbit);
        double half = toRadians(run.beamwidthDeg()) / 2;
        if (run.direction() != Direction.IS) {
            return toDegrees(half - Math.asin(Earth.RADIUS_KM / radiusKm * sin(half)));
        }
        double limb = Math.asin(Earth.RADIUS_KM / Earth.GSO_RADIUS_KM);
        double acute = Math.asin(Earth.RADIUS_KM / radiusKm); // 180° − θ₂
        double across = 2 * abs(radiusKm * sin(acute - limb) / sin(limb)) * sin(half); // D₂
        return toDegrees(2 * Math.atan(across * cos(acute) / 2 / (radiusKm - across / 2 * sin(acute))));
    }

    private double radiusKm(Orbit orbit) {
        if (orbit.circular()) {
            return orbit.semiMajorKm();
        }
        double operatingKm = orbit.minHeightKm() > 0 ? Earth.RADIUS_KM + orbit.minHeightKm() : orbit.perigeeRadiusKm();
        return run.direction() == Direction.IS ? max(operatingKm, orbit.semiLatusKm()) : operatingKm;
    }

    /** ω_s of eq. (3). */
    private double orbitalDegS(Orbit orbit) {
        return 0.071 / pow(radiusKm(orbit) / Earth.RADIUS_KM, 1.5);
    }

    /** ω of eq. (3). */
    private double groundDegS(Orbit orbit) {
        double inclination = toRadians(orbit.inclinationDeg());
        return Math.hypot(
                orbitalDegS(orbit) * cos(inclination) - Earth.ROTATION_DEG_S, orbitalDegS(orbit) * sin(inclination));
    }

    /** N_coarse of D4.7. Between satellites it is 1 (D5.3.5). */
    private double coarseSteps(double hits) {
        return run.direction() == Direction.IS ? 1 : max(1, floor(hits * COARSE_ANGLE_DEG / run.beamwidthDeg()));
    }

    private static long stepsIn(double runS, double stepSeconds) {
        return max(1, (long) (runS / stepSeconds + 1e-7));
    }

    /** Only the downlink takes coarse steps: among hundreds of earth stations one is always near a zone's edge. Where the whole zone counts, the region of fine steps is not established, so all are fine. */
    private TimePlan plan(double stepSeconds, long steps, double coarseSteps, double artificialDegS) {
        boolean dual = settings.dualStep()
                && run.direction() == Direction.DOWN
                && !run.edition().has(Edition.Feature.WHOLE_ZONE);
        return new TimePlan(
                stepSeconds,
                steps,
                dual ? (int) max(1, coarseSteps + 1e-9) : 1,
                artificialDegS,
                settings.physicalPrecession());
    }
}
