package org.epfd.simulation.internal.uplink;

import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Account;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.Explanations;
import org.epfd.simulation.internal.ranking.Fleet;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;
import org.epfd.simulation.internal.simd.Simd;

/** epfd up (S.1503-3 D5.2): what is fixed for a run. */
public final class Uplink implements Simulation {
    final Run run;
    final Fleet fleet;
    final List<UplinkStation> terminals;

    /** Those that can bind. */
    final LinkRules rules;

    /** With no rules, each station is in one of these. */
    final List<StationGroup> groups;

    final List<UplinkStation> ungrouped;

    public Uplink(Run run, TimePlan plan, Geometry geometry) {
        this.run = run;
        fleet = new Fleet(run, plan);
        terminals = UplinkStation.of(run, fleet, geometry, plan.steps());
        rules = run.edition().has(Edition.Feature.LINK_RULES)
                ? binding(run.parameters().rules())
                : LinkRules.NONE;
        boolean inGroups = rules.equals(LinkRules.NONE) && Simd.suits(100.0 * (double) plan.steps() * terminals.size());
        Map<Boolean, List<UplinkStation>> grouped = terminals.stream()
                .collect(Collectors.partitioningBy(terminal -> inGroups && StationGroup.admits(terminal)));
        groups = StationGroup.of(grouped.getOrDefault(true, List.of()), fleet, plan.steps());
        ungrouped = grouped.getOrDefault(false, List.of());
    }

    private LinkRules binding(LinkRules filed) {
        return new LinkRules(
                terminals.stream().anyMatch(terminal -> terminal.row.coFrequency > 1) ? filed.angleAtStationDeg() : 0,
                filed.angleAtSatelliteDeg() > 0 && mayCrowd(filed.angleAtSatelliteDeg())
                        ? filed.angleAtSatelliteDeg()
                        : 0,
                filed.stationsPerSatellite() < terminals.size() ? filed.stationsPerSatellite() : LinkRules.UNLIMITED);
    }

    /**
     * Whether a satellite could see two stations within an angle. In their triangle the angle at a station is at least the
     * elevation there, and one of the two is acute, so by the rule of sines stations that are far enough apart never are.
     */
    private boolean mayCrowd(double angleDeg) {
        double elevation = toRadians(run.parameters().lowestElevationDeg());
        double rangeKm = run.constellation().shells().stream()
                .mapToDouble(orbit -> Earth.slantRangeKm(orbit.apogeeRadiusKm(), elevation))
                .max()
                .orElse(0);
        double apartKm = 1.001 * rangeKm * sin(toRadians(angleDeg)) / sin(elevation);
        if (angleDeg >= 90 || !(elevation > 0)) {
            return true;
        }
        List<Vector> places = terminals.stream()
                .map(terminal -> terminal.stationKm)
                .sorted(Comparator.comparingDouble(Vector::z))
                .toList();
        for (int i = 0; i < places.size(); i++) {
            for (int j = i + 1;
                    j < places.size() && places.get(j).z() - places.get(i).z() < apartKm;
                    j++) {
                if (places.get(j).minus(places.get(i)).length() < apartKm) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        return BlockSums.simulate(
                fleet.blockSteps,
                range,
                progress,
                rules.equals(LinkRules.NONE) ? new IndependentLinks(this) : new RuledLinks(this));
    }

    @Override
    public Account account(long step) {
        List<Vector> positionsKm = IntStream.range(0, run.constellation().size())
                .mapToObj(satellite -> fleet.positionKm(satellite, step))
                .toList();
        // With no rules and one mask a station, which never rises, the nearest give the same sum as the strongest.
        boolean strongestFirst = run.edition().has(Edition.Feature.LINK_RULES)
                && !(run.parameters().rules().equals(LinkRules.NONE)
                        && terminals.stream().allMatch(UplinkStation::ranksByAngle));
        return new Account(
                step,
                step,
                null,
                new UplinkExplanation(run).entries(terminals, positionsKm, strongestFirst),
                Explanations.binAt(this, step));
    }

    @Override
    public double nanosPerStep() {
        // Fitted to the benchmark's runs.
        boolean grouped = ungrouped.isEmpty();
        double perLink = !rules.equals(LinkRules.NONE) ? 110 : grouped ? 5 : 20;
        double nanos = 50;
        for (UplinkStation terminal : terminals) {
            double inView = terminal.row.inView;
            nanos += 5
                    + perLink * min(inView, terminal.row.coFrequency)
                    + (terminal.ranksByAngle() ? (grouped ? 7.5 : 14) * sqrt(inView) : 80 * inView);
        }
        return nanos;
    }
}
