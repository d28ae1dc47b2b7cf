package org.epfd.analytic.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.Samples;
import org.epfd.filing.Configuration;
import org.epfd.geometry.Geometry;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.plan.TimePlanner;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.verdict.Cdf;

/** What the coarser step of D4.1 hides: each shell of the large samples alone, simulated and by the analytical method. */
public final class StepSurvey {
    private record Case(int notice, double inclinationDeg, String table, List<Double> dishesM) {}

    private static final List<Case> CASES = List.of(
            new Case(926500011, 87.9, "22-1B", List.of(1.0, 2.0, 5.0)),
            new Case(926500012, 70, "22-1B", List.of(1.0, 2.0)),
            new Case(926500013, 53, "22-1A", List.of(0.6, 1.2, 3.0, 10.0)),
            new Case(926500014, 43, "22-1A", List.of(1.2, 10.0)));

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private StepSurvey() {}

    /** @param arguments the notices; all if there are none */
    public static void main(String[] arguments) {
        System.out.println(
                "| Notice | Shell | Dish | Step over the fine one | 1 % | 0.1 % | 0.01 % | 0.001 % | 0.0001 % | Peak | Seconds |");
        for (Case one : CASES) {
            if (arguments.length == 0 || List.of(arguments).contains(String.valueOf(one.notice))) {
                one.dishesM.forEach(dishM -> survey(one, dishM));
            }
        }
    }

    private static void survey(Case one, double dishM) {
        Run run = alone(Samples.run(Samples.LARGE, one.notice, one.table, dishM), one.inclinationDeg);
        TimePlan plan = Samples.plan(run);
        TimePlan fine = new TimePlanner(run, Settings.DEFAULTS.with(Map.of("tracks", "none"))).plan();
        Geometry geometry = Samples.worstCase(run, plan).geometry();
        long start = CLOCK.getCurrentThreadCpuTime();
        Cdf simulated = Samples.simulate(run, plan, geometry);
        long middle = CLOCK.getCurrentThreadCpuTime();
        Cdf analysed = analyse(run, geometry);
        long end = CLOCK.getCurrentThreadCpuTime();
        System.out.printf(
                "| %d | %d at %s° | %s m | %s | %s | %s, %s |%n",
                one.notice,
                run.constellation().size(),
                Numbers.plain(one.inclinationDeg),
                Numbers.plain(dishM),
                Numbers.fixed(plan.stepSeconds() / fine.stepSeconds(), 0),
                List.of(1.0, 0.1, 0.01, 0.001, 0.0001, 0.0).stream()
                        .map(percent -> Numbers.fixed((bin(analysed, percent) - bin(simulated, percent)) / 10.0, 1))
                        .collect(Collectors.joining(" | ")),
                Numbers.fixed((double) (middle - start) / 1e9, 1),
                Numbers.fixed((double) (end - middle) / 1e9, 1));
    }

    private static Run alone(Run run, double inclinationDeg) {
        Constellation all = run.constellation();
        Orbit orbit = all.shells().stream()
                .filter(shell -> shell.inclinationDeg() == inclinationDeg)
                .findFirst()
                .orElseThrow();
        List<Integer> members = IntStream.range(0, all.size())
                .filter(i -> all.satellite(i).plane().orbit().equals(orbit))
                .boxed()
                .toList();
        Emitters.Downlink downlink = (Emitters.Downlink) run.emitters();
        return new Run(
                new Configuration(
                        null,
                        new Constellation(members.stream().map(all::satellite).toList())),
                run.limit(),
                run.frequencyMhz(),
                run.beamwidthDeg(),
                new Emitters.Downlink(new MaskAssignment<>(
                        members.stream().map(downlink.pfd()::of).toList())),
                run.parameters(),
                run.edition());
    }

    static Cdf analyse(Run run, Geometry geometry) {
        Analysis analysis = new Analysis(run);
        Simulation sum = analysis.at(geometry);
        return Cdf.of(sum.simulate(new StepRange(0, analysis.plan().steps()), done -> {}));
    }

    /** The lowest that is exceeded for no more than a share of the time. */
    static int bin(Cdf cdf, double percent) {
        return cdf.bins()
                .filter(bin -> cdf.percentAbove(bin) <= percent)
                .findFirst()
                .orElseThrow();
    }
}
