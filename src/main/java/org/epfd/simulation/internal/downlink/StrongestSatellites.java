package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.epfd.filing.LinkRules;
import org.epfd.geometry.Vector;
import org.epfd.simulation.Bins;
import org.epfd.simulation.internal.cells.Cell;
import org.epfd.simulation.internal.cells.Levels;
import org.epfd.simulation.internal.cells.SingleEntryEpfd;
import org.epfd.simulation.internal.cells.StepBounds;
import org.epfd.simulation.internal.cells.VisibleSatellites;

/**
 * With no tracking, finds the bin of a step (S.1503-3 D5.1.4, steps 19 to 21). The epfd is worked out twice from the bounds of
 * the scene, once with every doubt against the system and once with every doubt for it. While the two are in different bins,
 * the satellites that are most in doubt are looked at exactly. One instance serves one thread.
 */
final class StrongestSatellites {
    /** Those whose doubt is at least this share of the largest are looked at together. */
    private static final double WORTH_A_LOOK = 0.4;

    private static final int MOST_ROUNDS = 5;

    private final VisibleSatellites sky;
    private final int places;

    /** Two satellites whose cosine is above this cannot both serve (S.1503-4 D5.1.4.1). */
    private final double crowdedAbove;

    private final boolean separated;

    /** Levels of those that compete for the places. The last bit is set if taking a place adds to the sum. */
    private int[] keys = new int[0];

    private double[] doubts = new double[0];
    private int weakest;

    StrongestSatellites(VisibleSatellites sky, int places, double angleDeg) {
        this.sky = sky;
        this.places = places;
        separated = angleDeg > 0 && places > 1;
        crowdedAbove = LinkRules.crowdedAbove(angleDeg);
    }

    /** About the level of the weakest satellite that served in the last scene; zero if a place was left. */
    int weakest() {
        return weakest;
    }

    /** Whether a scene has all that can count, though it lacks satellites under a level. */
    boolean suffices(StepBounds bounds, int cut) {
        int above = 0;
        for (int i = 0; i < bounds.size; i++) {
            above += ((cut - 1 - bounds.lowest[i]) >>> 31) & (bounds.flags[i] >> 1);
        }
        return cut == 0 || (above >= places && !separated);
    }

    int bin(StepBounds bounds) {
        if (keys.length < bounds.size) {
            keys = new int[2 * bounds.size];
            doubts = new double[2 * bounds.size];
        }
        for (int round = 0; round < MOST_ROUNDS && !separated; round++) {
            double most = most(bounds);
            int bin = Bins.of(least(bounds) * (1 - Levels.ERROR));
            if (bin == Bins.of(most * (1 + Levels.ERROR))) {
                return bin;
            }
            if (!lookAtDoubts(bounds)) {
                break;
            }
        }
        return Bins.of(exact(bounds));
    }

