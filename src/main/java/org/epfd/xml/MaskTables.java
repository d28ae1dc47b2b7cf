package org.epfd.xml;

import jakarta.xml.bind.JAXBException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.epfd.Numbers;
import org.epfd.geometry.Interval;
import org.epfd.mask.Axis;
import org.epfd.mask.Curve;
import org.epfd.mask.Pointings;
import org.epfd.mask.Surface;
import org.jspecify.annotations.Nullable;

/** Reads the latitude tables of a pfd or e.i.r.p. mask (S.1503-3 C4), binding one at a time. */
final class MaskTables {
    private static final double LOWEST_DB = -10_000;
    private static final double HIGHEST_DB = 999;
    private static final long MOST_VALUES = 20_000_000;

    private final XmlCursor xml;
    private final boolean keep;
    /** Real masks repeat axes and whole tables, which are then held once. */
    private final Map<Axis, Axis> axes = new HashMap<>();

    private final Map<Surface, Surface> surfaces = new HashMap<>();
    private final SortedMap<Double, Integer> latitudes = new TreeMap<>();
    private long values;

    /** @param keep false to check the tables only, in next to no memory */
    MaskTables(XmlCursor xml, boolean keep) {
        this.xml = xml;
        this.keep = keep;
    }

    SortedMap<Double, Surface> pfd() throws XMLStreamException, JAXBException {
        SortedMap<Double, Surface> tables = new TreeMap<>();
        while (nextTable()) {
            Elements.PfdTable table = xml.bind(Elements.PfdTable.class);
            xml.checking(() -> add(table, tables));
        }
        return tables;
    }

    private void add(Elements.PfdTable table, SortedMap<Double, Surface> tables) {
        double latDeg = latitude(table.line, table.a, table.rows);
        SortedMap<Double, Curve> rows = new TreeMap<>();
        for (Elements.PfdRow row : table.rows) {
            xml.checking(() -> xml.put(
                    rows,
                    row.line,
                    "by_b",
                    xml.number(row.line, "by_b/@b", row.b, -360, 360),
                    curve(row.line, "pfd", row.values, value -> value.c)));
        }
        if (keep) {
            tables.put(
                    latDeg,
                    surfaces.computeIfAbsent(
                            new Surface(axis(rows.keySet()), List.copyOf(rows.values())), same -> same));
        } else {
            axes.clear();
        }
    }

    SortedMap<Double, Curve> eirp() throws XMLStreamException, JAXBException {
        SortedMap<Double, Curve> tables = new TreeMap<>();
        while (nextTable()) {
            Elements.EirpTable table = xml.bind(Elements.EirpTable.class);
            xml.checking(() -> tables.put(
                    latitude(table.line, table.a, table.values),
                    curve(
                            table.line,
                            "eirp",
                            table.values,
                            value -> xml.either(value.line, "the angle of eirp", value.d, value.b))));
        }
        return tables;
    }

    SortedMap<Double, Pointings> pointings() throws XMLStreamException, JAXBException {
        SortedMap<Double, Pointings> tables = new TreeMap<>();
        while (nextTable()) {
            Elements.PointingTable table = xml.bind(Elements.PointingTable.class);
            xml.checking(() -> {
                double latDeg = latitude(table.line, table.a, table.azimuths);
                List<Pointings.Entry> entries = entries(table);
                if (keep) {
                    tables.put(latDeg, new Pointings(entries));
                }
            });
        }
        return tables;
    }

    private List<Pointings.Entry> entries(Elements.PointingTable table) {
        List<Pointings.Entry> entries = new ArrayList<>();
        SortedMap<Double, Integer> azimuths = new TreeMap<>();
        for (Elements.Azimuth azimuth : table.azimuths) {
            double azimuthDeg = xml.number(azimuth.line, "by_c/@c", azimuth.c, -360, 360);
            xml.put(azimuths, azimuth.line, "by_c", azimuthDeg, azimuth.line);
            if (azimuth.elevations.isEmpty()) {
                throw xml.fault(azimuth.line, "by_c " + azimuth.c + " is empty");
            }
            SortedMap<Double, Curve> curves = new TreeMap<>();
            for (Elements.Elevation row : azimuth.elevations) {
                xml.put(
                        curves,
                        row.line,
                        "by_d",
                        xml.number(row.line, "by_d/@d", row.d, -90, 90),
                        curve(row.line, "eirp", row.values, value -> value.e));
            }
            curves.forEach((elevationDeg, curve) -> entries.add(new Pointings.Entry(azimuthDeg, elevationDeg, curve)));
        }
        return entries;
    }

    /** Once the tables are read. */
    Interval latitudesDeg() {
        return new Interval(latitudes.firstKey(), latitudes.lastKey());
    }

    private boolean nextTable() throws XMLStreamException {
        boolean more = xml.nextChild();
        if (!more) {
            xml.throwFaults();
        }
        if (values > MOST_VALUES) {
            throw xml.fault(
                    xml.line(),
                    "the mask has more than " + Numbers.grouped(MOST_VALUES) + " values, which is the limit");
        }
        if (more ? !xml.element().equals("by_a") : latitudes.isEmpty()) {
            throw xml.fault(
                    xml.line(), more ? "expected by_a, but found " + xml.element() : "the mask has no by_a table");
        }
        return more;
    }

    private double latitude(int line, @Nullable String text, List<?> content) {
        double latDeg = xml.number(line, "by_a/@a", text, -90, 90);
        xml.put(latitudes, line, "by_a latitude", latDeg, line);
        if (content.isEmpty()) {
            throw xml.fault(line, "by_a " + text + " is empty");
        }
        return latDeg;
    }

    private Curve curve(
            int line, String element, List<Elements.Value> points, Function<Elements.Value, @Nullable String> angle) {
        values += points.size();
        if (points.isEmpty()) {
            throw xml.fault(line, "a row has no " + element + " value");
        }
        String what = "the angle of " + element;
        SortedMap<Double, Double> levels = new TreeMap<>();
        for (Elements.Value point : points) {
            double deg = xml.number(point.line, what, angle.apply(point), -360, 360);
            xml.put(levels, point.line, what, deg, xml.number(point.line, element, point.text, LOWEST_DB, HIGHEST_DB));
        }
        return new Curve(
                axis(levels.keySet()),
                levels.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Axis axis(Collection<Double> points) {
        return axes.computeIfAbsent(
                new Axis(points.stream().mapToDouble(Double::doubleValue).toArray()), same -> same);
    }
}
