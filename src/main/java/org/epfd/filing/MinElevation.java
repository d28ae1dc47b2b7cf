package org.epfd.filing;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.mask.Curve;
import org.jspecify.annotations.Nullable;

/** MIN_ELEV at one latitude: the least elevation at which a satellite may serve, by azimuth (S.1503-3 B3.3). */
public final class MinElevation {
    private static final double TOLERANCE_DEG = 1e-9;

    private static final int SECTORS_PER_QUADRANT = 64;

    private final Curve byAzimuth;
    private final double sinLowest;
    private final double sinHighest;

    /** For each sector of azimuths, the sines of the lowest and highest values in it. Only between them are angles needed. */
    private final double[] sectorSines;

    /** Azimuths that the table does not cover are reached round through 360°. */
    public MinElevation(SortedMap<Double, Double> degByAzimuth) {
        SortedMap<Double, Double> wrapped = new TreeMap<>(degByAzimuth);
        degByAzimuth.forEach((azimuth, deg) -> {
            if (azimuth - 360 < degByAzimuth.firstKey()) {
                wrapped.put(azimuth - 360, deg);
            }
            if (azimuth + 360 > degByAzimuth.lastKey()) {
                wrapped.put(azimuth + 360, deg);
            }
        });
        byAzimuth = Curve.of(wrapped);
        sinLowest = sin(toRadians(byAzimuth.lowest() - TOLERANCE_DEG));
        sinHighest = sin(toRadians(byAzimuth.highest() - TOLERANCE_DEG));
        sectorSines = IntStream.rangeClosed(0, byAzimuth.flat() ? -1 : 4 * SECTORS_PER_QUADRANT)
                .mapToObj(sector -> new Interval(edgeDeg(sector) - 1e-6, edgeDeg(sector + 1) + 1e-6))
                .flatMapToDouble(sector ->
                        DoubleStream.of(byAzimuth.lowest(sector) - 1e-6, min(90, byAzimuth.highest(sector) + 1e-6)))
                .map(deg -> sin(toRadians(deg)))
                .toArray();
    }

    private static double edgeDeg(int sector) {
        return Sight.azimuthOfKeyDeg(min(4, (double) sector / SECTORS_PER_QUADRANT));
    }

    public static MinElevation constant(double deg) {
        return new MinElevation(new TreeMap<>(Map.of(0.0, deg)));
    }

    public Curve byAzimuth() {
        return byAzimuth;
    }

    public double lowestDeg() {
        return byAzimuth.lowest();
    }

    public double atDeg(double azimuthDeg) {
        return byAzimuth.at(azimuthDeg);
    }

    public boolean allows(Sight sight) {
        double sine = sight.sinElevation();
        if (sine >= sinHighest || sine < sinLowest) {
            return sine >= sinHighest;
        }
        int sector = 2 * (int) (sight.azimuthKey() * SECTORS_PER_QUADRANT);
        return sine >= sectorSines[sector + 1]
                || (sine >= sectorSines[sector] && sight.elevationDeg() >= atDeg(sight.azimuthDeg()) - TOLERANCE_DEG);
    }

    /** Whether east and west are alike. */
    public boolean symmetric() {
        return IntStream.range(0, byAzimuth.axis().size())
                .mapToDouble(byAzimuth.axis()::point)
                .filter(azimuth -> azimuth >= 0 && azimuth <= 360)
                .allMatch(azimuth -> abs(atDeg(azimuth) - atDeg(360 - azimuth)) < TOLERANCE_DEG);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MinElevation elevation && byAzimuth.equals(elevation.byAzimuth);
    }

    @Override
    public int hashCode() {
        return byAzimuth.hashCode();
    }
}
