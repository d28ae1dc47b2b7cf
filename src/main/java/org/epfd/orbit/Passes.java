package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Vector;

/**
 * Finds, for one block of steps, the satellites that may be in a {@link Region}, and their positions. The rest cost
 * nothing: a plane crosses a cap along one arc, which is known in closed form. One instance serves one thread.
 */
public final class Passes {

    /** Told of each pass while {@link #x}, {@link #y} and {@link #z} hold it, at indices {@code from} to {@code to - 1}. */
    @FunctionalInterface
    public interface Visitor {
        void pass(int satellite, int from, int to);
    }

    /** Positions in km in the observer's frame, by step within the block. */
    public final double[] x;

    public final double[] y;
    public final double[] z;

    private final Ephemeris ephemeris;
    private final int steps;
    private final double[] advance;
    private final double[] advanceCos;
    private final double[] advanceSin;
    private final double[] startNodeCos;
    private final double[] startNodeSin;
    private final double[] middleNodeCos;
    private final double[] middleNodeSin;
    private long firstStep;
    private double arcStart;
    private double arcLength;

    public Passes(Ephemeris ephemeris) {
        this.ephemeris = ephemeris;
        steps = ephemeris.blockSteps();
        x = new double[steps];
        y = new double[steps];
        z = new double[steps];
        int rings = ephemeris.rings.length;
        advance = new double[rings];
        advanceCos = new double[rings];
        advanceSin = new double[rings];
        startNodeCos = new double[rings];
        startNodeSin = new double[rings];
        middleNodeCos = new double[rings];
        middleNodeSin = new double[rings];
    }

    public void moveTo(long block) {
        firstStep = block * steps;
        double startS = firstStep * ephemeris.stepSeconds;
        double middleS = middleS();
        for (int r = 0; r < advance.length; r++) {
            Motion motion = ephemeris.rings[r].motion;
            advance[r] = Angles.positive(motion.phaseRate() * startS);
            advanceCos[r] = cos(advance[r]);
            advanceSin[r] = sin(advance[r]);
            double start = Angles.positive(motion.node() + motion.nodeRate() * startS);
            double middle = start + motion.nodeRate() * (middleS - startS);
            startNodeCos[r] = cos(start);
            startNodeSin[r] = sin(start);
            middleNodeCos[r] = cos(middle);
            middleNodeSin[r] = sin(middle);
        }
    }

    /** Reports every step at which a transmitting satellite is in the region, and some at which it is just outside. */
    public void visit(Region region, Visitor visitor) {
        visit(region, 0, steps, visitor);
    }

    /** The same for the steps {@code first} to {@code end - 1} of the block. */
    public void visit(Region region, int first, int end, Visitor visitor) {
        for (int r = 0; r < advance.length; r++) {
            if (findArc(r, region)) {
                if (ephemeris.rings[r].motion.orbit().circular()) {
                    visitCircular(r, region, first, end, visitor);
                } else {
                    visitElliptical(ephemeris.rings[r], region, first, end, visitor);
                }
            }
        }
    }

    private double middleS() {
        return (firstStep + (steps - 1) / 2.0) * ephemeris.stepSeconds;
    }

    /** Sets one arc of angles from the node that covers the plane's crossings of all the caps; false if there is none. */
    private boolean findArc(int r, Region region) {
        Ephemeris.Ring ring = ephemeris.rings[r];
        double nodeCos = middleNodeCos[r] * region.cosLongitude + middleNodeSin[r] * region.sinLongitude;
        double nodeSin = middleNodeSin[r] * region.cosLongitude - middleNodeCos[r] * region.sinLongitude;
        Cap[] caps = region.caps[ring.shell];
        boolean found = false;
        for (int c = 0; c < caps.length; c++) {
            Vector centre = caps[c].centre();
            double edge = region.widenedCos[ring.shell][c];
            // At the angle u from the node, the cosine of the distance to the cap's centre is a cos u + b sin u.
            double a = centre.x() * nodeCos + centre.y() * nodeSin;
            double b = (centre.y() * nodeCos - centre.x() * nodeSin) * ring.cosInclination
                    + centre.z() * ring.sinInclination;
            double room = a * a + b * b - edge * edge;
            if (room < 0 && edge > 0) {
                continue;
            }
            double half = room < 0 ? PI : Angles.atan2(sqrt(room), edge);
            double middle = Angles.atan2(b, a);
            if (found) {
                middle -= 2 * PI * Math.rint((middle - arcStart - arcLength / 2) / (2 * PI));
                double end = max(arcStart + arcLength, middle + half);
                arcStart = min(arcStart, middle - half);
                arcLength = end - arcStart;
            } else {
                arcStart = middle - half;
                arcLength = 2 * half;
                found = true;
            }
        }
        return found;
    }

