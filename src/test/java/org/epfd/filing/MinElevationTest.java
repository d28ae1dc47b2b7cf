package org.epfd.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SortedMap;
import java.util.TreeMap;
import org.epfd.RandomRuns;
import org.epfd.geometry.Sight;
import org.junit.jupiter.api.Test;

class MinElevationTest {

    @Test
    void theTestBySectorAgreesWithTheAngles() {
        RandomRuns.seeds(50).forEach(seed -> {
            RandomRuns random = new RandomRuns(seed);
            SortedMap<Double, Double> table = new TreeMap<>();
            for (int i = 0; i <= seed % 20; i++) {
                table.put(
                        random.oneOf(0.0, 90.0, random.between(0, 360), random.between(0, 360)), random.between(0, 50));
            }
            MinElevation least = new MinElevation(table);
            double latDeg = random.between(-80, 80);
            Sight sight = Sight.from(latDeg);
            for (int i = 0; i < 5000; i++) {
                sight.satellite(random.visibleSatellite(latDeg, 7500));
                assertThat(least.allows(sight))
                        .as("seed %d", seed)
                        .isEqualTo(sight.elevationDeg() >= least.atDeg(sight.azimuthDeg()));
            }
        });
    }
}
