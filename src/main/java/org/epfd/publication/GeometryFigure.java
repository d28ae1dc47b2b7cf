package org.epfd.publication;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.filing.MinElevation;
import org.epfd.geography.internal.Coastlines;
import org.epfd.geography.internal.Position;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.limits.Direction;
import org.epfd.plan.Run;
import org.epfd.simulation.Deployment;
import org.jspecify.annotations.Nullable;

/**
 * A run's geometry as two drawings, each in a circle of radius 100 with y downwards: the Earth under the GSO satellite,
 * and the sky over the station or beam centre. Each list holds the "x,y x,y" points of SVG lines or areas.
 */
final class GeometryFigure {
    private static final double RADIUS = 100;
    private static final int MOST_STATIONS = 600;

    /** Half a unit of the drawing, at its middle. */
    private static final List<List<Position>> COASTS = Coastlines.lines(0.3);

    record Point(String x, String y) {
        static Point at(double east, double north) {
            return new Point(Numbers.fixed(RADIUS * east, 1), Numbers.fixed(-RADIUS * north, 1));
        }
    }

    /** What the template reads. */
    record View(
            String place,
            List<String> graticule,
            List<String> belts,
            List<String> coasts,
            List<Point> stations,
            Point ground,
            List<String> open,
            List<String> zone,
            String arc,
            Point gso,
            String key) {}

    private final Geometry geometry;
    private final Sight sight;

    private GeometryFigure(Geometry geometry) {
        this.geometry = geometry;
        sight = Sight.from(geometry.latDeg());
    }

    /** @param run absent if only the place is known */
    static View of(Geometry geometry, Direction direction, @Nullable Run run) {
        GeometryFigure figure = new GeometryFigure(geometry);
        Optional<Run> served = Optional.ofNullable(run).filter(known -> direction != Direction.IS);
        List<Point> stations = run != null && direction == Direction.UP ? figure.stations(run) : List.of();
        List<String> zone = served.stream().flatMap(figure::zone).toList();
        String place = direction == Direction.DOWN ? "earth station" : "beam centre";
        return new View(
                place,
                graticule(),
                Stream.ofNullable(run).flatMap(GeometryFigure::belt).toList(),
                figure.coasts(),
                stations,
                figure.onGlobe(geometry.latDeg(), geometry.lonDeg()),
                List.of(figure.horizon(
                        served.map(known -> known.parameters().minElevation().at(geometry.latDeg()))
                                .orElse(MinElevation.constant(0)))),
                zone,
                line(figure.arc().stream().map(figure::inSky)),
                figure.inSky(geometry.towardsGso()),
                "Red: the " + place + " (left), and the GSO satellite on its arc (right)."
                        + (run == null ? "" : " Blue: the latitudes from which the system transmits.")
                        + (stations.isEmpty() ? "" : " Dots: its earth stations.")
                        + (served.isEmpty() ? "" : " Grey: under the minimum elevation.")
                        + (zone.isEmpty() ? "" : " Orange: the narrowest exclusion zone.") + " " + Coastlines.CREDIT);
    }

    private static List<String> graticule() {
        return IntStream.of(-60, -30, 0, 30, 60)
                .boxed()
                .flatMap(deg -> Stream.of(
                        line(Stream.of(globe(deg, -90), globe(deg, 90))),
                        line(steps(-90, 90, 18).map(latDeg -> globe(latDeg, deg)))))
                .toList();
    }

    private List<String> coasts() {
        Predicate<Position> near = at -> Math.abs(Angles.wrapDeg(at.lonDeg() - geometry.gsoLonDeg())) <= 90;
        return COASTS.stream()
                .flatMap(coast -> pieces(coast, (from, to) -> near.test(from) && near.test(to)))
                .map(piece -> line(piece.stream().map(at -> onGlobe(at.latDeg(), at.lonDeg()))))
                .toList();
    }

