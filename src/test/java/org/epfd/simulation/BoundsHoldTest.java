package org.epfd.simulation;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.epfd.RandomRuns;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds on which the engine skips work hold at every point tried. Equal histograms would miss one that is only a little wrong. */
class BoundsHoldTest {
    static LongStream seeds() {
        return RandomRuns.seeds(60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsHoldEverySatelliteAtEveryDepth(long seed) {
        RandomRuns random = new RandomRuns(seed + 10_000_000, seed % 10 == 0 ? Edition.SECOND : Edition.THIRD);
        Run run = seed % 6 == 0 ? random.largeDownlink(0) : random.downlink(random.constellation(), 0);
        TimePlan plan = new TimePlan(random.between(5, 60), random.oneOf(1_000, 1_000, 10_000_000), 1, -1e-5, false);
        Downlink link = (Downlink) Simulation.of(run, plan, random.geometry());
        Sky sky = new Sky(link, link.layers, false);
        Scene scene = new Scene();
        int counting = Cell.MAY_BE_NEAR | (link.coFrequency > 0 ? Cell.MAY_SERVE : 0);
        for (long step = plan.steps() - (seed % 6 == 0 ? 15 : 100); step < plan.steps(); step++) {
            for (int depth = 0; depth < 4; depth++) {
                sky.moveTo(step, 1);
                sky.list(0, 1, 0);
                sky.show(0, scene);
                Set<Integer> listed = new HashSet<>();
                for (int i = 0; i < scene.size; i++) {
                    listed.add(scene.satellites[i]);
                    check(scene, i, sky.look.at(scene.satellites[i], step), counting);
                    sky.divide(scene.satellites[i], step);
                }
                for (int satellite : link.layers.satellites) {
                    if (!listed.contains(satellite)
                            && (sky.look.at(satellite, step).flags() & counting) != 0) {
                        throw new AssertionError(
                                "satellite " + satellite + " counts at step " + step + " and is not listed");
                    }
                }
            }
        }
    }

    private static void check(Scene scene, int i, Look look, int counting) {
        int sure = scene.flags[i] & (Cell.SURELY_SERVES | Cell.SURELY_NEAR);
        int possible = look.flags() & counting;
        int level = Levels.of(look.epfdDb);
        if ((look.flags() & sure) != sure
                || (scene.flags[i] & possible) != possible
                || (possible != 0 && (level < scene.lowest[i] || level > scene.highest[i]))) {
            throw new AssertionError("step %d, satellite %d: level %d and flags %d, but the cell has %d to %d and %d"
                    .formatted(
                            scene.step,
                            scene.satellites[i],
                            level,
                            look.flags(),
                            scene.lowest[i],
                            scene.highest[i],
                            scene.flags[i]));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBandTellsTheZoneUpToItsEdge(long seed) {
        RandomRuns random = new RandomRuns(seed + 11_000_000);
        double latDeg = random.oneOf(0.0, random.between(-81, 81), random.between(-81, 81), random.between(-81, 81));
        double zoneDeg = random.between(0.1, 50);
        ZoneBand band = ZoneBand.of(ArcAngle.ALPHA, zoneDeg, latDeg);
        Sight sight = Sight.from(latDeg);
        for (int i = 0; i < 2000 && band.tolerance() < 1; i++) {
            double m = random.between(-1, 1);
            double margin = random.oneOf(-1, 1) * band.tolerance() * random.oneOf(1.001, random.between(1, 3000));
            double half = band.half() + band.widening() * m + margin;
            double w = band.middle() + m * (band.slope() + m * band.bend()) + random.oneOf(-1, 1) * half;
            if (half > 0 && m * m + w * w < 1) {
                sight.satellite(sight.stationKm().plus(new Vector(m, sqrt(1 - m * m - w * w), w).times(1000)));
                if (sight.sinElevation() > band.sinValid()) {
                    assertThat(abs(sight.alphaDeg()) > zoneDeg).isEqualTo(margin > 0);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void keysGiveThePowerWithinItsError(long seed) {
        RandomRuns random = new RandomRuns(seed + 12_000_000);
        Geometry geometry = random.geometry();
        Run run = seed % 4 == 0 ? random.denseUplink(geometry) : random.uplink(random.constellation(), geometry);
        TimePlan plan = new TimePlan(random.between(10, 60), 10_000_000, 1, 0, false);
        Uplink link = new Uplink(run, plan, geometry);
        Passes passes = new Passes(
                new Ephemeris(run.constellation(), satellite -> true, plan.orbitModel(), plan.stepSeconds()));
        int steps = passes.x.length;
        passes.moveTo(random.upTo(10_000));
        Snapshot snapshot = new Snapshot(passes, run.constellation().size());
        for (Tile tile : link.tiles) {
            Overpasses over = new Overpasses(tile, passes);
            over.list(Tile.WHOLE_SKY, 0, steps);
            List<Shortlist> shortlists = tile.terminals.stream()
                    .map(terminal -> new Shortlist(steps, link.turn))
                    .toList();
            shortlists.forEach(shortlist -> shortlist.clear(1, 0, -2));
            new Lanes(passes, link.turn).rank(over, shortlists);
            Terminal terminal = tile.terminals.get(0);
            Curve mask = ((OffAxisMask) terminal.station.masks().masks().get(0))
                    .tables()
                    .atSine(terminal.sinLat);
            double[] powers = new double[steps];
            double[] errors = new double[steps];
            if (over.size > 0) {
                link.table(mask).add(shortlists.get(0).place(0), 0, steps, powers, errors);
            }
            Choices exact = new Choices(terminal, Preference.NEAREST, snapshot, over, 40);
            for (int k = 0; k < steps; k++) {
                snapshot.moveTo(k);
                exact.begin(null);
                Choices.Link nearest = exact.link(0);
                double power = nearest == null ? 0 : Decibels.toPower(mask.at(toDegrees(Math.acos(nearest.cosine))));
                assertThat(abs(powers[k] - power)).isLessThanOrEqualTo(errors[k] + 1e-10 * power + 1e-300);
            }
        }
    }

    @Test
    void selectionFindsTheHighestWhateverTheGuess() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int[] values = random.ints(1 + random.nextInt(40), 0, 2 + random.nextInt(50))
                    .toArray();
            int[] sorted = Arrays.stream(values).sorted().toArray();
            int wanted = 1 + random.nextInt(values.length);
            assertThat(Selection.highestFirst(values, values.length, wanted, random.nextInt(60)))
                    .isEqualTo(sorted[values.length - wanted]);
            assertThat(Arrays.stream(values, 0, wanted).sorted().toArray())
                    .isEqualTo(Arrays.copyOfRange(sorted, values.length - wanted, values.length));
        }
    }
}
