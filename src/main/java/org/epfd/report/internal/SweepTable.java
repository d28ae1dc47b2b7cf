package org.epfd.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geography.internal.Position;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Geometry;
import org.epfd.results.RunResult;

/** A sweep's grid as a table: a row for each place on the ground, from north to south, and a column for each GSO satellite. */
public final class SweepTable {
    /** The least first, and last where nothing contributed. */
    public static final Comparator<RunResult> BY_HEADROOM =
            Comparator.comparingDouble(run -> Objects.requireNonNullElse(run.headroomDb(), Double.POSITIVE_INFINITY));

    private final List<RunResult> grid;
    private final boolean oneMeridian;

    /** Whether each place has GSO satellites of its own, at the same longitudes from itself. */
    private final boolean relative;

    public SweepTable(List<RunResult> grid) {
        this.grid = grid;
        oneMeridian = distinct(grid, Geometry::lonDeg) == 1;
        relative = distinct(grid, SweepTable::offsetDeg) < distinct(grid, Geometry::gsoLonDeg);
    }

    private static long distinct(List<RunResult> grid, ToDoubleFunction<Geometry> deg) {
        return grid.stream().map(SweepTable::place).mapToDouble(deg).distinct().count();
    }

    private static Geometry place(RunResult run) {
        return Objects.requireNonNull(run.placement()).geometry();
    }

    private static double offsetDeg(Geometry at) {
        return Math.rint(Angles.wrapDeg(at.gsoLonDeg() - at.lonDeg()) * 1e6) / 1e6 + 0.0;
    }

    /** What the rows and columns are, in words. */
    public String axes() {
        return "the " + Places.ground(grid.get(0)) + (oneMeridian ? "'s latitude" : "'s place")
                + " and the GSO longitude" + (relative ? " east of it" : "");
    }

    public List<String> headings() {
        return Stream.concat(
                        oneMeridian ? Stream.of("lat") : Stream.of("lat", "lon"),
                        columns().stream().map(SweepTable::degrees))
                .toList();
    }

    /** A cell is empty where the GSO satellite is not seen. */
    public List<List<Object>> rows(Function<RunResult, Object> cell) {
        Map<Position, Map<Double, RunResult>> rows = new TreeMap<>(
                Comparator.comparingDouble((Position at) -> -at.latDeg()).thenComparingDouble(Position::lonDeg));
        grid.forEach(run -> rows.computeIfAbsent(
                        new Position(place(run).latDeg(), place(run).lonDeg()), none -> new HashMap<>())
                .put(column(place(run)), run));
        List<Double> columns = columns();
        List<List<Object>> table = new ArrayList<>();
        rows.forEach((at, runs) -> table.add(Stream.<Object>concat(
                        oneMeridian
                                ? Stream.of(degrees(at.latDeg()))
                                : Stream.of(Numbers.fixed(at.latDeg(), 2), Numbers.fixed(at.lonDeg(), 2)),
                        columns.stream()
                                .map(deg -> Optional.ofNullable(runs.get(deg))
                                        .map(cell)
                                        .orElse("")))
                .toList()));
        return table;
    }

    private static String degrees(double deg) {
        return Numbers.plain(Math.rint(deg * 1e4) / 1e4);
    }

    private double column(Geometry at) {
        return relative ? offsetDeg(at) : at.gsoLonDeg();
    }

    /** From west to east. */
    private List<Double> columns() {
        double middleDeg = relative ? 0 : place(grid.get(grid.size() / 2)).lonDeg();
        return grid.stream()
                .map(run -> column(place(run)))
                .distinct()
                .sorted(Comparator.comparingDouble(deg -> Angles.wrapDeg(deg - middleDeg)))
                .toList();
    }
}
