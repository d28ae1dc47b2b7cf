package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.LongPredicate;

/**
 * The dual time step (S.1503-3 D4.7.1; D5.1.4, step 6). A sample stands for all the fine steps since the sample before it.
 * It is followed by a coarse step only if no satellite is near the beam at any fine step from there to the coarse step's
 * end: a narrow beam's fine region can be smaller than a coarse step.
 */
final class DualTimeStep {
    private final int coarseSteps;
    private final long totalSteps;
    private final LongPredicate nearBeam;
    private final NavigableSet<Long> known;
    private long sample = -1;

    /** No satellite is near the beam from the sample up to, but not including, this step. */
    private long clearUntil;

    /** @param known samples that the run's clocks have reached, which each adds to, so that none has to look back far */
    DualTimeStep(int coarseSteps, long totalSteps, LongPredicate nearBeam, NavigableSet<Long> known) {
        this.known = known;
        this.coarseSteps = coarseSteps;
        this.totalSteps = totalSteps;
        this.nearBeam = nearBeam;
    }

    /** The step whose sample stands for this one. Calls must not go back in time. */
    long sampleFor(long step) {
        if (coarseSteps == 1) {
            return step;
        }
        boolean first = sample < 0;
        if (first) {
            // The chain of samples reaches every step with a satellite near the beam, so a range can start anywhere.
            long reached = Objects.requireNonNullElse(known.floor(step), 0L);
            sample = step;
            while (sample > reached && !nearBeam.test(sample)) {
                sample--;
            }
            clearUntil = nearBeam.test(sample) ? sample : step;
        }
        while (sample < step) {
            sample += coarseFits() ? coarseSteps : 1;
        }
        if (first) {
            known.add(sample);
        }
        return sample;
    }

    private boolean coarseFits() {
        long end = sample + coarseSteps;
        clearUntil = max(clearUntil, sample);
        while (clearUntil <= end && !nearBeam.test(clearUntil)) {
            clearUntil++;
        }
        return clearUntil > end && end < totalSteps;
    }
}
