package org.epfd.worstcase.internal;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.limits.Direction;
import org.epfd.mask.Mask;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;

/**
 * Part E2: turns a geometry in longitude to where a satellite, at one of the run's own steps, gives the highest single
 * entry. It works in longitudes from the satellite, so a system that is turned takes the result with it.
 */
public final class TrackTurn {
    private static final int SAMPLES_OF_ORBIT = 720;
    private static final int SEEDS = 8;
    private static final double FINEST_DEG = 1e-5;

    /** The geometry's GSO satellite, so many degrees east of the satellite at one step. */
    private record Trial(long step, double eastDeg, double satelliteLonDeg, double epfdDb) {
        /** Rounding must not choose between trials that are equal, so of those the first wins. */
        static final Comparator<Trial> WORST_FIRST =
                Comparator.comparingDouble(trial -> -Math.rint(1e6 * trial.epfdDb));
    }

    private final Geometry geometry;
    private final SingleEntry entry;
    private final Motion.Track track;
    private final double stepSeconds;
    /** Its first orbit shows every latitude and height at which it flies. */
    private final long lastStep;

    private TrackTurn(Run run, TimePlan plan, Geometry geometry, Source<? extends Mask> source, int satellite) {
        this.geometry = geometry;
        entry = new SingleEntry(run, source, geometry);
        Satellite flown = run.constellation().satellite(satellite);
        Motion motion = plan.orbitModel().motionOf(flown.plane());
        track = motion.track(flown);
        stepSeconds = plan.stepSeconds();
        lastStep = min(plan.steps() - 1, (long) ceil(2 * PI / motion.phaseRate() / stepSeconds));
    }

    /** Whether the run's tracks repeat. Specific stations stay where they are filed, and their search flies the tracks. */
    public static boolean applies(Run run) {
        return (run.constellation().repeating() || run.constellation().singleRing())
                && !(run.emitters() instanceof Emitters.SpecificStations);
    }

    /** Whether a search left the GSO satellite at longitude 0, as D3.2 and D3.3 may, wherever the tracks lie. */
    public static boolean arbitrary(Run run, Geometry found) {
        return run.direction() != Direction.DOWN && run.constellation().repeating() && found.gsoLonDeg() == 0;
    }

    /** Empty if no satellite counts at any longitude, if the geometry is already where it should be, or if the plan has no time step and so no track. */
    public static Optional<Geometry> of(Run run, TimePlan plan, Geometry geometry) {
        if (plan.stepSeconds() == 0) {
            return Optional.empty();
        }
        boolean onTrack = !arbitrary(run, geometry);
        return sources(run).entrySet().stream()
                .flatMap(source -> new TrackTurn(
                                run,
                                plan,
                                geometry,
                                source.getKey(),
                                source.getValue().get(0))
                        .search(onTrack))
                .min(Trial.WORST_FIRST)
                .map(worst -> worst.satelliteLonDeg + worst.eastDeg - geometry.gsoLonDeg())
                .filter(turnDeg -> Math.abs(Math.IEEEremainder(turnDeg, 360)) > 1e-9)
                .map(geometry::shiftedEast);
    }

    private static Map<? extends Source<? extends Mask>, List<Integer>> sources(Run run) {
        if (run.emitters() instanceof Emitters.Downlink downlink) {
            return run.sources(downlink.pfd());
        }
        return run.emitters() instanceof Emitters.InterSatellite satellites
                ? run.sources(satellites.eirp())
                : run.sources(((Emitters.TypicalStations) run.emitters()).eirp());
    }

    /** @param onTrack whether the search has put the geometry by the track, where a beam may be too narrow for the grid */
    private Stream<Trial> search(boolean onTrack) {
        long stride = lastStep / SAMPLES_OF_ORBIT + 1;
        Stream<Trial> anywhere = best(LongStream.rangeClosed(0, lastStep / stride)
                        .mapToObj(i ->
                                worstAt(i * stride, IntStream.range(-180, 180).asDoubleStream())))
                .map(seed -> refined(seed, (double) stride, 1));
        if (!onTrack) {
            return anywhere;
        }
        double stepDeg = toDegrees(track.positionKm(0).angleTo(track.positionKm(stepSeconds)));
        Stream<Trial> nearby = best(LongStream.rangeClosed(0, lastStep).mapToObj(step -> {
                    double eastDeg = geometry.gsoLonDeg() - positionKm(step).lonDeg();
                    return worstAt(step, DoubleStream.of(0, -1, 1, -4, 4).map(steps -> eastDeg + steps * stepDeg));
                }))
                .map(seed -> refined(seed, 2, 2 * stepDeg));
        return Stream.concat(nearby, anywhere);
    }

    private static Stream<Trial> best(Stream<Trial> trials) {
        return trials.filter(trial -> trial.epfdDb > SingleEntry.NONE)
                .sorted(Trial.WORST_FIRST)
                .limit(SEEDS);
    }

    /** Over ever smaller grids about the worst so far. They close in on the edge of a zone as well as on a crest. */
    private Trial refined(Trial seed, double steps, double deg) {
        Trial worst = seed;
        for (double scale = 1; scale * deg > FINEST_DEG || scale * steps > 1; scale *= 0.7) {
            Trial centre = worst;
            double apartDeg = scale * deg / 4;
            long apart = max(1, round(scale * steps / 2));
            for (long i = -2; i <= 2; i++) {
                Trial trial = worstAt(
                        max(0, min(lastStep, centre.step + i * apart)),
                        IntStream.rangeClosed(-4, 4).mapToDouble(j -> centre.eastDeg + j * apartDeg));
                worst = Trial.WORST_FIRST.compare(trial, worst) < 0 ? trial : worst;
            }
        }
        return worst;
    }

    private Trial worstAt(long step, DoubleStream eastDeg) {
        Vector positionKm = positionKm(step);
        double lonDeg = positionKm.lonDeg();
        return eastDeg.mapToObj(deg -> new Trial(
                        step,
                        deg,
                        lonDeg,
                        entry.epfdDb(positionKm.turnedEast(toRadians(geometry.gsoLonDeg() - deg - lonDeg)))))
                .min(Trial.WORST_FIRST)
                .orElseThrow();
    }

    private Vector positionKm(long step) {
        return track.positionKm((double) step * stepSeconds);
    }
}
