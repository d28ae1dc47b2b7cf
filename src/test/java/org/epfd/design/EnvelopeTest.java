package org.epfd.design;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.RandomRuns;
import org.epfd.config.DesignFile;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.text.Bytes;
import org.epfd.xml.MaskWriter;
import org.epfd.xml.MaskXml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated masks against closed forms, and against beams that are really lit. Each goes through its XML. */
class EnvelopeTest {
    private static final String HEAD = "notice: 1\nname: T\n";

    @TempDir
    Path folder;

    static LongStream seeds() {
        return RandomRuns.seeds(18);
    }

    private Design design(String yaml) throws IOException {
        return DesignFile.read(Files.writeString(folder.resolve("design.yaml"), HEAD + yaml));
    }

    private static Mask read(String xml) {
        MaskXml file = new MaskXml("generated", Bytes.of(xml.getBytes(UTF_8)));
        return file.mask(file.check().get(0));
    }

    private static PfdMask pfd(Design design) {
        return (PfdMask)
                read(MaskWriter.pfd(design, design.downlink(), PfdEnvelope.of(design.downlink(), share -> {})));
    }

    /** @param stepDeg of the mask. Where a test reads a slope and not a peak, its tolerance needs a fine one */
    private Design single(double stepDeg, String more) throws IOException {
        return design("""
                orbit: {height_km: 8000, inclination_deg: 0}
                downlink: {mask_id: 1, band_mhz: [17800, 18600], resolution_deg: %s, power_dbw: -20, form: azimuth_elevation,
                  steps_deg: {b: %s, c: %s}, antenna: {co_polar_dbi: {0: 30, 20: 10}, cross_polar_dbi: 7}, %s}
                """.formatted(stepDeg / 2, stepDeg, stepDeg, more));
    }

