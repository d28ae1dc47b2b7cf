package org.epfd.examination.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Run;

/**
 * A compass search for the least headroom, from the worst places of a grid. Each round tries a step either way along
 * each axis. It moves to the worst of those if that is worse, and otherwise halves its steps. An axis rests when its two
 * neighbours show that nothing between them can be more than 0.1 dB worse than the worst found, if the headroom is convex there.
 */
final class Descent {
    private static final int STARTS = 3;

    /** After so many rounds the search goes on from the worst place alone. */
    private static final int SHARED_ROUNDS = 3;

    /** One bin, and a little for rounding. */
    private static final double SETTLED_DB = 0.1 + 1e-6;

    /** A difference that is left over less than this is a jump, as at the edge of a mask's table, or the grain of the time steps. */
    private static final double FINEST_STEP_DEG = 0.1;

    private final SweepArea area;

    /** At each place that is known; infinite where nothing contributed. */
    private final Map<Geometry, Double> headroomsDb;

    private final List<Walk> walks;
    private int rounds;

    /** @param grid the headroom at each of its places, in their order */
    Descent(SweepArea area, Run run, Map<Geometry, Double> grid) {
        this.area = area;
        headroomsDb = new LinkedHashMap<>(grid);
        walks = grid.entrySet().stream()
                .filter(place -> Double.isFinite(place.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(STARTS)
                .map(place -> new Walk(place.getKey(), run))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The places that this round needs, and which are not yet known. */
    List<Geometry> wanted() {
        return walks.stream()
                .flatMap(walk -> walk.open.stream().flatMap(axis -> walk.neighbours(axis).stream()))
                .distinct()
                .filter(place -> !headroomsDb.containsKey(place))
                .toList();
    }

    /** Ends the round with the headroom at each place that was wanted. */
    void advance(Map<Geometry, Double> found) {
        headroomsDb.putAll(found);
        double leastDb = Collections.min(headroomsDb.values());
        walks.forEach(walk -> walk.advance(leastDb));
        Set<Geometry> taken = new HashSet<>();
        walks.removeIf(walk -> !taken.add(walk.centre));
        if (++rounds == SHARED_ROUNDS) {
            walks.sort(Comparator.comparingDouble(walk -> headroomDb(walk.centre)));
            walks.subList(1, walks.size()).clear();
        }
    }

    boolean ended() {
        return walks.stream().allMatch(walk -> walk.open.isEmpty());
    }

    /** Why the least headroom is not known to 0.1 dB, if it is not. */
    Optional<String> doubt() {
        if (!ended()) {
            return Optional.of(
                    "the refinement was stopped before the headroom had settled, so a worse place may be near");
        }
        return walks.stream()
                .min(Comparator.comparingDouble(walk -> headroomDb(walk.centre)))
                .filter(walk -> walk.jumps)
                .map(walk -> "the headroom jumps by more than 0.1 dB within " + Numbers.plain(2 * FINEST_STEP_DEG)
                        + " degrees of the worst place found; the refinement ended there, with no neighbour worse");
    }

    private double headroomDb(Geometry place) {
        return Objects.requireNonNull(headroomsDb.get(place));
    }

    private final class Walk {
        private final Map<SweepArea.Axis, Double> stepsDeg = new EnumMap<>(SweepArea.Axis.class);
        private final Set<SweepArea.Axis> open = EnumSet.allOf(SweepArea.Axis.class);
        private Geometry centre;
        private boolean jumps;

        Walk(Geometry start, Run run) {
            centre = start;
            open.forEach(axis -> stepsDeg.put(axis, area.firstStepDeg(run, axis)));
        }

        double stepDeg(SweepArea.Axis axis) {
            return Objects.requireNonNull(stepsDeg.get(axis));
        }

        List<Geometry> neighbours(SweepArea.Axis axis) {
            double deg = stepDeg(axis);
            return deg == 0
                    ? List.of()
                    : Stream.of(-deg, deg)
                            .flatMap(step -> area.moved(centre, axis, step).stream())
                            .toList();
        }

        void advance(double leastDb) {
            double hereDb = headroomDb(centre);
            Geometry worst = centre;
            for (SweepArea.Axis axis : List.copyOf(open)) {
                List<Geometry> near = neighbours(axis);
                for (Geometry place : near) {
                    worst = headroomDb(place) < headroomDb(worst) ? place : worst;
                }
                if (near.stream().noneMatch(place -> headroomDb(place) < hereDb)) {
                    narrow(axis, near, hereDb - leastDb);
                }
            }
            if (!worst.equals(centre)) {
                centre = worst;
                jumps = false;
                open.addAll(List.of(SweepArea.Axis.values()));
            }
        }

        /** @param behindDb how much more headroom the centre has than the worst place found */
        private void narrow(SweepArea.Axis axis, List<Geometry> near, double behindDb) {
            double riseDb = near.stream()
                    .mapToDouble(place -> headroomDb(place) - headroomDb(centre))
                    .max()
                    .orElse(0);
            boolean settled = riseDb - behindDb <= SETTLED_DB;
            // With one neighbour, the other side ends at a border or the horizon, and a shorter step may still reach
            // into it.
            boolean blind = near.size() < 2 && behindDb <= SETTLED_DB && reachable(axis) > near.size();
            if (settled && !blind) {
                open.remove(axis);
            } else if (stepDeg(axis) / 2 < FINEST_STEP_DEG) {
                open.remove(axis);
                jumps |= !settled;
            } else {
                stepsDeg.put(axis, stepDeg(axis) / 2);
            }
        }

        private long reachable(SweepArea.Axis axis) {
            return stepDeg(axis) == 0
                    ? 0
                    : Stream.of(-FINEST_STEP_DEG, FINEST_STEP_DEG)
                            .filter(step -> area.moved(centre, axis, step).isPresent())
                            .count();
        }
    }
}
