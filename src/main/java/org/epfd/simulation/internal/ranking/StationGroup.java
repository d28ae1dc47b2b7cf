package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.simulation.internal.simd.OffAxisLoops;
import org.jspecify.annotations.Nullable;

/** Neighbouring uplink stations with the same mask, which look for their satellites together. */
public final class StationGroup {
    /** A wider group shares the finding of satellites among more stations, but each must try more that it cannot see. */
    private static final double WIDEST_PER_HEIGHT = 0.7;

    private static final double NARROW_PER_HEIGHT = 0.25;
    private static final int FEW_STATIONS = 6;
    private static final int MOST_STATIONS = 24;

    /** Only the first cone is ranked for all steps; the others are searched one step at a time. */
    private static final double[] SHARES = {0.998, 0.9998, 1};

    /** A station as {@link OffAxisLoops} takes it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Member(UplinkStation terminal, OffAxisLoops.Station[] byZone, float[] powers, float weight, int places) {}

    final List<UplinkStation> terminals;
    final Vector centreKm;

    /** In the order of the stations. */
    final Member[] members;

    /** In W/m²: what a weighted power of 1 stands for. */
    final double unit;

    final int mostPlaces;

    /** Earth-fixed, as are those of the whole sky. */
    final @Nullable Cones cones;

    private final Fleet fleet;
    private volatile ConeWindow @Nullable [] wholeSky;

    private StationGroup(List<UplinkStation> terminals, Fleet fleet, long steps) {
        this.terminals = terminals;
        this.fleet = fleet;
        centreKm = centreKm(terminals);
        cones = terminals.get(0).row.crowded() ? new Cones(this::windows, terminals.size(), steps, SHARES) : null;
        mostPlaces = terminals.stream()
                .mapToInt(terminal -> terminal.row.coFrequency)
                .max()
                .orElseThrow();
        unit = terminals.stream().mapToDouble(StationGroup::unit).reduce(Double.MIN_NORMAL, Math::max);
        members = terminals.stream()
                .map(terminal -> new Member(
                        terminal,
                        OffAxisRanking.stations(terminal, centreKm),
                        table(terminal).cells,
                        (float) (unit(terminal) / unit),
                        terminal.row.coFrequency))
                .toArray(Member[]::new);
    }

    private static EirpTable table(UplinkStation terminal) {
        return terminal.row.fleet.roughPowers(
                Objects.requireNonNull(terminal.onlyPowers).eirpDb());
    }

    private static double unit(UplinkStation terminal) {
        return Objects.requireNonNull(terminal.onlyPowers).scale() * table(terminal).unit;
    }

    /** Whether a station can be in one: {@link OffAxisRanking} needs circular orbits, short steps, and plain skies. */
    public static boolean admits(UplinkStation terminal) {
        return terminal.onlyPowers != null
                && terminal.order.byAngle()
                && terminal.row.seldomInDoubt()
                && terminal.row.fleet.kinds.stream().allMatch(kind -> kind.orbit.circular() && kind.arcSteps > 0);
    }

    public static List<StationGroup> of(List<UplinkStation> terminals, Fleet fleet, long steps) {
        List<List<UplinkStation>> groups = new ArrayList<>();
        terminals.stream()
                .collect(Collectors.groupingBy(
                        terminal -> terminal.station.masks(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> split(alike, fleet.heightKm, groups));
        return groups.stream()
                .map(group -> new StationGroup(group, fleet, steps))
                .toList();
    }

    private static void split(List<UplinkStation> terminals, double heightKm, List<List<UplinkStation>> groups) {
        Vector centreKm = centreKm(terminals);
        double radiusKm = terminals.stream()
                .mapToDouble(terminal -> terminal.stationKm.minus(centreKm).length())
                .max()
                .orElseThrow();
        int size = terminals.size();
        if (size == 1
                || (size <= MOST_STATIONS
                        && radiusKm <= heightKm * (size <= FEW_STATIONS ? WIDEST_PER_HEIGHT : NARROW_PER_HEIGHT))) {
            groups.add(terminals);
            return;
        }
        Vector east = Vector.spherical(1, 0, centreKm.lonDeg() + 90);
        ToDoubleFunction<UplinkStation> northing = terminal -> toRadians(terminal.station.latDeg()) * Earth.RADIUS_KM;
        ToDoubleFunction<UplinkStation> easting = terminal -> terminal.stationKm.dot(east);
        boolean tall = spread(terminals, northing) > spread(terminals, easting);
        List<UplinkStation> sorted = terminals.stream()
                .sorted(Comparator.comparingDouble(tall ? northing : easting).thenComparingDouble(easting))
                .toList();
        // Between two rows of a grid, where that is near the middle.
        int cut = IntStream.range(max(1, size / 4), size - size / 4)
                .filter(i -> tall
                        && sorted.get(i - 1).station.latDeg()
                                != sorted.get(i).station.latDeg())
                .boxed()
                .min(Comparator.comparingInt(i -> abs(2 * i - size)))
                .orElse(size / 2);
        split(sorted.subList(0, cut), heightKm, groups);
        split(sorted.subList(cut, size), heightKm, groups);
    }

    private static double spread(List<UplinkStation> terminals, ToDoubleFunction<UplinkStation> coordinate) {
        DoubleSummaryStatistics km = terminals.stream().mapToDouble(coordinate).summaryStatistics();
        return km.getMax() - km.getMin();
    }

    private static Vector centreKm(List<UplinkStation> terminals) {
        Vector sum = terminals.stream()
                .map(terminal -> terminal.stationKm)
                .reduce(Vector::plus)
                .orElseThrow();
        return (sum.length() > 0 ? sum.unit() : Vector.NORTH).times(Earth.RADIUS_KM);
    }

    ConeWindow[] wholeSky() {
        ConeWindow[] windows = wholeSky;
        if (windows == null) {
            windows = windows(PI);
            wholeSky = windows;
        }
        return windows;
    }

    private ConeWindow[] windows(double halfAngle) {
        return ConeWindow.of(
                terminals.stream()
                        .map(terminal -> terminal.row.cone(terminal.stationKm, terminal.towardsGso, halfAngle))
                        .toList(),
                fleet.kinds,
                terminals.size());
    }
}
