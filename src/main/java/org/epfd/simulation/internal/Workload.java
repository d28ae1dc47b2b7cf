package org.epfd.simulation.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;

/** For estimates of cost. */
public final class Workload {
    private static final int SAMPLES = 90;

    private Workload() {}

    /** How many satellites a station at a latitude sees above an elevation, on average. */
    public static double satellitesSeen(Constellation constellation, double latDeg, double elevationDeg) {
        Map<Orbit, Long> counts = IntStream.range(0, constellation.size())
                .mapToObj(i -> constellation.satellite(i).plane().orbit())
                .collect(Collectors.groupingBy(orbit -> orbit, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .mapToDouble(shell -> shell.getValue() * shareSeen(shell.getKey(), latDeg, elevationDeg))
                .sum();
    }

    /** At each latitude that the satellite passes, the station sees it over a range of longitudes. */
    public static double shareSeen(Orbit orbit, double latDeg, double elevationDeg) {
        double lat = toRadians(latDeg);
        double edge = cos(Earth.centralAngle(orbit.semiMajorKm(), toRadians(elevationDeg)));
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> sin(toRadians(orbit.inclinationDeg())) * cos(PI * (i + 0.5) / SAMPLES))
                .map(sine -> Angles.acos((edge - sine * sin(lat)) / max(1e-9, Angles.complement(sine) * cos(lat))) / PI)
                .average()
                .orElseThrow();
    }
}
