package org.epfd.mask;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rising abscissae, with a look-up that takes constant time however unevenly they are spaced. */
public final class Axis {
    private final double[] points;
    private final int[] firstInBucket;
    private final double bucketsPerUnit;

    public Axis(double... points) {
        for (int i = 1; i < points.length; i++) {
            if (!(points[i] > points[i - 1])) {
                throw new IllegalArgumentException("abscissae must rise: " + points[i - 1] + ", " + points[i]);
            }
        }
        this.points = points.clone();
        firstInBucket = new int[16 * points.length + 1];
        bucketsPerUnit = points.length < 2 ? 0 : 16 * points.length / (points[points.length - 1] - points[0]);
        for (int bucket = 0, index = 0; bucket < firstInBucket.length; bucket++) {
            while (index + 1 < points.length && bucketOf(points[index + 1]) < bucket) {
                index++;
            }
            firstInBucket[bucket] = index;
        }
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    /** The last point at or under a value; the first point if there is none. */
    int floorIndex(double value) {
        if (!(value > points[0])) {
            return 0;
        }
        int last = points.length - 1;
        if (value >= points[last]) {
            return last;
        }
        int index = firstInBucket[bucketOf(value)];
        while (points[index + 1] <= value) {
            index++;
        }
        return index;
    }

    /** The same, and quicker if the guess is right. */
    int floorIndex(double value, int guess) {
        return guess + 1 < points.length && points[guess] <= value && value < points[guess + 1]
                ? guess
                : floorIndex(value);
    }

    /** How far a value lies from its {@link #floorIndex} towards the next point; 0 beyond either end. */
    double fraction(int index, double value) {
        if (index == points.length - 1 || value <= points[index]) {
            return 0;
        }
        return (value - points[index]) / (points[index + 1] - points[index]);
    }

    private int bucketOf(double value) {
        return (int) ((value - points[0]) * bucketsPerUnit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Axis axis && Arrays.equals(points, axis.points);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(points);
    }
}
