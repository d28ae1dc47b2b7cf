package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.epfd.geometry.internal.Fused.fma;

import java.util.BitSet;
import java.util.List;
import org.epfd.geometry.Vector;

/**
 * Ranks the satellites over a group's stations by their off-axis angles, in single precision, for all the steps of a block
 * at once. Passes that do not overlap in time are laid end to end in a lane, so that every loop is long, has no branch, and
 * is vectorised by the JIT. Java 17 does that only for short loops, so do not merge them. One instance serves one thread.
 *
 * <p>A satellite that may be eligible has a key: 3 plus the cosine of its angle. If it is too near the edge of the zone or
 * the minimum elevation to be sure, its key is over 4.
 */
final class OffAxisRanking {
    /** The most by which rounding moves a cosine, apart from the error of the position. */
    static final double COSINE_ERROR = 1.2e-6;

    /** CREST + STEEP · lack passes zero at a lack of 16/3, which no float is, so it is never under 100 in size. */
    private static final float CREST = 0x1p64f;

    private static final float STEEP = -0x3p60f;

    /** A longer gap in a lane costs more to run through than to stop and start again. */
    private static final int LONGEST_GAP = 40;

    private final Flights flights;
    private final ArcSeries series = new ArcSeries();
    private final double turn;
    private final float[] x;
    private final float[] y;
    private final float[] z;
    private final float[] inverseRanges;
    private final float[] lacks;
    private final float[] keys;

    /** The passes not yet in a lane, in a list for each first step. */
    private final int[] firstPass;

    private final BitSet starts = new BitSet();
    private int[] nextPass = new int[0];

    OffAxisRanking(Flights flights) {
        this.flights = flights;
        turn = flights.fleet.roughTurn;
        int steps = flights.fleet.blockSteps;
        x = new float[steps];
        y = new float[steps];
        z = new float[steps];
        inverseRanges = new float[steps];
        lacks = new float[steps];
        keys = new float[steps];
        firstPass = new int[steps];
    }

    /** The most by which rounding moves the cosine in a key, by 1 − cosine. It is within {@link #COSINE_ERROR}. */
    static double cosineError(double versine) {
        return 1.3e-7 + 5e-7 * versine;
    }

    /**
     * Puts the highest keys of each step in each station's shortlist.
     *
     * @param shortlists in the order of the group's stations, and cleared
     */
    void rank(GroupPasses over, List<RoughShortlist> shortlists) {
        Fleet fleet = flights.fleet;
        if (nextPass.length < over.size) {
            nextPass = new int[2 * over.size];
        }
        for (int zone = 0; zone < fleet.zonesDeg.size(); zone++) {
            for (int pass = 0; pass < over.size; pass++) {
                if (flights.kind(over.satellite(pass)).zone == zone) {
                    int from = over.from(pass);
                    nextPass[pass] = starts.get(from) ? firstPass[from] : -1;
                    firstPass[from] = pass;
                    starts.set(from);
                }
            }
            for (int lane = 0; !starts.isEmpty(); lane++) {
                for (int from = starts.nextSetBit(0); from >= 0; ) {
                    int to = lay(over, from);
                    for (int i = 0; i < over.group.terminals.size(); i++) {
                        offer(over.group.terminals.get(i), over.group.centreKm, zone, from, to);
                        shortlists.get(i).insert(keys, zone == 0 ? lane : Integer.MAX_VALUE, from, to);
                    }
                    from = starts.nextSetBit(to);
                }
            }
        }
    }

    /** Lays passes in the lane from a step at which one starts. Returns the step after the last. */
    private int lay(GroupPasses over, int from) {
        Vector centreKm = over.group.centreKm;
        int end = from;
        for (int start = from; start >= 0 && start <= end + LONGEST_GAP; start = starts.nextSetBit(end)) {
            for (int k = end; k < start; k++) { // At the Earth's centre.
                x[k] = (float) -centreKm.x();
                y[k] = (float) -centreKm.y();
                z[k] = (float) -centreKm.z();
            }
            int pass = firstPass[start];
            firstPass[start] = nextPass[pass];
            if (nextPass[pass] < 0) {
                starts.clear(start);
            }
            end = over.to(pass);
            series.fill(flights, over.satellite(pass), start, end, centreKm, x, y, z);
        }
        return end;
    }

