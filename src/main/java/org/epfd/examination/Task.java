package org.epfd.examination;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.analytic.internal.Analysis;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.MaskChecks;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.plan.TimePlanner;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.RunRules;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.Simulation;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/**
 * One simulation of an examination.
 *
 * @param plan under the analytical method it has no time step, and its steps are equal shares of the probability
 */
public record Task(int number, Item item, TimePlan plan, Request request) {
    private static final long MOST_STEPS = 100_000_000_000L;
    private static final long MOST_CELLS = 10_000_000_000L;

    static Task of(int number, Item item, Request request) {
        Run run = item.run();
        MaskChecks.requireUsable(item.notice(), run);
        if (request.analytic()) {
            return new Task(number, item, analyticPlan(item), request);
        }
        TimePlanner planner = new TimePlanner(run, request.settings());
        Request.Steps given = request.steps();
        TimePlan plan = given == null ? planner.plan() : planner.given(given.stepSeconds(), given.count());
        if (plan.steps() > MOST_STEPS) {
            throw new BadInputException("notice %d, Table %s: the run needs %s time steps; the limit is %s"
                    .formatted(
                            item.notice(),
                            run.limit().table(),
                            Numbers.grouped(plan.steps()),
                            Numbers.grouped(MOST_STEPS)));
        }
        return new Task(number, item, plan, request);
    }

    private static TimePlan analyticPlan(Item item) {
        Placement given = item.placement();
        String refusal = "notice %d, Table %s: the analytical method cannot model the run: "
                .formatted(item.notice(), item.run().limit().table());
        Analysis.obstacle(item.run(), given == null ? null : given.geometry()).ifPresent(reason -> {
            throw new BadInputException(refusal + reason);
        });
        TimePlan plan = new Analysis(item.run()).plan();
        if (Analysis.cells(plan.steps()) > MOST_CELLS) {
            throw new BadInputException(refusal + "its beam is so narrow that it needs more than "
                    + Numbers.grouped(MOST_CELLS) + " cells");
        }
        return plan;
    }

    public Run run() {
        return item.run();
    }

    /** The geometry, if it takes no search. */
    public Optional<Placement> givenPlacement() {
        return Optional.ofNullable(item.placement())
                .or(() -> WorstCase.fixed(run()).map(geometry -> new Placement(geometry, Placement.By.GIVEN, null)));
    }

    public Placement place(ForkJoinPool pool, DoubleConsumer progress) {
        Task lead = item.joint() == null ? this : of(number, item.joint().lead(), request);
        return givenPlacement()
                .orElseGet(() -> WorstCase.find(lead.run(), lead.searchPlan(), request.settings(), pool, progress)
                        .map(worst -> new Placement(worst.geometry(), Placement.By.SEARCH, worst))
                        .orElse(new Placement(new Geometry(0, 0, 0), Placement.By.DEFAULT, null)));
    }

    /** The searches fly the orbits, so they need a time step under either method. */
    private TimePlan searchPlan() {
        return request.analytic() ? new TimePlanner(run(), request.settings()).plan() : plan;
    }

    public Simulation simulation(Placement placement) {
        return request.analytic()
                ? new Analysis(run()).at(placement.geometry())
                : Simulation.of(run(), plan, placement.geometry());
    }

    public RunResult planned(@Nullable Placement placement) {
        return new RunResult(
                definition(),
                placement,
                placement == null ? null : earthStations(placement),
                null,
                List.of(),
                null,
                request.peakOnly());
    }

    public RunResult judged(Placement placement, Cdf cdf) {
        if (cdf.steps() != plan.steps()) {
            throw new IllegalStateException(
                    "run " + number + " has " + cdf.steps() + " of its " + plan.steps() + " steps");
        }
        Judgement judgement = RunRules.judge(
                run().limit(),
                placement,
                request.peakOnly() ? Cdf.ofPeak(cdf.steps(), cdf.highestBin()) : cdf,
                List.of(),
                request.settings().curveDecides());
        Double staticDb = item.pairing() == null ? null : item.pairing().staticEpfdDb();
        if (staticDb != null
                && staticDb >= run().limit().ceilingDb(0)
                && !judgement.verdict().adverse()) {
            judgement = judgement.withWarning("The static estimate of S.1714, " + Numbers.fixed(staticDb, 1)
                    + " dB, reaches the trigger, though the simulation does not.");
        }
        return new RunResult(
                definition(), placement, earthStations(placement), judgement, List.of(), null, request.peakOnly());
    }

    public RunResult.Definition definition() {
        return RunResult.Definition.of(number, run(), plan, item.pairing());
    }

    private @Nullable Integer earthStations(Placement placement) {
        return run().direction() == Direction.UP
                ? Deployment.of(run(), placement.geometry()).size()
                : null;
    }
}
