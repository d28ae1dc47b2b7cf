package org.epfd.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.epfd.geometry.Interval;
import org.junit.jupiter.api.Test;

class OffAxisMaskTest {
    private static OffAxisMask mask(double... db) {
        return new OffAxisMask(1, 40, new TreeMap<>(Map.of(0.0, new Curve(new Axis(0, 1, 2, 10, 180), db))));
    }

    @Test
    void theWidthIsTakenUnderTheHighestValueSoFar() {
        assertThat(mask(10, 4, -10, -20, -30).beamwidthDeg()).hasValue(1);
        assertThat(mask(0, 10, 4, -20, -30).beamwidthDeg()).hasValue(3);
        assertThat(mask(10, 4, 30, -20, -30).beamwidthDeg()).hasValue(1);
        assertThat(mask(0, 1, 2, 3, 4).beamwidthDeg()).isEmpty();
    }

    @Test
    void theBoundBeyondAnAngleTakesInALaterRise() {
        assertThat(mask(10, 4, -10, 7, -30).highestEirpDb(new Interval(-90, 90), 1.5))
                .isEqualTo(7);
    }
}
