package org.epfd.simulation;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.epfd.antenna.Antenna;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Vector;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Region;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;

/** epfd down (S.1503-3 D5.1): what is fixed for a run, and the loop over its steps. */
final class Downlink implements Simulation {
    /** The cells of all layers' sky maps together, and the side of one map at most. Finer maps only prune more. */
    private static final int SKY_CELLS = 1 << 22;

    private static final int SKY_SIDE = 256;
    private static final int PROGRESS_STEPS = 1 << 14;

    final Run run;
    final double latDeg;
    final Vector stationKm;
    final Antenna antenna;
    final Pointing pointing;
    final MinElevation minElevation;
    final int coFrequency;
    final Ephemeris ephemeris;
    final Region region;
    /** By satellite. */
    final Layer[] layers;

    final TimePlan plan;
    final Windows windows;
    final Geometry geometry;

    Downlink(Run run, MaskAssignment<PfdMask> masks, TimePlan plan, Geometry geometry) {
        this.run = run;
        this.plan = plan;
        this.geometry = geometry;
        latDeg = geometry.latDeg();
        stationKm = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        antenna = run.antenna();
        pointing = Pointing.of(stationKm, geometry.towardsGso());
        minElevation = run.parameters().minElevation().at(latDeg);
        coFrequency = min(
                run.parameters().coFrequency().at(latDeg), run.constellation().size());
        windows = Windows.of(run, plan, latDeg);
        ephemeris = new Ephemeris(run.constellation(), masks::has, plan.orbitModel(), plan.stepSeconds());
        Map<Source<PfdMask>, List<Integer>> sources = run.sources(masks);
        // A satellite counts only if it is high enough to serve, or passes the gain test of step 18.
        double leastGainDbi = sources.keySet().stream()
                .mapToDouble(source -> antenna.nearBeamGainDbi(source.zoneDeg().at(latDeg)))
                .min()
                .orElseThrow();
        LowLobes lobes = new LowLobes(stationKm, antenna, pointing, leastGainDbi, minElevation.lowestDeg());
        region = ephemeris.region(
                geometry.lonDeg(),
                orbit -> Stream.concat(
                                Stream.of(Cap.above(stationKm, minElevation.lowestDeg(), orbit)), lobes.caps(orbit))
                        .toList());
        layers = new Layer[run.constellation().size()];
        int side = (int) max(4, min(SKY_SIDE, sqrt((double) SKY_CELLS / sources.size())));
        sources.forEach((source, satellites) -> {
            Layer layer = new Layer(source, this, side);
            satellites.forEach(satellite -> layers[satellite] = layer);
        });
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Sky sky = new Sky(this, windows.length() > 1 ? null : serving());
        Clock clock = clock();
        if (windows.length() > 1) {
            return new Tracking(sky, clock, windows, coFrequency, layers.length)
                    .simulate(range, plan.steps(), progress);
        }
        Histogram histogram = new Histogram();
        for (StepRange part : range.split(range.size() / PROGRESS_STEPS + 1)) {
            for (long step = part.from(); step < part.to(); ) {
                long sample = clock.sampleFor(step);
                long weight = min(sample + 1, part.to()) - step;
                histogram.add(Bins.of(sky.epfd(sample)), weight);
                step += weight;
            }
            progress.accept(part.size());
        }
        return new Tally(List.of(histogram));
    }

    @Override
    public Account account(long step) {
        return new DownlinkAccount(this).of(step);
    }

    @Override
    public long highestStep(long step) {
        return windows.length() == 1 ? step : new DownlinkAccount(this).highestStep(step);
    }

    Clock clock() {
        return new Clock(
                plan.coarseSteps(), windows.totalSteps(plan.steps()), new Sky(this, new Strongest(0))::anyNearBeam);
    }

    private Serving serving() {
        double angleDeg = run.parameters().rules().angleAtStationDeg();
        return angleDeg > 0 && coFrequency > 1 ? new Separated(coFrequency, angleDeg) : new Strongest(coFrequency);
    }

    @Override
    public double nanosPerStep() {
        double inView = Workload.satellitesAbove(run.constellation(), minElevation.lowestDeg());
        return windows.length() > 1 ? 400 + 120 * inView : 100 + 15 * inView + 100 * min(inView, coFrequency + 1);
    }
}
