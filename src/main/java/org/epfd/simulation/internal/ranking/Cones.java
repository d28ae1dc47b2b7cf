package org.epfd.simulation.internal.ranking;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epfd.geometry.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The ever wider cones about the GSO satellite in which a station, or a few neighbours, look for satellites before they turn to
 * the whole sky. The angles are learnt from the first steps. They change the work and never a choice.
 */
final class Cones {
    /** The shares of steps that each cone should satisfy. */
    private static final double[] SHARES = {0.8, 0.985, 0.9995};

    private static final double[] ANGLES_DEG =
            IntStream.range(0, 64).mapToDouble(i -> 1.5 * pow(1.063, i)).toArray();
    private static final double[] NEARNESS =
            Arrays.stream(ANGLES_DEG).map(LinkOrder::nearnessOfDeg).toArray();
    private static final int LESSON_STEPS = 4096;

    /** One cone. No satellite outside it has a higher nearness than its edge. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cone(ConeWindow[] windows, double edge) {}

    private final StationRow row;
    private final List<Vector> axes;
    private final long lessonSteps;

    /** For each angle, and last for the whole sky, the steps that needed it. */
    private final int[] needs = new int[ANGLES_DEG.length + 1];

    private int stepsSeen;
    private volatile @Nullable List<Cone> learnt;

    /** @param axes of its stations, in the frame of {@link Sight} */
    Cones(StationRow row, List<Vector> axes, long runSteps) {
        this.row = row;
        this.axes = axes;
        lessonSteps = min(LESSON_STEPS, runSteps / 8);
    }

    /** Null until they have been learnt. */
    @Nullable
    List<Cone> learnt() {
        return learnt;
    }

    /** Takes in a list that was made from the whole sky. */
    synchronized void learn(Shortlist list, LinkOrder order, int from, int to) {
        if (learnt != null) {
            return;
        }
        for (int k = from, angle = 0; k < to; k++) {
            while (angle > 0 && list.weakest(k) > order.score(NEARNESS[angle - 1])) {
                angle--;
            }
            while (angle < NEARNESS.length && list.weakest(k) <= order.score(NEARNESS[angle])) {
                angle++;
            }
            needs[angle]++;
        }
        stepsSeen += to - from;
        if (stepsSeen >= lessonSteps) {
            learnt = choose();
        }
    }

    private List<Cone> choose() {
        Vector axis = axes.get(axes.size() / 2);
        double spread = axes.stream().mapToDouble(axis::angleTo).max().orElseThrow();
        List<Cone> cones = new ArrayList<>();
        int angle = -1;
        int satisfied = 0;
        for (double share : SHARES) {
            // A cone that is hardly wider than the last would not repay the search.
            for (int least = angle + 3;
                    angle < ANGLES_DEG.length && (angle < least || satisfied < share * stepsSeen); ) {
                satisfied += needs[++angle];
            }
            if (angle < ANGLES_DEG.length) {
                cones.add(new Cone(
                        row.windows(axis, toRadians(ANGLES_DEG[angle]) + spread, axes.size()), NEARNESS[angle]));
            }
        }
        return cones;
    }
}
