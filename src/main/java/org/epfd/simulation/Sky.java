package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one GSO earth station receives at any step (S.1503-3 D5.1.4, steps 11 to 21). One instance serves one thread. */
final class Sky {
    final Heard heard;
    private final Candidates candidates;
    private final Looks looks;
    private final @Nullable Serving serving;
    private final int steps;
    private long firstStep = Long.MIN_VALUE / 2;

    /** For each step, the candidates to look at next: those with a bound from one level up to another. */
    private final double[] fromDb;

    private final double[] belowDb;

    /** For each step, its epfd in W/m², and the head of its list when that was worked out. */
    private final double[] powers;

    private final int[] chosenFrom;

    /** @param serving absent if every satellite that could count is to be heard */
    Sky(Downlink link, @Nullable Serving serving) {
        this.serving = serving;
        steps = link.ephemeris.blockSteps();
        heard = new Heard(steps);
        candidates = new Candidates(link);
        looks = new Looks(link, candidates, heard);
        fromDb = new double[steps];
        belowDb = new double[steps];
        powers = new double[steps];
        chosenFrom = new int[steps];
    }

    /** In W/m², with no tracking. */
    double epfd(long step) {
        return powers[load(step)];
    }

    /** The first entry of the step's list in {@link #heard}. */
    int first(long step) {
        return heard.first[load(step)];
    }

    boolean anyNearBeam(long step) {
        for (int entry = first(step); entry != Heard.END; entry = heard.next[entry]) {
            if (heard.nearBeam[entry]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the step's place in its block. */
    private int load(long step) {
        if (step < firstStep || step >= firstStep + steps) {
            firstStep = step - step % steps;
            candidates.load(step / steps);
            heard.clear();
            if (serving == null) {
                for (int slot = 0; slot < candidates.size; slot++) {
                    looks.add(slot);
                }
                looks.finish();
            } else {
                settle(serving);
            }
        }
        return (int) (step - firstStep);
    }

    /**
     * Looks at the most promising candidates and those that may be near the beam, then at any other whose bound reaches
     * the weakest one chosen, until there is none. The rest cannot be among the N_co.
     */
    private void settle(Serving choice) {
        for (int k = 0; k < steps; k++) {
            fromDb[k] = min(candidates.promisingDb(k), Layer.NEAR_BEAM);
        }
        Arrays.fill(belowDb, Double.POSITIVE_INFINITY);
        Arrays.fill(chosenFrom, Integer.MIN_VALUE);
        for (boolean more = true; more; ) {
            look();
            more = false;
            for (int k = 0; k < steps; k++) {
                belowDb[k] = fromDb[k];
                if (heard.first[k] != chosenFrom[k]) {
                    chosenFrom[k] = heard.first[k];
                    powers[k] = choice.choose(heard, heard.first[k]);
                    if (choice.weakestDb() < fromDb[k]) {
                        fromDb[k] = choice.weakestDb();
                        more = true;
                    }
                }
            }
        }
    }

    private void look() {
        float[] boundsDb = candidates.boundsDb;
        int[] stepOf = candidates.steps;
        for (int slot = 0; slot < candidates.size; slot++) {
            if (boundsDb[slot] >= fromDb[stepOf[slot]] && boundsDb[slot] < belowDb[stepOf[slot]]) {
                looks.add(slot);
            }
        }
        looks.finish();
    }
}
