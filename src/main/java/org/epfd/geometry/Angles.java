package org.epfd.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.stream.IntStream;

/**
 * Inverse trigonometry for the inner loops. Java 17 calls native code for these functions, at several times the cost;
 * the versions here agree with it to 1e-15, and take an argument that rounding has pushed past ±1 as ±1.
 */
public final class Angles {
    private static final int NODES = 64;
    private static final double[] ATAN = IntStream.rangeClosed(0, NODES)
            .mapToDouble(i -> Math.atan((double) i / NODES))
            .toArray();

    private Angles() {}

    public static double atan2(double y, double x) {
        double ay = abs(y);
        double ax = abs(x);
        boolean steep = ay > ax;
        double low = steep ? ax : ay;
        double high = steep ? ay : ax;
        if (high == 0) {
            return 0;
        }
        // atan(r) = atan(c) + atan((r - c) / (1 + rc)); with c the nearest node, four terms of the series suffice.
        int node = (int) (low / high * NODES + 0.5);
        double c = node * (1.0 / NODES);
        double t = (low - c * high) / (high + c * low);
        double t2 = t * t;
        double angle = ATAN[node] + (t + t * t2 * (-1.0 / 3 + t2 * (1.0 / 5 - t2 * (1.0 / 7))));
        if (steep) {
            angle = PI / 2 - angle;
        }
        return Math.copySign(x < 0 ? PI - angle : angle, y);
    }

    public static double asin(double sine) {
        return atan2(sine, complement(sine));
    }

    public static double acos(double cosine) {
        return atan2(complement(cosine), cosine);
    }

    /** The cosine that goes with a sine, or the reverse; never negative. */
    public static double complement(double value) {
        double square = (1 - value) * (1 + value);
        return square > 0 ? sqrt(square) : 0;
    }

    /** Into (−180°, 180°]. */
    public static double wrapDeg(double deg) {
        return deg - 360 * ceil((deg - 180) / 360);
    }

    /** Into [0, 2π). */
    public static double positive(double angle) {
        double turned = angle - 2 * PI * floor(angle / (2 * PI));
        return turned >= 0 && turned < 2 * PI ? turned : 0;
    }

    /** How far in longitude a circle of this angular radius reaches; π if it takes in a pole. */
    public static double longitudeReach(double radius, double cosLatitude) {
        double sine = sin(radius);
        return radius >= PI / 2 || sine >= cosLatitude ? PI : asin(sine / cosLatitude);
    }
}
