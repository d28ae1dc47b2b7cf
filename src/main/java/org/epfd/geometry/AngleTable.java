package org.epfd.geometry;

import static java.lang.Math.cos;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.epfd.geometry.internal.PolynomialTable;

/** A function of an angle, read from the angle's cosine to within rounding, with no inverse cosine, logarithm or power. */
public final class AngleTable {
    private final PolynomialTable table;

    /** @param breaksDeg every angle at which the function is not smooth */
    public AngleTable(DoubleUnaryOperator ofDeg, double... breaksDeg) {
        table = new PolynomialTable(
                cosine -> ofDeg.applyAsDouble(toDegrees(Angles.acos(cosine))),
                Arrays.stream(breaksDeg).map(deg -> cos(toRadians(deg))).toArray());
    }

    public double at(double cosine) {
        return table.at(cosine);
    }
}
