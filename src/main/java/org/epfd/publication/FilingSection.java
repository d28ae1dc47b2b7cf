package org.epfd.publication;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.examination.Task;
import org.epfd.geography.internal.Coastlines;
import org.epfd.geography.internal.Position;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.mask.Mask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.OrbitModel;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Run;
import org.epfd.report.Wording;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One constellation that was examined, with the masks of its runs. */
record FilingSection(String title, PageTable.@Nullable View table, List<Picture> constellation, List<Picture> masks) {
    /** More would only blacken the picture. */
    private static final int MOST_DOTS = 30_000;

    static List<FilingSection> of(List<Task> tasks, boolean charts) {
        Map<String, List<Run>> runs = tasks.stream()
                .collect(Collectors.groupingBy(
                        FilingSection::title, LinkedHashMap::new, Collectors.mapping(Task::run, Collectors.toList())));
        return runs.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue(), charts))
                .toList();
    }

    private static String title(Task task) {
        Integer configuration = task.run().configuration().id();
        List<Integer> notices = task.item().joint() == null && task.item().pairing() == null
                ? task.request().notices()
                : List.of(task.item().notice());
        return (notices.size() == 1 ? "Notice " : "Notices ")
                + Wording.list(notices)
                + (configuration == null ? "" : ", configuration " + configuration);
    }

    private static FilingSection of(String title, List<Run> runs, boolean charts) {
        Constellation constellation = runs.get(0).constellation();
        Map<Orbit, List<Satellite>> shells = IntStream.range(0, constellation.size())
                .mapToObj(constellation::satellite)
                .collect(Collectors.groupingBy(
                        satellite -> satellite.plane().orbit(), LinkedHashMap::new, Collectors.toList()));
        return new FilingSection(
                title,
                shells(shells),
                charts ? List.of(positions(List.copyOf(shells.values()), constellation.size())) : List.of(),
                runs.stream()
                        .filter(run -> charts)
                        .<Mask>flatMap(run -> run.emitters().masks().stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(Mask::id))
                        .flatMap(mask -> MaskPictures.of(mask).stream())
                        .toList());
    }

    private static PageTable.@Nullable View shells(Map<Orbit, List<Satellite>> shells) {
        PageTable table = new PageTable(
                "Shell",
                "Planes",
                "Satellites",
                "Perigee, km",
                "Apogee, km",
                "Inclination, °",
                "Transmits from, km",
                "Ground track");
        int number = 0;
        for (Map.Entry<Orbit, List<Satellite>> shell : shells.entrySet()) {
            Orbit orbit = shell.getKey();
            List<Plane> planes =
                    shell.getValue().stream().map(Satellite::plane).distinct().toList();
            table.row(
                    ++number,
                    planes.size(),
                    Numbers.grouped(shell.getValue().size()),
                    Numbers.fixed(orbit.perigeeRadiusKm() - Earth.RADIUS_KM, 1),
                    Numbers.fixed(orbit.apogeeRadiusKm() - Earth.RADIUS_KM, 1),
                    orbit.inclinationDeg(),
                    Numbers.fixed(orbit.minHeightKm(), 1),
                    planes.stream().anyMatch(plane -> plane.keeping() != null) ? "repeats" : "drifts");
        }
        return table.view();
    }

    private static Picture positions(List<List<Satellite>> shells, int size) {
        XYChart chart = Charts.chart(760, 380, "longitude, degrees", "latitude, degrees");
        XYStyler style = chart.getStyler();
        style.setXAxisMin(-180.0).setXAxisMax(180.0).setYAxisMin(-90.0).setYAxisMax(90.0);
        style.setMarkerSize(size > 5000 ? 2 : size > 300 ? 3 : 7);
        style.setLegendVisible(shells.size() > 1 && shells.size() <= 6);
        coastlines(chart);
        int stride = (size + MOST_DOTS - 1) / MOST_DOTS;
        OrbitModel model = new OrbitModel(0, 1, false);
        for (int i = 0; i < shells.size(); i++) {
            List<Satellite> shell = shells.get(i);
            List<Vector> places = IntStream.iterate(0, n -> n < shell.size(), n -> n + stride)
                    .mapToObj(shell::get)
                    .map(satellite ->
                            model.motionOf(satellite.plane()).track(satellite).positionKm(0))
                    .toList();
            Charts.dots(
                    chart,
                    "shell " + (i + 1),
                    places.stream().map(Vector::lonDeg).toList(),
                    places.stream().map(Vector::latDeg).toList(),
                    Charts.colour(i),
                    SeriesMarkers.CIRCLE);
        }
        return Charts.picture(
                chart,
                "The ground under " + (stride == 1 ? "each" : "one in " + stride) + " of the " + Numbers.grouped(size)
                        + " satellites at the start of a run, coloured by shell. " + Coastlines.CREDIT);
    }

    /** One series, with a gap after each coast. */
    private static void coastlines(XYChart chart) {
        List<List<Position>> coasts = Coastlines.lines(0.2).stream()
                .map(coast -> Stream.concat(coast.stream(), Stream.of(new Position(Double.NaN, 0)))
                        .toList())
                .toList();
        XYSeries series = chart.addSeries(
                "coastlines",
                coasts.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Position::lonDeg)
                        .toArray(),
                coasts.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Position::latDeg)
                        .toArray());
        series.setMarker(SeriesMarkers.NONE)
                .setLineColor(Color.GRAY)
                .setLineStyle(new BasicStroke(0.5f))
                .setShowInLegend(false);
    }
}
