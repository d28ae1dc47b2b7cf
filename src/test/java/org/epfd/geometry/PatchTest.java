package org.epfd.geometry;

import static java.lang.Math.pow;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.epfd.RandomRuns;
import org.junit.jupiter.api.Test;

/** Every skipped satellite and search point rests on these bounds, so they are tried against points on their edges. */
class PatchTest {

    @Test
    void holdsEverySightWithinItsReach() {
        RandomRuns.seeds(150_000).forEach(seed -> {
            RandomRuns random = new RandomRuns(seed);
            double latDeg = random.oneOf(random.between(-88, 88), random.between(78, 83), random.between(-2, 2));
            double radiusKm = Earth.RADIUS_KM + random.oneOf(400.0, 1200.0, 8000.0, 39_000.0);
            Sight centre = Sight.from(latDeg);
            Vector satellite = random.visibleSatellite(latDeg, radiusKm);
            centre.satellite(satellite);
            boolean stationMoves = random.oneOf(true, false);
            double shift = pow(10, random.between(-4, -0.5));
            Vector station = stationMoves
                    ? centre.stationKm()
                            .turnedTowards(random.direction(), shift)
                            .times(Earth.RADIUS_KM)
                    : centre.stationKm();
            Vector moved = stationMoves
                    ? satellite
                    : satellite.turnedTowards(random.direction(), shift).times(radiusKm * random.between(0.99, 1.01));
            Sight other = Sight.from(station.latDeg());
            other.satellite(moved.turnedEast(-toRadians(station.lonDeg())));
            if (other.sinElevation() > 0) {
                Patch patch = new Patch(
                        centre,
                        centre.direction().angleTo(moved.minus(station)),
                        stationMoves ? shift : 0,
                        stationMoves ? 0 : shift);
                assertThat(escapes(patch, other)).as("seed %d", seed).isEmpty();
            }
        });
    }

    private static List<String> escapes(Patch patch, Sight sight) {
        return Map.of(
                        "alpha", patch.arcAngleDeg(ArcAngle.ALPHA).contains(sight.alphaDeg()),
                        "X", patch.arcAngleDeg(ArcAngle.X).contains(sight.arcAngleDeg(ArcAngle.X)),
                        "longitude",
                                patch.deltaLongitudeDeg(ArcAngle.ALPHA)
                                        .contains(sight.deltaLongitudeDeg(ArcAngle.ALPHA)),
                        "azimuth", patch.azimuthAtSatelliteDeg().contains(sight.azimuthAtSatelliteDeg()),
                        "elevation at the satellite",
                                patch.elevationAtSatelliteDeg().contains(sight.elevationAtSatelliteDeg()),
                        "elevation", patch.highestElevationDeg() >= sight.elevationDeg(),
                        "station",
                                patch.stationLatitudeDeg()
                                        .contains(sight.stationKm().latDeg()),
                        "satellite",
                                patch.satelliteLatitudeDeg()
                                        .contains(sight.satelliteKm().latDeg()))
                .entrySet()
                .stream()
                .filter(held -> !held.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
