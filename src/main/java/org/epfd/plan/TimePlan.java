package org.epfd.plan;

import org.epfd.orbit.OrbitModel;

/**
 * The time steps of one run: samples at t = k × step, for k from 0 to steps − 1.
 *
 * @param coarseSteps how many fine steps a coarse one spans (S.1503-3 D4.7); 1 unless the dual time step is on
 */
public record TimePlan(
        double stepSeconds, long steps, int coarseSteps, double artificialDegS, boolean physicalPrecession) {

    public OrbitModel orbitModel() {
        return new OrbitModel(artificialDegS, steps * stepSeconds, physicalPrecession);
    }
}
