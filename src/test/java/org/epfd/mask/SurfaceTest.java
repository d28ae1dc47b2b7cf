package org.epfd.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.epfd.geometry.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceTest {
    private static final Surface SPARSE = new Surface(
            new Axis(-12, 0, 12),
            List.of(Curve.constant(-152), new Curve(new Axis(-40, 40), -186, -178), Curve.constant(-154)));

    /** Filled along b instead, the first would be −153. */
    @ParameterizedTest
    @CsvSource({"0, 0, -182", "6, 0, -168", "-50, 0, -152", "0, 170, -178", "-6, -40, -169"})
    void aSparseTableIsFilledAlongItsRows(double b, double c, double pfdDb) {
        assertThat(SPARSE.at(b, c)).isEqualTo(pfdDb);
    }

    @Test
    void theBoundOfABoxIsItsHighestValue() {
        assertThat(SPARSE.highest(new Interval(-3, 6), new Interval(-10, 20))).isEqualTo(SPARSE.at(6, 20));
        assertThat(SPARSE.highest(new Interval(-20, 20), new Interval(0, 0))).isEqualTo(-152);
    }

    @Test
    void symmetryIsOfTheValuesNotOfTheGrid() {
        Surface even = new Surface(
                new Axis(-10, 0, 5, 10),
                Stream.of(-1.0, -3.0, -2.0, -1.0)
                        .map(db -> new Curve(new Axis(-8, 0, 4, 8), db, db - 2, db - 1, db))
                        .toList());
        assertThat(List.of(even.evenInB(), even.evenInC(), SPARSE.evenInB(), SPARSE.evenInC()))
                .containsExactly(true, true, false, false);
    }
}
