package org.epfd.examination.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.examination.Grid;
import org.epfd.geography.internal.Territory;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.limits.Direction;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.jspecify.annotations.Nullable;

/** Where a sweep may put its earth station or beam centre and its GSO satellite: its first places, and the moves between them. */
public final class SweepArea {
    /** The coordinates of a place. */
    enum Axis {
        LATITUDE,
        LONGITUDE,
        GSO
    }

    /** No station further from the equator sees the GSO arc. */
    private static final double HIGHEST_LATITUDE_DEG = 81.29;

    /** A station keeps this far inside a border, where there is room. */
    private static final double INSET_DEG = 0.001;

    private static final int FEWEST_PARALLELS = 5;
    private static final double WIDEST_SPACING_DEG = 10;

    /** Along a shorter parallel, one station stands for all. */
    private static final double NARROW_DEG = 0.5;

    private final Grid grid;
    private final SweepPlan plan;
    private final @Nullable Territory territory;
    private final List<Interval> beltsDeg;
    private final List<Double> latitudesDeg;

    /**
     * @param grid within a territory its meridian is not used, and GSO longitudes that the user did not give are east of each station
     * @throws BadInputException if it has no place
     */
    public SweepArea(Grid grid, SweepPlan plan, @Nullable Territory territory) {
        this.grid = grid;
        this.plan = plan;
        this.territory = territory;
        Interval allowed = plan.anyLatitude() ? Interval.around(0, HIGHEST_LATITUDE_DEG) : span(grid.latitudesDeg());
        beltsDeg = territory == null
                ? List.of(allowed)
                : inset(territory.latitudesDeg()).stream()
                        .filter(belt -> belt.low() <= allowed.high() && belt.high() >= allowed.low())
                        .map(belt -> new Interval(
                                Math.max(belt.low(), allowed.low()), Math.min(belt.high(), allowed.high())))
                        .toList();
        latitudesDeg = territory != null && plan.anyLatitude()
                ? spread(
                        beltsDeg,
                        Math.max(FEWEST_PARALLELS, 1 + (int) Math.ceil(length(beltsDeg) / WIDEST_SPACING_DEG)))
                : grid.latitudesDeg();
        if (territory != null && places(true).isEmpty()) {
            throw new BadInputException(
                    plan.territory() + ": no place of the sweep lies within the territory and sees its GSO satellite"
                            + (plan.anyLatitude() && plan.anyGso() ? "" : "; check --lat and --gso-lon"));
        }
    }

    public Optional<Territory> territory() {
        return Optional.ofNullable(territory);
    }

    boolean refined() {
        return plan.refine();
    }

    /** The places of the grid. */
    public List<Geometry> places(Run run) {
        return territory == null ? grid.geometries() : places(longitudeMatters(run));
    }

    /** Drifting tracks cover all longitudes alike, so that only the station's longitude from the GSO satellite tells. */
    private boolean longitudeMatters(Run run) {
        return !plan.anyGso() || tiedToLongitude(run).isPresent();
    }

    /** Why one longitude is not like another in this run, if so. */
    private static Optional<String> tiedToLongitude(Run run) {
        if (run.emitters() instanceof Emitters.SpecificStations) {
            return Optional.of("The uplink's earth stations are at filed places");
        }
        return run.constellation().repeating() ? Optional.of("The ground tracks repeat") : Optional.empty();
    }

    private List<Geometry> places(boolean across) {
        List<Geometry> places = new ArrayList<>();
        for (double latDeg : latitudesDeg) {
            List<Interval> parallel = parallel(latDeg);
            for (double lonDeg : spread(parallel, across && length(parallel) > NARROW_DEG ? 3 : 1)) {
                grid.gsoLongitudesDeg()
                        .forEach(deg ->
                                places.add(place(latDeg, lonDeg, plan.anyGso() ? lonDeg + deg - grid.lonDeg() : deg)));
            }
        }
        return places.stream()
                .filter(place -> place.gsoElevationDeg() >= 0)
                .distinct()
                .toList();
    }

    /** Half the spacing of the grid; zero along an axis on which the places stay where they are. */
    double firstStepDeg(Run run, Axis axis) {
        return switch (axis) {
            case LATITUDE -> latitudesDeg.size() < 2 ? 0 : length(beltsDeg) / (latitudesDeg.size() - 1) / 2;
            case LONGITUDE ->
                territory == null || !longitudeMatters(run)
                        ? 0
                        : latitudesDeg.stream()
                                        .mapToDouble(deg -> length(parallel(deg)))
                                        .max()
                                        .orElse(0)
                                / 4;
            case GSO ->
                length(List.of(span(grid.gsoLongitudesDeg())))
                        / Math.max(1, grid.gsoLongitudesDeg().size() - 1)
                        / 2;
        };
    }

