package org.epfd.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.config.Home;
import org.epfd.examination.Filter;
import org.epfd.examination.Request;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Settings;
import org.epfd.report.TextTable;
import org.epfd.results.internal.Provision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that narrow an examination or depart from its method. Any of them makes it a study. */
final class StudyOptions {
    @Option(names = "--direction", paramLabel = "down|up|is", description = "Only the runs in this direction.")
    private @Nullable String direction;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description = "Only the runs of this table of limits, such as 22-1A.")
    private @Nullable String table;

    @Option(names = "--dish", paramLabel = "METRES", description = "Only the runs for this dish.")
    private @Nullable Double dishM;

    @Option(names = "--bandwidth", paramLabel = "KHZ", description = "Only the runs in this reference bandwidth.")
    private @Nullable Double bandwidthKhz;

    @Option(
            names = "--geometry",
            paramLabel = "LAT,LON,GSO_LON",
            description =
                    "The earth station (down) or beam centre (up, is) and the GSO satellite, in place of the search.")
    private @Nullable String geometry;

    @Option(names = "--step", paramLabel = "SECONDS", description = "With --steps, replaces the time plan.")
    private @Nullable Double stepSeconds;

    @Option(names = "--steps", paramLabel = "N", description = "The number of time steps.")
    private @Nullable Long steps;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a setting of config/application.yaml.")
    private Map<String, String> changes = new LinkedHashMap<>();

    Request request(Home home, int notice, Provision provision) {
        return request(home, notice, provision, direction == null ? null : Direction.of(direction));
    }

    /** A sweep is of the downlink unless a direction, or all of them, or a table is named. */
    Request swept(Home home, int notice) {
        Direction asked = direction == null
                ? (table == null ? Direction.DOWN : null)
                : direction.equalsIgnoreCase("all") ? null : Direction.of(direction);
        return request(home, notice, Provision.ARTICLE_22, asked);
    }

    private Request request(Home home, int notice, Provision provision, @Nullable Direction only) {
        Settings configured = home.settings();
        Settings settings = configured.with(changes);
        Filter filter = new Filter(only, table == null ? null : TextTable.printable(table), dishM, bandwidthKhz);
        boolean study = !filter.equals(Filter.ALL)
                || geometry != null
                || steps != null
                || !settings.values().equals(configured.values());
        return new Request(
                notice,
                provision.label(),
                filter,
                geometry == null ? null : geometry(geometry),
                steps(),
                settings,
                study,
                List.of(),
                null);
    }

    /** For the studies that concern downlinks alone. */
    Request downlinks(Home home, int notice) {
        if (direction != null && Direction.of(direction) != Direction.DOWN) {
            throw new BadInputException("--direction: this study is of the downlink only");
        }
        return request(home, notice, Provision.ARTICLE_22);
    }

    private Request.@Nullable Steps steps() {
        if (stepSeconds == null && steps == null) {
            return null;
        }
        if (stepSeconds == null || steps == null) {
            throw new BadInputException("--step and --steps go together");
        }
        if (!(stepSeconds >= 1e-6 && stepSeconds <= 1e6) || steps < 1) {
            throw new BadInputException("--step must be from 0.000001 to 1000000 seconds, and --steps at least 1");
        }
        return new Request.Steps(stepSeconds, steps);
    }

    private static Geometry geometry(String text) {
        double[] deg = Coordinates.parse("--geometry", text, "LAT,LON,GSO_LON");
        Geometry given = new Geometry(deg[0], deg[1], deg[2]);
        if (given.gsoElevationDeg() < 0) {
            throw new BadInputException("--geometry: the GSO satellite is " + Numbers.fixed(-given.gsoElevationDeg(), 1)
                    + " degrees below the horizon there");
        }
        return given;
    }
}
