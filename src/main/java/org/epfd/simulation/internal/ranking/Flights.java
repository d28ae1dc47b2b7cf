package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;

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

    /** Of circular orbits, six to a satellite: the vectors of {@link SatelliteKind#sumCos} at the block's first step. */
    private final double[] starts;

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

    SheetIndex index(SatelliteKind kind) {
        return indexes[kind.number];
    }

    /** Earth-fixed. */
    public Vector positionKm(int satellite, int k) {
        SatelliteKind kind = kinds[fleet.kindOf[satellite]];
        double x;
        double y;
        double z;
        if (kind.orbit.circular()) {
            double[] s = starts;
            int at = start(kind, satellite);
            x = (s[at] * kind.sumCos[k] - s[at + 1] * kind.sumSin[k])
                    + (s[at + 2] * kind.differenceCos[k] - s[at + 3] * kind.differenceSin[k]);
            y = (s[at] * kind.sumSin[k] + s[at + 1] * kind.sumCos[k])
                    + (s[at + 2] * kind.differenceSin[k] + s[at + 3] * kind.differenceCos[k]);
            z = s[at + 4] * kind.phaseCos[k] + s[at + 5] * kind.phaseSin[k];
        } else {
            double[] path = path(satellite);
            x = path[3 * k];
            y = path[3 * k + 1];
            z = path[3 * k + 2];
        }
        return new Vector(x, y, z);
    }

    /** Writes the satellite's nearness to a station's axis at some steps; see {@link LinkOrder}. */
    void nearness(SatelliteKind kind, int satellite, UplinkStation station, int from, int to, double[] out) {
        Vector g = station.towardsGso;
        Vector p = station.stationKm;
        if (!kind.orbit.circular()) {
            double[] path = path(satellite);
            for (int k = from; k < to; k++) {
                Vector line = new Vector(path[3 * k], path[3 * k + 1], path[3 * k + 2]).minus(p);
                double along = line.dot(g);
                out[k] = along * abs(along) / line.dot(line);
            }
            return;
        }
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
        double[] t1 = kind.sumCos;
        double[] t2 = kind.sumSin;
        double[] t3 = kind.differenceCos;
        double[] t4 = kind.differenceSin;
        double[] t5 = kind.phaseCos;
        double[] t6 = kind.phaseSin;
        for (int k = from; k < to; k++) {
            double along = (g0 + g1 * t1[k] + g2 * t2[k]) + (g3 * t3[k] + g4 * t4[k]) + (g5 * t5[k] + g6 * t6[k]);
            double square = (p0 + p1 * t1[k] + p2 * t2[k]) + (p3 * t3[k] + p4 * t4[k]) + (p5 * t5[k] + p6 * t6[k]);
            out[k] = along * abs(along) / square;
        }
    }

    private int start(SatelliteKind kind, int satellite) {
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
