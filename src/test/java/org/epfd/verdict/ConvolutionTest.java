package org.epfd.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Draft;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.Tally;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvolutionTest {
    private static Cdf cdf(Histogram histogram) {
        return Cdf.of(new Tally(List.of(histogram)));
    }

    /** On for one step in so many, in one bin. */
    private static Cdf pulse(int bin, int steps) {
        Histogram histogram = new Histogram();
        histogram.add(bin, 1);
        histogram.add(Bins.NONE, steps - 1);
        return cdf(histogram);
    }

    @Test
    void equalPowersAddThreeDecibelsWhenBothAreOn() {
        Cdf sum = Convolution.of(List.of(pulse(-1700, 2), pulse(-1700, 4)));
        assertThat(sum.percentAbove(-1701)).isCloseTo(100 * (1 - 0.5 * 0.75), within(1e-9));
        assertThat(sum.percentAbove(-1671)).isCloseTo(100 * 0.5 * 0.25, within(1e-9));
        assertThat(sum.percentAbove(-1700)).isEqualTo(sum.percentAbove(-1671));
        assertThat(sum.highestDb()).isBetween(-167.0, -166.9);
    }

    @Test
    void theRarestCoincidenceStillSetsThePeak() {
        assertThat(Convolution.of(Collections.nCopies(4, pulse(-1700, 1_000_000_000)))
                        .highestDb())
                .isBetween(-164.0, -163.9);
    }

    @Test
    void alternativesAreNotAdded() {
        Cdf either = Convolution.envelope(List.of(pulse(-1700, 2), pulse(-1600, 4)));
        assertThat(either.percentAbove(-1701)).isCloseTo(50, within(1e-9));
        assertThat(either.percentAbove(-1601)).isCloseTo(25, within(1e-9));
        assertThat(either.highestDb()).isEqualTo(-160);
    }

    /** One is equatorial. Two inclined systems would both vary with the Earth's turn, and so not be unrelated. */
    @Test
    @Tag("slow")
    void agreesWithAJointSimulationOfTwoUnrelatedSystems(@TempDir Path folder) {
        int steps = 150_000;
        List<double[]> powers = Stream.of(Draft.POLAR, Draft.RING)
                .map(notice -> {
                    Run run = new Draft(folder.resolve("in" + notice), notice)
                            .flatMask(1, 10_700, 18_600, notice == Draft.RING ? -140 : -146)
                            .run(notice == Draft.RING ? "22-1B" : "22-1A", notice == Draft.RING ? 1 : 0.6);
                    Simulation simulation =
                            Simulation.of(run, new TimePlan(97.3, steps, 1, 0, false), new Geometry(20, 0, 10));
                    return IntStream.range(0, steps)
                            .mapToDouble(step -> simulation.account(step).power())
                            .toArray();
                })
                .toList();
        Function<IntToDoubleFunction, Cdf> measured = power -> {
            Histogram histogram = new Histogram();
            IntStream.range(0, steps).forEach(step -> histogram.add(Bins.of(power.applyAsDouble(step)), 1));
            return cdf(histogram);
        };
        Cdf one = measured.apply(step -> powers.get(0)[step]);
        Cdf other = measured.apply(step -> powers.get(1)[step]);
        Cdf joint = measured.apply(step -> powers.get(0)[step] + powers.get(1)[step]);
        Cdf convolved = Convolution.of(List.of(one, other));
        // Within a bin, and four standard deviations of the joint count.
        joint.bins().forEach(bin -> {
            double slack = 400 * Math.sqrt(joint.percentAbove(bin) / 100 / steps) + 100.0 / steps;
            assertThat(joint.percentAbove(bin))
                    .as("bin %d", bin)
                    .isBetween(convolved.percentAbove(bin + 1) - slack, convolved.percentAbove(bin - 1) + slack);
        });
        assertThat(joint.bins())
                .as("neither system alone explains the sum")
                .anyMatch(
                        bin -> joint.percentAbove(bin) > 3 + Math.max(one.percentAbove(bin), other.percentAbove(bin)));
    }
}
