package org.epfd.design;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.stream.IntStream;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;

/**
 * A square lattice of directions from a satellite, laid out so that the distance from its origin is the angle from nadir.
 * No two directions are further apart than their points of the lattice.
 */
record Lattice(double stepDeg, int half) {
    static final Vector NADIR = new Vector(0, 0, 1);

    /** Over all the ground that the satellite can see while it transmits. */
    static Lattice of(Design.Downlink downlink) {
        double limbDeg = toDegrees(Earth.nadirAngle(downlink.orbit().lowestActiveRadiusKm(), 0));
        return new Lattice(downlink.resolutionDeg(), (int) ceil(limbDeg / downlink.resolutionDeg()) + 1);
    }

    int side() {
        return 2 * half + 1;
    }

    /** Columns and rows count from 0, and need not be whole. */
    Vector at(double column, double row) {
        double east = toRadians((column - half) * stepDeg);
        double north = toRadians((row - half) * stepDeg);
        double angle = hypot(east, north);
        return angle == 0 ? NADIR : new Vector(east * sin(angle) / angle, north * sin(angle) / angle, cos(angle));
    }

    /** Row by row. */
    List<Vector> points() {
        return IntStream.range(0, side() * side())
                .mapToObj(i -> at(i % side(), Math.floorDiv(i, side())))
                .toList();
    }

    /** Every direction is within this of a point, and of the middle of a square. */
    double reachDeg() {
        return stepDeg / sqrt(2) + 1e-9;
    }

    /** Directions evenly round one, at an angle from it. */
    static List<Vector> ring(Vector centre, double radiusDeg, int count) {
        Vector first = (abs(centre.y()) < 0.9 ? new Vector(0, 1, 0) : NADIR)
                .cross(centre)
                .unit();
        Vector second = centre.cross(first);
        return IntStream.range(0, count)
                .mapToObj(i -> first.times(cos(2 * PI * i / count)).plus(second.times(sin(2 * PI * i / count))))
                .map(across -> centre.turnedTowards(across, toRadians(radiusDeg)))
                .toList();
    }
}