    /** The stretches of a line whose every edge is to be drawn. */
    static Stream<List<Position>> pieces(List<Position> line, BiPredicate<Position, Position> drawn) {
        List<List<Position>> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= line.size(); i++) {
            if (i == line.size() || !drawn.test(line.get(i - 1), line.get(i))) {
                pieces.add(line.subList(from, i));
                from = i;
            }
        }
        return pieces.stream().filter(piece -> piece.size() > 1);
    }

    private static Stream<String> belt(Run run) {
        return run.constellation().shells().stream()
                .flatMap(orbit -> orbit.activeLatitudesDeg().stream())
                .reduce(Interval::with)
                .map(deg -> line(Stream.concat(
                        steps(deg.low(), deg.high(), 18).map(latDeg -> globe(latDeg, -90)),
                        steps(deg.high(), deg.low(), 18).map(latDeg -> globe(latDeg, 90)))))
                .stream();
    }

    private List<Point> stations(Run run) {
        List<Deployment.Station> all = Deployment.of(run, geometry);
        int stride = all.size() / MOST_STATIONS + 1;
        return IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .map(station -> onGlobe(station.latDeg(), station.lonDeg()))
                .toList();
    }

    private String horizon(MinElevation least) {
        return line(steps(0, 360, 90).map(azimuthDeg -> sky(azimuthDeg, least.atDeg(azimuthDeg % 360))));
    }

    /** The directions to the visible arc, from west to east. */
    private List<Vector> arc() {
        double halfDeg =
                toDegrees(Angles.acos(min(1, Earth.RADIUS_KM / Earth.GSO_RADIUS_KM / sight.cosStationLatitude())));
        return steps(-max(halfDeg, 0.01), max(halfDeg, 0.01), 40)
                .map(lonDeg -> new Geometry(geometry.latDeg(), 0, lonDeg).towardsGso())
                .toList();
    }

    /** Along one side of the arc, round its end, and back. A zone in X depends on the satellite's height, and is not drawn. */
    private Stream<String> zone(Run run) {
        double radius = toRadians(run.constellation().planes().stream()
                .mapToDouble(plane -> run.parameters().exclusion().of(plane).at(geometry.latDeg()))
                .min()
                .orElse(0));
        if (radius == 0 || run.parameters().exclusion().angle() != ArcAngle.ALPHA) {
            return Stream.empty();
        }
        List<Vector> arc = new ArrayList<>(arc());
        List<Point> edge = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            for (int i = 1; i < arc.size(); i++) {
                Vector point = arc.get(i);
                Vector across = arc.get(i - 1).cross(point).unit();
                Vector ahead = across.cross(point);
                (i + 1 < arc.size() ? Stream.of(0.0) : steps(0, PI, 12))
                        .forEach(turn -> edge.add(inSky(point.times(cos(radius))
                                .plus(across.times(cos(turn))
                                        .plus(ahead.times(sin(turn)))
                                        .times(sin(radius))))));
            }
            Collections.reverse(arc);
        }
        return Stream.of(line(edge.stream()));
    }

    private Point onGlobe(double latDeg, double lonDeg) {
        return globe(latDeg, lonDeg - geometry.gsoLonDeg());
    }

    private static Point globe(double latDeg, double lonDeg) {
        Vector point = Vector.spherical(1, latDeg, lonDeg);
        return Point.at(point.y(), point.z());
    }

    private Point inSky(Vector direction) {
        sight.satellite(sight.stationKm().plus(direction.times(Earth.RADIUS_KM)));
        return sky(sight.azimuthDeg(), sight.elevationDeg());
    }

    private static Point sky(double azimuthDeg, double elevationDeg) {
        double radius = 1 - max(0, elevationDeg) / 90;
        return Point.at(radius * sin(toRadians(azimuthDeg)), radius * cos(toRadians(azimuthDeg)));
    }

    private static Stream<Double> steps(double from, double to, int parts) {
        return IntStream.rangeClosed(0, parts).mapToObj(i -> from + (to - from) * i / parts);
    }

    private static String line(Stream<Point> points) {
        return points.map(point -> point.x + "," + point.y).collect(Collectors.joining(" "));
    }
}