    /** The place of the area that is nearest to some degrees along an axis; empty if that is no other, or sees no GSO satellite. */
    Optional<Geometry> moved(Geometry from, Axis axis, double deg) {
        double latDeg = axis == Axis.LATITUDE ? nearest(beltsDeg, from.latDeg() + deg) : from.latDeg();
        double lonDeg = territory == null || axis == Axis.GSO
                ? from.lonDeg()
                : nearest(parallel(latDeg), Angles.wrapDeg(from.lonDeg() + (axis == Axis.LONGITUDE ? deg : 0)));
        double gsoLonDeg = from.gsoLonDeg() + (axis == Axis.GSO ? deg : 0);
        Interval allowed = span(grid.gsoLongitudesDeg());
        return Optional.of(place(
                        latDeg,
                        lonDeg,
                        plan.anyGso() ? gsoLonDeg + lonDeg - from.lonDeg() : nearest(List.of(allowed), gsoLonDeg)))
                .filter(to -> !to.equals(from) && to.gsoElevationDeg() >= 0);
    }

    /** What a reader must know to rely on the sweep of these runs. */
    public List<String> assumptions(List<Run> runs) {
        if (runs.isEmpty()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        notes.add(
                "The sweep samples places, so a peak narrower than its grid can be missed. It lets the GSO satellite stand as low as the horizon, which the method's search does not.");
        if (territory != null) {
            notes.add("The swept earth stations and beam centres lie within " + plan.territory()
                    + "; the method's worst case need not, and it counts in the verdict too.");
            if (!runs.stream().allMatch(this::longitudeMatters)) {
                notes.add(
                        "Where the ground tracks drift, all longitudes are taken to be alike, and one place stands for its parallel.");
            }
        } else {
            runs.stream()
                    .flatMap(run -> tiedToLongitude(run).stream())
                    .distinct()
                    .forEach(cause -> notes.add(cause + ", so other longitudes than the sweep's "
                            + Numbers.plain(grid.lonDeg()) + " degrees may be worse."));
        }
        if (runs.stream().anyMatch(run -> run.direction() == Direction.UP)) {
            notes.add(
                    "On the uplink a place is the centre of the GSO beam, and the non-GSO stations transmit wherever the beam reaches.");
        }
        return notes;
    }

    private List<Interval> parallel(double latDeg) {
        return inset(Objects.requireNonNull(territory).longitudesDeg(latDeg));
    }

    /** Rounded, so that a place is known again by whichever way it is reached. */
    private static Geometry place(double latDeg, double lonDeg, double gsoLonDeg) {
        return new Geometry(rounded(latDeg), rounded(Angles.wrapDeg(lonDeg)), rounded(Angles.wrapDeg(gsoLonDeg)));
    }

    private static double rounded(double deg) {
        return Math.rint(deg * 1e9) / 1e9 + 0.0;
    }

    private static List<Interval> inset(List<Interval> stretches) {
        return stretches.stream()
                .map(each -> {
                    double deg = Math.min(INSET_DEG, (each.high() - each.low()) / 4);
                    return new Interval(each.low() + deg, each.high() - deg);
                })
                .toList();
    }

    private static Interval span(List<Double> deg) {
        return new Interval(Collections.min(deg), Collections.max(deg));
    }

    private static double length(List<Interval> stretches) {
        return stretches.stream().mapToDouble(each -> each.high() - each.low()).sum();
    }

    /** Evenly from end to end, skipping the gaps. A single one is in the middle. */
    private static List<Double> spread(List<Interval> stretches, int count) {
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < count && !stretches.isEmpty(); i++) {
            double along = length(stretches) * (count == 1 ? 0.5 : (double) i / (count - 1));
            int in = 0;
            for (; in + 1 < stretches.size() && along > length(stretches.subList(in, in + 1)); in++) {
                along -= length(stretches.subList(in, in + 1));
            }
            points.add(Math.min(stretches.get(in).high(), stretches.get(in).low() + along));
        }
        return points;
    }

    /** Round the circle, so that it serves for longitudes too. */
    private static double nearest(List<Interval> stretches, double deg) {
        return stretches.stream()
                .flatMap(each -> Stream.of(deg, deg - 360, deg + 360)
                        .map(turned -> Math.max(each.low(), Math.min(each.high(), turned))))
                .min(Comparator.comparingDouble(point -> Math.abs(Angles.wrapDeg(point - deg))))
                .orElseThrow();
    }
}
