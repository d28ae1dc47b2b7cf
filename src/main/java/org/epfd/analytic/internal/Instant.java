package org.epfd.analytic.internal;

import static java.lang.Math.min;

import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.plan.Run;

/** The epfd of one constellation, as one time step of S.1503 D5 has it. An instance serves one thread. */
abstract class Instant {
    final Shell shell;

    /** Of the last {@link #power}: the square of the least distance of a satellite from an interfering line, in km. */
    double missKm2;

    Instant(Shell shell) {
        this.shell = shell;
    }

    /** Leaves out the satellites that cannot count while they are within a distance of where this turn puts them. */
    abstract void narrow(Turn turn, double reachKm);

    /** The same, for a part of what the last {@link #narrow} covered. */
    void narrowWithin(Turn turn, double reachKm) {
        narrow(turn, reachKm);
    }

    /** In W/m². */
    abstract double power(Turn turn);

    /** A rough cost of {@link #power}. */
    static double nanos(Run run, Shell shell, int stations) {
        double inView = shell.size() * (1 - Earth.RADIUS_KM / shell.orbit.semiMajorKm()) / 2;
        return switch (run.direction()) {
            case DOWN -> 300 + 30 * inView;
            case UP -> 200 + stations * (100 + 15 * inView);
            case IS -> 200 + 70 * shell.size();
        };
    }

    /** @param line from the start of an interfering line to a satellite */
    final void noteMiss(Vector line, Vector axis) {
        double along = line.dot(axis);
        missKm2 = along > 0 ? min(missKm2, line.dot(line) - along * along) : missKm2;
    }
}
