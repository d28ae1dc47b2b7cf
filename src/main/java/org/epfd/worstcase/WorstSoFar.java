package org.epfd.worstcase;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The worst candidate so far. Threads share it, so that what one finds lets the others prune. */
final class WorstSoFar {
    private volatile @Nullable Candidate worst;

    /** Whether a candidate of this margin and angular velocity could take the lead. */
    boolean threatenedBy(int marginBin, double angularVelocity) {
        Candidate current = worst;
        return current == null
                || marginBin > current.marginBin()
                || (marginBin == current.marginBin() && angularVelocity <= current.angularVelocity());
    }

    synchronized void offer(Candidate candidate) {
        Candidate current = worst;
        if (current == null || Candidate.WORST_FIRST.compare(candidate, current) < 0) {
            worst = candidate;
        }
    }

    Optional<Candidate> worst() {
        return Optional.ofNullable(worst);
    }
}
