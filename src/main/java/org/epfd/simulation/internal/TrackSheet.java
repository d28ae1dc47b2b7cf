package org.epfd.simulation.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.Affine;
import org.epfd.geometry.internal.AffineVector;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;

/**
 * Every place that the satellites of one orbit, with the same rates, ever have, as a sheet with two coordinates. The phase
 * grows evenly with time from 0 to 2π: it is the angle from the node, or on an elliptical orbit the mean anomaly. The track is
 * the longitude that the node had at phase 0, east of the station, and so stays the same for a whole revolution.
 */
public final class TrackSheet {
    private static final int NODES = 512;
    private static final double[] SINES =
            IntStream.range(0, NODES).mapToDouble(i -> sin(2 * PI * i / NODES)).toArray();

    private final Orbit orbit;
    private final double cosInclination;
    private final double sinInclination;

    /** In rad/s. */
    public final double phaseRate;

    /** How far the node turns as the phase grows by one. */
    public final double nodePerPhase;

    /** An elliptical orbit's perigee may drift, so all the places that it has during the run are allowed for. */
    private final Affine perigee;

    /** What rounding can do to a coordinate, here or in a satellite's exact position. */
    private final double rounding;

    public TrackSheet(Motion motion, double runS) {
        orbit = motion.orbit();
        cosInclination = cos(toRadians(orbit.inclinationDeg()));
        sinInclination = sin(toRadians(orbit.inclinationDeg()));
        phaseRate = orbit.circular() ? motion.phaseRate() : motion.meanMotion();
        nodePerPhase = motion.nodeRate() / phaseRate;
        double drift = motion.perigeeRate() * runS / 2;
        perigee = new Affine(toRadians(orbit.perigeeArgumentDeg()) + drift, 0, 0, abs(drift));
        rounding = 1e-7 + 2e-15 * runS * phaseRate * (1 + abs(nodePerPhase));
    }

    /** In turns, at t = 0. */
    public double firstPhase(Motion.Track track) {
        return (track.meanAnomaly() + (orbit.circular() ? toRadians(orbit.perigeeArgumentDeg()) : 0)) / (2 * PI);
    }

    /** In turns east of a longitude, in the revolution that began at a phase of 0 turns. */
    public double firstTrack(Motion motion, double firstPhase, double lonDeg) {
        return (motion.node() - toRadians(lonDeg)) / (2 * PI) - nodePerPhase * firstPhase;
    }

    /** In turns: the drift of the perigee leaves a place this vague, however small its cell. */
    public double blur() {
        return orbit.circular() ? 0 : perigee.error() / (2 * PI);
    }

    /** Roughly the most by which the satellite crosses the sky, in radians, as either coordinate grows by one. */
    public double pace() {
        return orbit.semiMajorKm() * (1 + abs(nodePerPhase) / 2) / max(1, orbit.semiMajorKm() - Earth.RADIUS_KM);
    }

    /** Over a cell, in the frame of {@link Sight}. All four are in turns. The track varies with s and the phase with t. */
    public AffineVector positionKm(double track, double trackSize, double phase, double phaseSize) {
        return positionKm(track, trackSize, phase, phaseSize, 0);
    }

    /** The same, where the phase may be wrong by some turns. */
    public AffineVector positionKm(double track, double trackSize, double phase, double phaseSize, double phaseError) {
        return positionKm(
                new Affine(PI * (2 * track + trackSize), PI * trackSize, 0, rounding),
                new Affine(PI * (2 * phase + phaseSize), 0, PI * phaseSize, rounding + 2 * PI * phaseError));
    }

    private AffineVector positionKm(Affine track, Affine phase) {
        Affine along;
        Affine across;
        if (orbit.circular()) {
            along = cosine(phase).times(orbit.semiMajorKm());
            across = sine(phase).times(orbit.semiMajorKm());
        } else {
            double e = orbit.eccentricity();
            Affine eccentric = eccentricAnomaly(phase, e);
            Affine major = eccentric.cosine().plus(-e).times(orbit.semiMajorKm());
            Affine minor = eccentric.sine().times(orbit.semiMajorKm() * sqrt(1 - e * e));
            Affine cosine = perigee.cosine();
            Affine sine = perigee.sine();
            along = major.times(cosine).minus(minor.times(sine));
            across = major.times(sine).plus(minor.times(cosine));
        }
        Affine node = track.plus(phase, nodePerPhase);
        Affine cosine = cosine(node);
        Affine sine = sine(node);
        return new AffineVector(
                along.times(cosine).plus(across.times(sine), -cosInclination),
                along.times(sine).plus(across.times(cosine), cosInclination),
                across.times(sinInclination));
    }

    /**
     * A point of a circular orbit's sheet, exactly but for rounding, and some times quicker than by {@link Math#sin}.
     *
     * @param track with phase, in turns. The phase may be of any later revolution.
     */
    public Vector circularKm(double track, double phase) {
        double node = track + nodePerPhase * phase;
        double along = orbit.semiMajorKm() * cosine(phase);
        double across = orbit.semiMajorKm() * sine(phase);
        double cosine = cosine(node);
        double sine = sine(node);
        return new Vector(
                along * cosine - across * sine * cosInclination,
                along * sine + across * cosine * cosInclination,
                across * sinInclination);
    }

    private static Affine sine(Affine angle) {
        return angle.wave(sine(angle.middle() * (0.5 / PI)), cosine(angle.middle() * (0.5 / PI)));
    }

    private static Affine cosine(Affine angle) {
        return angle.wave(cosine(angle.middle() * (0.5 / PI)), -sine(angle.middle() * (0.5 / PI)));
    }

    public static double sine(double turns) {
        return sine(turns, 0);
    }

    public static double cosine(double turns) {
        return sine(turns, NODES / 4);
    }

    /** Of an angle in turns, plus some nodes of the table. */
    private static double sine(double turns, int shift) {
        double nearest = Math.rint(turns * NODES);
        double rest = (turns * NODES - nearest) * (2 * PI / NODES);
        double square = rest * rest;
        int node = (int) (long) nearest + shift;
        return SINES[node & (NODES - 1)] * (1 - square * (0.5 - square * (1.0 / 24)))
                + SINES[(node + NODES / 4) & (NODES - 1)] * rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    }

    /** Its slope is 1 / (1 − e cos E), and its second derivative at most e times the cube of that. */
    private static Affine eccentricAnomaly(Affine mean, double e) {
        double middle = Motion.Track.eccentricAnomaly(mean.middle(), e);
        double slope = 1 / (1 - e * cos(middle));
        // The square of 1 − e cos E changes by at most 2e as the mean anomaly grows by one.
        double steepest = 1 / sqrt(max((1 - e) * (1 - e), 1 / (slope * slope) - 2 * e * mean.reach()));
        double bend = e * steepest * steepest * steepest;
        return mean.through(middle, slope, -bend, bend);
    }
}
