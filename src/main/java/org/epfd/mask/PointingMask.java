package org.epfd.mask;

import static java.lang.Math.max;

import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;

/** An earth station's e.i.r.p. by its latitude, where it points, and the longitude on the arc (S.1503-4 C4.3, format A). */
public final class PointingMask extends EirpMask {
    private final ByLatitude<Pointings> tables;

    public PointingMask(int id, double bandwidthKhz, SortedMap<Double, Pointings> byLatitudeDeg) {
        super(id, bandwidthKhz);
        tables = ByLatitude.nearest(byLatitudeDeg);
    }

    public ByLatitude<Pointings> tables() {
        return tables;
    }

    @Override
    public double eirpDb(Sight sight, double offAxisDeg, double deltaLongitudeDeg) {
        return tables.atSine(sight.sinStationLatitude()).eirpDb(sight.bearing(), deltaLongitudeDeg);
    }

    @Override
    public double highestEirpDb(Patch patch, double leastAlphaDeg) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Pointings table : tables.within(patch.stationLatitudeDeg())) {
            highest = max(highest, table.highestDb(patch.bearing(), patch.bearingTurn(), patch.arcPointDeg()));
        }
        return highest;
    }

    @Override
    public double highestEirpDb(Interval latDeg, double leastAlphaDeg) {
        return tables.within(latDeg).stream()
                .mapToDouble(Pointings::highestDb)
                .max()
                .orElseThrow();
    }

    /** Whether it gives the arc on one side of the station only, so that its edge values serve for the whole other side. */
    public boolean oneSided() {
        DoubleSummaryStatistics deg = tables.values().stream()
                .flatMap(table -> table.entries().stream())
                .map(entry -> entry.eirpDb().axis())
                .flatMapToDouble(axis -> DoubleStream.of(axis.point(0), axis.point(axis.size() - 1)))
                .summaryStatistics();
        return deg.getMin() >= 0 || deg.getMax() <= 0;
    }
}
