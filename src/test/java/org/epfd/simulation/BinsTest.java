package org.epfd.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.epfd.geometry.Decibels;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void aPowerIsInTheBinOfItsLevel() {
        new Random(1)
                .doubles(200_000, -399.9, 20)
                .forEach(db -> assertThat(Bins.of(Math.pow(10, db / 10))).isEqualTo((int) Math.floor(10 * db)));
    }

    @Test
    void aLevelOnTheGridStartsItsBin() {
        for (int bin = -3999; bin < 100; bin++) {
            double power = Decibels.toPower(bin / 10.0);
            assertThat(Bins.of(power)).isEqualTo(bin);
            assertThat(Bins.of(power * (1 - 1e-10))).isEqualTo(bin - 1);
        }
    }

    @Test
    void silenceHasNoBinAndAFaultIsNotSilence() {
        assertThat(Bins.of(0)).isEqualTo(Bins.of(0.9e-40)).isEqualTo(Bins.NONE);
        assertThatThrownBy(() -> Bins.of(Double.NaN)).isInstanceOf(IllegalStateException.class);
    }
}
