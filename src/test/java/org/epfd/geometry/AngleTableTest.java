package org.epfd.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.mask.Axis;
import org.epfd.mask.Curve;
import org.junit.jupiter.api.Test;

class AngleTableTest {
    /** With a kink, a narrow spike between two others, and a fall to silence. */
    private static final Curve MASK =
            new Curve(new Axis(0, 2, 20, 20.001, 20.002, 48, 100, 101), 10, -2, -27, -20, -27, -37, -37, -999);

    @Test
    void givesTheFunctionToWithinRoundingAtAnyAngle() {
        DoubleUnaryOperator power = deg -> Decibels.toPower(MASK.at(deg));
        AngleTable table = new AngleTable(
                power,
                IntStream.range(0, MASK.axis().size())
                        .mapToDouble(MASK.axis()::point)
                        .toArray());
        DoubleStream.concat(new Random(1).doubles(200_000, 0, 180), DoubleStream.of(0, 2, 20.001, 60, 90, 180))
                .map(deg -> Math.cos(Math.toRadians(deg)))
                .forEach(cosine -> {
                    double exact = power.applyAsDouble(Math.toDegrees(Angles.acos(cosine)));
                    assertThat(table.at(cosine)).isCloseTo(exact, within(3e-13 * exact));
                });
        assertThat(table.at(1 + 1e-15)).as("rounding may push a cosine past 1").isEqualTo(power.applyAsDouble(0));
    }

    @Test
    void sparesMostCalls() {
        AtomicLong calls = new AtomicLong();
        AngleTable table = new AngleTable(deg -> {
            calls.incrementAndGet();
            return Math.log10(deg);
        });
        calls.set(0);
        new Random(2).doubles(1000, -0.5, 0.99).forEach(table::at);
        assertThat(calls.get()).isLessThan(50);
    }
}
