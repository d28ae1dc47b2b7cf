package org.epfd.design;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import org.epfd.geometry.CapTree;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;

/** One beam, with the power that it may have in each direction in which it can point. One instance serves one thread. */
final class LitBeam {
    final Payload.Beam beam;
    private final BeamDirections aims;
    private final CapTree tree;

    /** For each node of the tree. */
    private final double[] highestPowerDb;

    /** The leaf that was strongest last time, which is likely to be nearly so again. */
    private int favourite = -1;

    private double strongestDb;

    LitBeam(BeamDirections aims, Switching switching) {
        this.aims = aims;
        beam = aims.beam();
        tree = aims.tree();
        highestPowerDb = tree.highest(aim -> switching.powerDb(aims.directions().get(aim), aims.reachDeg()));
    }

    /** The most that it radiates within an angle of a direction, in dBW. */
    double strongestDb(Curve gainDbi, Vector towards, double slackDeg) {
        strongestDb = favourite < 0 ? Double.NEGATIVE_INFINITY : boundDb(favourite, gainDbi, towards, slackDeg);
        search(CapTree.ROOT, gainDbi, towards, slackDeg);
        return strongestDb;
    }

    /**
     * The most that the nth nearest of several beams alike radiates. Circles of half their separation do not overlap, so
     * that no more than (d/half + 1)² of them are within d, and only one within half.
     */
    double nthDb(int n, Curve gainDbi, double slackDeg) {
        double leastDeg = beam.separationDeg() / 2 * max(1, sqrt(n) - 1);
        return highestPowerDb[CapTree.ROOT] + gainDbi.highest(new Interval(leastDeg - slackDeg, 180));
    }

    private void search(int node, Curve gainDbi, Vector towards, double slackDeg) {
        double boundDb = boundDb(node, gainDbi, towards, slackDeg);
        if (boundDb > strongestDb) {
            if (tree.point(node) >= 0) {
                strongestDb = boundDb;
                favourite = node;
            } else {
                int nearer = tree.centre(2 * node).dot(towards)
                                >= tree.centre(2 * node + 1).dot(towards)
                        ? 0
                        : 1;
                search(2 * node + nearer, gainDbi, towards, slackDeg);
                search(2 * node + 1 - nearer, gainDbi, towards, slackDeg);
            }
        }
    }

    private double boundDb(int node, Curve gainDbi, Vector towards, double slackDeg) {
        if (highestPowerDb[node] == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        double reachDeg = toDegrees(tree.radius(node)) + aims.reachDeg() + slackDeg;
        return highestPowerDb[node]
                + gainDbi.highest(Interval.around(toDegrees(tree.centre(node).angleTo(towards)), reachDeg));
    }
}
