package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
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
    private final @Nullable Ellipse[] ellipses;

    public Passes(Ephemeris ephemeris) {
        this.ephemeris = ephemeris;
        steps = ephemeris.blockSteps();
        x = new double[steps];
        y = new double[steps];
        z = new double[steps];
        ellipses = new Ellipse[ephemeris.tracks.length];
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
        list(region, first, end, (satellite, from, to) -> {
            if (!circular(satellite)) {
                Ellipse ellipse = ellipse(satellite);
                for (int k = from; k < to; k++) {
                    x[k] = ellipse.x[k] * region.cosLongitude + ellipse.y[k] * region.sinLongitude;
                    y[k] = ellipse.y[k] * region.cosLongitude - ellipse.x[k] * region.sinLongitude;
                    z[k] = ellipse.z[k];
                }
                visitor.pass(satellite, from, to);
            } else if (sieve == null) {
                circle.fill(from, to, x, y, z);
                visitor.pass(satellite, from, to);
            } else {
                sift(satellite, from, to, sieve, visitor);
            }
        });
    }

    /** Reports the same passes without their positions: {@link #x}, {@link #y} and {@link #z} are left alone. */
    public void list(Region region, int first, int end, Visitor visitor) {
        for (int r = 0; r < advance.length; r++) {
            if (findArc(r, region)) {
                if (ephemeris.rings[r].motion.orbit().circular()) {
                    listCircular(r, region, first, end, visitor);
                } else {
                    listElliptical(ephemeris.rings[r], region, first, end, visitor);
                }
            }
        }
    }

    /** Earth-fixed, at a step of one of the satellite's passes. */
    public Vector positionKm(int satellite, int k) {
        double px;
        double py;
        double pz;
        if (circular(satellite)) {
            aim(ephemeris.ringOf[satellite], ephemeris.memberOf[satellite], 1, 0);
            px = circle.x(k);
            py = circle.y(k);
            pz = circle.z(k);
        } else {
            Ellipse ellipse = ellipse(satellite);
            px = ellipse.x[k];
            py = ellipse.y[k];
            pz = ellipse.z[k];
        }
        return new Vector(px, py, pz);
    }

    /**
     * The same less an origin, for some steps of a pass, in single precision. Rounding moves each by no more than
     * 7 · 10⁻⁸ of the orbit's radius and 1.2 · 10⁻⁷ of its distance from the origin.
     */
    public void fill(int satellite, int from, int to, Vector originKm, float[] xKm, float[] yKm, float[] zKm) {
        if (circular(satellite)) {
            aim(ephemeris.ringOf[satellite], ephemeris.memberOf[satellite], 1, 0);
            circle.fill(from, to, originKm, xKm, yKm, zKm);
        } else {
            Ellipse ellipse = ellipse(satellite);
            for (int k = from; k < to; k++) {
                xKm[k] = (float) (ellipse.x[k] - originKm.x());
                yKm[k] = (float) (ellipse.y[k] - originKm.y());
                zKm[k] = (float) (ellipse.z[k] - originKm.z());
            }
        }
    }

    private boolean circular(int satellite) {
        return ephemeris.rings[ephemeris.ringOf[satellite]].motion.orbit().circular();
    }

    private Ellipse ellipse(int satellite) {
        Ellipse ellipse = ellipses[satellite];
        if (ellipse == null) {
            ellipse = new Ellipse(steps);
            ellipses[satellite] = ellipse;
        }
        ellipse.moveTo(firstStep, ephemeris, satellite);
        return ellipse;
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

    private void listCircular(int r, Region region, int first, int end, Visitor visitor) {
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
                aim(r, member, region.cosLongitude, region.sinLongitude);
                trim(ring, region, ring.satellites[member], from, to, visitor);
            }
        }
    }

    /**
     * The arc allows for the turning of the plane through the whole block. Along one pass, the cosine of the distance to
     * the cap's centre is nearly a parabola, which finds its ends more closely.
     */
    private void trim(Ephemeris.Ring ring, Region region, int satellite, int from, int to, Visitor visitor) {
        int half = (to - from) / 2;
        int middle = from + half;
        if (region.caps[ring.shell].length > 1 || half < 2) {
            visitor.pass(satellite, from, to);
            return;
        }
        int reach = half - 1;
        Vector centre = region.caps[ring.shell][0].centre();
        double before = along(centre, middle - reach);
        double at = along(centre, middle);
        double after = along(centre, middle + reach);
        // No part turns faster than this, so the third derivative is at most its cube. The pass overhangs by a step.
        double turn = (abs(ring.motion.phaseRate()) + abs(ring.motion.nodeRate())) * ephemeris.stepSeconds;
        double error = turn * turn * turn * max(0.0642 * reach * reach * reach, half * (2 * half - 1) / 6.0);
        double above = at - ring.motion.orbit().semiMajorKm() * (region.edgeCos[ring.shell][0] - error);
        double slope = (after - before) / 2;
        double bend = at - (after + before) / 2;
        if (bend > 1e-3) {
            double room = slope * slope + 4 * bend * above;
            if (room < 0) {
                return;
            }
            double root = sqrt(room);
            double scale = reach / (2 * bend);
            from = (int) max(from, ceil(middle + (slope - root) * scale));
            to = (int) min(to, middle + (slope + root) * scale + 1);
        }
        if (from < to) {
            visitor.pass(satellite, from, to);
        }
    }

    private double along(Vector direction, int k) {
        return circle.x(k) * direction.x() + circle.y(k) * direction.y() + circle.z(k) * direction.z();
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

    private void aim(int r, int member, double cosLongitude, double sinLongitude) {
        Ephemeris.Ring ring = ephemeris.rings[r];
        double nodeCos = startNodeCos[r] * cosLongitude + startNodeSin[r] * sinLongitude;
        double nodeSin = startNodeSin[r] * cosLongitude - startNodeCos[r] * sinLongitude;
        double uCos = ring.phaseCos[member] * advanceCos[r] - ring.phaseSin[member] * advanceSin[r];
        double uSin = ring.phaseSin[member] * advanceCos[r] + ring.phaseCos[member] * advanceSin[r];
        circle.start(ring, nodeCos, nodeSin, uCos, uSin);
    }

    /** An elliptical orbit has no fixed pace, so each satellite of a plane that crosses the region is tried at each step. */
    private void listElliptical(Ephemeris.Ring ring, Region region, int first, int end, Visitor visitor) {
        Cap[] caps = region.caps[ring.shell];
        Vector own = caps[0].centre();
        double cx = own.x() * region.cosLongitude - own.y() * region.sinLongitude;
        double cy = own.x() * region.sinLongitude + own.y() * region.cosLongitude;
        double edge = caps.length > 1 ? -2 : region.edgeCos[ring.shell][0];
        for (int satellite : ring.satellites) {
            Ellipse path = ellipse(satellite);
            int from = first;
            for (int k = first; k <= end; k++) {
                if (k == end
                        || path.radiusKm[k] == 0
                        || path.x[k] * cx + path.y[k] * cy + path.z[k] * own.z() < edge * path.radiusKm[k]) {
                    if (from < k) {
                        visitor.pass(satellite, from, k);
                    }
                    from = k + 1;
                }
            }
        }
    }
}
