package org.epfd.orbit;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;

/**
 * A constellation sampled at every time step of a run, laid out for {@link Passes}. It is immutable and shared.
 *
 * <p>Steps come in blocks that start at fixed multiples, so a position is the same to the last bit whichever range of
 * steps it is computed for.
 */
public final class Ephemeris {
    /** Long enough to spread the cost of finding passes, short enough that the Earth turns under 2° meanwhile. */
    private static final double BLOCK_S = 450;

    private static final int LONGEST_BLOCK = 512;

    /** Within a stretch a satellite moves by about this share of its height either way: some 6° of the sky at most. */
    private static final double DRIFT_PER_HEIGHT = 0.1;

    private static final int LONGEST_STRETCH = 32;
    /** Bounds the memory of the tables where nearly every plane has rates of its own. */
    private static final int TABLE_ENTRIES = 1 << 20;

    /**
     * The turns that a circular orbit makes k steps into a block. Its position in the equatorial plane is the sum of two
     * vectors, which turn by Ω + u and by Ω − u; its height above that plane goes with sin u.
     */
    static final class Turns {
        static final Turns NONE = new Turns(0, 0, 0);
        final double[] sumCos;
        final double[] sumSin;
        final double[] differenceCos;
        final double[] differenceSin;
        final double[] phaseCos;
        final double[] phaseSin;

        private Turns(double nodeStep, double phaseStep, int steps) {
            sumCos = table(Math::cos, nodeStep + phaseStep, steps);
            sumSin = table(Math::sin, nodeStep + phaseStep, steps);
            differenceCos = table(Math::cos, nodeStep - phaseStep, steps);
            differenceSin = table(Math::sin, nodeStep - phaseStep, steps);
            phaseCos = table(Math::cos, phaseStep, steps);
            phaseSin = table(Math::sin, phaseStep, steps);
        }

        private static double[] table(DoubleUnaryOperator function, double step, int steps) {
            return IntStream.range(0, steps)
                    .mapToDouble(k -> function.applyAsDouble(k * step))
                    .toArray();
        }
    }

    /** One plane, with its satellites in the order of their phases. */
    static final class Ring {
        final Motion motion;
        final int shell;
        final Turns turns;
        final double cosInclination;
        final double sinInclination;
        final int[] satellites;
        final double[] phases;
        final double[] phaseCos;
        final double[] phaseSin;

        private Ring(Motion motion, int shell, Turns turns, List<Integer> members, Constellation constellation) {
            this.motion = motion;
            this.shell = shell;
            this.turns = turns;
            cosInclination = cos(toRadians(motion.orbit().inclinationDeg()));
            sinInclination = sin(toRadians(motion.orbit().inclinationDeg()));
            ToDoubleFunction<Integer> phase = index ->
                    Angles.positive(toRadians(constellation.satellite(index).phaseDeg()));
            satellites = members.stream()
                    .sorted(Comparator.comparingDouble(phase))
                    .mapToInt(Integer::intValue)
                    .toArray();
            phases = Arrays.stream(satellites).mapToDouble(phase::applyAsDouble).toArray();
            phaseCos = Arrays.stream(phases).map(Math::cos).toArray();
            phaseSin = Arrays.stream(phases).map(Math::sin).toArray();
        }
    }

    private record Rates(double node, double phase) {}

    final double stepSeconds;
    final Ring[] rings;
    final Motion.Track[] tracks;
    private final List<Orbit> shells;
    private final int blockSteps;
    private final int stretchSteps;
    private final double driftKm;

    /** @param included the satellites that matter to the run; the others are never reported */
    public Ephemeris(Constellation constellation, IntPredicate included, OrbitModel model, double stepSeconds) {
        this.stepSeconds = stepSeconds;
        shells = constellation.shells();
        blockSteps = (int) max(1, min(BLOCK_S / stepSeconds, min(LONGEST_BLOCK, TABLE_ENTRIES / shells.size())));
        Map<Orbit, Integer> shellNumbers = new HashMap<>();
        shells.forEach(orbit -> shellNumbers.put(orbit, shellNumbers.size()));
        Map<Plane, List<Integer>> members = IntStream.range(0, constellation.size())
                .filter(included)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> constellation.satellite(i).plane(), LinkedHashMap::new, Collectors.toList()));
        Map<Rates, Turns> tables = new HashMap<>();
        List<Ring> all = new ArrayList<>();
        tracks = new Motion.Track[constellation.size()];
        members.forEach((plane, indices) -> {
            Motion motion = model.motionOf(plane);
            indices.forEach(index -> tracks[index] = motion.track(constellation.satellite(index)));
            if (plane.orbit().transmitsAt(plane.orbit().apogeeRadiusKm())) {
                Turns turns = tables.computeIfAbsent(
                        new Rates(motion.nodeRate(), motion.phaseRate()),
                        rates -> new Turns(rates.node * stepSeconds, rates.phase * stepSeconds, blockSteps));
                all.add(new Ring(
                        motion,
                        Objects.requireNonNull(shellNumbers.get(plane.orbit())),
                        turns,
                        indices,
                        constellation));
            }
        });
        rings = all.toArray(Ring[]::new);
        double kmPerStep = 0;
        double halfStretch = LONGEST_STRETCH / 2.0;
        for (Ring ring : rings) {
            Motion motion = ring.motion;
            if (motion.orbit().circular()) {
                double radiusKm = motion.orbit().semiMajorKm();
                double moveKm = radiusKm * (abs(motion.phaseRate()) + abs(motion.nodeRate())) * stepSeconds;
                kmPerStep = max(kmPerStep, moveKm);
                halfStretch = min(halfStretch, DRIFT_PER_HEIGHT * (radiusKm - Earth.RADIUS_KM) / moveKm);
            }
        }
        int half = (int) (halfStretch + 0.5);
        stretchSteps = 2 * half + 1;
        driftKm = half * kmPerStep + 1e-3;
    }

    /** A block is cut into stretches of this many steps, from its start. */
    public int stretchSteps() {
        return stretchSteps;
    }

    /** Within a stretch, a satellite on a circular orbit is never further than this from its place at the middle. */
    public double driftKm() {
        return driftKm;
    }

    /** Earth-fixed, of a satellite that is included. */
    public Vector positionKm(int satellite, long step) {
        return tracks[satellite].positionKm((double) step * stepSeconds);
    }

    public int blockSteps() {
        return blockSteps;
    }

    /** The part of each shell in which an observer at this longitude wants the satellites, in its own frame. */
    public Region region(double lonDeg, Function<Orbit, List<Cap>> caps) {
        return new Region(lonDeg, shells.stream().map(caps).toList(), this);
    }
}
