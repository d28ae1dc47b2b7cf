package org.epfd.simulation.internal.downlink;

import static java.lang.Math.min;

import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.mask.PfdMask;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;
import org.epfd.simulation.Account;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.simulation.internal.cells.EpfdMaps;
import org.epfd.simulation.internal.cells.GsoStation;
import org.epfd.simulation.internal.cells.VisibleSatellites;
import org.jspecify.annotations.Nullable;

/** epfd down (S.1503-3 D5.1): what is fixed for a run, and the loop over its steps. */
public final class Downlink implements Simulation {
    static final int PROGRESS_STEPS = 1 << 14;

    /** Beyond about this angle a large dish has little gain left to lose, so a wider cone would bound the peak no better. */
    private static final double CONE_DEG = 23;

    /** The search for a peak reads the cone's cells at one step in so many, and the others at about this many steps in all. */
    private static final int CONE_STEPS_APART = 20;

    private static final long COARSE_STEPS = 10_000;

    final GsoStation station;
    final TimePlan plan;
    final Windows windows;
    final EpfdMaps maps;

    private final MaskAssignment<PfdMask> masks;
    private final NavigableSet<Long> knownSamples = new ConcurrentSkipListSet<>();
    private @Nullable EpfdMaps cone;
    private @Nullable DownlinkCost cost;
    private @Nullable EpfdMaps coarse;

    public Downlink(Run run, MaskAssignment<PfdMask> masks, TimePlan plan, Geometry geometry) {
        this.masks = masks;
        this.plan = plan;
        station = new GsoStation(run, plan, geometry);
        windows = station.windows;
        maps = new EpfdMaps(station, masks, Double.NEGATIVE_INFINITY, plan.steps());
    }

    /** With larger cells than {@link #maps}, for a few steps here and there. */
    synchronized EpfdMaps coarse() {
        if (coarse == null) {
            coarse = new EpfdMaps(station, masks, Double.NEGATIVE_INFINITY, min(plan.steps(), COARSE_STEPS));
        }
        return coarse;
    }

    /** The maps with only the satellites in a cone about the beam, and any others that are near the beam. */
    synchronized EpfdMaps cone() {
        if (cone == null) {
            cone = new EpfdMaps(
                    station,
                    masks,
                    station.antenna.highestGainDbi(new Interval(CONE_DEG, 180)),
                    plan.steps() / CONE_STEPS_APART);
        }
        return cone;
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        return simulate(maps, range, progress);
    }

    Tally simulate(EpfdMaps cells, StepRange range, LongConsumer progress) {
        if (windows.length() > 1) {
            return new TrackingWindows(this, cells).simulate(range, plan.steps(), progress);
        }
        DualTimeStep clock = clock();
        UntrackedSteps steps = new UntrackedSteps(station, cells, range.to() + plan.coarseSteps() - 1);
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
        return new DownlinkExplanation(this).of(step);
    }

    @Override
    public long highestStep(long step) {
        return windows.length() == 1 ? step : new DownlinkExplanation(this).highestStep(step);
    }

    DualTimeStep clock() {
        return new DualTimeStep(
                plan.coarseSteps(),
                windows.totalSteps(plan.steps()),
                plan.coarseSteps() == 1 ? step -> true : nearBeamTest(),
                knownSamples);
    }

    private LongPredicate nearBeamTest() {
        return new NearBeamSteps(new VisibleSatellites(station, cone()));
    }

    @Override
    public double nanosPerStep() {
        return cost().nanosPerStep();
    }

    @Override
    public double nanosPerPeakStep() {
        return cost().nanosPerPeakStep();
    }

    private synchronized DownlinkCost cost() {
        if (cost == null) {
            cost = DownlinkCost.of(station, maps);
        }
        return cost;
    }
}
