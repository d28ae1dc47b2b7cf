package org.epfd.design;

import java.util.Map;

/**
 * How a design compares with a filed mask at one point, both in the mask's bandwidth.
 *
 * @param latDeg of the satellite or the station that transmits
 * @param angles the others that name the point
 */
public record Excess(double latDeg, Map<String, Double> angles, double designDb, double maskDb) {
    /** Masks are filed to three decimals. */
    private static final double TOLERANCE_DB = 0.0005;

    public double db() {
        return designDb - maskDb;
    }

    public boolean exceeds() {
        return db() > TOLERANCE_DB;
    }
}
