package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.internal.TrackSheet;

/** Satellites that share an orbit, its rates and an exclusion zone, and so a {@link TrackSheet} and every table over that. */
final class SatelliteKind {
    final int number;
    final Orbit orbit;

    /** Its place in {@link Fleet#zonesDeg}. */
    final int zone;

    final TrackSheet sheet;
    final int[] satellites;
    final double turnsPerStep;

    /** The most steps of an {@link ArcSeries}. */
    final int arcSteps;

    private final double stepsPerTurn;

    /** The revolutions that they make in the run, all together. It says how fine a table is worth making. */
    final double revolutions;

    /**
     * The turns that a circular orbit makes k steps into a block. Its position in the equatorial plane is the sum of two
     * vectors, which turn by Ω + u and by Ω − u; its height above that plane goes with sin u. Each step has the cosine and
     * the sine of each of the three.
     */
    final double[] turns;

    /** The radii of those two vectors, and the greatest height. */
    final double sumKm;

    final double differenceKm;
    final double heightKm;

    SatelliteKind(int number, Motion motion, int zone, List<Integer> members, TimePlan plan, int blockSteps) {
        this.number = number;
        this.zone = zone;
        orbit = motion.orbit();
        sheet = new TrackSheet(motion, (double) plan.steps() * plan.stepSeconds());
        satellites = members.stream().mapToInt(Integer::intValue).toArray();
        turnsPerStep = sheet.phaseRate * plan.stepSeconds() / (2 * PI);
        stepsPerTurn = 1 / turnsPerStep;
        arcSteps = ArcSeries.longestSteps(turnsPerStep, sheet.nodePerPhase);
        revolutions = turnsPerStep * (double) plan.steps() * satellites.length;
        double[] perPhase = {sheet.nodePerPhase + 1, sheet.nodePerPhase - 1, 1};
        turns = new double[orbit.circular() ? 6 * blockSteps : 0];
        for (int at = 0; at < turns.length; at += 2) {
            int k = at / 6;
            turns[at] = TrackSheet.cosine(k * perPhase[at / 2 % 3] * turnsPerStep);
            turns[at + 1] = TrackSheet.sine(k * perPhase[at / 2 % 3] * turnsPerStep);
        }
        double inclination = toRadians(orbit.inclinationDeg());
        sumKm = orbit.semiMajorKm() * (1 + cos(inclination)) / 2;
        differenceKm = orbit.semiMajorKm() - sumKm;
        heightKm = orbit.semiMajorKm() * sin(inclination);
    }

    /**
     * The first step of a block at which a satellite has reached a phase of a revolution. The end of one revolution gives the
     * same as the start of the next.
     *
     * @param first its phase at the start of the block
     */
    int step(double phase, int revolution, double first) {
        return (int) ceil((phase + revolution - first) * stepsPerTurn);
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
