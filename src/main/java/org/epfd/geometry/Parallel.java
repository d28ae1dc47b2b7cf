package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A circle about the Earth's axis: the GSO arc, or the extreme latitude of an orbit. Finds its point nearest to a line
 * of sight, which defines the angles X and β of S.1503-3 D6.4.4.4.
 */
public record Parallel(double radiusKm, double zKm) {
    public static final Parallel GSO = new Parallel(Earth.GSO_RADIUS_KM, 0);
    private static final double LAST_LONGITUDE = PI - 1e-7;

    public Vector at(double longitude) {
        return new Vector(radiusKm * cos(longitude), radiusKm * sin(longitude), zKm);
    }

    /**
     * The longitude of the point that an observer on the meridian 0 sees nearest to a direction, among those that the
     * Earth does not hide from it (D6.4.4.2). If all are hidden, that of the least hidden one.
     */
    public double nearestLongitude(Vector observer, Vector direction) {
        double last = tan(visibleReach(observer) / 2);
        // The cosine of the angle is (a + b cos θ + c sin θ) / √(e + f cos θ). By symmetry the nearest point is on the
        // direction's side of the meridian. With t = tan(θ/2) the cosine's slope has the sign of a quartic in t.
        double a = direction.z() * zKm - direction.dot(observer);
        double b = direction.x() * radiusKm;
        double c = abs(direction.y()) * radiusKm;
        double e = radiusKm * radiusKm + zKm * zKm + observer.dot(observer) - 2 * zKm * observer.z();
        double f = -2 * observer.x() * radiusKm;
        double k = a * f - 2 * b * e;
        double[] slope = {c * (e + f), k - b * f, 0, k + b * f, c * (f - e)};
        double best = 0;
        double bestCosine = Double.NEGATIVE_INFINITY;
        for (double t : endsAndRoots(slope, last)) {
            double cosT = (1 - t * t) / (1 + t * t);
            double cosine = (a + b * cosT + c * 2 * t / (1 + t * t)) / sqrt(e + f * cosT);
            if (cosine > bestCosine) {
                bestCosine = cosine;
                best = t;
            }
        }
        double longitude = 2 * Angles.atan2(best, 1);
        return direction.y() < 0 ? -longitude : longitude;
    }

    private double visibleReach(Vector observer) {
        double own = sqrt(radiusKm * radiusKm + zKm * zKm);
        // Visible while the chord is shorter than the two horizons together (D6.4.3).
        double leastDot = Earth.RADIUS_KM * Earth.RADIUS_KM - Earth.horizonKm(own) * Earth.horizonKm(observer.length());
        double across = max(1e-9, observer.x() * radiusKm);
        return min(LAST_LONGITUDE, Angles.acos((leastDot - observer.z() * zKm) / across));
    }

    /** 0, the sign changes of a polynomial in rising order, and the end. Its derivative's roots separate them. */
    private static List<Double> endsAndRoots(double[] coefficients, double end) {
        if (coefficients.length == 1) {
            return List.of(0.0, end);
        }
        double[] derivative = new double[coefficients.length - 1];
        Arrays.setAll(derivative, i -> (i + 1) * coefficients[i + 1]);
        List<Double> turns = endsAndRoots(derivative, end);
        List<Double> found = new ArrayList<>(List.of(0.0));
        for (int i = 1; i < turns.size(); i++) {
            if (value(coefficients, turns.get(i - 1)) * value(coefficients, turns.get(i)) < 0) {
                found.add(root(coefficients, derivative, turns.get(i - 1), turns.get(i)));
            }
        }
        found.add(end);
        return found;
    }

    /** Newton's method, halving instead wherever it would leave the bracket. */
    private static double root(double[] coefficients, double[] derivative, double from, double to) {
        boolean rising = value(coefficients, from) < 0;
        double low = from;
        double high = to;
        double t = min((low + high) / 2, low + 1);
        for (int i = 0; i < 200; i++) {
            double value = value(coefficients, t);
            double step = value / value(derivative, t);
            if (abs(step) < 1e-9 * (1 + t)) {
                return t - step;
            }
            if ((value < 0) == rising) {
                low = t;
            } else {
                high = t;
            }
            t = t - step > low && t - step < high ? t - step : min((low + high) / 2, 2 * low + 1);
        }
        return t;
    }

    private static double value(double[] coefficients, double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * t + coefficients[i];
        }
        return sum;
    }
}
