package org.epfd.limits;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.epfd.geometry.Interval;

/** A 100 % limit that tightens with the earth station's distance from the equator (Nos. 22.5C.4 and 22.5C.8). */
public record LatitudeLimit(List<Belt> belts) {
    public static final LatitudeLimit NONE = new LatitudeLimit(List.of());

    /** Linear over latitudes above {@code fromDeg} and up to {@code toDeg}, north or south. */
    public record Belt(double fromDeg, double toDeg, double fromDb, double toDb) {
        double at(double latDeg) {
            return fromDb + (toDb - fromDb) * (latDeg - fromDeg) / (toDeg - fromDeg);
        }
    }

    /** The lowest level in a range of latitudes; infinite where no belt applies. */
    double lowestDb(Interval latDeg) {
        Interval size = latDeg.magnitude();
        double lowest = Double.POSITIVE_INFINITY;
        for (Belt belt : belts) {
            if ((size.high() > belt.fromDeg || belt.fromDeg == 0) && size.low() <= belt.toDeg) {
                lowest =
                        min(lowest, min(belt.at(max(size.low(), belt.fromDeg)), belt.at(min(size.high(), belt.toDeg))));
            }
        }
        return lowest;
    }
}