    /** A satellite near the beam counts anyway, so the sum is highest if it is weak in the contest and takes no place. */
    private double most(StepBounds bounds) {
        int[] flags = bounds.flags;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < bounds.size; i++) {
            if ((flags[i] & Cell.MAY_BE_NEAR) == 0) {
                keys[count] = (bounds.highest[i] + 1) | 1;
                count += flags[i] & Cell.MAY_SERVE;
            } else {
                sum += Levels.power(bounds.highest[i]);
                keys[count] = bounds.lowest[i] & ~1;
                count += (flags[i] >> 1) & 1;
            }
        }
        return sum + strongest(count);
    }

    private double least(StepBounds bounds) {
        int[] flags = bounds.flags;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < bounds.size; i++) {
            if ((flags[i] & Cell.SURELY_NEAR) == 0) {
                keys[count] = max(0, bounds.lowest[i] - 2) | 1;
                count += (flags[i] >> 1) & 1;
            } else {
                sum += Levels.power(bounds.lowest[i]);
                keys[count] = (bounds.highest[i] + 1) & ~1;
                count += flags[i] & Cell.MAY_SERVE;
            }
        }
        return sum + strongest(count);
    }

    /** What the highest keys add. */
    private double strongest(int count) {
        if (places == 1) {
            int best = 0;
            for (int i = 0; i < count; i++) {
                best = max(best, keys[i]);
            }
            weakest = best;
            return (best & 1) * Levels.power(best);
        }
        if (count >= places && places > 0) {
            weakest = Quickselect.highestFirst(keys, count, places, weakest);
        } else {
            weakest = 0;
        }
        double sum = 0;
        for (int i = 0; i < min(count, places); i++) {
            sum += (keys[i] & 1) * Levels.power(keys[i]);
        }
        return sum;
    }

    /** False if there is none left. */
    private boolean lookAtDoubts(StepBounds bounds) {
        double largest = 0;
        double bar = Levels.power(weakest);
        for (int i = 0; i < bounds.size; i++) {
            doubts[i] = 0;
            boolean contends = bounds.highest[i] >= weakest - 4 && bounds.is(i, Cell.MAY_SERVE);
            boolean unsure = bounds.unsure(i, Cell.MAY_BE_NEAR, Cell.SURELY_NEAR);
            if (contends || bounds.is(i, Cell.MAY_BE_NEAR)) {
                double high = Levels.power(bounds.highest[i]);
                double low =
                        unsure || (contends && !bounds.is(i, Cell.SURELY_SERVES)) ? 0 : Levels.power(bounds.lowest[i]);
                doubts[i] = high - (bounds.is(i, Cell.MAY_BE_NEAR) ? low : max(low, bar));
                largest = doubts[i] > largest ? doubts[i] : largest;
            }
        }
        for (int i = 0; i < bounds.size && largest > 0; i++) {
            if (doubts[i] >= WORTH_A_LOOK * largest) {
                bounds.settle(i, sky.resolve(bounds.satellites[i], bounds.step));
            }
        }
        return largest > 0;
    }

    /** The method itself. A satellite is looked at only if it may be near the beam, or its bound lets it take the next place. */
    private double exact(StepBounds bounds) {
        record Contender(int satellite, double rank, double addedPower, Vector direction) {}
        PriorityQueue<Contender> found = new PriorityQueue<>((one, other) ->
                one.rank != other.rank ? Double.compare(other.rank, one.rank) : one.satellite - other.satellite);
        List<Vector> serving = new ArrayList<>();
        double sum = 0;
        // Those near the beam first, and then the rest by their bounds and numbers.
        long[] order = new long[bounds.size];
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) (bounds.is(i, Cell.MAY_BE_NEAR) ? Integer.MAX_VALUE : bounds.highest[i]) << 32
                    | (Integer.MAX_VALUE - bounds.satellites[i]);
        }
        Arrays.sort(order);
        for (int next = order.length - 1; next >= 0 || !found.isEmpty(); ) {
            int bound = next < 0 ? -1 : (int) (order[next] >> 32);
            int satellite = next < 0 ? 0 : Integer.MAX_VALUE - (int) order[next];
            if (serving.size() == places && bound != Integer.MAX_VALUE) {
                break;
            }
            Contender best = found.peek();
            double lead = best == null ? -1 : (separated ? best.rank : Levels.unbounded(best.rank)) - bound;
            if (best != null && (next < 0 || lead > 0 || (lead == 0 && separated && best.satellite < satellite))) {
                found.remove();
                if (!separated || clear(best.direction, serving)) {
                    serving.add(best.direction);
                    sum += best.addedPower;
                }
            } else {
                SingleEntryEpfd look = sky.look.at(satellite, bounds.step);
                sum += look.nearBeam ? look.power() : 0;
                if (look.eligible) {
                    found.add(new Contender(
                            satellite,
                            separated ? Levels.unbounded(look.epfdDb) : look.epfdDb,
                            look.nearBeam ? 0 : look.power(),
                            look.sight.direction()));
                }
                next--;
            }
        }
        return sum;
    }

    private boolean clear(Vector direction, List<Vector> serving) {
        for (Vector other : serving) {
            if (other.dot(direction) > crowdedAbove) {
                return false;
            }
        }
        return true;
    }
}
