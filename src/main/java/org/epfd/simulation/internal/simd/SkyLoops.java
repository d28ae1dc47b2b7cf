package org.epfd.simulation.internal.simd;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.epfd.simulation.internal.simd.Simd.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops of the downlink, over the satellites of one step. Each has a plain twin, which says what it does, and serves
 * where there are few satellites or no vectors. They run on to the end of a vector, where the arrays hold zeros.
 */
public final class SkyLoops {
    private static final VectorSpecies<Float> F = FloatVector.SPECIES_256;
    private static final VectorSpecies<Integer> I = IntVector.SPECIES_256;
    private static final int[] NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    /** A float of this size has no fraction, so adding it rounds. */
    private static final float ROUNDER = 0x3p22f;

    private SkyLoops() {}

    /** Reads each satellite's cell at a step. The twin is in {@code VisibleSatellites} and {@code Cell}. */
    public static void read(
            int[] cells,
            int[] firsts,
            int[] origins,
            int[] paces,
            int[] acrosses,
            int k,
            int size,
            int[] highest,
            int[] lowest,
            int[] flags) {
        for (int i = 0; i < size; i += LANES) {
            IntVector column = IntVector.fromArray(I, paces, i).mul(k).add(IntVector.fromArray(I, origins, i));
            column.lanewise(LSHR, 24)
                    .lanewise(LSHL, 1)
                    .add(IntVector.fromArray(I, firsts, i))
                    .intoArray(flags, i);
            IntVector level = IntVector.fromArray(I, cells, 0, flags, i);
            IntVector shape = IntVector.fromArray(I, cells, 1, flags, i);
            IntVector scale = shape.lanewise(LSHR, 3).and(15);
            IntVector high = shape.lanewise(ASHR, 22)
                    .mul(IntVector.fromArray(I, acrosses, i))
                    .add(shape.lanewise(LSHL, 10)
                            .lanewise(ASHR, 22)
                            .mul(column.lanewise(LSHR, 8).and(0xffff).sub(1 << 15)))
                    .lanewise(ASHR, 10)
                    .lanewise(LSHL, scale)
                    .add(level.lanewise(LSHR, 1));
            high.intoArray(highest, i);
            high.sub(shape.lanewise(LSHR, 2).and(31 << 5).lanewise(LSHL, scale))
                    .max(0)
                    .intoArray(lowest, i);
            shape.and(7).or(level.and(1).lanewise(LSHL, 3)).intoArray(flags, i);
        }
    }

