package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Region;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring uplink stations with the same masks, which look for their satellites together: in one of a series of ever
 * wider cones about the directions to the GSO satellite, or last in the whole sky.
 */
public final class StationGroup {
    private static final double[] HALF_ANGLES_DEG = {6, 9, 12, 15, 18, 20, 22, 24, 26, 28, 31, 34, 37, 41, 45, 50, 56};
    private static final double[] COSINES =
            Arrays.stream(HALF_ANGLES_DEG).map(deg -> cos(toRadians(deg))).toArray();
    public static final int WHOLE_SKY = HALF_ANGLES_DEG.length;

    /** A wider group shares the finding of satellites among more stations, but each must try more that it cannot see. */
    static final double WIDEST_PER_HEIGHT = 0.7;

    private static final double NARROW_PER_HEIGHT = 0.25;
    private static final int FEW_STATIONS = 6;
    public static final int MOST_STATIONS = 24;

    /** The share of the stations' steps at which a cone may hold too few satellites, so that the whole sky is searched. */
    private static final double SHORT_SHARE = 0.005;

    public final List<UplinkStation> terminals;
    final Vector centreKm;

    private final Ephemeris ephemeris;

    /** Filled on demand. Threads may race, but only to write equal, immutable values. */
    private final @Nullable Region[] regions = new Region[WHOLE_SKY + 1];

    /** The cone to try first. It changes the work, never the choice, so threads may race. */
    private int cone = WHOLE_SKY;

    private StationGroup(List<UplinkStation> terminals, Ephemeris ephemeris) {
        this.terminals = terminals;
        this.ephemeris = ephemeris;
        centreKm = mean(terminals.stream().map(terminal -> terminal.stationKm)).times(Earth.RADIUS_KM);
    }

    /** @param heightKm the lowest of any satellite */
    public static List<StationGroup> of(List<UplinkStation> terminals, Ephemeris ephemeris, double heightKm) {
        List<StationGroup> groups = new ArrayList<>();
        terminals.stream()
                .collect(Collectors.groupingBy(
                        terminal -> terminal.station.masks(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> new StationGroup(alike, ephemeris).split(heightKm, groups));
        return groups;
    }

    private void split(double heightKm, List<StationGroup> groups) {
        double radiusKm = terminals.stream()
                .mapToDouble(terminal -> terminal.stationKm.minus(centreKm).length())
                .max()
                .orElseThrow();
        int size = terminals.size();
        if (size == 1
                || (size <= MOST_STATIONS
                        && radiusKm <= heightKm * (size <= FEW_STATIONS ? WIDEST_PER_HEIGHT : NARROW_PER_HEIGHT))) {
            groups.add(this);
            return;
        }
        Vector east = Vector.spherical(1, 0, centreKm.lonDeg() + 90);
        ToDoubleFunction<UplinkStation> northing = terminal -> toRadians(terminal.station.latDeg()) * Earth.RADIUS_KM;
        ToDoubleFunction<UplinkStation> easting = terminal -> terminal.stationKm.dot(east);
        boolean tall = spread(northing) > spread(easting);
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
        new StationGroup(sorted.subList(0, cut), ephemeris).split(heightKm, groups);
        new StationGroup(sorted.subList(cut, size), ephemeris).split(heightKm, groups);
    }

    private double spread(ToDoubleFunction<UplinkStation> coordinate) {
        DoubleSummaryStatistics km = terminals.stream().mapToDouble(coordinate).summaryStatistics();
        return km.getMax() - km.getMin();
    }

    private static Vector mean(Stream<Vector> vectors) {
        Vector sum = vectors.reduce(Vector::plus).orElseThrow();
        return sum.length() > 0 ? sum.unit() : Vector.NORTH;
    }

    public static double edgeCosine(int cone) {
        return cone == WHOLE_SKY ? Double.NEGATIVE_INFINITY : COSINES[cone];
    }

    public int cone() {
        return cone;
    }

    /**
     * Chooses the cone for the next block.
     *
     * @param needed the cosines of the widest angles that a sample of the stations' steps had to go to, in any order
     */
    public void learn(int tried, float[] needed, int count) {
        int[] beyond = new int[WHOLE_SKY + 1];
        for (int i = 0; i < count; i++) {
            int enough = WHOLE_SKY;
            while (enough > 0 && needed[i] >= COSINES[enough - 1]) {
                enough--;
            }
            beyond[enough]++;
        }
        int next = WHOLE_SKY;
        for (int missed = beyond[next]; next > 0 && missed <= SHORT_SHARE * count; missed += beyond[next]) {
            next--;
        }
        // One block is a small sample, and too narrow a cone costs more than too wide a one.
        cone = next > tried ? min(next, tried + 2) : next < tried - 1 ? (next + tried) / 2 : tried;
    }

    /** Holds every satellite that is high enough and in the cone of any of the stations. Its frame is Earth-fixed. */
    public Region region(int cone) {
        Region region = regions[cone];
        if (region == null) {
            double angleDeg = cone == WHOLE_SKY ? 180 : HALF_ANGLES_DEG[cone];
            region = ephemeris.region(0, orbit -> {
                List<Cap> caps = terminals.stream()
                        .map(terminal -> Cap.around(
                                terminal.stationKm,
                                terminal.row.minElevation().lowestDeg(),
                                terminal.towardsGso,
                                angleDeg,
                                orbit))
                        .toList();
                Vector centre = mean(caps.stream().map(Cap::centre));
                return List.of(new Cap(
                        centre,
                        caps.stream()
                                .mapToDouble(cap -> cap.centre().angleTo(centre) + cap.radius())
                                .max()
                                .orElseThrow()));
            });
            regions[cone] = region;
        }
        return region;
    }
}
