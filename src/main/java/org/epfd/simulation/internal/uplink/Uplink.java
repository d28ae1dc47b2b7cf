package org.epfd.simulation.internal.uplink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Account;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.Explanations;
import org.epfd.simulation.internal.Workload;
import org.epfd.simulation.internal.ranking.EirpTable;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;

/** epfd up (S.1503-3 D5.2): what is fixed for a run. */
public final class Uplink implements Simulation {
    final Run run;
    final List<UplinkStation> terminals;
    final List<StationGroup> groups;
    final LinkRules rules;

    /** Whether the strongest links go first, and not each station's nearest. */
    final boolean strongestFirst;

    /** The most by which a position in single precision turns a line of sight. */
    final double turn;

    private final Ephemeris ephemeris;
    private final Map<Curve, EirpTable> tables = new ConcurrentHashMap<>();
    private final boolean anglesSuffice;

    public Uplink(Run run, TimePlan plan, Geometry geometry) {
        this.run = run;
        ephemeris = new Ephemeris(run.constellation(), satellite -> true, plan.orbitModel(), plan.stepSeconds());
        List<Curve> zones = run.constellation().planes().stream()
                .map(run.parameters().exclusion()::of)
                .distinct()
                .toList();
        int[] zoneOf = IntStream.range(0, run.constellation().size())
                .map(satellite -> zones.indexOf(run.zoneOf(satellite)))
                .toArray();
        Map<Double, UplinkStation.Row> rows = new HashMap<>();
        terminals = Deployment.of(run, geometry).stream()
                .map(station -> new UplinkStation(
                        station,
                        rows.computeIfAbsent(station.latDeg(), deg -> UplinkStation.Row.at(deg, run, zones)),
                        geometry,
                        zoneOf))
                .filter(terminal -> terminal.row.coFrequency() > 0)
                .toList();
        double heightKm = max(
                1e-3,
                run.constellation().shells().stream()
                        .mapToDouble(orbit -> orbit.lowestActiveRadiusKm() - Earth.RADIUS_KM)
                        .min()
                        .orElseThrow());
        turn = 7e-8 * (Earth.RADIUS_KM + heightKm) / heightKm + 5e-7;
        groups = StationGroup.of(terminals, ephemeris, heightKm);
        boolean fourth = run.edition().has(Edition.Feature.LINK_RULES);
        rules = fourth ? run.parameters().rules() : LinkRules.NONE;
        // With no rules and one mask a station, which never rises, the nearest give the same sum as the strongest.
        strongestFirst = fourth
                && !(rules.equals(LinkRules.NONE)
                        && terminals.stream()
                                .allMatch(terminal ->
                                        LinkOrder.strongest(terminal).byAngle()));
        anglesSuffice = !strongestFirst
                && terminals.stream().allMatch(terminal -> terminal.onlyMask().isPresent() && terminal.seldomInDoubt());
    }

    EirpTable table(Curve eirpDb) {
        return tables.computeIfAbsent(eirpDb, curve -> new EirpTable(curve, turn));
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Passes passes = new Passes(ephemeris);
        return BlockSums.simulate(
                passes, range, progress, anglesSuffice ? new NearestLinks(this, passes) : new ExactLinks(this, passes));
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
                new UplinkExplanation(run).entries(terminals, positionsKm, strongestFirst),
                Explanations.binAt(this, step));
    }

    @Override
    public double nanosPerStep() {
        Map<Long, Double> seen = new HashMap<>();
        double nanos = 50;
        for (UplinkStation terminal : terminals) {
            double inView = seen.computeIfAbsent(
                    Math.round(terminal.station.latDeg() / 5),
                    belt -> Workload.satellitesSeen(
                            run.constellation(), 5.0 * belt, run.parameters().lowestElevationDeg()));
            double links = min(inView, terminal.row.coFrequency());
            if (anglesSuffice) {
                nanos += 15 + 4 * min(inView, 40) + 18 * links;
            } else if (!strongestFirst || LinkOrder.strongest(terminal).byAngle()) {
                nanos += 30 + 6 * min(inView, 40) + (strongestFirst ? 450 : 120) * links;
            } else {
                nanos += 30 + 150 * inView;
            }
        }
        return nanos;
    }
}
