package org.epfd.simulation.internal.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static org.epfd.simulation.internal.simd.Simd.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops of the uplink. A vector holds a tile: {@link Simd#LANES} successive steps. A satellite's key is the bits of a
 * float, the square of the chord from its direction to the GSO satellite's, so the lower the nearer. Its last bit is set if the
 * satellite is surely eligible. One that is surely not has a key of {@link #EMPTY} or more.
 */
public final class OffAxisLoops {
    public static final int EMPTY = Float.floatToRawIntBits(8) | 1;

    /** The floats of a satellite in a tile: x, y and z. */
    public static final int PLACE = 3 * LANES;

    /** The terms of a series, for each of those. */
    public static final int TERMS = 6;

    /** A table of power has a cell for each value of the leading bits of a key. The first stands for all that are lower. */
    public static final int CELL_SHIFT = 15;

    public static final int FIRST_CELL = Float.floatToRawIntBits(0x1p-13f) >> CELL_SHIFT;

    /** A shortfall is scaled by this, so that any but the least that is positive is over {@link #EMPTY}. */
    public static final float STEEP = 0x1p40f;

    private static final VectorSpecies<Float> F = FloatVector.SPECIES_256;
    private static final VectorSpecies<Integer> I = IntVector.SPECIES_256;
    private static final float[] STEPS = {0, 1, 2, 3, 4, 5, 6, 7};

    /** A station with a larger relative error is not summed. */
    private static final float LARGEST_ERROR = 2e-3f;

    /**
     * A station and an exclusion zone. With m and w the parts of a unit direction away from the Earth's axis and along it, the
     * shortfalls are down + downM · m + downW · w in elevation, and half + widening · m − |across · w + middle + slope · m +
     * bend · m²| in the zone. Each is over zero where its test surely fails, and under −{@link #STEEP} where it surely passes.
     */
    public static final class Station {
        public float x;
        public float y;
        public float z;
        public float fromGsoX;
        public float fromGsoY;
        public float fromGsoZ;
        public float cosLon;
        public float sinLon;
        public float down;
        public float downM;
        public float downW;
        public float across;
        public float middle;
        public float slope;
        public float bend;
        public float half;
        public float widening;
    }

    private OffAxisLoops() {}

    /**
     * Adds a satellite to the tiles of some steps.
     *
     * @param series for each coordinate, its terms in the steps from the middle one; and then a place that no station sees
     * @param next for each tile, where its next satellite goes
     */
    public static void lay(float[] series, int from, int to, float[] places, int[] next) {
        int middle = (from + to) / 2;
        int first = from / LANES;
        int end = (to - 1) / LANES + 1;
        FloatVector centre = broadcast(F, (from + to - 1) * 0.5f - middle);
        FloatVector half = broadcast(F, (to - from) * 0.5f);
        FloatVector start = FloatVector.fromArray(F, STEPS, 0).add((float) (first * LANES - middle));
        for (int axis = 0; axis < 3; axis++) {
            FloatVector c0 = broadcast(F, series[TERMS * axis]);
            FloatVector c1 = broadcast(F, series[TERMS * axis + 1]);
            FloatVector c2 = broadcast(F, series[TERMS * axis + 2]);
            FloatVector c3 = broadcast(F, series[TERMS * axis + 3]);
            FloatVector c4 = broadcast(F, series[TERMS * axis + 4]);
            FloatVector c5 = broadcast(F, series[TERMS * axis + 5]);
            FloatVector hidden = broadcast(F, series[3 * TERMS + axis]);
            FloatVector t = start;
            for (int tile = first; tile < end; tile++) {
                FloatVector square = t.mul(t);
                t.fma(square.fma(square.fma(c5, t.fma(c4, c3)), t.fma(c2, c1)), c0)
                        .blend(hidden, half.lt(t.sub(centre).abs()))
                        .intoArray(places, next[tile] + axis * LANES);
                t = t.add((float) LANES);
            }
        }
        for (int tile = first; tile < end; tile++) {
            next[tile] += PLACE;
        }
    }

    /** Adds to a tile's keys, of which the first is the lowest, those of the satellites between two places. Returns how many it has. */
    public static int rank(Station s, float[] places, int from, int to, int[] keys, int count) {
        IntVector best = IntVector.fromArray(I, keys, 0);
        int next = count * LANES;
        for (int at = from; at < to; at += PLACE, next += LANES) {
            FloatVector x = FloatVector.fromArray(F, places, at).sub(s.x);
            FloatVector y = FloatVector.fromArray(F, places, at + LANES).sub(s.y);
            FloatVector z = FloatVector.fromArray(F, places, at + 2 * LANES).sub(s.z);
            FloatVector inverse =
                    broadcast(F, 1f).div(x.fma(x, y.fma(y, z.mul(z))).sqrt());
            FloatVector m = x.fma(broadcast(F, s.cosLon), y.mul(s.sinLon)).mul(inverse);
            FloatVector w = z.mul(inverse);
            x = x.fma(inverse, broadcast(F, s.fromGsoX));
            y = y.fma(inverse, broadcast(F, s.fromGsoY));
            z = z.fma(inverse, broadcast(F, s.fromGsoZ));
            IntVector key = x.fma(x, y.fma(y, z.mul(z))).reinterpretAsInts();
            FloatVector low = m.fma(broadcast(F, s.downM), w.fma(broadcast(F, s.downW), broadcast(F, s.down)));
            FloatVector within = m.fma(broadcast(F, s.widening), broadcast(F, s.half))
                    .sub(m.fma(
                                    m.fma(broadcast(F, s.bend), broadcast(F, s.slope)),
                                    w.fma(broadcast(F, s.across), broadcast(F, s.middle)))
                            .abs());
            FloatVector shortfall = low.blend(within, low.lt(within));
            key = key.max(shortfall.reinterpretAsInts())
                    .or(1)
                    .sub(broadcast(F, -STEEP).sub(shortfall).reinterpretAsInts().lanewise(VectorOperators.LSHR, 31));
            key.max(best).intoArray(keys, next);
            best = best.min(key);
        }
        best.intoArray(keys, 0);
        return next / LANES;
    }

    /**
     * Takes the lowest keys out of those of a tile, and adds their weighted power and its error to two sums, at the steps at which
     * they are sure, precise and no higher than an edge.
     *
     * @param table for each cell: a line in the key's float, and its error
     * @param last gets the highest key taken, with the sign set where nothing was added
     * @return whether all were added
     */
    public static boolean sum(
            int[] keys, int count, int places, float[] table, float weight, int edge, float[] sums, int[] last) {
        FloatVector power = FloatVector.zero(F);
        FloatVector error = power;
        IntVector best = IntVector.broadcast(I, EMPTY);
        IntVector sure = best;
        for (int place = 0; place < places; place++) {
            best = IntVector.fromArray(I, keys, place * LANES).min(EMPTY);
            for (int at = (place + 1) * LANES; place > 0 && at < count * LANES; at += LANES) {
                IntVector key = IntVector.fromArray(I, keys, at);
                key.max(best).intoArray(keys, at);
                best = best.min(key);
            }
            sure = sure.and(best);
            IntVector cell = best.lanewise(VectorOperators.ASHR, CELL_SHIFT)
                    .sub(FIRST_CELL)
                    .max(0);
            cell.add(cell).add(cell).intoArray(last, 0);
            power = power.add(FloatVector.fromArray(F, table, 1, last, 0)
                    .fma(best.reinterpretAsFloats(), FloatVector.fromArray(F, table, 0, last, 0)));
            error = error.add(FloatVector.fromArray(F, table, 2, last, 0));
        }
        IntVector left = IntVector.broadcast(I, edge)
                .sub(best)
                .or(sure.not().lanewise(VectorOperators.LSHL, 31))
                .or(power.mul(LARGEST_ERROR).sub(error).reinterpretAsInts());
        IntVector added = left.lanewise(VectorOperators.ASHR, 31).not();
        power.reinterpretAsInts()
                .and(added)
                .reinterpretAsFloats()
                .fma(broadcast(F, weight), FloatVector.fromArray(F, sums, 0))
                .intoArray(sums, 0);
        error.reinterpretAsInts()
                .and(added)
                .reinterpretAsFloats()
                .fma(broadcast(F, weight), FloatVector.fromArray(F, sums, LANES))
                .intoArray(sums, LANES);
        best.or(left.and(Integer.MIN_VALUE)).intoArray(last, 0);
        return !left.lt(0).anyTrue();
    }
}
