package org.epfd.xml;

import jakarta.xml.bind.JAXBException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.epfd.filing.Exclusion;
import org.epfd.filing.FiledParameters;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Interval;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.jspecify.annotations.Nullable;

/** Reads {@code non_gso_operating_parameters} (S.1503-3 B3.3), with the range checks of B5.2. */
final class ParameterXml {
    private static final int MOST_SATELLITES = 9999;
    private static final int LONGEST_TRACKING_S = 99_999;

    private final XmlCursor xml;
    private final int line;
    private final Map<String, String> header;
    private final Map<Integer, Curve> zones = new HashMap<>();
    private @Nullable Curve commonZone;
    private final SortedMap<Double, Integer> coFrequency = new TreeMap<>();
    private final SortedMap<Double, Double> trackingS = new TreeMap<>();
    private final SortedMap<Double, MinElevation> elevations = new TreeMap<>();

    ParameterXml(XmlCursor xml) {
        this.xml = xml;
        line = xml.line();
        header = xml.attributes();
    }

    FiledParameters read() throws XMLStreamException, JAXBException {
        while (xml.nextChild()) {
            switch (xml.element()) {
                case "min_exclude" -> check(Elements.MinExclude.class, this::addZone);
                case "min_elev" -> check(Elements.MinElev.class, this::addElevation);
                case "max_co_freq" ->
                    add(
                            coFrequency,
                            "max_co_freq",
                            value -> xml.integer(value.line, "max_co_freq", value.text, 0, MOST_SATELLITES));
                case "min_duration" -> add(trackingS, "min_duration", value -> duration(value.line, value.text));
                default -> throw xml.fault(xml.line(), "element " + xml.element() + " is not an operating parameter");
            }
        }
        xml.throwFaults();
        ByLatitude<Integer> satellites =
                table(coFrequency, "max_co_freq", text -> xml.integer(line, "max_co_freq", text, 0, MOST_SATELLITES));
        return new FiledParameters(
                commonZone == null && zones.isEmpty() ? null : new Exclusion(ArcAngle.ALPHA, commonZone, zones),
                table(
                        elevations,
                        "elev_angle",
                        text -> MinElevation.constant(xml.number(line, "elev_angle", text, 0, 90))),
                satellites,
                satellites,
                table(trackingS, "min_duration", text -> duration(line, text)),
                stationLatitudes(),
                optional("es_density", 0, 1e6),
                optional("es_distance", 0, 1e6),
                rules());
    }

    /** S.1503-4 prints one example with {@code angle_at_es}. */
    private LinkRules rules() {
        xml.either(line, "min_angle_at_es", header.get("min_angle_at_es"), header.get("angle_at_es"));
        String atStation = header.containsKey("min_angle_at_es") ? "min_angle_at_es" : "angle_at_es";
        String stations = header.get("max_co_freq_sat");
        return new LinkRules(
                Objects.requireNonNullElse(optional(atStation, 0, 90), 0.0),
                Objects.requireNonNullElse(optional("min_angle_at_sat", 0, 90), 0.0),
                stations == null
                        ? LinkRules.UNLIMITED
                        : xml.integer(line, "max_co_freq_sat", stations, 0, MOST_SATELLITES));
    }

    /** Zero, which edition 4 allows, means no tracking. */
    private double duration(int at, @Nullable String text) {
        double seconds = xml.number(at, "min_duration", text, 0, LONGEST_TRACKING_S);
        if (seconds > 0 && seconds < 1) {
            throw xml.fault(at, "min_duration is " + text + ", under the 1 s of B5.2");
        }
        return seconds;
    }

    private <T> void add(Map<Double, T> table, String element, Function<Elements.Value, T> content)
            throws JAXBException {
        check(
                Elements.Value.class,
                value -> xml.put(
                        table,
                        value.line,
                        element + " latitude",
                        latitude(value.line, element, value.a, value.latitude),
                        content.apply(value)));
    }

    private <T> void check(Class<T> type, Consumer<T> reader) throws JAXBException {
        T element = xml.bind(type);
        xml.checking(() -> reader.accept(element));
    }

