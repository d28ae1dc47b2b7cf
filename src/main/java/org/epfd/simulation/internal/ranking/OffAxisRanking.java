package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.epfd.simulation.internal.simd.Simd.LANES;

import java.util.Arrays;
import org.epfd.geometry.Vector;
import org.epfd.simulation.internal.simd.OffAxisLoops;

/**
 * Ranks the satellites over a group's stations by their off-axis angles, in single precision, with the keys and the tiles of
 * {@link OffAxisLoops}. One instance serves one thread.
 */
final class OffAxisRanking {
    /** The most by which rounding moves a cosine, apart from the error of the position. */
    static final double COSINE_ERROR = 1.4e-6;

    /** Of the station and the tile last ranked. */
    int[] keys = new int[0];

    private final Flights flights;
    private final ArcSeries series = new ArcSeries();

    /** Where each tile's satellites start among the places; and for each zone in turn, where those of that zone end. */
    private final int[][] edges;

    private float[] places = new float[0];

    OffAxisRanking(Flights flights) {
        this.flights = flights;
        edges = new int[flights.fleet.zonesDeg.size() + 1][flights.fleet.blockSteps / LANES + 2];
    }

    /** The most by which rounding moves the cosine in a key, by 1 − cosine. It is within {@link #COSINE_ERROR}. */
    static double cosineError(double versine) {
        return 1.3e-7 + 6.3e-7 * versine;
    }

    /** No satellite whose nearness is this or under has a lower key. */
    static int keyUnder(double nearness, double turn) {
        double versine = 1 - copySign(sqrt(abs(nearness)), nearness) - COSINE_ERROR - turn;
        return nearness == Double.NEGATIVE_INFINITY
                ? OffAxisLoops.EMPTY
                : Float.floatToRawIntBits((float) (2 * versine)) - 2;
    }

    static double nearness(int key) {
        return LinkOrder.nearness(1 - Float.intBitsToFloat(key & Integer.MAX_VALUE) / 2.0);
    }

    /** A station, from the centre of its group, with each of the fleet's zones. */
    static OffAxisLoops.Station[] stations(UplinkStation terminal, Vector centreKm) {
        return terminal.row.bands().stream()
                .map(band -> station(terminal, terminal.stationKm.minus(centreKm), band))
                .toArray(OffAxisLoops.Station[]::new);
    }

    private static OffAxisLoops.Station station(UplinkStation terminal, Vector at, ZoneBand band) {
        OffAxisLoops.Station s = new OffAxisLoops.Station();
        s.x = (float) at.x();
        s.y = (float) at.y();
        s.z = (float) at.z();
        s.fromGsoX = (float) -terminal.towardsGso.x();
        s.fromGsoY = (float) -terminal.towardsGso.y();
        s.fromGsoZ = (float) -terminal.towardsGso.z();
        s.cosLon = (float) terminal.cosLon;
        s.sinLon = (float) terminal.sinLon;
        double error = terminal.row.fleet.roughTurn + COSINE_ERROR;
        double scale = OffAxisLoops.STEEP / (2 * error);
        s.down = (float) (scale * (terminal.row.sinLowest - error));
        s.downM = (float) (-scale * terminal.cosLat);
        s.downW = (float) (-scale * terminal.sinLat);
        double tolerance = band.tolerance() + 2 * error;
        scale = OffAxisLoops.STEEP / (2 * tolerance);
        s.across = (float) -scale;
        s.middle = (float) (scale * band.middle());
        s.slope = (float) (scale * band.slope());
        s.bend = (float) (scale * band.bend());
        s.half = (float) (scale * (band.half() - tolerance));
        s.widening = (float) (scale * band.widening());
        return s;
    }

    /** Puts the satellites of some passes in their tiles. */
    void lay(GroupPasses over) {
        makeRoom(over);
        for (int zone = 0; zone + 1 < edges.length; zone++) {
            int[] next = edges[zone + 1];
            System.arraycopy(edges[zone], 0, next, 0, next.length);
            for (int pass = 0; pass < over.size; pass++) {
                SatelliteKind kind = flights.kind(over.satellite(pass));
                for (int from = over.from(pass); kind.zone == zone && from < over.to(pass); ) {
                    int to = min(over.to(pass), from / LANES * LANES + kind.arcSteps);
                    float[] terms = series.of(flights, over.satellite(pass), (from + to) / 2, over.group.centreKm);
                    OffAxisLoops.lay(terms, from, to, places, next);
                    from = to;
                }
            }
        }
    }

    private void makeRoom(GroupPasses over) {
        int[] starts = edges[0];
        Arrays.fill(starts, 0);
        for (int pass = 0; pass < over.size; pass++) {
            starts[over.from(pass) / LANES]++;
            starts[(over.to(pass) - 1) / LANES + 1]--;
        }
        int total = 0;
        for (int tile = 0, now = 0; tile < starts.length; tile++) {
            now += starts[tile];
            starts[tile] = total;
            total += now * OffAxisLoops.PLACE;
        }
        if (keys.length <= over.size * LANES) {
            keys = new int[(2 * over.size + 1) * LANES];
        }
        if (places.length < total) {
            places = new float[2 * total];
        }
    }

    /** Writes an empty key and those of a tile's satellites, with the lowest first, and returns how many that is. */
    int rank(OffAxisLoops.Station[] byZone, int tile) {
        Arrays.fill(keys, 0, LANES, OffAxisLoops.EMPTY);
        int count = 1;
        for (int zone = 0; zone < byZone.length; zone++) {
            count = OffAxisLoops.rank(byZone[zone], places, edges[zone][tile], edges[zone + 1][tile], keys, count);
        }
        return count;
    }
}
