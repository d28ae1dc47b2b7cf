package org.epfd.worstcase;

import static java.lang.Math.ceil;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.verdict.Cdf;

/** Sets the geometry that the uplink and inter-satellite searches choose beside a coarse grid of others. */
public final class GridSurvey {
    record Finding(Geometry search, double searchDb, Geometry grid, double gridDb) {}

    private GridSurvey() {}

    public static void main(String[] arguments) {
        for (int notice : new int[] {Draft.LEO, Draft.MEO, Draft.ELLIPSE, 926500013}) {
            for (Run run : Samples.agenda(notice == 926500013 ? Samples.LARGE : Samples.WEEKLY, notice)
                    .runs()) {
                if (run.direction() != Direction.DOWN) {
                    Finding found = survey(run, notice == 926500013 ? 10_000 : 100_000);
                    System.out.printf(
                            Locale.ROOT,
                            "%d %s: search %.1f dB at %s; grid %.1f dB at %s%n",
                            notice,
                            run.limit().table(),
                            found.searchDb,
                            place(found.search),
                            found.gridDb,
                            place(found.grid));
                }
            }
        }
    }

    private static String place(Geometry geometry) {
        return String.format(Locale.ROOT, "%.1f,%.1f,%.1f", geometry.latDeg(), geometry.lonDeg(), geometry.gsoLonDeg());
    }

    /** The beam under the GSO satellite, and at half and all of its widest pointing in twelve directions. */
    static Finding survey(Run run, long mostSteps) {
        TimePlan plan = Samples.plan(run);
        Geometry chosen = Samples.worstCase(run, plan).geometry();
        double widest = GsoCoverage.of(run).widestBoresight();
        ToDoubleFunction<Geometry> peakDb = geometry -> Objects.requireNonNullElse(
                Cdf.of(Simulation.of(run, plan, geometry)
                                .simulate(new StepRange(0, min(mostSteps, plan.steps())), done -> {}))
                        .highestDb(),
                -999.0);
        Map.Entry<Geometry, Double> worst = IntStream.rangeClosed(0, 24)
                .parallel()
                .mapToObj(i -> GsoCoverage.pointedAt(toRadians(30.0 * i), widest * ceil(i / 12.0) / 2)
                        .shiftedEast(chosen.gsoLonDeg()))
                .map(geometry -> Map.entry(geometry, peakDb.applyAsDouble(geometry)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow();
        return new Finding(chosen, peakDb.applyAsDouble(chosen), worst.getKey(), worst.getValue());
    }
}
