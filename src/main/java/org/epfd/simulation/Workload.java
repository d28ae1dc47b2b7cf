package org.epfd.simulation;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.epfd.geometry.Earth;
import org.epfd.orbit.Constellation;

/** For estimates of cost. */
final class Workload {
    private Workload() {}

    /** How many satellites a station would see on average if they were spread evenly over their shells. */
    static double satellitesAbove(Constellation constellation, double elevationDeg) {
        return IntStream.range(0, constellation.size())
                .mapToDouble(i -> constellation.satellite(i).plane().orbit().semiMajorKm())
                .map(radiusKm -> (1 - cos(Earth.centralAngle(radiusKm, toRadians(elevationDeg)))) / 2)
                .sum();
    }
}
