package org.epfd.publication;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.rint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;
import org.epfd.mask.Pointings;
import org.epfd.mask.Surface;
import org.knowm.xchart.XYChart;

/** A pfd mask as heat maps, and an e.i.r.p. mask as curves. Of many latitude tables it shows a few. */
final class MaskPictures {
    private static final int MOST_CURVES = 4;

    /** A mask says "silent" with about −999 dB, which would flatten the rest of a curve. */
    private static final double DEPTH_DB = 100;

    private MaskPictures() {}

    static List<Picture> of(Mask mask) {
        String bandwidth = " in " + Numbers.plain(mask.bandwidthKhz()) + " kHz";
        if (mask instanceof PfdMask pfd) {
            return heatMaps(pfd, "dB(W/m²)" + bandwidth);
        }
        return List.of(
                mask instanceof OffAxisMask offAxis
                        ? curves(offAxis, "dBW" + bandwidth)
                        : pointings((PointingMask) mask, "dBW" + bandwidth));
    }

    private static List<Picture> heatMaps(PfdMask mask, String unit) {
        Interval filed = mask.filedLatitudesDeg();
        Map<Surface, Double> tables = new LinkedHashMap<>();
        DoubleStream.of(0.5, 0.85, 0.15, 1, 0)
                .map(share -> rint(filed.low() + share * (filed.high() - filed.low())))
                .forEach(latDeg -> tables.putIfAbsent(mask.table(latDeg), latDeg));
        boolean atSatellite = mask.form() == PfdMask.Form.AZIMUTH_ELEVATION;
        String rowTitle = atSatellite
                ? "azimuth at the satellite, degrees"
                : (mask.form() == PfdMask.Form.X ? "X" : "α") + ", degrees";
        Interval quarters = new Interval(-90, 90);
        HeatMap map = new HeatMap(
                rowTitle,
                quarters,
                (atSatellite ? "elevation at the satellite" : "Δ longitude") + ", degrees",
                quarters);
        return tables.entrySet().stream()
                .limit(2)
                .map(table -> map.picture(
                        table.getKey()::highest,
                        "Mask %d, pfd in %s, for a satellite at latitude %s°."
                                .formatted(mask.id(), unit, Numbers.plain(table.getValue()))))
                .toList();
    }

    private static Picture curves(OffAxisMask mask, String unit) {
        Map<Curve, Double> distinct = new LinkedHashMap<>();
        mask.filed().forEach((latDeg, curve) -> distinct.putIfAbsent(curve, latDeg));
        List<Curve> curves = List.copyOf(distinct.keySet());
        int shown = min(MOST_CURVES, curves.size());
        XYChart chart = Charts.chart(440, 280, "angle off the axis, degrees", unit);
        chart.getStyler().setLegendVisible(shown > 1);
        for (int i = 0; i < shown; i++) {
            Curve curve = curves.get(i * (curves.size() - 1) / max(1, shown - 1));
            List<Double> deg = DoubleStream.concat(
                            DoubleStream.of(0, 180),
                            IntStream.range(0, curve.axis().size()).mapToDouble(curve.axis()::point))
                    .sorted()
                    .boxed()
                    .toList();
            Charts.line(
                    chart,
                    "lat. " + Numbers.plain(Objects.requireNonNull(distinct.get(curve))) + "°",
                    deg,
                    deg.stream()
                            .map(angle -> max(curve.at(angle), curve.highest() - DEPTH_DB))
                            .toList(),
                    Charts.colour(i));
        }
        return Charts.picture(
                chart,
                "Mask %d, e.i.r.p.%s."
                        .formatted(
                                mask.id(),
                                curves.size() == 1
                                        ? " at all latitudes"
                                        : ": " + shown + " of its " + curves.size() + " different tables"));
    }

    private static Picture pointings(PointingMask mask, String unit) {
        Pointings table = mask.tables().at(0);
        return new HeatMap(
                        "azimuth of pointing, degrees",
                        new Interval(0, 360),
                        "elevation of pointing, degrees",
                        new Interval(0, 90))
                .picture(
                        (azimuth, elevation) -> table.nearest(Vector.bearing(azimuth.low(), elevation.low()))
                                .mapToDouble(
                                        i -> table.entries().get(i).eirpDb().highest())
                                .max()
                                .orElseThrow(),
                        "Mask %d, the highest e.i.r.p. towards the GSO arc in %s, for a station on the equator."
                                .formatted(mask.id(), unit));
    }
}
