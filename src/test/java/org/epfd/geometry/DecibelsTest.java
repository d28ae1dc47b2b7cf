package org.epfd.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecibelsTest {
    @Test
    void levelsAddHoweverLowTheyAre() {
        assertThat(Decibels.sum(DoubleStream.of(-150, -150))).hasValueCloseTo(-146.9897, within(1e-4));
        assertThat(Decibels.sum(DoubleStream.of(-9999, -9999))).hasValueCloseTo(-9995.9897, within(1e-4));
        assertThat(Decibels.sum(DoubleStream.of(-9999, -150))).hasValue(-150);
        assertThat(Decibels.sum(DoubleStream.empty())).isEmpty();
    }
}
