package org.epfd.geometry;

import static java.lang.Math.log10;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Between decibels and power ratios. */
public final class Decibels {
    private static final double NEPERS = Math.log(10) / 10;

    private Decibels() {}

    public static double toPower(double db) {
        return Math.exp(db * NEPERS);
    }

    /** Minus infinity for no power. To add levels use {@link #sum}: under about −3,200 dB a power is rounded to zero. */
    public static double of(double power) {
        return 10 * log10(power);
    }

    /** The level of the sum of powers, which is finite however low they are; empty if there is none. */
    public static OptionalDouble sum(DoubleStream levelsDb) {
        double[] all = levelsDb.toArray();
        return Arrays.stream(all).max().stream()
                .map(highest -> highest
                        + of(Arrays.stream(all)
                                .map(db -> db == highest ? 1 : toPower(db - highest))
                                .sum()))
                .findFirst();
    }
}
