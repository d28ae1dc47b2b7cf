package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.epfd.RandomRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The angle tests of S.1503-3 Part E1. */
class SightTest {

    private static Sight sight(double latDeg, double lonDeg, Vector satellite) {
        Sight sight = Sight.from(latDeg);
        sight.satellite(satellite.turnedEast(-toRadians(lonDeg)));
        return sight;
    }

    /** The definition in D6.4.4.1: the least angle over test points on the part of the arc that the observer sees. */
    private static double[] denseSearch(Vector observer, Vector direction) {
        double reach = Earth.horizonKm(observer.length()) + Earth.horizonKm(Earth.GSO_RADIUS_KM);
        double[] best = {Double.POSITIVE_INFINITY, 0};
        for (double step = 0.01, from = -PI, to = PI;
                step > 1e-9;
                from = best[1] - step, to = best[1] + step, step /= 50) {
            for (double longitude = from; longitude <= to; longitude += step) {
                Vector line = Parallel.GSO.at(longitude).minus(observer);
                if (line.length() < reach && line.angleTo(direction) < best[0]) {
                    best = new double[] {line.angleTo(direction), longitude};
                }
            }
        }
        return new double[] {toDegrees(best[0]), toDegrees(best[1])};
    }

    @Test
    void alphaAndXAreTheLeastAnglesToTheVisibleArc() {
        RandomRuns.seeds(3000).forEach(seed -> {
            RandomRuns random = new RandomRuns(seed);
            double latDeg = random.oneOf(0.0, random.between(-81, 81), random.between(-81, 81));
            Vector satellite = random.visibleSatellite(latDeg, Earth.RADIUS_KM + random.oneOf(550.0, 8000.0, 39_000.0));
            Sight sight = sight(latDeg, 0, satellite);
            for (ArcAngle kind : ArcAngle.values()) {
                double[] dense = denseSearch(kind == ArcAngle.ALPHA ? sight.stationKm() : satellite, sight.direction());
                assertThat(abs(sight.arcAngleDeg(kind)))
                        .as("%s, seed %d", kind, seed)
                        .isCloseTo(dense[0], within(1e-4));
                assertThat(Angles.wrapDeg(sight.deltaLongitudeDeg(kind) - dense[1] + satellite.lonDeg()))
                        .as("%s, seed %d", kind, seed)
                        .isCloseTo(0, within(0.01));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "40, 25, 1",
        "40, 40, -1",
        "-40, -25, -1",
        "-40, -40, 1",
        "0, -3, 1",
        "0, 3, -1",
        "60, 75, -1",
        "-60, -75, 1"
    })
    void alphaIsPositiveSouthOfTheArcInEitherHemisphere(double stationLatDeg, double satelliteLatDeg, double sign) {
        assertThat(Math.signum(sight(stationLatDeg, 0, Vector.spherical(7600, satelliteLatDeg, 2))
                        .alphaDeg()))
                .isEqualTo(sign);
    }

    /** The worked example of Rec. BO.1443, moved in longitude so that it straddles 0° and 180°. */
    @ParameterizedTest
    @ValueSource(doubles = {0, -20, -25, -10, 160, 155, 170, 185})
    void anglesAreTheSameAcrossLongitudes0And180(double shiftDeg) {
        Geometry geometry = new Geometry(10, 20, 30).shiftedEast(shiftDeg);
        Sight sight = sight(10, geometry.lonDeg(), Vector.spherical(Earth.RADIUS_KM + 1469.2, 0, -5 + shiftDeg));
        Pointing pointing = Pointing.of(sight.stationKm(), geometry.towardsGso());
        assertThat(geometry.gsoElevationDeg()).isCloseTo(73.42, within(1e-3));
        assertThat(sight.azimuthDeg()).isCloseTo(360 - 110.4248, within(1e-3));
        assertThat(sight.elevationDeg()).isCloseTo(10.03, within(1e-3));
        assertThat(pointing.offAxisDeg(sight)).isCloseTo(87.2425, within(1e-3));
        assertThat(toDegrees(Math.asin(pointing.sinPlaneAngle(sight)))).isCloseTo(26.69746, within(1e-3));
    }

    @Test
    void theSatelliteCountsAzimuthEastAndElevationNorthOfNadir() {
        double nadirDeg = toDegrees(
                Math.atan2(Earth.RADIUS_KM * sin(toRadians(10)), 9000 - Earth.RADIUS_KM * cos(toRadians(10))));
        Sight east = sight(0, -175, Vector.spherical(9000, 0, 175));
        Sight north = sight(40, 0, Vector.spherical(9000, 30, 0));
        assertThat(new double[] {
                    east.azimuthAtSatelliteDeg(),
                    east.elevationAtSatelliteDeg(),
                    north.azimuthAtSatelliteDeg(),
                    north.elevationAtSatelliteDeg()
                })
                .containsExactly(new double[] {nadirDeg, 0, 0, nadirDeg}, within(1e-9));
    }

    @Test
    void theQuickZoneTestAgreesWithAlpha() {
        RandomRuns.seeds(50_000).forEach(seed -> {
            RandomRuns random = new RandomRuns(seed);
            double latDeg = random.between(-81, 81);
            Sight sight = sight(latDeg, 0, random.visibleSatellite(latDeg, 7500));
            double zoneDeg = max(0, abs(sight.alphaDeg()) + random.between(-1.5, 1.5));
            assertThat(new ZoneTest(ArcAngle.ALPHA, zoneDeg, latDeg).outside(sight))
                    .as("seed %d", seed)
                    .isEqualTo(abs(sight.alphaDeg()) >= zoneDeg);
        });
    }

    @Test
    void inverseTrigonometryMatchesTheLibrary() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double y = random.nextGaussian();
            double x = random.nextGaussian();
            assertThat(Angles.atan2(y, x)).isCloseTo(Math.atan2(y, x), within(1e-15));
            assertThat(Angles.acos(Math.tanh(3 * x))).isCloseTo(Math.acos(Math.tanh(3 * x)), within(1e-15));
        }
        assertThat(Angles.asin(1 + 1e-15)).isEqualTo(PI / 2);
        assertThat(DoubleStream.of(-180, 180, 540, -190, 0).map(Angles::wrapDeg))
                .containsExactly(180.0, 180.0, 180.0, 170.0, 0.0);
    }
}
