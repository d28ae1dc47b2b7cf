package org.epfd.simulation;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/** epfd up (S.1503-3 D5.2). Each station looks only at the satellites that pass over it. */
final class Uplink implements Simulation {
    private final Run run;
    private final Ephemeris ephemeris;
    private final List<Terminal> terminals;
    private final boolean systemWide;

    Uplink(Run run, TimePlan plan, Geometry geometry) {
        this.run = run;
        Ephemeris all = new Ephemeris(run.constellation(), satellite -> true, plan.orbitModel(), plan.stepSeconds());
        ephemeris = all;
        List<Curve> zones = run.constellation().planes().stream()
                .map(run.parameters().exclusion()::of)
                .distinct()
                .toList();
        int[] zoneOf = IntStream.range(0, run.constellation().size())
                .map(satellite -> zones.indexOf(run.zoneOf(satellite)))
                .toArray();
        terminals = Deployment.of(run, geometry).stream()
                .map(station -> new Terminal(station, run, geometry, zones, zoneOf, all))
                .filter(terminal -> terminal.coFrequency > 0)
                .toList();
        systemWide = StrongestLinks.needed(run, terminals);
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Passes passes = new Passes(ephemeris);
        Links links = systemWide
                ? new StrongestLinks(run, terminals, ephemeris, passes)
                : new NearestLinks(terminals, run.limit().bandwidthKhz(), ephemeris, passes);
        return BlockSums.simulate(passes, range, progress, links::addTo);
    }

    @Override
    public Account account(long step) {
        List<Vector> positionsKm = IntStream.range(0, run.constellation().size())
                .mapToObj(satellite -> ephemeris.positionKm(satellite, step))
                .toList();
        return new Account(
                step,
                step,
                null,
                new UplinkAccount(run).entries(terminals, positionsKm, systemWide),
                Account.binAt(this, step));
    }

    @Override
    public double nanosPerStep() {
        double inView =
                Workload.satellitesAbove(run.constellation(), run.parameters().lowestElevationDeg());
        return 50 + terminals.size() * (80 + (systemWide ? 60 : 1.5) * inView);
    }
}
