package org.epfd.advice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.mask.Axis;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.PfdMask;
import org.epfd.mask.Surface;

/**
 * The values that a pfd mask files within a range of its latitude tables and of its two angles, the ends included.
 *
 * @param firstTable counted from the south, from 0
 */
public record MaskPart(PfdMask mask, int firstTable, int lastTable, Interval rowsDeg, Interval columnsDeg) {
    private static final Interval ALL = Interval.around(0, Double.POSITIVE_INFINITY);

    /** The filed values that a sight's pfd is interpolated from. */
    static MaskPart seen(PfdMask mask, Sight sight) {
        Axis starts = mask.tables().starts();
        int table = (int) points(starts)
                        .filter(sine -> sine <= sight.sinSatelliteLatitude())
                        .count()
                - 1;
        double b = mask.form().rowAngleDeg(sight);
        double c = mask.form().columnAngleDeg(sight);
        return new MaskPart(mask, table, table, new Interval(b, b), new Interval(c, c)).filed();
    }

    static MaskPart whole(PfdMask mask) {
        return new MaskPart(mask, 0, mask.tables().values().size() - 1, ALL, ALL).filed();
    }

    /** The least that holds both. */
    MaskPart with(MaskPart other) {
        return new MaskPart(
                mask,
                Math.min(firstTable, other.firstTable),
                Math.max(lastTable, other.lastTable),
                rowsDeg.with(other.rowsDeg),
                columnsDeg.with(other.columnsDeg));
    }

    /** With its ranges taken to the filed angles that enclose them. */
    private MaskPart filed() {
        List<Surface> tables = mask.tables().values().subList(firstTable, lastTable + 1);
        Interval rows = tables.stream()
                .map(table -> enclosing(table.axis(), rowsDeg))
                .reduce(Interval::with)
                .orElseThrow();
        Interval columns = tables.stream()
                .flatMap(table -> IntStream.range(0, table.axis().size())
                        .filter(row -> rows.contains(table.axis().point(row)))
                        .mapToObj(row -> enclosing(table.row(row).axis(), columnsDeg)))
                .reduce(Interval::with)
                .orElseThrow();
        return new MaskPart(mask, firstTable, lastTable, rows, columns);
    }

    private static Interval enclosing(Axis axis, Interval range) {
        return new Interval(
                points(axis).filter(deg -> deg <= range.low()).max().orElse(axis.point(0)),
                points(axis).filter(deg -> deg >= range.high()).min().orElse(axis.point(axis.size() - 1)));
    }

    private static DoubleStream points(Axis axis) {
        return IntStream.range(0, axis.size()).mapToDouble(axis::point);
    }

    /** The latitudes that its first and last tables are filed for. */
    public Interval latitudesDeg() {
        List<Double> filed = filedLatitudesDeg(mask);
        return new Interval(filed.get(firstTable), filed.get(lastTable));
    }

    /** A table starts to hold midway from the one before. */
    private static List<Double> filedLatitudesDeg(PfdMask mask) {
        List<Double> filed = new ArrayList<>(List.of(mask.filedLatitudesDeg().low()));
        points(mask.tables().starts())
                .skip(1)
                .forEachOrdered(sine ->
                        filed.add(Math.rint((2 * Math.toDegrees(Math.asin(sine)) - filed.get(filed.size() - 1)) * 1e6)
                                        / 1e6
                                + 0.0));
        return filed;
    }

    /** A mask with the values in any of some parts lowered, each only once. */
    static PfdMask lowered(PfdMask mask, List<MaskPart> parts, double db) {
        List<Double> latitudesDeg = filedLatitudesDeg(mask);
        SortedMap<Double, Surface> tables = new TreeMap<>();
        for (int i = 0; i < latitudesDeg.size(); i++) {
            int table = i;
            List<MaskPart> own = parts.stream()
                    .filter(part -> part.mask.equals(mask) && part.firstTable <= table && table <= part.lastTable)
                    .toList();
            Surface filed = mask.tables().values().get(i);
            tables.put(latitudesDeg.get(i), own.isEmpty() ? filed : lowered(filed, own, db));
        }
        return new PfdMask(
                mask.id(),
                mask.bandwidthKhz(),
                mask.form(),
                mask.filedLatitudesDeg(),
                () -> ByLatitude.nearest(tables));
    }

    private static Surface lowered(Surface table, List<MaskPart> parts, double db) {
        List<Curve> rows = new ArrayList<>();
        for (int i = 0; i < table.axis().size(); i++) {
            double b = table.axis().point(i);
            Curve row = table.row(i);
            IntPredicate falls = column -> parts.stream()
                    .anyMatch(part -> part.rowsDeg.contains(b)
                            && part.columnsDeg.contains(row.axis().point(column)));
            rows.add(new Curve(
                    row.axis(),
                    IntStream.range(0, row.axis().size())
                            .mapToDouble(column -> row.value(column) - (falls.test(column) ? db : 0))
                            .toArray()));
        }
        return new Surface(table.axis(), rows);
    }
}
