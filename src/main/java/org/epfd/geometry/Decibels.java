package org.epfd.geometry;

import static java.lang.Math.log10;

/** Between decibels and power ratios. */
public final class Decibels {
    private static final double NEPERS = Math.log(10) / 10;

    private Decibels() {}

    public static double toPower(double db) {
        return Math.exp(db * NEPERS);
    }

    public static double of(double power) {
        return 10 * log10(power);
    }
}
