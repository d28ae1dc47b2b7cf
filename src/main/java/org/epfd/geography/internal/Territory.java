package org.epfd.geography.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.geometry.Interval;
import org.epfd.text.Bytes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The union of the polygons of a GeoJSON file, whose edges are straight in longitude and latitude. */
public final class Territory {
    private final List<Polygon> polygons;

    private Territory(List<Polygon> polygons) {
        this.polygons = polygons;
    }

    /** @throws BadInputException naming the file, the place in it and the cause */
    public static Territory read(String file, Bytes geoJson) {
        return new Territory(GeoJson.polygons(file, geoJson));
    }

    /** The belts of latitude in which it has ground, from south to north. */
    public List<Interval> latitudesDeg() {
        return joined(polygons.stream()
                .map(Polygon::getEnvelopeInternal)
                .map(box -> new Interval(box.getMinY(), box.getMaxY())));
    }

    /** The stretches of a parallel that lie within it, from west to east. */
    public List<Interval> longitudesDeg(double latDeg) {
        LineString parallel = polygons.get(0)
                .getFactory()
                .createLineString(new Coordinate[] {new Coordinate(-181, latDeg), new Coordinate(181, latDeg)});
        return joined(polygons.stream()
                .filter(polygon -> polygon.getEnvelopeInternal().intersects(parallel.getEnvelopeInternal()))
                .flatMap(polygon -> parts(OverlayNGRobust.overlay(polygon, parallel, OverlayNG.INTERSECTION)))
                .map(Geometry::getEnvelopeInternal)
                .map(box -> new Interval(box.getMinX(), box.getMaxX())));
    }

    private static Stream<Geometry> parts(Geometry whole) {
        return IntStream.range(0, whole.getNumGeometries())
                .mapToObj(whole::getGeometryN)
                .filter(part -> !part.isEmpty());
    }

    private static List<Interval> joined(Stream<Interval> stretches) {
        Deque<Interval> joined = new ArrayDeque<>();
        stretches
                .sorted(Comparator.comparingDouble(Interval::low))
                .forEachOrdered(next -> joined.addLast(
                        !joined.isEmpty() && next.low() <= joined.getLast().high()
                                ? joined.removeLast().with(next)
                                : next));
        return List.copyOf(joined);
    }

    /** Its rings for a map, without the detail that is finer than some degrees. */
    public List<List<Position>> outlines(double toleranceDeg) {
        return polygons.stream()
                .flatMap(polygon -> parts(polygon.getBoundary()))
                .map(ring -> simplified(ring, toleranceDeg))
                .toList();
    }

    static List<Position> simplified(Geometry line, double toleranceDeg) {
        return Stream.of(DouglasPeuckerSimplifier.simplify(
                                line.getFactory().createLineString(line.getCoordinates()), toleranceDeg)
                        .getCoordinates())
                .map(point -> new Position(point.y, point.x))
                .toList();
    }
}
