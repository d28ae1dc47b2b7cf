package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/**
 * A geometry found with the non-GSO satellite northbound on the meridian 0. The better of two sorts first: the higher
 * margin, then the slower satellite. The rest of the order only makes the choice the same however the search is shared out.
 *
 * @param satellite the first satellite that has the orbit and the mask in question
 */
record Candidate(
        int marginBin,
        double angularVelocity,
        int satellite,
        double satelliteLatDeg,
        Geometry geometry,
        double epfdDb) {

    static final Comparator<Candidate> WORST_FIRST = Comparator.comparingInt((Candidate found) -> -found.marginBin)
            .thenComparingDouble(Candidate::angularVelocity)
            .thenComparingInt(Candidate::satellite)
            .thenComparingDouble(found -> -found.satelliteLatDeg)
            .thenComparingDouble(found -> -found.geometry.latDeg())
            .thenComparingDouble(found -> -found.geometry.lonDeg());

    /**
     * The longitude correction of D3: turns the geometry to where the satellite really is, under the run's own orbit
     * model, at the step of its first orbit that comes nearest to this latitude northbound.
     */
    WorstCase corrected(Run run, TimePlan plan) {
        Satellite flown = run.constellation().satellite(satellite);
        Motion motion = plan.orbitModel().motionOf(flown.plane());
        Motion.Track track = motion.track(flown);
        double steps =
                flown.plane().orbit().highestLatitudeDeg() == 0 ? 0 : 2 * PI / motion.phaseRate() / plan.stepSeconds();
        Vector nearest = track.positionKm(0);
        double leastDeg = Double.POSITIVE_INFINITY;
        for (long step = 0; step <= ceil(steps); step++) {
            double timeS = (double) step * plan.stepSeconds();
            Vector position = track.positionKm(timeS);
            double missDeg = abs(position.latDeg() - satelliteLatDeg);
            // A step just past the turn of the track is still taken: it may be the nearest to the highest latitude.
            double northward = cos(toRadians(position.lonDeg()) - motion.node() - motion.nodeRate() * timeS)
                    * cos(toRadians(position.latDeg()));
            if (missDeg < leastDeg && northward >= -motion.phaseRate() * plan.stepSeconds() / 2) {
                leastDeg = missDeg;
                nearest = position;
            }
        }
        return WorstCase.of(run, geometry.shiftedEast(nearest.lonDeg()), epfdDb, toDegrees(angularVelocity));
    }
}