    private void offer(UplinkStation terminal, Vector centreKm, int zone, int from, int to) {
        Vector at = terminal.stationKm.minus(centreKm);
        ZoneBand band = terminal.row.bands().get(zone);
        double error = turn + COSINE_ERROR;
        double low = terminal.row.sinLowest - error;
        double high = terminal.row.sinLowest + error;
        project(terminal.towardsGso, at, from, to);
        findLacks(terminal, at, band, band.tolerance() + 2 * error, low, high, from, to);
    }

    /** Into the keys: 3 plus the part of each direction along an axis. The chord between the two keeps small angles sharp. */
    private void project(Vector axis, Vector at, int from, int to) {
        float axisX = (float) -axis.x();
        float axisY = (float) -axis.y();
        float axisZ = (float) -axis.z();
        float atX = (float) at.x();
        float atY = (float) at.y();
        float atZ = (float) at.z();
        float[] px = x;
        float[] py = y;
        float[] pz = z;
        float[] inverses = inverseRanges;
        float[] out = keys;
        for (int k = from; k < to; k++) {
            float dx = px[k] - atX;
            float dy = py[k] - atY;
            float dz = pz[k] - atZ;
            float inverse = 1 / (float) sqrt(fma(dx, dx, fma(dy, dy, dz * dz)));
            inverses[k] = inverse;
            dx = fma(dx, inverse, axisX);
            dy = fma(dy, inverse, axisY);
            dz = fma(dz, inverse, axisZ);
            out[k] = fma(fma(dx, dx, fma(dy, dy, dz * dz)), -0.5f, 4);
        }
    }

    /**
     * Each test's shortfall is scaled to be 0 or under where it surely passes, and over 1 where it surely fails. A lack is
     * twice the sum of those that are positive.
     *
     * @param low with high, the sines of the elevations between which that test is in doubt
     */
    private void findLacks(
            UplinkStation terminal,
            Vector at,
            ZoneBand band,
            double tolerance,
            double low,
            double high,
            int from,
            int to) {
        float cosLon = (float) terminal.cosLon;
        float sinLon = (float) terminal.sinLon;
        float atM = (float) -(at.x() * terminal.cosLon + at.y() * terminal.sinLon);
        float atZ = (float) at.z();
        float downM = (float) (-terminal.cosLat / (high - low));
        float downW = (float) (-terminal.sinLat / (high - low));
        float down = (float) (high / (high - low));
        float middle = (float) band.middle();
        float slope = (float) band.slope();
        float bend = (float) band.bend();
        float half = (float) (0.5 + band.half() / (2 * tolerance));
        float widening = (float) (band.widening() / (2 * tolerance));
        float scale = (float) (-1 / (2 * tolerance));
        float[] px = x;
        float[] py = y;
        float[] pz = z;
        float[] inverse = inverseRanges;
        float[] out = lacks;
        for (int k = from; k < to; k++) {
            float m = fma(px[k], cosLon, fma(py[k], sinLon, atM)) * inverse[k];
            float w = (pz[k] - atZ) * inverse[k];
            float under = fma(m, downM, fma(w, downW, down));
            float within = fma(abs(w - fma(m, fma(m, bend, slope), middle)), scale, fma(m, widening, half));
            out[k] = (under + abs(under)) + (within + abs(within));
        }
        admit(from, to);
    }

    /** No lack leaves a key alone. Any other takes it far under {@link RoughShortlist#NONE}, or if it is a doubt far over 4. */
    private void admit(int from, int to) {
        float[] lack = lacks;
        float[] out = keys;
        for (int k = from; k < to; k++) {
            out[k] = fma(lack[k], fma(lack[k], STEEP, CREST), out[k]);
        }
    }
}
