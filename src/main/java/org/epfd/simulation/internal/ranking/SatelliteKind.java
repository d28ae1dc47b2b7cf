package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.epfd.mask.Curve;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.internal.TrackSheet;

/** Satellites that share an orbit, its rates and an exclusion zone, and so a {@link TrackSheet} and every table over that. */
final class SatelliteKind {
    final int number;
    final Orbit orbit;
    final Curve zoneDeg;
    final TrackSheet sheet;
    final int[] satellites;
    final double turnsPerStep;
    final double stepsPerTurn;

    /** The revolutions that they make in the run, all together. It says how fine a table is worth making. */
    final double revolutions;

    /**
     * The turns that a circular orbit makes k steps into a block. Its position in the equatorial plane is the sum of two
     * vectors, which turn by Ω + u and by Ω − u; its height above that plane goes with sin u.
     */
    final double[] sumCos;

    final double[] sumSin;
    final double[] differenceCos;
    final double[] differenceSin;
    final double[] phaseCos;
    final double[] phaseSin;

    /** The radii of those two vectors, and the greatest height. */
    final double sumKm;

    final double differenceKm;
    final double heightKm;

    SatelliteKind(int number, Motion motion, Curve zoneDeg, List<Integer> members, TimePlan plan, int blockSteps) {
        this.number = number;
        this.zoneDeg = zoneDeg;
        orbit = motion.orbit();
        sheet = new TrackSheet(motion, (double) plan.steps() * plan.stepSeconds());
        satellites = members.stream().mapToInt(Integer::intValue).toArray();
        turnsPerStep = sheet.phaseRate * plan.stepSeconds() / (2 * PI);
        stepsPerTurn = 1 / turnsPerStep;
        revolutions = turnsPerStep * (double) plan.steps() * satellites.length;
        int steps = orbit.circular() ? blockSteps : 0;
        sumCos = table(TrackSheet::cosine, sheet.nodePerPhase + 1, steps);
        sumSin = table(TrackSheet::sine, sheet.nodePerPhase + 1, steps);
        differenceCos = table(TrackSheet::cosine, sheet.nodePerPhase - 1, steps);
        differenceSin = table(TrackSheet::sine, sheet.nodePerPhase - 1, steps);
        phaseCos = table(TrackSheet::cosine, 1, steps);
        phaseSin = table(TrackSheet::sine, 1, steps);
        double inclination = toRadians(orbit.inclinationDeg());
        sumKm = orbit.semiMajorKm() * (1 + cos(inclination)) / 2;
        differenceKm = orbit.semiMajorKm() - sumKm;
        heightKm = orbit.semiMajorKm() * sin(inclination);
    }

    private double[] table(DoubleUnaryOperator function, double perPhase, int steps) {
        return IntStream.range(0, steps)
                .mapToDouble(k -> function.applyAsDouble(k * perPhase * turnsPerStep))
                .toArray();
    }

    /**
     * Into how many rows and columns to cut the sheet: a power of two.
     *
     * @param cellTurn about the angle that a cell overhead should span
     * @param most what the table's use would repay
     */
    int side(double cellTurn, double most) {
        double side = min(min(2 * PI * sheet.pace() / cellTurn, 2 / sheet.blur()), most);
        return Integer.highestOneBit((int) (1.4 * max(16, min(8192, side))));
    }
}
