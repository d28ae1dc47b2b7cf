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
 * the satellite that is most in doubt is looked at exactly. One instance serves one thread.
 */
final class StrongestSatellites {
    private static final int MOST_ROUNDS = 8;

    private static final double NEGLIGIBLE = 0.01;

    /** Not bins: the contest must be held again, or nothing is left to look at. */
    private static final int AGAIN = Integer.MAX_VALUE;

    private static final int STUCK = AGAIN - 1;

    private final VisibleSatellites sky;
    private final int places;

    /** Two satellites whose cosine is above this cannot both serve (S.1503-4 D5.1.4.1). */
    private final double crowdedAbove;

    private final boolean separated;

    /** Levels of those that compete for the places. The last bit is set if taking a place adds to the sum. */
    private int[] keys = new int[0];

    /** The places in the scene of those that may serve. */
    private int[] contenders = keys;

    private int contenderCount;

    /**
     * What may be in doubt: the place in the scene, and bounds on the power. Those that may be near the beam come first, and
     * then those whose only part is to serve.
     */
    private int[] doubted = keys;

    private double[] highs = new double[0];
    private double[] lows = highs;
    private int nearCount;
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
            contenders = new int[keys.length];
            doubted = new int[keys.length];
            highs = new double[keys.length];
            lows = new double[keys.length];
        }
        for (int round = 0; round < MOST_ROUNDS && !separated; round++) {
            sortOut(bounds);
            double most = mostServed(bounds);
            double least = leastServed(bounds);
            int bin = lookAtDoubts(bounds, least, most);
            if (bin == STUCK) {
                break;
            }
            if (bin != AGAIN) {
                return bin;
            }
        }
        return Bins.of(exact(bounds));
    }

    private void sortOut(StepBounds bounds) {
        int near = 0;
        int serving = 0;
        for (int i = 0; i < bounds.size; i++) {
            int flags = bounds.flags[i];
            contenders[serving] = i;
            serving += flags & Cell.MAY_SERVE;
            doubted[near] = i;
            near += (flags & Cell.MAY_BE_NEAR) / Cell.MAY_BE_NEAR;
        }
        for (int n = 0; n < near; n++) {
            int i = doubted[n];
            highs[n] = Levels.power(bounds.highest[i]);
            lows[n] = bounds.is(i, Cell.SURELY_NEAR)
                    ? highs[n] * Levels.leastShare(bounds.highest[i] - bounds.lowest[i])
                    : 0;
        }
        nearCount = near;
        contenderCount = serving;
    }

    /** A satellite near the beam counts anyway, so the sum is highest if it is weak in the contest and takes no place. */
    private double mostServed(StepBounds bounds) {
        int count = 0;
        for (int n = 0; n < contenderCount; n++) {
            int i = contenders[n];
            if (!bounds.is(i, Cell.MAY_BE_NEAR)) {
                keys[count++] = (bounds.highest[i] + 1) | 1;
            } else if (bounds.is(i, Cell.SURELY_SERVES)) {
                keys[count++] = bounds.lowest[i] & ~1;
            }
        }
        return strongest(count);
    }

    private double leastServed(StepBounds bounds) {
        int count = 0;
        for (int n = 0; n < contenderCount; n++) {
            int i = contenders[n];
            if (bounds.is(i, Cell.SURELY_NEAR)) {
                keys[count++] = (bounds.highest[i] + 1) & ~1;
            } else {
                keys[count] = max(0, bounds.lowest[i] - 2) | 1;
                count += (bounds.flags[i] >> 1) & 1;
            }
        }
        return strongest(count);
    }

    /** What the highest keys add. */
    private double strongest(int count) {
        if (places > 0 && places <= 4) {
            return strongestFew(count);
        }
        if (count >= places && places > 0) {
            weakest = Quickselect.highestFirst(keys, count, places, weakest);
        } else {
            weakest = 0;
        }
        double sum = 0;
        for (int i = 0; i < min(count, places); i++) {
            sum += added(keys[i]);
        }
        return sum;
    }

    /** The same with no branch to mispredict. A key of zero adds nothing. */
    private double strongestFew(int count) {
        int first = 0;
        int second = 0;
        int third = 0;
        int fourth = 0;
        for (int i = 0; i < count; i++) {
            int key = keys[i];
            fourth = max(fourth, min(third, key));
            third = max(third, min(second, key));
            second = max(second, min(first, key));
            first = max(first, key);
        }
        weakest = places == 1 ? first : places == 2 ? second : places == 3 ? third : fourth;
        double sum = added(first);
        sum += places > 1 ? added(second) : 0;
        return places > 2 ? sum + added(third) + (places > 3 ? added(fourth) : 0) : sum;
    }

    private static double added(int key) {
        return (key & 1) * Levels.power(key);
    }

    /**
     * Looks at the satellite that is most in doubt, and so on, until the bin is known. After a look at one that may serve the
     * bounds are only a guess, which says when to stop and hold the contest again.
     *
     * @param least with most, what those that serve add to those near the beam
     */
    private int lookAtDoubts(StepBounds bounds, double least, double most) {
        int bin = binOf(least, most);
        if (bin != AGAIN) {
            return bin;
        }
        int count = addContenders(bounds);
        boolean contested = false;
        while (bin == AGAIN) {
            int worst = -1;
            double largest = 0;
            for (int n = 0; n < count; n++) {
                if (highs[n] - lows[n] > largest) {
                    largest = highs[n] - lows[n];
                    worst = n;
                }
            }
            // Less than this is not what keeps the bounds apart: it is which satellite takes a place.
            if (worst < 0 || largest < NEGLIGIBLE * (most - least)) {
                return lookAtRivals(bounds) || contested ? AGAIN : STUCK;
            }
            int i = doubted[worst];
            contested |= bounds.is(i, Cell.MAY_SERVE);
            bounds.settle(i, sky.look.at(bounds.satellites[i], bounds.step));
            double power = Levels.power(bounds.highest[i]);
            if (worst < nearCount) {
                power = bounds.is(i, Cell.SURELY_NEAR) ? power : 0;
            } else {
                power = max(lows[worst], power);
                most -= highs[worst] - power;
                least += power - lows[worst];
            }
            highs[worst] = power;
            lows[worst] = power;
            bin = binOf(least, most);
        }
        return contested ? AGAIN : bin;
    }

    private int binOf(double leastServed, double mostServed) {
        double least = leastServed;
        double most = mostServed;
        for (int n = 0; n < nearCount; n++) {
            least += lows[n];
            most += highs[n];
        }
        int bin = Bins.of(least * (1 - Levels.ERROR));
        return bin == Bins.of(most * (1 + Levels.ERROR)) ? bin : AGAIN;
    }

    /** Adds to the doubts those that may take a place, and returns how many doubts there are. */
    private int addContenders(StepBounds bounds) {
        double bar = Levels.power(weakest);
        int count = nearCount;
        for (int n = 0; n < contenderCount; n++) {
            int i = contenders[n];
            if (bounds.highest[i] > weakest + 4 && !bounds.is(i, Cell.MAY_BE_NEAR | StepBounds.EXACT)) {
                double high = Levels.power(bounds.highest[i]);
                double low = bounds.is(i, Cell.SURELY_SERVES)
                        ? high * Levels.leastShare(bounds.highest[i] - bounds.lowest[i])
                        : 0;
                doubted[count] = i;
                highs[count] = high;
                lows[count++] = low > bar ? low : bar;
            }
        }
        return count;
    }

    /** Looks at those near the beam that may or may not take a place. False if there is none. */
    private boolean lookAtRivals(StepBounds bounds) {
        boolean any = false;
        for (int n = 0; n < nearCount; n++) {
            int i = doubted[n];
            if (bounds.is(i, Cell.MAY_SERVE) && !bounds.is(i, StepBounds.EXACT)) {
                bounds.settle(i, sky.look.at(bounds.satellites[i], bounds.step));
                any = true;
            }
        }
        return any;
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
