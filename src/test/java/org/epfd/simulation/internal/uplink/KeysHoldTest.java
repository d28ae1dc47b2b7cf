package org.epfd.simulation.internal.uplink;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.internal.ranking.GroupPasses;
import org.epfd.simulation.internal.ranking.OffAxisRanking;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;
import org.epfd.simulation.internal.ranking.ZoneBand;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds on which the engine skips work hold at every point tried. Equal histograms would miss one that is only a little wrong. */
class KeysHoldTest {
    static LongStream seeds() {
        return RandomRuns.seeds(60);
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
        SatellitePositions positions =
                new SatellitePositions(passes, run.constellation().size());
        for (StationGroup group : link.groups) {
            GroupPasses over = new GroupPasses(group, passes);
            over.list(StationGroup.WHOLE_SKY, 0, steps);
            List<Shortlist> shortlists = group.terminals.stream()
                    .map(terminal -> new Shortlist(steps, link.turn))
                    .toList();
            shortlists.forEach(shortlist -> shortlist.clear(1, 0, -2));
            new OffAxisRanking(passes, link.turn).rank(over, shortlists);
            UplinkStation terminal = group.terminals.get(0);
            Curve mask = ((OffAxisMask) terminal.station.masks().masks().get(0))
                    .tables()
                    .atSine(terminal.sinLat);
            double[] powers = new double[steps];
            double[] errors = new double[steps];
            if (over.size > 0) {
                link.table(mask).add(shortlists.get(0).place(0), 0, steps, powers, errors);
            }
            CandidateLinks exact = new CandidateLinks(terminal, LinkOrder.NEAREST, positions, over, 40);
            for (int k = 0; k < steps; k++) {
                positions.moveTo(k);
                exact.begin(null);
                CandidateLinks.Link nearest = exact.link(0);
                double power = nearest == null ? 0 : Decibels.toPower(mask.at(toDegrees(Math.acos(nearest.cosine))));
                assertThat(abs(powers[k] - power)).isLessThanOrEqualTo(errors[k] + 1e-10 * power + 1e-300);
            }
        }
    }
}
