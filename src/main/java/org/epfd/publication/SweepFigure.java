package org.epfd.publication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geography.internal.Coastlines;
import org.epfd.geography.internal.Position;
import org.epfd.geography.internal.Territory;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Geometry;
import org.epfd.report.SweepMap;
import org.epfd.report.internal.Places;
import org.epfd.report.internal.SweepTable;
import org.epfd.results.RunResult;

/** A sweep's places on a map, in equal steps of latitude and of longitude. Each list holds the "x,y x,y" points of SVG lines. */
final class SweepFigure {
    private static final double WIDTH = 600;
    private static final double HEIGHT = 360;

    /** @param style a class of the style sheet */
    record Spot(String x, String y, String style, String label) {}

    record Tick(String x, String y, String label) {}

    /** What the template reads. */
    record View(
            List<String> coasts,
            String territory,
            List<String> graticule,
            List<Tick> ticks,
            List<Spot> grid,
            List<Spot> refined,
            List<Spot> worst,
            List<Spot> base,
            String key) {}

    private final Position centre;

    /** Units of the drawing to a degree. */
    private final double perLatDeg;

    private final double perLonDeg;

    private SweepFigure(List<Position> shown) {
        DoubleSummaryStatistics lat =
                shown.stream().mapToDouble(Position::latDeg).summaryStatistics();
        // A territory that lies across the 180th meridian is narrower when it is measured from there.
        DoubleSummaryStatistics lon = Stream.of(0, 180)
                .map(middle -> shown.stream()
                        .mapToDouble(at -> middle + Angles.wrapDeg(at.lonDeg() - middle))
                        .summaryStatistics())
                .min(Comparator.comparingDouble(span -> span.getMax() - span.getMin()))
                .orElseThrow();
        centre = new Position((lat.getMin() + lat.getMax()) / 2, (lon.getMin() + lon.getMax()) / 2);
        double narrowing = Math.max(0.3, Math.cos(Math.toRadians(centre.latDeg())));
        perLatDeg = Math.min(
                HEIGHT / (1.15 * (lat.getMax() - lat.getMin()) + 1),
                WIDTH / (1.15 * (lon.getMax() - lon.getMin()) + 1) / narrowing);
        perLonDeg = perLatDeg * narrowing;
    }

    static View of(SweepMap map, Optional<Territory> territory) {
        List<Position> shown = Stream.concat(
                        map.swept().stream().map(SweepFigure::position),
                        territory
                                .map(within -> within.outlines(0.05).stream().flatMap(List::stream))
                                .orElse(Stream.of(position(map.base()))))
                .toList();
        SweepFigure figure = new SweepFigure(shown);
        double grainDeg = 0.4 / figure.perLatDeg;
        Map<Position, RunResult> worstAt = new LinkedHashMap<>();
        map.grid().forEach(run -> worstAt.merge(position(run), run, BinaryOperator.minBy(SweepTable.BY_HEADROOM)));
        List<Spot> base = Stream.of(map.base())
                .filter(run -> figure.shows(position(run)))
                .map(figure::spot)
                .toList();
        int spacingDeg = IntStream.of(1, 2, 5, 10, 15)
                .filter(deg -> deg * figure.perLatDeg >= 50)
                .findFirst()
                .orElse(30);
        List<String> graticule = new ArrayList<>();
        List<Tick> ticks = new ArrayList<>();
        for (int deg = -180; deg < 180; deg += spacingDeg) {
            figure.rule(deg, graticule, ticks);
        }
        return new View(
                Coastlines.lines(grainDeg).stream().flatMap(figure::visible).toList(),
                territory.stream()
                        .flatMap(within -> within.outlines(grainDeg).stream())
                        .map(ring -> "M" + figure.line(ring) + "Z")
                        .collect(Collectors.joining()),
                graticule,
                ticks,
                worstAt.values().stream().map(figure::spot).toList(),
                map.refined().stream().map(figure::spot).distinct().toList(),
                map.worst().map(figure::spot).stream().toList(),
                base,
                "Each " + Places.ground(map.base())
                        + " of the grid, with its least headroom in dB over the GSO longitudes."
                        + (map.refined().isEmpty() ? "" : " Small dots: the refinement.")
                        + " Ring: the worst place found."
                        + (base.isEmpty()
                                ? " Run " + map.base().definition().number() + " lies off the map. "
                                : " Cross: run " + map.base().definition().number() + ". ")
                        + Coastlines.CREDIT);
    }

    private void rule(int deg, List<String> graticule, List<Tick> ticks) {
        Position parallel = new Position(deg, centre.lonDeg());
        if (Math.abs(deg) <= 90 && shows(parallel)) {
            graticule.add("0," + y(parallel) + " " + Numbers.plain(WIDTH) + "," + y(parallel));
            ticks.add(new Tick("14", y(parallel), deg + "°"));
        }
        Position meridian = new Position(centre.latDeg(), deg);
        if (shows(meridian)) {
            graticule.add(x(meridian) + ",0 " + x(meridian) + "," + Numbers.plain(HEIGHT));
            ticks.add(new Tick(x(meridian), Numbers.plain(HEIGHT - 4), deg + "°"));
        }
    }

    private static Position position(RunResult run) {
        Geometry at = SweepMap.place(run);
        return new Position(at.latDeg(), at.lonDeg());
    }

    private Spot spot(RunResult run) {
        return new Spot(x(position(run)), y(position(run)), SweepSection.style(run), SweepMap.cell(run));
    }

    /** The pieces of a line that touch the map, cut where it goes round the back of the Earth. */
    private Stream<String> visible(List<Position> line) {
        return GeometryFigure.pieces(
                        line, (from, to) -> (shows(from) || shows(to)) && Math.abs(east(from) - east(to)) < 180)
                .map(this::line);
    }

    private boolean shows(Position at) {
        return Math.abs(east(at)) * perLonDeg <= WIDTH / 2
                && Math.abs(at.latDeg() - centre.latDeg()) * perLatDeg <= HEIGHT / 2;
    }

    private double east(Position at) {
        return Angles.wrapDeg(at.lonDeg() - centre.lonDeg());
    }

    private String line(List<Position> points) {
        return points.stream().map(at -> x(at) + "," + y(at)).collect(Collectors.joining(" "));
    }

    private String x(Position at) {
        return Numbers.fixed(WIDTH / 2 + east(at) * perLonDeg, 1);
    }

    private String y(Position at) {
        return Numbers.fixed(HEIGHT / 2 - (at.latDeg() - centre.latDeg()) * perLatDeg, 1);
    }
}
