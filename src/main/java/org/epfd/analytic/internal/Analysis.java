package org.epfd.analytic.internal;

import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.filing.Configuration;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.plan.TimePlanner;
import org.epfd.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** One run under the analytical method of S.1503-1 D6: whether the method can model it, and its cells. */
public final class Analysis {
    /** What every result says of itself. */
    public static final String ASSUMPTIONS =
            "The analytical method of S.1503-1 gives a study. It takes the shell as rigid, and its"
                    + " node and mean anomaly as uniform and independent over a long time. Satellites within "
                    + Numbers.plain(Pattern.TOLERANCE_DEG) + " degrees of a regular pattern are taken to be on it.";

    private static final double MOST_PERIGEE_DEG_A_YEAR = 1;
    private static final double YEAR_S = 365.25 * 86_400;

    /** A downlink is a few satellites, so its distribution is rougher than the sums of the other directions. */
    private static final int LEAST_DOWNLINK_TILES = 256;

    private static final int LEAST_TILES = 64;

    final Run run;
    final Shell shell;
    final Cells cells;

    /** The half-angle at the Earth's centre that the beam cuts on the shell, in radians. */
    final double phi;

    /** For a run that has no {@link #obstacle}. */
    public Analysis(Run run) {
        this.run = run;
        List<MaskAssignment<?>> masks = masks(run);
        Pattern pattern = Pattern.of(
                active(run)
                        .mapToObj(i -> Shell.member(i, run.constellation().satellite(i)))
                        .toList(),
                i -> kind(run, masks, i));
        shell = new Shell(pattern.members());
        TimePlanner planner = new TimePlanner(run, Settings.DEFAULTS);
        phi = toRadians(shell.members.stream()
                .map(Shell.Member::orbit)
                .distinct()
                .mapToDouble(planner::halfBeamDeg)
                .min()
                .orElseThrow());
        cells = Cells.of(shell, pattern, phi, run.direction() == Direction.DOWN ? LEAST_DOWNLINK_TILES : LEAST_TILES);
    }

    /**
     * Why the method cannot model a run, if so.
     *
     * @param geometry if it is known before the search
     */
    public static Optional<String> obstacle(Run run, @Nullable Geometry geometry) {
        List<Plane> planes = active(run)
                .mapToObj(i -> run.constellation().satellite(i).plane())
                .distinct()
                .toList();
        long shells = planes.stream()
                .map(Plane::orbit)
                .map(orbit -> List.of(orbit.semiMajorKm(), orbit.eccentricity(), orbit.inclinationDeg()))
                .distinct()
                .count();
        if (shells != 1) {
            return Optional.of(
                    shells == 0
                            ? "no satellite transmits"
                            : "it has " + shells + " shells, which drift apart, so no one satellite fixes the others");
        }
        Orbit orbit = planes.get(0).orbit();
        if (!orbit.equatorial() && planes.stream().anyMatch(plane -> plane.keeping() != null)) {
            return Optional.of("its ground tracks repeat, so a satellite is not equally likely at every longitude");
        }
        double perigeeDeg = abs(toDegrees(orbit.perigeeRate())) * YEAR_S;
        if (!orbit.circular() && perigeeDeg > MOST_PERIGEE_DEG_A_YEAR) {
            return Optional.of(
                    "its perigee is not fixed, but turns by " + Numbers.fixed(perigeeDeg, 1) + " degrees a year");
        }
        double trackingS = geometry == null
                ? Collections.max(run.parameters().trackingS().values())
                : run.parameters().trackingS().at(geometry.latDeg());
        return run.direction() == Direction.DOWN && trackingS > 0
                ? Optional.of("it has a tracking duration (min_duration), so what counts depends on what went before")
                : Optional.empty();
    }

    /** A plan with no time step, whose steps are equal shares of the probability. */
    public TimePlan plan() {
        return new TimePlan(0, cells.weight(), 1, 0, false);
    }

    /** How many coarse cells so many shares are. */
    public static long cells(long shares) {
        return shares / Cells.COARSE_WEIGHT;
    }

    public Simulation at(Geometry geometry) {
        return new Quadrature(this, geometry);
    }

    /** The run with its satellites where a turn puts them at t = 0. */
    Run turned(Shell.Turn turn) {
        Configuration filed = run.configuration();
        return new Run(
                new Configuration(filed.id(), shell.turned(filed.constellation(), turn), filed.apogeeKm()),
                run.limit(),
                run.frequencyMhz(),
                run.beamwidthDeg(),
                run.emitters(),
                run.parameters(),
                run.edition());
    }

    private static List<MaskAssignment<?>> masks(Run run) {
        Emitters emitters = run.emitters();
        if (emitters instanceof Emitters.Downlink downlink) {
            return List.of(downlink.pfd());
        }
        if (emitters instanceof Emitters.InterSatellite satellites) {
            return List.of(satellites.eirp());
        }
        if (emitters instanceof Emitters.TypicalStations typical) {
            return List.of(typical.eirp());
        }
        return ((Emitters.SpecificStations) emitters)
                .eirp().values().stream()
                        .distinct()
                        .<MaskAssignment<?>>map(masks -> masks)
                        .toList();
    }

    /** A satellite with no mask has no part in the run, whatever its orbit. */
    private static IntStream active(Run run) {
        List<MaskAssignment<?>> masks = masks(run);
        return IntStream.range(0, run.constellation().size())
                .filter(i -> masks.stream().anyMatch(assigned -> assigned.has(i)));
    }

    private static Object kind(Run run, List<MaskAssignment<?>> masks, int satellite) {
        List<Object> kind = new ArrayList<>(
                List.of(run.constellation().satellite(satellite).plane().orbit(), run.zoneOf(satellite)));
        masks.forEach(assigned -> kind.add(assigned.has(satellite) ? assigned.of(satellite) : "none"));
        return kind;
    }
}