    private void visitCircular(int r, Region region, int first, int end, Visitor visitor) {
        Ephemeris.Ring ring = ephemeris.rings[r];
        double perStep = ring.motion.phaseRate() * ephemeris.stepSeconds;
        double sweep = perStep * (end - first - 1);
        boolean all = arcLength + sweep >= 2 * PI;
        // The phase of a satellite that reaches the arc at the last step. Those ahead of it get there sooner.
        double hindmost = Angles.positive(arcStart - advance[r] - perStep * (end - 1));
        int count = ring.phases.length;
        int next = firstAtOrAfter(ring.phases, hindmost);
        for (int n = 0; n < count; n++, next++) {
            int member = next < count ? next : next - count;
            double lead = ring.phases[member] - hindmost + (next < count ? 0 : 2 * PI);
            if (!all && lead > arcLength + sweep) {
                return;
            }
            int from = all ? first : first + max(0, (int) ceil((sweep - lead) / perStep));
            int to = all ? end : first + (int) min(end - first, (sweep + arcLength - lead) / perStep + 1);
            if (from < to) {
                fill(r, member, region, from, to);
                visitor.pass(ring.satellites[member], from, to);
            }
        }
    }

    private static int firstAtOrAfter(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Eq. (26) by angle addition from the start of the block, with no trigonometry and no error that builds up. */
    private void fill(int r, int member, Region region, int from, int to) {
        Ephemeris.Ring ring = ephemeris.rings[r];
        double radiusKm = ring.motion.orbit().semiMajorKm();
        double nodeCos = startNodeCos[r] * region.cosLongitude + startNodeSin[r] * region.sinLongitude;
        double nodeSin = startNodeSin[r] * region.cosLongitude - startNodeCos[r] * region.sinLongitude;
        double uCos = ring.phaseCos[member] * advanceCos[r] - ring.phaseSin[member] * advanceSin[r];
        double uSin = ring.phaseSin[member] * advanceCos[r] + ring.phaseCos[member] * advanceSin[r];
        double prograde = radiusKm * (1 + ring.cosInclination) / 2;
        double retrograde = radiusKm * (1 - ring.cosInclination) / 2;
        double ax = prograde * (nodeCos * uCos - nodeSin * uSin);
        double ay = prograde * (nodeSin * uCos + nodeCos * uSin);
        double bx = retrograde * (nodeCos * uCos + nodeSin * uSin);
        double by = retrograde * (nodeSin * uCos - nodeCos * uSin);
        double zCos = radiusKm * ring.sinInclination * uCos;
        double zSin = radiusKm * ring.sinInclination * uSin;
        Ephemeris.Turns turns = ring.turns;
        for (int k = from; k < to; k++) {
            double sumCos = turns.sumCos[k];
            double sumSin = turns.sumSin[k];
            double differenceCos = turns.differenceCos[k];
            double differenceSin = turns.differenceSin[k];
            x[k] = (ax * sumCos - ay * sumSin) + (bx * differenceCos - by * differenceSin);
            y[k] = (ax * sumSin + ay * sumCos) + (bx * differenceSin + by * differenceCos);
            z[k] = zSin * turns.phaseCos[k] + zCos * turns.phaseSin[k];
        }
    }

    /** An elliptical orbit has no fixed pace, so each satellite of a plane that crosses the region is propagated. */
    private void visitElliptical(Ephemeris.Ring ring, Region region, int first, int end, Visitor visitor) {
        for (int satellite : ring.satellites) {
            int from = first;
            for (int k = first; k < end; k++) {
                Vector position = ephemeris.tracks[satellite].positionKm((firstStep + k) * ephemeris.stepSeconds);
                x[k] = position.x() * region.cosLongitude + position.y() * region.sinLongitude;
                y[k] = position.y() * region.cosLongitude - position.x() * region.sinLongitude;
                z[k] = position.z();
                if (!ring.motion.orbit().transmitsAt(position.length())) {
                    if (from < k) {
                        visitor.pass(satellite, from, k);
                    }
                    from = k + 1;
                }
            }
            if (from < end) {
                visitor.pass(satellite, from, end);
            }
        }
    }
}
