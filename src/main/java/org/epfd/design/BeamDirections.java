package org.epfd.design;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.stream.Stream;
import org.epfd.geometry.CapTree;
import org.epfd.geometry.Vector;

/**
 * The directions in which one beam can point.
 *
 * @param reachDeg each stands for all those within this of it
 */
record BeamDirections(Payload.Beam beam, List<Vector> directions, double reachDeg, CapTree tree) {
    /** @param covering true for an upper bound; false for directions that the beam can really take */
    static List<BeamDirections> of(Design.Downlink downlink, boolean covering) {
        Lattice lattice = Lattice.of(downlink);
        List<Vector> points = lattice.points();
        return downlink.payload().beams().stream()
                .map(beam -> {
                    double reachDeg = covering && beam.steeringDeg() > 0 ? lattice.reachDeg() : 0;
                    double edge = beam.steeringDeg() > 0 ? cos(toRadians(beam.steeringDeg() + reachDeg)) : 2;
                    List<Vector> directions = Stream.concat(
                                    Stream.of(beam.centre()),
                                    points.stream().filter(point -> point.dot(beam.centre()) >= edge))
                            .toList();
                    return new BeamDirections(beam, directions, reachDeg, new CapTree(directions));
                })
                .toList();
    }
}
