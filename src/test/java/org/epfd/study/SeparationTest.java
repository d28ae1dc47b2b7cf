package org.epfd.study;

import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The expected values are those of Rec. ITU-R S.1713, Table 1, and of its spreadsheet. */
class SeparationTest {
    private static final String EXAMPLE =
            "heo-separation --apogee 35970 --perigee 4500 --eccentricity 0.59 --inclination 50 ";

    @TempDir
    Path folder;

    /** Systems 8, 10 and 12 contradict themselves. */
    @ParameterizedTest
    @CsvSource({
        "35970, 4500, 0.59, 50, angle 35, 39.85",
        "44640.5, 26931.5, 0.21, 42.5, angle 31, 35.84",
        "39000, 500, 0.74, 63.43, hours=-3.5, 52.50",
        "35800, 35800, 0, 63.4, angle 60, 26.94",
        "52700, 18900, 0.4, 60, hours 4, 49.35",
        "40000, 31600, 0.1, 40, angle 37, 31.34",
        "50400, 21200, 0.347, 63.4, hours 3, 55.49",
        "20180, 20180, 0, 63.4, hours 1, 51.84",
        "39300, 1075, 0.72, 63.4, angle 25, 55.51"
    })
    void reproducesTable1(
            double apogeeKm,
            double perigeeKm,
            double eccentricity,
            double inclinationDeg,
            String start,
            double separationDeg) {
        JsonNode result = new Cli(folder)
                .json("heo-separation --apogee %s --perigee %s --eccentricity %s --inclination %s --start-%s"
                        .formatted(apogeeKm, perigeeKm, eccentricity, inclinationDeg, start));
        assertThat(result.get("min_separation_deg").asDouble()).isCloseTo(separationDeg, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "angle 35, 39.819, 0.10256, 0.05",
        "hours 3.13, 39.853, 0.10242, 0.15",
        "height 27200, 39.785, 0.10285, 0.15"
    })
    void reproducesTheSpreadsheet(String start, double separationDeg, double risePercent, double toleranceDeg) {
        JsonNode result = new Cli(folder)
                .json(EXAMPLE + "--apogee-lon=10 --eirp-density=-21 --frequency 11 --dish 3 --noise-temp 200 --start-"
                        + start);
        assertThat(result.get("min_separation_deg").asDouble()).isCloseTo(separationDeg, within(toleranceDeg));
        assertThat(result.get("delta_t_percent").asDouble()).isCloseTo(risePercent, withinPercentage(1));
    }

    /** The minimum is very flat, so the spreadsheet's grid stops some way from it; both places must give its angle. */
    @Test
    void saysWhereTheMinimumIs() {
        JsonNode result = new Cli(folder).json(EXAMPLE + "--apogee-lon=10 --start-hours 3.13");
        Vector satellite = ActiveArc.fromHours(ActiveArc.orbit(35_970, 4500, 50, null), 3.13)
                .startOverGroundKm()
                .turnedEast(toRadians(10));
        ToDoubleFunction<Geometry> angleDeg = at ->
                toDegrees(satellite.minus(at.groundKm()).angleTo(at.gsoKm().minus(at.groundKm())));
        Geometry ours = new Geometry(
                result.get("station_lat_deg").asDouble(),
                result.get("station_lon_deg").asDouble(),
                result.get("gso_lon_deg").asDouble());
        assertThat(angleDeg.applyAsDouble(ours))
                .isCloseTo(result.get("min_separation_deg").asDouble(), within(1e-6));
        assertThat(ours.gsoElevationDeg()).isCloseTo(5, within(1e-6));
        assertThat(angleDeg.applyAsDouble(new Geometry(73.625, 42.371, 9.712))).isCloseTo(39.853, within(0.15));
    }

    /** The cross-check of Annex 4: every station and GSO satellite of a grid, all along the arc. */
    @ParameterizedTest
    @CsvSource({"35970, 4500, 50, 35", "35800, 35800, 63.4, 60", "27288.3, 517.4, 63.435, 40"})
    void steppingAlongTheArcFindsNothingLower(
            double apogeeKm, double perigeeKm, double inclinationDeg, double startDeg) {
        ActiveArc arc = new ActiveArc(ActiveArc.orbit(apogeeKm, perigeeKm, inclinationDeg, null), toRadians(startDeg));
        double leastDeg = 180;
        for (int step = -4; step <= 4; step++) {
            Vector satellite = arc.positionKm(arc.start() * step / 4);
            for (double latDeg = -76; latDeg <= 76; latDeg += 1) {
                for (int lonDeg = -180; lonDeg < 180; lonDeg += 3) {
                    Vector station = Vector.spherical(Earth.RADIUS_KM, latDeg, lonDeg);
                    for (int apartDeg = -76;
                            apartDeg <= 76 && satellite.minus(station).dot(station) > 0;
                            apartDeg += 2) {
                        Vector line = Vector.spherical(Earth.GSO_RADIUS_KM, 0, lonDeg + apartDeg)
                                .minus(station);
                        if (line.length() < 41_124.624) {
                            leastDeg = min(leastDeg, toDegrees(line.angleTo(satellite.minus(station))));
                        }
                    }
                }
            }
        }
        assertThat(Separation.least(arc.startOverGroundKm()).angleDeg()).isBetween(leastDeg - 0.2, leastDeg + 0.001);
    }

    @Test
    void aStoredNoticeGivesTheSameAsItsFigures() {
        Cli cli = new Cli(folder.resolve("home"));
        cli.ok("import", new Draft(folder.resolve("in"), Draft.ELLIPSE, Draft.RING).folder);
        JsonNode north = cli.json("heo-separation --notice 926500003");
        assertThat(north)
                .isEqualTo(cli.json(
                        "heo-separation --apogee 39351.6 --perigee 1015.7 --inclination 63.4 --start-height 18000"));
        assertThat(cli.refused("heo-separation --notice 926500004")).contains("no elliptical orbit");
        cli.ok("import", new Draft(folder.resolve("south"), Draft.ELLIPSE).set("orbit", "perig_arg", 90).folder);
        JsonNode south = cli.json("heo-separation --notice 926500003");
        assertThat(south.get("min_separation_deg").asDouble())
                .isCloseTo(north.get("min_separation_deg").asDouble(), within(1e-3));
        assertThat(south.get("start_lat_deg").asDouble())
                .isEqualTo(-north.get("start_lat_deg").asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "heo-separation --apogee 34800 --perigee 20600 --eccentricity 0.55 --inclination 45 --start-hours 4, eccentricity of 0.208",
        "heo-separation --apogee 500 --perigee 600 --inclination 45 --start-angle 4, lower than the perigee",
        "heo-separation --apogee 20180 --perigee 20180 --inclination 45 --start-height 20180, circular",
        EXAMPLE + "--start-height 36000, not between",
        EXAMPLE + "--start-hours 7, half the orbit",
        EXAMPLE + "--start-angle 100, reaches the equator",
        EXAMPLE + "--start-angle 35 --start-hours 1, exactly one",
        EXAMPLE + "--start-angle 35 --dish 3, --eirp-density"
    })
    void contradictionsAreRefused(String command, String reason) {
        assertThat(new Cli(folder).refused(command)).contains(reason);
    }
}
