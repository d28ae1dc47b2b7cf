package org.epfd.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.config.Home;
import org.epfd.examination.Grid;
import org.epfd.examination.Request;
import org.epfd.examination.internal.SweepPlan;
import org.epfd.report.TextTable;
import org.epfd.text.Bytes;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = {
            "Makes a notice's runs at their worst case and over a grid of places, refines about the worst of those, and maps the headroom, as a study.",
            "It takes the downlink, unless --direction (which may also be all) or --table names other runs."
        },
        footer = "%nExample: epfd sweep 926500010 --dish 0.6 --lat=-60:60:30 --gso-lon=-40:40:40")
final class SweepCommand extends ExaminingCommand {
    private static final int MOST_VALUES = 1000;
    private static final long MOST_MEGABYTES = 32;

    @Parameters(paramLabel = "NTC_ID", description = "The notice.")
    private int notice;

    @Option(
            names = "--lat",
            paramLabel = "FROM:TO:STEP",
            description =
                    "The latitudes of the earth station or beam centre (default: -75:75:15, or across the territory).")
    private @Nullable String latitudes;

    @Option(names = "--lon", paramLabel = "DEG", description = "Its longitude (default: 0).")
    private @Nullable Double meridianDeg;

    @Option(
            names = "--gso-lon",
            paramLabel = "FROM:TO:STEP",
            description = "The GSO longitudes (default: every 30 degrees, to 60 either side of the station).")
    private @Nullable String gsoLongitudes;

    @Option(
            names = "--within",
            paramLabel = "FILE.geojson",
            description = "Keeps the earth station or beam centre inside the file's polygons.")
    private @Nullable Path territory;

    @Option(
            names = "--refine",
            negatable = true,
            description =
                    "Adds runs about the worst places until the headroom settles to 0.1 dB (default: yes, but for a grid of your own with no territory).")
    private @Nullable Boolean refine;

    @Mixin
    private final JointOptions joint = new JointOptions();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    Request request(Home home) {
        if (territory != null) {
            Range.absent("--lon does not go with --within: the territory gives the longitudes", meridianDeg);
        }
        double lonDeg = Range.required("--lon", Objects.requireNonNullElse(meridianDeg, 0.0), -180, 180);
        Grid grid = new Grid(
                values("--lat", Objects.requireNonNullElse(latitudes, "-75:75:15"), 90),
                lonDeg,
                values(
                        "--gso-lon",
                        Objects.requireNonNullElse(gsoLongitudes, (lonDeg - 60) + ":" + (lonDeg + 60) + ":30"),
                        360));
        if (territory == null && grid.geometries().isEmpty()) {
            throw new BadInputException("--lat and --gso-lon: no station of the grid sees its GSO satellite");
        }
        SweepPlan plan = new SweepPlan(
                territory == null ? null : TextTable.printable(String.valueOf(territory.getFileName())),
                Objects.requireNonNullElse(refine, territory != null || (latitudes == null && gsoLongitudes == null)),
                latitudes == null,
                gsoLongitudes == null);
        return plan.over(grid, joint.applied(options.swept(home, notice)));
    }

    @Override
    Map<String, Document> files() {
        if (territory == null) {
            return Map.of();
        }
        try {
            if (!Files.isRegularFile(territory)) {
                throw new BadInputException("--within: " + territory + ": "
                        + (Files.isDirectory(territory) ? "it is a folder" : "there is no such file"));
            }
            if (Files.size(territory) > MOST_MEGABYTES << 20) {
                throw new BadInputException(
                        "--within: " + territory + ": it is over " + MOST_MEGABYTES + " MB; simplify the outline");
            }
            return Map.of(SweepPlan.TERRITORY, Document.of(Bytes.of(Files.readAllBytes(territory))));
        } catch (IOException e) {
            throw new BadInputException("--within: " + territory + ": it cannot be read: " + e.getMessage(), e);
        }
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
