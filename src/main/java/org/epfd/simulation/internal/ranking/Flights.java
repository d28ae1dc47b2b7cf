package org.epfd.simulation.internal.ranking;

import static org.epfd.geometry.internal.Fused.fma;

import java.util.Arrays;
import org.epfd.geometry.Vector;
import org.epfd.simulation.internal.TrackSheet;
import org.jspecify.annotations.Nullable;

/** Where the satellites of a {@link Fleet} are during one block of steps. One instance serves one thread. */
public final class Flights {
    final Fleet fleet;
    private final SatelliteKind[] kinds;
    private final SheetIndex[] indexes;
    private long block = -1;

    /** By satellite: the block for which the next two hold. They are worked out when first asked for. */
    private final long[] known;

    /** Of circular orbits, six to a satellite: the vectors of {@link SatelliteKind#turns} at the block's first step. */
    final double[] starts;

    /** Of elliptical orbits, which have no fixed pace: x, y and z at each step. */
    private final double[] @Nullable [] paths;

    public Flights(Fleet fleet) {
        this.fleet = fleet;
        kinds = fleet.kinds.toArray(SatelliteKind[]::new);
        indexes = fleet.kinds.stream().map(SheetIndex::new).toArray(SheetIndex[]::new);
        known = new long[fleet.paths.length];
        Arrays.fill(known, -1);
        starts = new double[6 * known.length];
        paths = new double[known.length][];
    }

    public void moveTo(long next) {
        block = next;
        for (SheetIndex index : indexes) {
            index.sort(fleet, block * fleet.blockSteps);
        }
    }

    SatelliteKind kind(int satellite) {
        return kinds[fleet.kindOf[satellite]];
    }

    SheetIndex index(SatelliteKind kind) {
        return indexes[kind.number];
    }

    /** Earth-fixed. */
    public Vector positionKm(int satellite, int k) {
        SatelliteKind kind = kind(satellite);
        double x;
        double y;
        double z;
        if (kind.orbit.circular()) {
            double[] s = starts;
            int at = start(kind, satellite);
            double[] t = kind.turns;
            x = (s[at] * t[6 * k] - s[at + 1] * t[6 * k + 1]) + (s[at + 2] * t[6 * k + 2] - s[at + 3] * t[6 * k + 3]);
            y = (s[at] * t[6 * k + 1] + s[at + 1] * t[6 * k]) + (s[at + 2] * t[6 * k + 3] + s[at + 3] * t[6 * k + 2]);
            z = s[at + 4] * t[6 * k + 4] + s[at + 5] * t[6 * k + 5];
        } else {
            double[] path = path(satellite);
            x = path[3 * k];
            y = path[3 * k + 1];
            z = path[3 * k + 2];
        }
        return new Vector(x, y, z);
    }

    /** Puts down the key of a satellite of a circular orbit at some steps, with its nearness to a station's axis as the score. */
    void putNearness(SatelliteKind kind, int satellite, UplinkStation station, int from, int to, Lanes lanes) {
        Vector g = station.towardsGso;
        Vector p = station.stationKm;
        int at = start(kind, satellite);
        double ax = starts[at];
        double ay = starts[at + 1];
        double bx = starts[at + 2];
        double by = starts[at + 3];
        // On a sphere the square of the range, like the part of the line along the axis, is linear in the position.
        double g0 = -p.dot(g);
        double g1 = ax * g.x() + ay * g.y();
        double g2 = ax * g.y() - ay * g.x();
        double g3 = bx * g.x() + by * g.y();
        double g4 = bx * g.y() - by * g.x();
        double g5 = starts[at + 4] * g.z();
        double g6 = starts[at + 5] * g.z();
        double p0 = kind.orbit.semiMajorKm() * kind.orbit.semiMajorKm() + p.dot(p);
        double p1 = -2 * (ax * p.x() + ay * p.y());
        double p2 = -2 * (ax * p.y() - ay * p.x());
        double p3 = -2 * (bx * p.x() + by * p.y());
        double p4 = -2 * (bx * p.y() - by * p.x());
        double p5 = -2 * starts[at + 4] * p.z();
        double p6 = -2 * starts[at + 5] * p.z();
        double[] t = kind.turns;
        LinkKeys keys = fleet.keys;
        for (int k = from; k < to; k++) {
            // In this order, each number is needed for the shortest time, and none is spilt from the registers.
            double along = fma(t[6 * k], g1, g0);
            double square = fma(t[6 * k], p1, p0);
            along = fma(t[6 * k + 1], g2, along);
            square = fma(t[6 * k + 1], p2, square);
            along = fma(t[6 * k + 2], g3, along);
            square = fma(t[6 * k + 2], p3, square);
            along = fma(t[6 * k + 3], g4, along);
            square = fma(t[6 * k + 3], p4, square);
            along = fma(t[6 * k + 4], g5, along);
            square = fma(t[6 * k + 4], p5, square);
            along = fma(t[6 * k + 5], g6, along);
            square = fma(t[6 * k + 5], p6, square);
            lanes.put(k, keys.of(LinkOrder.nearness(along) / square, satellite));
        }
    }

    /** Its place in {@link #starts}. */
    int start(SatelliteKind kind, int satellite) {
        if (known[satellite] != block) {
            findStart(kind, satellite);
        }
        return 6 * satellite;
    }

    private void findStart(SatelliteKind kind, int satellite) {
        known[satellite] = block;
        double phase = fleet.firstPhase[satellite] + kind.turnsPerStep * (double) (block * fleet.blockSteps);
        double node = fleet.firstTrack[satellite] + kind.sheet.nodePerPhase * phase;
        double nodeCos = TrackSheet.cosine(node);
        double nodeSin = TrackSheet.sine(node);
        double phaseCos = TrackSheet.cosine(phase);
        double phaseSin = TrackSheet.sine(phase);
        int at = 6 * satellite;
        starts[at] = kind.sumKm * (nodeCos * phaseCos - nodeSin * phaseSin);
        starts[at + 1] = kind.sumKm * (nodeSin * phaseCos + nodeCos * phaseSin);
        starts[at + 2] = kind.differenceKm * (nodeCos * phaseCos + nodeSin * phaseSin);
        starts[at + 3] = kind.differenceKm * (nodeSin * phaseCos - nodeCos * phaseSin);
        starts[at + 4] = kind.heightKm * phaseSin;
        starts[at + 5] = kind.heightKm * phaseCos;
    }

    private double[] path(int satellite) {
        double[] path = paths[satellite];
        if (path == null) {
            path = new double[3 * fleet.blockSteps];
            paths[satellite] = path;
        }
        if (known[satellite] != block) {
            known[satellite] = block;
            for (int k = 0; k < fleet.blockSteps; k++) {
                Vector position = fleet.positionKm(satellite, block * fleet.blockSteps + k);
                path[3 * k] = position.x();
                path[3 * k + 1] = position.y();
                path[3 * k + 2] = position.z();
            }
        }
        return path;
    }
}
