package org.epfd.antenna;

import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.epfd.Samples;
import org.epfd.geometry.Interval;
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
                                .isLessThanOrEqualTo(antenna.highestGainDbi(range, sine + random.nextDouble() / 2));
                    }
                });
    }

    @Test
    void aWideZoneLetsAFarSideLobePassTheGainTest() {
        Antenna dish = Antennas.dish("S.1428", 0.6, 10_700);
        assertThat(dish.reachDeg(dish.nearBeamGainDbi(18))).isCloseTo(18, within(0.01));
        assertThat(dish.reachDeg(dish.nearBeamGainDbi(25))).isEqualTo(180);
    }
}
