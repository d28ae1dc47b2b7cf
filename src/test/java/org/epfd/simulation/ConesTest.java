package org.epfd.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.plan.TimePlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConesTest {
    /** A range starts with the whole sky, so short ranges never use a cone, while a long one narrows down. */
    @ParameterizedTest
    @CsvSource({"926500013, 0, 0", "926500013, 45, 10", "926500014, 0, 42", "926500014, -30, -20"})
    void narrowingTheSearchChangesNoStep(int notice, double latDeg, double lonDeg) {
        Simulation simulation = Simulation.of(
                Samples.run(Samples.LARGE, notice, "22-2", null),
                new TimePlan(9, 1000, 1, 0, false),
                new Geometry(latDeg, lonDeg, 0));
        StepRange all = new StepRange(0, 1000);
        assertThat(simulation.simulate(all, steps -> {}))
                .isEqualTo(all.split(20).stream()
                        .map(block -> simulation.simulate(block, steps -> {}))
                        .reduce(Tally::plus)
                        .orElseThrow());
    }
}
