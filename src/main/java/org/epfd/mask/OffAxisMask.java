package org.epfd.mask;

import static java.lang.Math.max;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;
import org.jspecify.annotations.Nullable;

/** The e.i.r.p. of an earth station or a satellite, in dBW, by its latitude and off-axis angle (S.1503-3 C4.3, C4.4). */
public final class OffAxisMask extends EirpMask {
    private final SortedMap<Double, Curve> filed;
    private final ByLatitude<Curve> tables;
    private final ByLatitude<Powers> powers;

    /** Made when first needed. Threads may race, but only to write equal, immutable values. */
    private static final class Powers {
        private final Curve curve;
        private @Nullable AngleTable table;

        Powers(Curve curve) {
            this.curve = curve;
        }

        AngleTable table() {
            AngleTable known = table;
            if (known == null) {
                known = new AngleTable(
                        deg -> Decibels.toPower(curve.at(deg)),
                        IntStream.range(0, curve.axis().size())
                                .mapToDouble(curve.axis()::point)
                                .toArray());
                table = known;
            }
            return known;
        }
    }

    public OffAxisMask(int id, double bandwidthKhz, SortedMap<Double, Curve> byLatitudeDeg) {
        super(id, bandwidthKhz);
        filed = new TreeMap<>(byLatitudeDeg);
        tables = ByLatitude.nearest(filed);
        Map<Curve, Powers> distinct = new HashMap<>();
        SortedMap<Double, Powers> byLatitude = new TreeMap<>();
        filed.forEach((latDeg, curve) -> byLatitude.put(latDeg, distinct.computeIfAbsent(curve, Powers::new)));
        powers = ByLatitude.nearest(byLatitude);
    }

    /** By the latitudes that they were filed for. */
    public SortedMap<Double, Curve> filed() {
        return Collections.unmodifiableSortedMap(filed);
    }

    public ByLatitude<Curve> tables() {
        return tables;
    }

    /** The table for a latitude, in W. */
    public AngleTable powers(double sinLatitude) {
        return powers.atSine(sinLatitude).table();
    }

    @Override
    public double eirpDb(Sight sight, double offAxisDeg, double deltaLongitudeDeg) {
        return tables.atSine(sight.sinStationLatitude()).at(offAxisDeg);
    }

    @Override
    public double highestEirpDb(Patch patch, double leastAlphaDeg) {
        return highestEirpDb(
                patch.stationLatitudeDeg(),
                max(leastAlphaDeg, patch.arcAngleDeg(ArcAngle.ALPHA).magnitude().low()));
    }

    @Override
    public double highestEirpDb(Interval latDeg, double leastAlphaDeg) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Curve table : tables.within(latDeg)) {
            highest = max(highest, table.highest(new Interval(leastAlphaDeg, 180)));
        }
        return highest;
    }

    /** Where the mask first rises with the angle. B5.3 forbids that, but the Bureau's own examples do it. */
    public Optional<String> firstRise() {
        for (Map.Entry<Double, Curve> table : filed.entrySet()) {
            Curve curve = table.getValue();
            for (int i = 1; i < curve.axis().size(); i++) {
                if (curve.value(i) > curve.value(i - 1)) {
                    return Optional.of("at latitude %s the e.i.r.p. rises from %s to %s dBW between %s and %s degrees"
                            .formatted(
                                    Numbers.plain(table.getKey()),
                                    Numbers.plain(curve.value(i - 1)),
                                    Numbers.plain(curve.value(i)),
                                    Numbers.plain(curve.axis().point(i - 1)),
                                    Numbers.plain(curve.axis().point(i))));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Twice the least angle at which a table is 3 dB under the highest value that it has had up to there; empty if none
     * falls that far. Where a table rises, that is no wider than the width under its value on the axis, or under its peak.
     */
    public OptionalDouble beamwidthDeg() {
        return filed.values().stream()
                .flatMapToDouble(OffAxisMask::halfPowerDeg)
                .map(deg -> 2 * deg)
                .min();
    }

    private static DoubleStream halfPowerDeg(Curve curve) {
        Axis angles = curve.axis();
        double level = curve.value(0) - 3;
        for (int i = 1; i < angles.size(); i++) {
            if (curve.value(i) <= level && curve.value(i) < curve.value(i - 1)) {
                double fraction = (curve.value(i - 1) - level) / (curve.value(i - 1) - curve.value(i));
                return DoubleStream.of(angles.point(i - 1) + fraction * (angles.point(i) - angles.point(i - 1)));
            }
            level = max(level, curve.value(i) - 3);
        }
        return DoubleStream.empty();
    }
}