    /** The twin is {@code StepPowers.weigh}, which has the constants too. */
    public static void weigh(
            int[] highest,
            int[] lowest,
            int[] flags,
            int size,
            int unitLevel,
            int reach,
            float octaves,
            float error,
            int[] mostKeys,
            int[] leastKeys,
            float[] nearHighs,
            float[] nearLows) {
        for (int i = 0; i < size; i += LANES) {
            IntVector level = IntVector.fromArray(I, highest, i);
            FloatVector exponent =
                    ((FloatVector) level.sub(unitLevel).max(-reach).min(reach).convert(I2F, 0)).mul(octaves);
            FloatVector whole = exponent.add(ROUNDER);
            FloatVector rest = exponent.sub(whole.sub(ROUNDER));
            FloatVector power = rest.fma(0.009_560_51f, 0.055_917_04f)
                    .fma(rest, FloatVector.broadcast(F, 0.240_249_81f))
                    .fma(rest, FloatVector.broadcast(F, 0.693_122f))
                    .fma(rest, FloatVector.broadcast(F, 0.999_999_2f))
                    .reinterpretAsInts()
                    .add(whole.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            FloatVector root = ((FloatVector)
                            level.sub(IntVector.fromArray(I, lowest, i)).convert(I2F, 0))
                    .fma(-0.346_574f * octaves, 1 - error / 2)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            IntVector high = power.mul(1 + error).reinterpretAsInts();
            IntVector low = power.mul(root.mul(root)).reinterpretAsInts();
            IntVector flag = IntVector.fromArray(I, flags, i);
            IntVector mayServe = flag.lanewise(LSHL, 31).lanewise(ASHR, 31);
            IntVector serves = flag.lanewise(LSHL, 30).lanewise(ASHR, 31);
            IntVector near = flag.lanewise(LSHL, 29).lanewise(ASHR, 31);
            IntVector mayBeNear = flag.lanewise(LSHL, 28).lanewise(ASHR, 31);
            high.or(1)
                    .and(mayServe)
                    .blend(low.and(-2).and(serves), mayBeNear.lt(0))
                    .intoArray(mostKeys, i);
            low.or(1).and(serves).blend(high.and(-2).and(mayServe), near.lt(0)).intoArray(leastKeys, i);
            high.and(mayBeNear).reinterpretAsFloats().intoArray(nearHighs, i);
            low.and(near).reinterpretAsFloats().intoArray(nearLows, i);
        }
    }

    /** The twin is {@code Contest.split}. */
    public static void split(int[] keys, int size, int pivot, int[] found) {
        IntVector above = IntVector.zero(I);
        IntVector under = above;
        IntVector highestUnder = above;
        IntVector lowestAbove = IntVector.broadcast(I, Integer.MAX_VALUE);
        FloatVector sum = FloatVector.zero(F);
        int i = 0;
        for (; i < size; i += LANES) {
            IntVector key = IntVector.fromArray(I, keys, i);
            IntVector isAbove = IntVector.broadcast(I, pivot).sub(key).lanewise(ASHR, 31);
            IntVector isUnder = key.sub(pivot).lanewise(ASHR, 31);
            above = above.sub(isAbove);
            under = under.sub(isUnder);
            highestUnder = highestUnder.max(key.and(isUnder));
            lowestAbove = lowestAbove.min(key.or(isAbove.not().lanewise(LSHR, 1)));
            sum = sum.add(key.and(isAbove)
                    .and(key.lanewise(LSHL, 31).lanewise(ASHR, 31))
                    .reinterpretAsFloats());
        }
        found[0] = above.reduceLanes(ADD);
        found[1] = i - under.reduceLanes(ADD);
        found[2] = lowestAbove.reduceLanes(MIN);
        found[3] = highestUnder.reduceLanes(MAX);
        found[4] = Float.floatToRawIntBits(sum.reduceLanes(ADD));
    }

    /** The highest of some keys. */
    public static int highest(int[] keys, int size) {
        IntVector highest = IntVector.zero(I);
        for (int i = 0; i < size; i += LANES) {
            highest = highest.max(IntVector.fromArray(I, keys, i));
        }
        return highest.reduceLanes(MAX);
    }

    /** The twin is {@code StepPowers.survey}. */
    public static int survey(
            int[] mostKeys,
            int[] leastKeys,
            float[] nearHighs,
            float[] nearLows,
            int size,
            int bar,
            int tags,
            float[] sums) {
        FloatVector lows = FloatVector.zero(F);
        FloatVector highs = lows;
        IntVector worst = IntVector.zero(I);
        for (int i = 0; i < size; i += LANES) {
            FloatVector high = FloatVector.fromArray(F, nearHighs, i);
            FloatVector low = FloatVector.fromArray(F, nearLows, i);
            IntVector most = IntVector.fromArray(I, mostKeys, i);
            IntVector least = IntVector.fromArray(I, leastKeys, i).max(bar);
            IntVector doubt = most.and(most.lanewise(LSHL, 31).lanewise(ASHR, 31))
                    .reinterpretAsFloats()
                    .sub(least.reinterpretAsFloats())
                    .reinterpretAsInts()
                    .max(high.sub(low).reinterpretAsInts());
            worst = worst.max(
                    doubt.and(~tags).or(IntVector.fromArray(I, NUMBERS, 0).add(i)));
            highs = highs.add(high);
            lows = lows.add(low);
        }
        sums[0] = lows.reduceLanes(ADD);
        sums[1] = highs.reduceLanes(ADD);
        return worst.reduceLanes(MAX);
    }
}
