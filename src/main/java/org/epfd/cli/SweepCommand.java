package org.epfd.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.config.Home;
import org.epfd.examination.Grid;
import org.epfd.examination.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description =
                "Makes a notice's downlink runs at their worst case and over a grid of places, and maps the headroom, as a study.",
        footer = "%nExample: epfd sweep 926500010 --dish 0.6 --lat=-60:60:30 --gso-lon=-40:40:40")
final class SweepCommand extends ExaminingCommand {
    private static final int MOST_VALUES = 1000;

    @Parameters(paramLabel = "NTC_ID", description = "The notice.")
    private int notice;

    @Option(
            names = "--lat",
            paramLabel = "FROM:TO:STEP",
            description = "The earth station's latitudes (default: -75:75:15).")
    private String latitudes = "-75:75:15";

    @Option(names = "--lon", paramLabel = "DEG", description = "Its longitude (default: 0).")
    private double lonDeg;

    @Option(
            names = "--gso-lon",
            paramLabel = "FROM:TO:STEP",
            description = "The GSO longitudes (default: every 30 degrees, to 60 either side of the station).")
    private @Nullable String gsoLongitudes;

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    Request request(Home home) {
        Range.required("--lon", lonDeg, -180, 180);
        Grid grid = new Grid(
                values("--lat", latitudes, 90),
                lonDeg,
                values(
                        "--gso-lon",
                        Objects.requireNonNullElse(gsoLongitudes, (lonDeg - 60) + ":" + (lonDeg + 60) + ":30"),
                        360));
        if (grid.geometries().isEmpty()) {
            throw new BadInputException("--lat and --gso-lon: no station of the grid sees its GSO satellite");
        }
        return options.downlinks(home, notice).sweeping(grid);
    }

    private static List<Double> values(String option, String text, double most) {
        String expected = option + " takes one value or FROM:TO:STEP, in degrees within " + Numbers.plain(most)
                + ", rising, with at most " + MOST_VALUES + " values; not '" + text + "'";
        try {
            double[] given = Stream.of(text.split(":", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] deg = given.length == 1 ? new double[] {given[0], given[0], 1} : given;
            if (deg.length != 3
                    || !(-most <= deg[0]
                            && deg[0] <= deg[1]
                            && deg[1] <= most
                            && deg[2] > 0
                            && deg[2] <= 720
                            && (deg[1] - deg[0]) / deg[2] < MOST_VALUES)) {
                throw new BadInputException(expected);
            }
            return IntStream.rangeClosed(0, (int) ((deg[1] - deg[0]) / deg[2] + 1e-9))
                    .mapToObj(i -> Math.rint((deg[0] + i * deg[2]) * 1e9) / 1e9)
                    .toList();
        } catch (NumberFormatException e) {
            throw new BadInputException(expected, e);
        }
    }
}