    private void addZone(Elements.MinExclude zone) {
        SortedMap<Double, Double> angles = new TreeMap<>();
        for (Elements.Value value : nonEmpty(zone.line, "min_exclude", zone.values)) {
            double latDeg = latitude(value.line, "exclusion_zone_angle", value.a, value.latitude);
            xml.put(
                    angles,
                    value.line,
                    "exclusion_zone_angle latitude",
                    latDeg,
                    xml.number(value.line, "exclusion_zone_angle", value.text, 0, 180));
        }
        String named = xml.either(zone.line, "the plane of min_exclude", zone.c, zone.plane);
        int plane =
                named == null ? -1 : xml.integer(zone.line, "the plane of min_exclude", named, -1, Integer.MAX_VALUE);
        // As filed, c="0" is all planes. As edition 3 prints it, orb_id="00" may be a plane.
        boolean all = plane < 0 || (plane == 0 && zone.c != null);
        if (all ? commonZone != null : zones.containsKey(plane)) {
            throw xml.fault(zone.line, "min_exclude is repeated for " + (all ? "all planes" : "plane " + plane));
        }
        if (all) {
            commonZone = Curve.of(angles);
        } else {
            zones.put(plane, Curve.of(angles));
        }
    }

    private void addElevation(Elements.MinElev row) {
        SortedMap<Double, Double> angles = new TreeMap<>();
        for (Elements.Value value : nonEmpty(row.line, "min_elev", row.values)) {
            double azimuth = xml.number(
                    value.line,
                    "the azimuth of elev_angle",
                    xml.either(value.line, "the azimuth of elev_angle", value.b, value.azimuth),
                    -360,
                    720);
            xml.put(
                    angles,
                    value.line,
                    "elev_angle azimuth",
                    azimuth,
                    xml.number(value.line, "elev_angle", value.text, 0, 90));
        }
        xml.put(
                elevations,
                row.line,
                "min_elev latitude",
                latitude(row.line, "min_elev", row.a, row.latitude),
                new MinElevation(angles));
    }

    private List<Elements.Value> nonEmpty(int at, String element, List<Elements.Value> values) {
        if (values.isEmpty()) {
            throw xml.fault(at, element + " is empty");
        }
        return values;
    }

    private double latitude(int at, String element, @Nullable String filed, @Nullable String printed) {
        return xml.number(
                at,
                "the latitude of " + element,
                xml.either(at, "the latitude of " + element, filed, printed),
                -90,
                90);
    }

    /** A constant in the header serves where there is no table. Where there are both they must agree. */
    private <T> @Nullable ByLatitude<T> table(
            SortedMap<Double, T> rows, String attribute, Function<String, T> constant) {
        String text = header.get(attribute);
        if (!rows.isEmpty()) {
            if (text != null && !rows.values().stream().allMatch(value -> agree(value, constant.apply(text)))) {
                throw xml.fault(
                        line,
                        attribute + " is given twice: as " + text
                                + " in the header, and otherwise in the elements below it");
            }
            return ByLatitude.nearest(rows);
        }
        return text == null ? null : ByLatitude.everywhere(constant.apply(text));
    }

    private Interval stationLatitudes() {
        double south = Objects.requireNonNullElse(optional("es_lat_min", -90, 90), -90.0);
        double north = Objects.requireNonNullElse(optional("es_lat_max", -90, 90), 90.0);
        if (north <= south) {
            throw xml.fault(line, "es_lat_max must be above es_lat_min (B5.2)");
        }
        return new Interval(south, north);
    }

    private @Nullable Double optional(String attribute, double least, double most) {
        return header.containsKey(attribute) ? xml.number(line, attribute, header.get(attribute), least, most) : null;
    }

    private static boolean agree(Object row, Object constant) {
        return (row instanceof MinElevation table && constant instanceof MinElevation flat)
                ? IntStream.range(0, 3600).allMatch(tenth -> table.atDeg(tenth / 10.0) == flat.lowestDeg())
                : row.equals(constant);
    }
}
