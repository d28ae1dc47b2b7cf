package org.epfd.simulation.internal.ranking;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ever wider cones about the GSO satellite in which some neighbouring stations look for satellites before they turn to
 * the whole sky. The angles are learnt from the first steps. They change the work and never a choice.
 */
final class Cones {
    private static final double[] ANGLES_DEG =
            IntStream.range(0, 64).mapToDouble(i -> 1.5 * pow(1.063, i)).toArray();
    private static final double[] NEARNESS =
            Arrays.stream(ANGLES_DEG).map(LinkOrder::nearnessOfDeg).toArray();
    private static final int LESSON_STEPS = 4096;

    /** One cone. No satellite outside it has a higher nearness than its edge. */
    static final class Cone {
        final double edge;
        private final Supplier<ConeWindow[]> source;
        private volatile ConeWindow @Nullable [] windows;

        Cone(double edge, Supplier<ConeWindow[]> source) {
            this.edge = edge;
            this.source = source;
        }

        /** Made when first needed; threads may race, and get the same. */
        ConeWindow[] windows() {
            ConeWindow[] known = windows;
            if (known == null) {
                known = source.get();
                windows = known;
            }
            return known;
        }
    }

    private final DoubleFunction<ConeWindow[]> windows;
    private final double[] shares;
    private final long lessonSteps;

    /** For each angle, and last for the whole sky, the steps that needed it. */
    private final int[] needs = new int[ANGLES_DEG.length + 1];

    private int stepsSeen;
    private volatile @Nullable List<Cone> learnt;

    /**
     * @param windows of the stations' cones, by their half angle
     * @param shares of the steps, that each cone should satisfy
     */
    Cones(DoubleFunction<ConeWindow[]> windows, int stations, long runSteps, double... shares) {
        this.windows = windows;
        this.shares = shares;
        lessonSteps = stations * min(LESSON_STEPS, runSteps / 8);
    }

    /** Null until they have been learnt. */
    @Nullable
    List<Cone> learnt() {
        return learnt;
    }

    /** Takes in, for some steps of one station, the score of the last satellite that it took from the whole sky. */
    synchronized void learn(IntToDoubleFunction scores, LinkOrder order, int from, int to) {
        if (learnt != null) {
            return;
        }
        for (int k = from, angle = 0; k < to; k++) {
            double weakest = scores.applyAsDouble(k);
            while (angle > 0 && weakest > order.score(NEARNESS[angle - 1])) {
                angle--;
            }
            while (angle < NEARNESS.length && weakest <= order.score(NEARNESS[angle])) {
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
        List<Cone> cones = new ArrayList<>();
        int angle = -1;
        int satisfied = 0;
        for (double share : shares) {
            // A cone that is hardly wider than the last would not repay the search.
            for (int least = angle + 5;
                    angle < ANGLES_DEG.length && (angle < least || satisfied < share * stepsSeen); ) {
                satisfied += needs[++angle];
            }
            if (angle < ANGLES_DEG.length) {
                double halfAngle = toRadians(ANGLES_DEG[angle]);
                cones.add(new Cone(NEARNESS[angle], () -> windows.apply(halfAngle)));
            }
        }
        return cones;
    }
}
