package org.epfd.simulation.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.orbit.Orbit;

/** For estimates of cost. */
public final class Workload {
    private static final int SAMPLES = 90;

    private Workload() {}

    /** Of the time, that a station sees one satellite above an elevation. At each latitude of the orbit it does over a range of longitudes. */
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
