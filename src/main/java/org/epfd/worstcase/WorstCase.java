package org.epfd.worstcase;

import static java.lang.Math.floor;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a search for the worst-case geometry (S.1503-3 D3).
 *
 * @param epfdDb the single-entry epfd there
 * @param marginDb that epfd less the 100 % limit, to the nearest 0.1 dB; above zero is over the limit
 * @param angularVelocityDegS of the non-GSO satellite as the victim sees it; the uplink does not use it
 */
public record WorstCase(
        Geometry geometry,
        double epfdDb,
        double marginDb,
        @Nullable Double angularVelocityDegS) {

    static WorstCase of(Run run, Geometry geometry, double epfdDb, @Nullable Double angularVelocityDegS) {
        return new WorstCase(
                geometry,
                epfdDb,
                marginBin(epfdDb - run.limit().ceilingDb(geometry.latDeg())) / 10.0,
                angularVelocityDegS);
    }

    /** Searches round to the nearest bin, where the statistics round down. */
    static int marginBin(double marginDb) {
        return (int) floor(10 * marginDb + 0.5 + 1e-9);
    }

    /** The geometry, where the edition has no search for it. */
    public static Optional<Geometry> fixed(Run run) {
        return run.direction() != Direction.DOWN && run.edition().has(Edition.Feature.FIXED_BEAM)
                ? Optional.of(GsoCoverage.of(run).fixedBeam())
                : Optional.empty();
    }

    /**
     * Searches as the direction of the run requires.
     *
     * @param pool the threads to search with; their number does not change the result
     * @param progress told of each further share of the search that is done
     * @return empty if the method admits no geometry at all
     */
    public static Optional<WorstCase> find(
            Run run, TimePlan plan, Settings settings, ForkJoinPool pool, DoubleConsumer progress) {
        if (run.emitters() instanceof Emitters.Downlink downlink) {
            return new DownlinkSearch(run, downlink.pfd())
                    .find(pool, progress)
                    .map(found -> found.corrected(run, plan));
        }
        Optional<WorstCase> found = run.emitters() instanceof Emitters.InterSatellite satellites
                ? new InterSatelliteSearch(run, satellites.eirp()).find(plan)
                : new UplinkSearch(run, settings).find(plan);
        progress.accept(1);
        return found;
    }
}
