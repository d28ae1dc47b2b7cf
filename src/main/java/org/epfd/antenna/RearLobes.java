package org.epfd.antenna;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Interval;

/** The gain of the small dishes of Rec. BO.1443 from 50° off axis, which depends on the plane angle θ. */
final class RearLobes {
    static final double START_DEG = 50;
    /** Between θ = 56.25° and 123.75° the gain peaks at 90° off axis; elsewhere at 120°. */
    static final double SIN_OVERHEAD = sin(toRadians(56.25));

    private static final double LOG_START = log10(START_DEG);
    private static final double LOG_END = log10(180);
    private static final RearLobes OVERHEAD = new RearLobes(90);
    private static final RearLobes SIDEWAYS = new RearLobes(120);

    private final double kneeDeg;
    private final double logKnee;
    private final double rise;
    private final double fall;

    private RearLobes(double kneeDeg) {
        this.kneeDeg = kneeDeg;
        logKnee = log10(kneeDeg);
        rise = 1 / (logKnee - LOG_START);
        fall = 1 / (LOG_END - logKnee);
    }

    static double gainDbi(double offAxisDeg, double sinPlaneAngle) {
        return gainDbiAtLog(log10(offAxisDeg), sinPlaneAngle);
    }

    /** By the logarithm of the off-axis angle in degrees. */
    static double gainDbiAtLog(double logDeg, double sinPlaneAngle) {
        return (sinPlaneAngle >= SIN_OVERHEAD ? OVERHEAD : SIDEWAYS).at(logDeg, sinPlaneAngle);
    }

    /** On either side of θ = 56.25° the gain grows with sin θ, and is highest at the angle nearest to the knee. */
    static double highestGainDbi(double fromDeg, double toDeg, Interval sine) {
        double sideways = sine.low() > SIN_OVERHEAD
                ? Double.NEGATIVE_INFINITY
                : SIDEWAYS.highest(fromDeg, toDeg, min(sine.high(), SIN_OVERHEAD));
        return sine.high() < SIN_OVERHEAD
                ? sideways
                : max(sideways, OVERHEAD.highest(fromDeg, toDeg, min(sine.high(), 1)));
    }

    private double highest(double fromDeg, double toDeg, double sine) {
        return at(log10(max(fromDeg, min(toDeg, kneeDeg))), sine) + 1e-9;
    }

    private double at(double logDeg, double sine) {
        double lift = sine > 0 ? 8 * sine : 0;
        return logDeg < logKnee
                ? -10 + (2 + lift) * (logDeg - LOG_START) * rise
                : -17 + (9 + lift) * (LOG_END - logDeg) * fall;
    }
}
