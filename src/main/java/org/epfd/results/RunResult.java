package org.epfd.results;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.analytic.internal.Analysis;
import org.epfd.limits.Direction;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.limits.Victim;
import org.epfd.mask.Mask;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.results.internal.RunOrigin;
import org.epfd.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/**
 * One run, as far as it has got: planned, placed or judged.
 *
 * @param earthStations how many transmit in an uplink run
 * @param shares in an aggregate study, whose runs have no time steps of their own
 * @param origin absent from a run that cannot be reused
 * @param peakOnly whether only the highest bin was found; the judgement's CDF then holds nothing else
 */
public record RunResult(
        Definition definition,
        @Nullable Placement placement,
        @Nullable Integer earthStations,
        @Nullable Judgement judgement,
        List<Share> shares,
        @Nullable RunOrigin origin,
        boolean peakOnly) {

    public RunResult(
            Definition definition,
            @Nullable Placement placement,
            @Nullable Integer earthStations,
            @Nullable Judgement judgement,
            List<Share> shares) {
        this(definition, placement, earthStations, judgement, shares, null, false);
    }

    public RunResult from(@Nullable RunOrigin other) {
        return new RunResult(definition, placement, earthStations, judgement, shares, other, peakOnly);
    }

    public boolean aggregate() {
        return !shares.isEmpty();
    }

    /** Whether it has time steps of its own. */
    public boolean stepped() {
        return !aggregate() && cells() == null;
    }

    /** The coarse cells of a run by the analytical method; absent from any other. */
    public @Nullable Long cells() {
        return aggregate() ? null : definition.cells();
    }

    /** Whether it is one of a sweep's grid, or of its refinement. */
    public boolean swept() {
        return placement != null && placement.swept();
    }

    public @Nullable Double headroomDb() {
        return judgement == null ? null : judgement.headroomDb();
    }

    /** The bins of a judged run's distribution that may be shown. */
    public IntStream distribution() {
        return peakOnly
                ? IntStream.empty()
                : Objects.requireNonNull(judgement).cdf().bins();
    }

    /** The limit as a judged run records it, with its 100 % level as it is at the run's latitude. */
    public Limit limit() {
        List<Limit.Point> points = Objects.requireNonNull(judgement).points().stream()
                .map(point -> new Limit.Point(point.epfdDb(), point.percentRequired()))
                .toList();
        return new Limit(
                definition.table,
                definition.direction,
                new Victim.Dish(definition.antenna, Objects.requireNonNullElse(definition.dishM, 0.0)),
                definition.bandwidthKhz,
                points,
                LatitudeLimit.NONE);
    }

    /**
     * @param number from 1
     * @param configuration the {@code orbit_set_id}, in a notice with alternative configurations
     * @param pairing under Nos. 9.7A and 9.7B
     */
    public record Definition(
            int number,
            @Nullable Integer configuration,
            Direction direction,
            String table,
            @Nullable Double dishM,
            double bandwidthKhz,
            double frequencyMhz,
            String antenna,
            double beamwidthDeg,
            List<Integer> masks,
            double stepSeconds,
            long steps,
            int coarseSteps,
            double artificialDegS,
            @Nullable Pairing pairing) {

        /** The coarse cells of a run by the analytical method, whose steps are shares of probability; absent from any other. */
        public @Nullable Long cells() {
            return stepSeconds == 0 ? Analysis.cells(steps) : null;
        }

        /** What it examines, in a few words. One table may give a dish two patterns. */
        public String label() {
            String parties = pairing == null ? "" : ", system " + pairing.system() + " at station " + pairing.station();
            return table + (dishM == null ? "" : ", " + Numbers.plain(dishM) + " m " + antenna) + ", "
                    + Numbers.plain(frequencyMhz) + " MHz"
                    + (configuration == null ? "" : ", configuration " + configuration) + parties;
        }

        public static Definition of(int number, Run run, TimePlan plan, @Nullable Pairing pairing) {
            Limit limit = run.limit();
            return new Definition(
                    number,
                    run.configuration().id(),
                    run.direction(),
                    limit.table(),
                    limit.dishM(),
                    limit.bandwidthKhz(),
                    run.frequencyMhz(),
                    run.antenna().name(),
                    run.antenna().beamwidthDeg(),
                    run.emitters().masks().stream().map(Mask::id).sorted().toList(),
                    plan.stepSeconds(),
                    plan.steps(),
                    plan.coarseSteps(),
                    plan.artificialDegS(),
                    pairing);
        }
    }
}
