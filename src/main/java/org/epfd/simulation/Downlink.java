package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.epfd.antenna.Antenna;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Vector;
import org.epfd.mask.PfdMask;
import org.epfd.plan.Edition;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;
import org.jspecify.annotations.Nullable;

/** epfd down (S.1503-3 D5.1): what is fixed for a run, and the loop over its steps. */
final class Downlink implements Simulation {
    static final int PROGRESS_STEPS = 1 << 14;

    /** Beyond about this angle a large dish has little gain left to lose, so a wider cone would bound the peak no better. */
    private static final double CONE_DEG = 15;

    final Run run;
    final double latDeg;
    final Vector stationKm;
    final Antenna antenna;
    final Pointing pointing;
    final MinElevation minElevation;
    final int coFrequency;

    /** Edition 2 has no gain test: what counts without serving, "near the beam" below, is all that is in the exclusion zone. */
    final boolean wholeZone;

    final TimePlan plan;
    final Windows windows;
    final Geometry geometry;
    final Layers layers;

    private final MaskAssignment<PfdMask> masks;
    private final NavigableSet<Long> knownSamples = new ConcurrentSkipListSet<>();
    private @Nullable Layers cone;

    @SuppressWarnings("NullAway.Init") // The layers are made last, from the rest.
    Downlink(Run run, MaskAssignment<PfdMask> masks, TimePlan plan, Geometry geometry) {
        this.run = run;
        this.masks = masks;
        this.plan = plan;
        this.geometry = geometry;
        latDeg = geometry.latDeg();
        stationKm = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        antenna = run.antenna();
        pointing = Pointing.of(stationKm, geometry.towardsGso());
        minElevation = run.parameters().minElevation().at(latDeg);
        coFrequency = min(
                run.parameters().coFrequency().at(latDeg), run.constellation().size());
        wholeZone = run.edition().has(Edition.Feature.WHOLE_ZONE);
        windows = Windows.of(run, plan, latDeg);
        layers = new Layers(this, masks, Double.NEGATIVE_INFINITY);
    }

    /** No later step has a part in a result. */
    long lastStep() {
        return windows.totalSteps(plan.steps()) + windows.length() + plan.coarseSteps();
    }

    /** The layers with only the satellites in a cone about the beam, and any others that are near the beam. */
    synchronized Layers cone() {
        if (cone == null) {
            cone = new Layers(this, masks, antenna.highestGainDbi(new Interval(CONE_DEG, 180)));
        }
        return cone;
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        if (windows.length() > 1) {
            return new Tracking(this).simulate(range, plan.steps(), progress);
        }
        Clock clock = clock();
        Steps steps = new Steps(this, range.to() + plan.coarseSteps() - 1);
        Histogram histogram = new Histogram();
        for (StepRange part : range.split(range.size() / PROGRESS_STEPS + 1)) {
            for (long step = part.from(); step < part.to(); step++) {
                histogram.add(steps.bin(clock.sampleFor(step)), 1);
            }
            progress.accept(part.size());
        }
        return new Tally(List.of(histogram));
    }

    @Override
    public int highestBin(StepRange range, int floor, LongConsumer progress) {
        return new PeakSearch(this).highestBin(range, floor, progress);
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
                plan.coarseSteps(),
                windows.totalSteps(plan.steps()),
                plan.coarseSteps() == 1 ? step -> true : nearBeamTest(),
                knownSamples);
    }

    private LongPredicate nearBeamTest() {
        Sky sky = new Sky(this, cone(), false);
        Scene scene = new Scene();
        return step -> {
            sky.showAll(step, scene);
            for (int i = 0; i < scene.size; i++) {
                if (scene.is(i, Cell.SURELY_NEAR)
                        || (scene.is(i, Cell.MAY_BE_NEAR) && sky.resolve(scene.satellites[i], step).nearBeam)) {
                    return true;
                }
            }
            return false;
        };
    }

    @Override
    public double nanosPerStep() {
        double inView = Workload.satellitesAbove(run.constellation(), minElevation.lowestDeg());
        return windows.length() > 1 ? 400 + 120 * inView : 100 + 15 * inView + 100 * min(inView, coFrequency + 1);
    }
}
