package org.epfd.simulation;

import static java.lang.Math.max;

import java.util.function.LongPredicate;

/**
 * The dual time step (S.1503-3 D4.7.1; D5.1.4, step 6). A sample is followed by a coarse step unless a satellite is near
 * the beam, and it stands for all the fine steps since the sample before it.
 */
final class Clock {
    private final int coarseSteps;
    private final long totalSteps;
    private final LongPredicate nearBeam;
    private long sample = -1;

    Clock(int coarseSteps, long totalSteps, LongPredicate nearBeam) {
        this.coarseSteps = coarseSteps;
        this.totalSteps = totalSteps;
        this.nearBeam = nearBeam;
    }

    /** The step whose sample stands for this one. Calls must not go back in time. */
    long sampleFor(long step) {
        if (coarseSteps == 1) {
            return step;
        }
        if (sample < 0) {
            sample = knownSample(step);
        }
        while (sample < step) {
            sample += fineAfter(sample) ? 1 : coarseSteps;
        }
        return sample;
    }

    private boolean fineAfter(long step) {
        return totalSteps - 1 - step < coarseSteps || nearBeam.test(step);
    }

    /**
     * A step at or before this one that the chain of samples from step 0 is sure to reach, so that a range can start
     * anywhere. The chain cannot jump over a coarse step's worth of steps that all call for a fine one.
     */
    private long knownSample(long step) {
        for (long end = step, span = 256L * coarseSteps; end > 0; end -= span, span *= 2) {
            int fineInARow = 0;
            for (long earlier = max(0, end - span); earlier <= end; earlier++) {
                fineInARow = fineAfter(earlier) ? fineInARow + 1 : 0;
                if (fineInARow == coarseSteps) {
                    return earlier;
                }
            }
        }
        return 0;
    }
}
