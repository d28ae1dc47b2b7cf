package org.epfd.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.epfd.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The expected values are those of Rec. ITU-R S.1714-1, Tables 2 to 4. */
class StaticEpfdTest {
    private static final String LEVELS = " --inclination 55 --gain 70 --pfd=-140,-131,-140 --bandwidth 40 --band Ka";
    private static final String EXAMPLE = " --station=38,-77 --gso-lon=-30 --gso-inclination 5" + LEVELS;

    @TempDir
    Path folder;

    private JsonNode study(String options) {
        return new Cli(folder).json("static-epfd " + options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--case 1 --orbit-radius 7878 | true | epfd_db -130.025 epfd_1mhz_db -116.045 trigger_db -170.98 gso_elevation_deg 28.445 gso_azimuth_deg 115.634"
                        + " satellite_lat_deg 29.761 satellite_lon_deg -60.191 alpha_deg 5.390 delta_longitude_deg 30.191 azimuth_at_satellite_deg -39.677 elevation_at_satellite_deg 24.146",
                "--case 2 --orbit-radius 7878 --zone 10 | false | epfd_db -190.760 off_axis_deg 6.158 gain_dbi 9.264 satellite_lat_deg 31.211 satellite_lon_deg -62.642"
                        + " delta_longitude_deg 32.642 azimuth_at_satellite_deg -36.590 elevation_at_satellite_deg 21.778",
                "--case 3 --orbit-radius 23958 --cutoff-lat=-45 --both-hemispheres | false | epfd_db -212.025 off_axis_deg 44.094 gain_dbi -12 satellite_lat_deg 45 trigger_db -198.98"
            })
    void reproducesTheWorkedExamples(String options, boolean exceeded, String values) {
        JsonNode result = study(options + EXAMPLE);
        String[] pairs = values.split(" ", -1);
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(result.get(pairs[i]).asDouble())
                    .as(pairs[i])
                    .isCloseTo(Double.parseDouble(pairs[i + 1]), within(0.01));
        }
        assertThat(result.get("exceeded").asBoolean()).isEqualTo(exceeded);
        assertThat(folder).as("it needs no database").isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--case 1 --orbit-radius 7878",
                "--case 2 --orbit-radius 7878 --zone 10",
                "--case 3 --orbit-radius 23958 --cutoff-lat=45 --both-hemispheres"
            })
    void aSouthernStationAcross180MirrorsTheNorthern(String options) {
        JsonNode north = study(options + EXAMPLE);
        JsonNode south = study(options + " --station=-38,160 --gso-lon=-153 --gso-inclination=-5" + LEVELS);
        assertThat(south.get("off_axis_deg").asDouble())
                .isCloseTo(north.get("off_axis_deg").asDouble(), within(1e-6));
        assertThat(south.get("satellite_lat_deg").asDouble())
                .isCloseTo(-north.get("satellite_lat_deg").asDouble(), within(1e-6));
        assertThat(south.get("delta_longitude_deg").asDouble())
                .isCloseTo(north.get("delta_longitude_deg").asDouble(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--case 2 --orbit-radius 7878 --zone 5",
                "--case 3 --orbit-radius 23958 --cutoff-lat=-4",
                "--case 3 --orbit-radius 7878 --cutoff-lat=25"
            })
    void whereAConjunctionCanHappenCase1IsUsed(String options) {
        JsonNode result = study(options + EXAMPLE);
        assertThat(result.get("case").asInt()).isEqualTo(1);
        assertThat(result.get("epfd_db").asDouble()).isCloseTo(-130.025, within(0.001));
        assertThat(result.get("notes").toString()).contains("case 1 is used");
    }

    @Test
    void saysThatCase2IsNoBoundAndRefusesWhatIsMissing() {
        Cli cli = new Cli(folder);
        assertThat(cli.ok("static-epfd --case 2 --orbit-radius 7878 --zone 10" + EXAMPLE))
                .contains("no upper bound", "off axis", "6.1578");
        assertThat(cli.refused("static-epfd --case 2 --orbit-radius 7878" + EXAMPLE))
                .contains("--zone");
        assertThat(cli.refused("static-epfd --case 3 --orbit-radius 7878 --cutoff-lat=60" + EXAMPLE))
                .contains("never reaches");
        assertThat(cli.refused("static-epfd --orbit-radius 1500" + EXAMPLE)).contains("--orbit-radius");
        assertThat(cli.refused("static-epfd --orbit-radius 7878 --station=38,-77 --gso-lon=90" + LEVELS))
                .contains("horizon");
    }
}
