package org.epfd.analytic.internal;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;

/**
 * The satellites of one rigid shell. A {@link Turn} of the node and of the mean anomaly, the same for all, gives every
 * constellation that they can form (S.1503-1 D6.2).
 */
final class Shell {
    /**
     * One satellite before any turn, in radians.
     *
     * @param index in the run's constellation
     */
    record Member(int index, Orbit orbit, double node, double meanAnomaly) {}

    /** In radians, with the sines and cosines that every satellite needs. */
    record Turn(double node, double meanAnomaly, double cosNode, double sinNode, double cosMean, double sinMean) {
        static Turn of(double node, double meanAnomaly) {
            return new Turn(node, meanAnomaly, cos(node), sin(node), cos(meanAnomaly), sin(meanAnomaly));
        }
    }

    final List<Member> members;

    /** The size, shape and tilt that they share. */
    final Orbit orbit;

    /** For each member its node, and its angle from the node if the orbit is a circle. */
    private final Turn[] starts;

    /** For each member, a satellite that flies from the perigee at one radian a second, in a plane that stands still. */
    private final Motion.Track[] ellipses;

    private final double cosInclination;
    private final double sinInclination;

    Shell(List<Member> members) {
        this.members = members;
        orbit = members.get(0).orbit;
        starts = members.stream().map(one -> Turn.of(one.node, one.meanAnomaly)).toArray(Turn[]::new);
        ellipses = members.stream()
                .filter(one -> !orbit.circular())
                .map(one -> new Motion(one.orbit, 0, 0, 0, 1)
                        .track(new Satellite(new Plane(0, one.orbit, 0, null), 0, one.orbit.perigeeArgumentDeg())))
                .toArray(Motion.Track[]::new);
        cosInclination = cos(toRadians(orbit.inclinationDeg()));
        sinInclination = sin(toRadians(orbit.inclinationDeg()));
    }

    /** On a circle the mean anomaly is counted from the node. */
    static Member member(int index, Satellite satellite) {
        Orbit orbit = satellite.plane().orbit();
        double e = orbit.eccentricity();
        double anomaly = toRadians(satellite.phaseDeg() - (orbit.circular() ? 0 : orbit.perigeeArgumentDeg()));
        double eccentric = Math.atan2(sqrt(1 - e * e) * sin(anomaly), e + cos(anomaly));
        return new Member(index, orbit, toRadians(satellite.plane().nodeDeg()), eccentric - e * sin(eccentric));
    }

    int size() {
        return starts.length;
    }

    /** Earth-fixed. */
    Vector positionKm(int member, Turn turn) {
        Turn start = starts[member];
        double x;
        double y;
        double z;
        if (ellipses.length == 0) {
            double across = orbit.semiMajorKm() * (start.sinMean * turn.cosMean + start.cosMean * turn.sinMean);
            x = orbit.semiMajorKm() * (start.cosMean * turn.cosMean - start.sinMean * turn.sinMean);
            y = across * cosInclination;
            z = across * sinInclination;
        } else {
            Vector inPlane = ellipses[member].positionKm(start.meanAnomaly + turn.meanAnomaly);
            x = inPlane.x();
            y = inPlane.y();
            z = inPlane.z();
        }
        double cosNode = start.cosNode * turn.cosNode - start.sinNode * turn.sinNode;
        double sinNode = start.sinNode * turn.cosNode + start.cosNode * turn.sinNode;
        return new Vector(x * cosNode - y * sinNode, x * sinNode + y * cosNode, z);
    }

    boolean transmits(int member, Vector positionKm) {
        return members.get(member).orbit.transmitsAt(orbit.circular() ? orbit.semiMajorKm() : positionKm.length());
    }

    /** No satellite moves further in a turn by these angles, or less. */
    double reachKm(double node, double meanAnomaly) {
        return orbit.apogeeRadiusKm() * abs(node) + paceKm(orbit.perigeeRadiusKm()) * abs(meanAnomaly);
    }

    /** How far a satellite at this radius moves for each radian of mean anomaly. */
    double paceKm(double radiusKm) {
        return orbit.semiMajorKm() * sqrt(2 * orbit.semiMajorKm() / radiusKm - 1);
    }

    /** The filed constellation with the members where a turn puts them at t = 0. */
    Constellation turned(Constellation filed, Turn turn) {
        List<Satellite> satellites = new ArrayList<>(
                IntStream.range(0, filed.size()).mapToObj(filed::satellite).toList());
        for (int i = 0; i < size(); i++) {
            Member member = members.get(i);
            Satellite was = filed.satellite(member.index);
            double node = member.node + turn.node;
            Vector inPlane = positionKm(i, turn).turnedEast(-node);
            double phase = Math.atan2(inPlane.y() * cosInclination + inPlane.z() * sinInclination, inPlane.x());
            satellites.set(
                    member.index,
                    new Satellite(
                            new Plane(was.plane().id(), member.orbit, toDegrees(node), null),
                            was.id(),
                            toDegrees(phase)));
        }
        return new Constellation(satellites);
    }
}