    /** P + G − 10 log(4πd²), with d by the law of sines. The mask is never under it, and over it by its resolution at most. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneBeamAtNadir(boolean isoflux) throws IOException {
        PfdMask mask = pfd(single(0.2, "beams: [{}], isoflux: " + isoflux));
        for (double offNadirDeg : new double[] {0, 5, 15, 24}) {
            double angle = toRadians(offNadirDeg);
            double radiusKm = Earth.RADIUS_KM + 8000;
            double rangeKm = offNadirDeg == 0 || isoflux
                    ? 8000
                    : Earth.RADIUS_KM * sin(Math.asin(radiusKm / Earth.RADIUS_KM * sin(angle)) - angle) / sin(angle);
            double expected = -20 + max(10, 30 - offNadirDeg) - 10 * log10(4 * PI * pow(rangeKm * 1000, 2));
            assertThat(mask.table(0).at(offNadirDeg, 0))
                    .as("at %s degrees", offNadirDeg)
                    .isBetween(expected, expected + 0.5);
        }
    }

    /** From 8,000 km the path to the Earth's edge is 4.1 dB longer than to nadir, and from 900 km 11.8 dB. */
    @ParameterizedTest
    @CsvSource({"8000, true", "900, true", "900, false"})
    void theSatellitesMaskAgreesWithTheEirpOfThePfdMask(int heightKm, boolean isoflux) throws IOException {
        Design design = design("""
                orbit: {height_km: %d, inclination_deg: 0}
                downlink: {mask_id: 1, band_mhz: [17800, 18600], resolution_deg: 1, power_dbw: -20, form: azimuth_elevation,
                  steps_deg: {b: 1, c: 1}, antenna: {co_polar_dbi: {0: 30, 20: 10}}, beams: [{steering_deg: 70}], isoflux: %s}
                """.formatted(heightKm, isoflux));
        PfdMask pfd = pfd(design);
        SortedMap<Double, Curve> tables = EirpEnvelope.of(design.downlink());
        SatelliteView view = new SatelliteView(design.downlink().orbit(), 0);
        double highestDb = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= 200; i++) {
            double deg = toDegrees(view.limb) * i / 200;
            Sight sight = view.sight(Payload.direction(deg, 0));
            // A pfd mask's node takes the level of a point nearer to nadir, so it is read without that allowance.
            double pfdDb = min(pfd.pfdDb(sight), 10 - view.spreadingDb(toRadians(deg), isoflux));
            double eirpDb = pfdDb + 10 * log10(4e6 * PI * pow(sight.rangeKm(), 2));
            assertThat(tables.get(0.0).at(deg)).as("at %s degrees", deg).isGreaterThan(eirpDb - 0.002);
            highestDb = max(highestDb, eirpDb);
        }
        assertThat(tables.get(0.0).highest()).isCloseTo(highestDb, within(0.1));
        OffAxisMask satellite = new OffAxisMask(2, 40, tables);
        assertThat(MaskCheck.of(design.downlink(), satellite, share -> {}))
                .isNotEmpty()
                .allMatch(point -> !point.exceeds() && point.db() > -2);
    }

    /** At nadir a beam gives −20 + 30 − 149.054 dB, and one in the other polarisation 23 dB less. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beams: [{count: 4}]; 6.021",
                "beams: [{count: 4}], most_beams: {co_polar: 2}; 3.010",
                "beams: [{}, {channel: 2}]; 0",
                "beams: [{}, {polarisation: 2}]; 0.022",
                "beams: [{}, {polarisation: 2}], most_beams: {powered: 1}; 0",
                "beams: [{azimuth_deg: 10, steering_deg: 12}]; 0"
            })
    void beamsAddUpAsFarAsTheyMay(String beams, double moreDb) throws IOException {
        assertThat(pfd(single(1, beams)).table(0).at(0, 0)).isCloseTo(-139.054 + moreDb, within(0.003));
    }

    /** Under an equatorial satellite α is 0, and a beam 10° north of nadir sees it nearly 8° from the arc. */
    @Test
    void theZoneSwitchesBeamsOff() throws IOException {
        String beams = "beams: [{}, {elevation_deg: 10}], exclusion: ";
        assertThat(pfd(single(0.2, beams + "{zone_deg: 6}")).table(0).at(0, 0)).isCloseTo(-149.054, within(0.5));
        assertThat(pfd(single(0.2, beams + "{zone_deg: 6, observance: cell-wide, cell_radius_deg: 5}"))
                        .table(0)
                        .at(0, 10))
                .isEqualTo(-999);
    }

    @Test
    void theEarthStationsMaskIsGainPlusPower() throws IOException {
        Design design = design(
                "earth_station: {mask_id: 1, band_mhz: [14000, 14500], bandwidth_khz: 4, power_dbw: {0: -30, 50: -28}, antenna: {pattern: S.1428, gain_dbi: 45}}");
        OffAxisMask mask = (OffAxisMask)
                read(MaskWriter.earthStation(design, design.earthStation(), EirpEnvelope.of(design.earthStation())));
        assertThat(mask.firstRise()).isEmpty();
        assertThat(mask.tables().at(60).at(10)).isCloseTo(29 - 25 - 28 + 10, within(0.01));
        assertThat(mask.tables().at(0).at(60))
                .as("the side lobe from 80 degrees, drawn forward")
                .isBetween(-4 - 30 + 10.0, -4 - 30 + 10.05);
        assertThat(MaskCheck.of(design.earthStation(), mask))
                .isNotEmpty()
                .allMatch(point -> !point.exceeds() && point.db() > -0.01);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noLegalArrangementExceedsTheMasks(long seed) throws IOException {
        RandomRuns random = new RandomRuns(seed);
        Design design = randomDesign(random, List.of(PfdMask.Form.values()).get((int) (seed % 3)));
        Design.Downlink downlink = design.downlink();
        PfdMask mask = pfd(design);
        OffAxisMask satellite =
                (OffAxisMask) read(MaskWriter.satellite(design, 2, downlink.heading(), EirpEnvelope.of(downlink)));
        assertThat(satellite.firstRise()).isEmpty();
        double closestDb = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4000; i++) {
            SatelliteView view = new SatelliteView(
                    downlink.orbit(),
                    random.between(
                            downlink.activeLatitudesDeg().low(),
                            downlink.activeLatitudesDeg().high()));
            List<Lit> lit = arrangement(random, downlink.payload(), view);
            for (int j = 0; j < 8 && !lit.isEmpty(); j++) {
                Vector towards = lit.get(0).aim.turnedTowards(random.direction(), PI * pow(random.between(0, 1), 4));
                double eirpDb = eirpDb(downlink.payload(), lit, towards);
                assertThat(eirpDb)
                        .isLessThan(satellite.tables().at(0).at(toDegrees(towards.angleTo(Lattice.NADIR))) + 1e-6);
                if (view.seesGround(towards)) {
                    Sight sight = view.sight(towards);
                    double excessDb = eirpDb - 10 * log10(4e6 * PI * pow(sight.rangeKm(), 2)) - mask.pfdDb(sight);
                    assertThat(excessDb)
                            .as("at %s from latitude %s", towards, view.latDeg)
                            .isLessThan(1e-6);
                    closestDb = max(closestDb, excessDb);
                }
            }
        }
        assertThat(closestDb).as("nor is the mask needlessly high").isGreaterThan(-5);
    }

    private Design randomDesign(RandomRuns random, PfdMask.Form form) throws IOException {
        String orbit = random.oneOf(
                "height_km: 900, inclination_deg: 88",
                "height_km: 8000, inclination_deg: 45",
                "height_km: 1400, inclination_deg: 125",
                "apogee_km: 27000, perigee_km: 1500, min_height_km: 12000, inclination_deg: 63.4");
        String beams = Stream.generate(() -> String.format(
                        Locale.ROOT,
                        "{azimuth_deg: %.2f, elevation_deg: %.2f, steering_deg: %d, count: %d, separation_deg: %d, polarisation: %d, channel: %d}",
                        random.between(-10, 10),
                        random.between(-10, 10),
                        random.oneOf(0, 8, 60),
                        random.oneOf(1, 3),
                        random.oneOf(0, 12),
                        random.oneOf(1, 2),
                        random.oneOf(1, 1, 2)))
                .limit(1 + random.upTo(2))
                .collect(Collectors.joining(", "));
        return design("""
                orbit: {%s}
                downlink: {mask_id: 1, band_mhz: [10700, 11700], form: %s, resolution_deg: 3, steps_deg: {latitude: 15, b: 2, c: 4},
                  antenna: {co_polar_dbi: {0: 30, 4: 27, 10: 5, 14: 12, 40: -5}, cross_polar_dbi: {0: 5, 6: 12, 30: -10}},
                  power_dbw: {10: -20, 90: -22}, min_elevation_deg: 10, most_beams: {co_polar: 2, cross_polar: 2, powered: 3},
                  exclusion: {zone_deg: %d, angle: %s, %s}, beams: [%s]}
                """.formatted(
                        orbit,
                        form,
                        random.oneOf(0, 8, 20),
                        random.oneOf("alpha", "alpha", "X"),
                        random.oneOf("observance: cell-centre", "observance: cell-wide, cell_radius_deg: 3"),
                        beams));
    }

    private record Lit(Payload.Beam beam, Vector aim, double powerDb) {}

    private static List<Lit> arrangement(RandomRuns random, Payload payload, SatelliteView view) {
        List<Lit> lit = new ArrayList<>();
        int channel =
                payload.beams().get(random.upTo(payload.beams().size() - 1)).channel();
        for (int i = 0; i < 12 && lit.size() < payload.limits().powered(); i++) {
            Payload.Beam beam = payload.beams().get(random.upTo(payload.beams().size() - 1));
            Vector aim = beam.centre()
                    .turnedTowards(
                            lit.isEmpty()
                                    ? random.direction()
                                    : lit.get(0).aim.plus(random.direction().times(0.05)),
                            toRadians(random.between(0, beam.steeringDeg())));
            List<Lit> alike =
                    lit.stream().filter(other -> other.beam.equals(beam)).toList();
            if (beam.channel() == channel
                    && alike.size() < beam.count()
                    && alike.stream().allMatch(other -> toDegrees(other.aim.angleTo(aim)) >= beam.separationDeg())
                    && lit.stream()
                                    .filter(other -> other.beam.polarisation() == beam.polarisation())
                                    .count()
                            < payload.limits().coPolar()
                    && view.seesGround(aim)
                    && view.sight(aim).elevationDeg() >= payload.minElevationDeg()
                    && outsideZone(payload.avoidance(), view, aim)) {
                lit.add(new Lit(beam, aim, payload.powerDb().at(view.sight(aim).elevationDeg())));
            }
        }
        return lit;
    }

    private static boolean outsideZone(Payload.Avoidance avoidance, SatelliteView view, Vector aim) {
        return Stream.concat(
                        Stream.of(aim),
                        Lattice.ring(aim, avoidance.cellRadiusDeg(), avoidance.cellRadiusDeg() > 0 ? 48 : 0).stream())
                .filter(view::seesGround)
                .allMatch(point -> abs(view.sight(point).arcAngleDeg(avoidance.angle())) >= avoidance.zoneDeg());
    }

    private static double eirpDb(Payload payload, List<Lit> lit, Vector towards) {
        return IntStream.of(1, 2)
                .mapToDouble(polarisation -> lit.stream()
                        .mapToDouble(one -> pow(
                                10,
                                (one.powerDb
                                                + (one.beam.polarisation() == polarisation
                                                                ? payload.coPolarDbi()
                                                                : payload.crossPolarDbi())
                                                        .at(toDegrees(one.aim.angleTo(towards))))
                                        / 10))
                        .sum())
                .map(power -> 10 * log10(power))
                .max()
                .orElseThrow();
    }
}
