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
import org.jspecify.annotations.Nullable;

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

    /** Rules out a stretch of steps from the satellite's place at its middle; see {@link Ephemeris#driftKm}. */
    @FunctionalInterface
    public interface Sieve {
        boolean mayCount(int satellite, int stretch, double x, double y, double z);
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
    private final Circle circle = new Circle();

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
        visit(region, 0, steps, null, visitor);
    }

    /** The same for the steps {@code first} to {@code end - 1} of the block, less those that a sieve rules out. */
    public void visit(Region region, int first, int end, @Nullable Sieve sieve, Visitor visitor) {
        for (int r = 0; r < advance.length; r++) {
            if (findArc(r, region)) {
                if (ephemeris.rings[r].motion.orbit().circular()) {
                    visitCircular(r, region, first, end, sieve, visitor);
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

    private void visitCircular(int r, Region region, int first, int end, @Nullable Sieve sieve, Visitor visitor) {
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
                aim(r, member, region);
                if (sieve == null) {
                    circle.fill(from, to, x, y, z);
                    visitor.pass(ring.satellites[member], from, to);
                } else {
                    sift(ring.satellites[member], from, to, sieve, visitor);
                }
            }
        }
    }

    private void sift(int satellite, int from, int to, Sieve sieve, Visitor visitor) {
        int length = ephemeris.stretchSteps();
        for (int stretch = from / length, start = stretch * length; start < to; stretch++, start += length) {
            int middle = min(steps - 1, start + length / 2);
            if (sieve.mayCount(satellite, stretch, circle.x(middle), circle.y(middle), circle.z(middle))) {
                circle.fill(max(from, start), min(to, start + length), x, y, z);
                visitor.pass(satellite, max(from, start), min(to, start + length));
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

    private void aim(int r, int member, Region region) {
        Ephemeris.Ring ring = ephemeris.rings[r];
        double nodeCos = startNodeCos[r] * region.cosLongitude + startNodeSin[r] * region.sinLongitude;
        double nodeSin = startNodeSin[r] * region.cosLongitude - startNodeCos[r] * region.sinLongitude;
        double uCos = ring.phaseCos[member] * advanceCos[r] - ring.phaseSin[member] * advanceSin[r];
        double uSin = ring.phaseSin[member] * advanceCos[r] + ring.phaseCos[member] * advanceSin[r];
        circle.start(ring, nodeCos, nodeSin, uCos, uSin);
    }

    /** An elliptical orbit has no fixed pace, so each satellite of a plane that crosses the region is propagated. */
    private void visitElliptical(Ephemeris.Ring ring, Region region, int first, int end, Visitor visitor) {
        for (int satellite : ring.satellites) {
            int from = first;
            for (int k = first; k < end; k++) {
                Vector position = ephemeris.positionKm(satellite, firstStep + k);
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
