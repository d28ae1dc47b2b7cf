package org.epfd.simulation.internal.downlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DualTimeStepTest {
    private static DualTimeStep clock() {
        return new DualTimeStep(5, 28, step -> step == 12, new TreeSet<>());
    }

    @Test
    void noCoarseStepEntersOrCrossesTheFineRegion() {
        assertThat(LongStream.range(0, 28).map(clock()::sampleFor).distinct())
                .containsExactly(0L, 5L, 10L, 11L, 12L, 13L, 18L, 23L, 24L, 25L, 26L, 27L);
    }

    @Test
    void aRangeMayStartAnywhere() {
        assertThat(LongStream.range(0, 28).map(step -> clock().sampleFor(step)).toArray())
                .containsExactly(LongStream.range(0, 28).map(clock()::sampleFor).toArray());
    }
}
