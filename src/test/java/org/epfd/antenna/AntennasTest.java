package org.epfd.antenna;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.epfd.RandomRuns;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AntennasTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/expected/antenna-gains.csv", numLinesToSkip = 1)
    void gains(String pattern, double size, double parameter, double offAxisDeg, double gainDbi) {
        Antenna antenna = switch (pattern) {
            case "S.672" -> Antennas.satelliteBeam(size, parameter);
            case "S.1428", "BO.1443", "22.5C.12" -> Antennas.dish(pattern, size, parameter);
            default -> FiledAntennas.of(pattern, parameter);
        };
        assertThat(antenna.gainDbi(offAxisDeg)).isCloseTo(gainDbi, within(0.0051));
    }

    /** Worked out from the formulae of Rec. BO.1443. */
    @ParameterizedTest
    @CsvSource({
        "0, 60, -9.58",
        "30, 120, -4.00",
        "57, 90, -1.29",
        "90, 90, 0",
        "90, 150, -12.53",
        "124, 120, -1.37",
        "270, 100, -8.42",
        "90, 180, -17"
    })
    void rearLobesOfSmallDishes(double planeDeg, double offAxisDeg, double gainDbi) {
        assertThat(Antennas.dish("BO.1443", 0.45, 11_700).gainDbi(offAxisDeg, sin(toRadians(planeDeg))))
                .isCloseTo(gainDbi, within(0.0051));
    }

    @Test
    void noGainExceedsItsBound() {
        Random random = new Random(2);
        Samples.limits().entries().stream()
                .map(entry -> entry.limit().victim().antenna(entry.band().lowMhz()))
                .forEach(antenna -> {
                    for (int i = 0; i < 2000; i++) {
                        double offAxisDeg = 180 * pow(random.nextDouble(), 2);
                        double sine = 2 * random.nextDouble() - 1;
                        Interval range = new Interval(
                                offAxisDeg - pow(random.nextDouble(), 4) * 30,
                                offAxisDeg + pow(random.nextDouble(), 4) * 30);
                        assertThat(antenna.gainDbi(offAxisDeg, sine))
                                .isLessThanOrEqualTo(antenna.highestGainDbi(
                                        range,
                                        new Interval(sine - random.nextDouble() / 4, sine + random.nextDouble() / 2)));
                    }
                });
    }

    /** The plain reference shares the quick path, so the property tests could not see a fault in it. */
    @Test
    void theGainByCosineIsTheGainByAngle() {
        RandomRuns random = new RandomRuns(3);
        Sight sight = Sight.from(35);
        Pointing pointing = Pointing.of(sight.stationKm(), new Geometry(35, 0, 40).towardsGso());
        Samples.limits().entries().stream()
                .map(entry -> entry.limit().victim().antenna(entry.band().lowMhz()))
                .forEach(antenna -> {
                    for (int i = 0; i < 1000; i++) {
                        Vector aside = Vector.spherical(
                                pow(10, random.between(-3, 1)), random.between(-90, 90), random.between(-180, 180));
                        sight.satellite(sight.stationKm()
                                .plus(pointing.boresight().plus(aside).times(1000)));
                        double offAxisDeg = pointing.offAxisDeg(sight);
                        assertThat(antenna.gainDbi(pointing, sight))
                                .isCloseTo(antenna.gainDbi(offAxisDeg, pointing.sinPlaneAngle(sight)), within(1e-9));
                        assertThat(antenna.gainDbiAtCosine(sight.along(pointing.boresight())))
                                .isCloseTo(antenna.gainDbi(offAxisDeg), within(1e-9));
                    }
                });
    }

    @Test
    void aWideZoneLetsAFarSideLobePassTheGainTest() {
        Antenna dish = Antennas.dish("S.1428", 0.6, 10_700);
        assertThat(dish.highestGainDbi(new Interval(18, 180))).isEqualTo(dish.nearBeamGainDbi(18));
        assertThat(dish.gainDbi(170)).isGreaterThan(dish.nearBeamGainDbi(25));
    }

    @Test
    void theJointBoundOfMaskAndGainHoldsAndIsTight() {
        RandomRuns random = new RandomRuns(5);
        double slackDb = 0;
        for (int i = 0; i < 4000; i++) {
            Antenna dish = Antennas.dish("BO.1443", random.oneOf(0.3, 0.6, 3.0), 11_700);
            Surface table = random.pfdMask(1).table(Sight.from(0));
            Interval alphaDeg = Interval.around(random.between(-1, 1) * random.oneOf(3, 45, 130), random.between(0, 3));
            double c = random.between(-40, 40);
            double highest = IntStream.rangeClosed(0, 300)
                    .mapToDouble(n -> alphaDeg.low() + (alphaDeg.high() - alphaDeg.low()) * n / 300)
                    .map(b -> table.at(b, c) + dish.gainDbi(abs(b), 1))
                    .max()
                    .orElseThrow();
            double bound = table.highest(alphaDeg, new Interval(c, c), dish::highestTiltedDbi);
            assertThat(bound).isGreaterThan(highest - 1e-9);
            slackDb += alphaDeg.magnitude().high() < 50 ? bound - highest : 0;
        }
        assertThat(slackDb / 4000).isLessThan(0.05);
    }
}
