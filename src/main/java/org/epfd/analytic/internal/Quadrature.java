package org.epfd.analytic.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.epfd.analytic.internal.Cells.TILE_WEIGHT;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Account;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The sum over the cells at one geometry, in the form of a simulation whose steps are equal shares of the probability. A range
 * stands for the tiles whose first share is in it, so ranges add up to the same whole however they are cut.
 */
final class Quadrature implements Simulation {
    /** The region of fine cells reaches this many φ from an interfering line. */
    private static final double IN_LINE_IN_PHI = 2.5;

    /** A first look at so many constellations says which levels are rare. */
    private static final int PILOTS = 1000;

    /** A level is rare if about this many coarse cells are above it, or at least two of those constellations. */
    private static final int RARE_CELLS = 400;

    /** Their anomalies step by this share of the span, which spreads them evenly. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Analysis analysis;
    private final Run run;
    private final Cells cells;
    private final Geometry geometry;
    private final List<Deployment.Station> stations;
    private @Nullable Integer rareBin;

    Quadrature(Analysis analysis, Geometry geometry) {
        this.analysis = analysis;
        this.geometry = geometry;
        run = analysis.run;
        cells = analysis.cells;
        stations = run.direction() == Direction.UP ? Deployment.of(run, geometry) : List.of();
    }

    Instant instant() {
        if (run.emitters() instanceof Emitters.Downlink downlink) {
            return new DownlinkInstant(analysis.shell, run, downlink.pfd(), geometry);
        }
        return run.emitters() instanceof Emitters.InterSatellite satellites
                ? new InterSatelliteInstant(analysis.shell, run, satellites.eirp(), geometry)
                : new UplinkInstant(analysis.shell, run, stations, geometry);
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Histogram histogram = new Histogram();
        long reported = range.from();
        long first = (range.from() + TILE_WEIGHT - 1) / TILE_WEIGHT;
        if (first * TILE_WEIGHT < range.to()) {
            Tile tile = tile();
            for (long number = first; number * TILE_WEIGHT < range.to(); number++) {
                tile.add(number, histogram);
                long reached = min(range.to(), (number + 1) * TILE_WEIGHT);
                progress.accept(reached - reported);
                reported = reached;
            }
        }
        progress.accept(range.to() - reported);
        return new Tally(List.of(histogram));
    }

    private Tile tile() {
        double lowestKm = min(analysis.shell.orbit.lowestActiveRadiusKm(), analysis.shell.orbit.apogeeRadiusKm());
        return new Tile(cells, instant(), IN_LINE_IN_PHI * analysis.phi * lowestKm, rareBin());
    }

    private synchronized int rareBin() {
        if (rareBin == null) {
            Instant instant = instant();
            rareBin = IntStream.range(0, PILOTS)
                    .mapToObj(i -> Turn.of(cells.nodeSpan() * i / PILOTS, cells.anomalySpan() * (i * GOLDEN % 1)))
                    .mapToInt(turn -> bin(instant, turn))
                    .sorted()
                    .toArray()[PILOTS - 1 - (int) max(2, PILOTS * RARE_CELLS / Analysis.cells(cells.weight()))];
        }
        return rareBin;
    }

    static int bin(Instant instant, Turn turn) {
        instant.narrow(turn, 1);
        return Bins.of(instant.power(turn));
    }

    @Override
    public long highestStep(long step) {
        Tile tile = tile();
        tile.add(step / TILE_WEIGHT, new Histogram());
        return step - step % TILE_WEIGHT + tile.highestCorner();
    }

    /** The entries are the engine's, for the constellation at the corner that the step names. The bin is this method's own. */
    @Override
    public Account account(long step) {
        Turn turn = Tile.turn(cells, step / TILE_WEIGHT, (int) (step % TILE_WEIGHT % Tile.corners()));
        Simulation frozen = Simulation.of(analysis.turned(turn), new TimePlan(1, 1, 1, 0, false), geometry);
        return new Account(step, step, null, frozen.account(0).entries(), bin(instant(), turn));
    }

    /** With the cells that are divided, a coarse cell takes about two instants. */
    @Override
    public double nanosPerStep() {
        return 2 * Instant.nanos(run, analysis.shell, stations.size()) / Cells.COARSE_WEIGHT;
    }
}
