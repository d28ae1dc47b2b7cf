package org.epfd.geography.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.text.Bytes;
import org.epfd.text.Encoding;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the polygons of a GeoJSON text (RFC 7946). A fault is named with its place in the text, as a JSON pointer. */
final class GeoJson {
    /** Published outlines overshoot the 180th meridian and the poles by their rounding. */
    private static final double OVERSHOOT_DEG = 1e-3;

    /** The end of a message of the parser's, from where it speaks of its own markers and settings. */
    private static final String FOR_PROGRAMMERS = "(?s)( \\((start marker|for |not recognized)|: enable `).*";

    private final GeometryFactory factory = new GeometryFactory();
    private final List<Polygon> polygons = new ArrayList<>();
    private final String file;

    private GeoJson(String file) {
        this.file = file;
    }

    /** At least one, and each valid. */
    static List<Polygon> polygons(String file, Bytes text) {
        GeoJson reader = new GeoJson(file);
        JsonNode root = reader.parsed(text);
        if (root.isMissingNode()) {
            throw reader.fault("", "the file is empty");
        }
        reader.object(root, "");
        if (reader.polygons.isEmpty()) {
            throw reader.fault("", "it holds no polygon");
        }
        return reader.polygons;
    }

    private JsonNode parsed(Bytes text) {
        try (Reader reader = Encoding.reader(text)) {
            return JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build()
                    .readTree(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            throw new BadInputException(
                    file + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": it is not JSON: "
                            + e.getOriginalMessage().replaceFirst(FOR_PROGRAMMERS, ""),
                    e);
        }
    }

    private void object(JsonNode node, String place) {
        String system = node.at("/crs/properties/name").asString("CRS84");
        if (!system.matches("(?s).*(CRS:?84|\\D4326)")) {
            throw fault(
                    place + "/crs",
                    "the positions must be longitude and latitude (WGS 84), not " + node.at("/crs/properties/name"));
        }
        String coordinates = place + "/coordinates";
        switch (node.path("type").asString("")) {
            case "FeatureCollection" -> each(node.path("features"), place + "/features", this::object);
            case "GeometryCollection" -> each(node.path("geometries"), place + "/geometries", this::object);
            case "Feature" -> {
                if (!node.path("geometry").isNull()) {
                    object(node.path("geometry"), place + "/geometry");
                }
            }
            case "Polygon" -> polygon(node.path("coordinates"), coordinates);
            case "MultiPolygon" -> each(node.path("coordinates"), coordinates, this::polygon);
            case "Point", "MultiPoint", "LineString", "MultiLineString" ->
                throw fault(
                        place, "a " + node.get("type").asString() + " has no area; a territory is made of polygons");
            default ->
                throw fault(
                        place,
                        "expected an object whose type is Polygon, MultiPolygon, Feature, FeatureCollection or GeometryCollection"
                                + (node.path("type").isString() ? "; not " + shown(node.get("type")) : ""));
        }
    }

    private void each(JsonNode array, String place, BiConsumer<JsonNode, String> read) {
        if (!array.isArray()) {
            throw fault(place, "expected an array");
        }
        for (int i = 0; i < array.size(); i++) {
            read.accept(array.get(i), place + "/" + i);
        }
    }

    private void polygon(JsonNode node, String place) {
        List<LinearRing> rings = new ArrayList<>();
        each(node, place, (ring, at) -> rings.add(ring(ring, at)));
        if (rings.isEmpty()) {
            throw fault(place, "the polygon has no ring");
        }
        Polygon polygon =
                factory.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
        IsValidOp check = new IsValidOp(polygon);
        check.setSelfTouchingRingFormingHoleValid(true);
        TopologyValidationError error = check.getValidationError();
        if (error != null) {
            throw fault(
                    place,
                    "the polygon is not valid: %s near longitude %s, latitude %s"
                            .formatted(
                                    error.getMessage().toLowerCase(Locale.ROOT),
                                    Numbers.fixed(error.getCoordinate().x, 3),
                                    Numbers.fixed(error.getCoordinate().y, 3)));
        }
        polygons.add(polygon);
    }

    private LinearRing ring(JsonNode node, String place) {
        List<Coordinate> points = new ArrayList<>();
        each(node, place, (position, at) -> points.add(position(position, at)));
        if (points.size() < 4 || !points.get(0).equals2D(points.get(points.size() - 1))) {
            throw fault(place, "a ring needs at least four positions, and must end on its first");
        }
        for (int i = 1; i < points.size(); i++) {
            Coordinate from = points.get(i - 1);
            Coordinate to = points.get(i);
            // Read as the standard has it, such an edge would take in the rest of the world and leave out what was
            // meant.
            if (Math.abs(to.x - from.x) > 180 && Math.min(Math.abs(from.x), Math.abs(to.x)) < 180) {
                throw fault(
                        place + "/" + i,
                        "the edge spans more than 180 degrees of longitude; cut the polygon at the 180th meridian, or add a position along the edge");
            }
        }
        return factory.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private Coordinate position(JsonNode node, String place) {
        if (!node.path(0).isNumber() || !node.path(1).isNumber()) {
            throw fault(place, "expected a position, [longitude, latitude], as numbers; not " + shown(node));
        }
        double lonDeg = node.get(0).numberValue().doubleValue();
        double latDeg = node.get(1).numberValue().doubleValue();
        if (!(Math.abs(lonDeg) <= 180 + OVERSHOOT_DEG && Math.abs(latDeg) <= 90 + OVERSHOOT_DEG)) {
            throw fault(place, "a position is [longitude, latitude], in degrees within 180 and 90; not " + node);
        }
        return new Coordinate(Math.max(-180, Math.min(180, lonDeg)), Math.max(-90, Math.min(90, latDeg)));
    }

    private static String shown(JsonNode node) {
        String text = node.toString();
        return text.length() <= 60 ? text : text.substring(0, 60) + "...";
    }

    private BadInputException fault(String place, String cause) {
        return new BadInputException(file + (place.isEmpty() ? "" : ", at " + place) + ": " + cause);
    }
}
