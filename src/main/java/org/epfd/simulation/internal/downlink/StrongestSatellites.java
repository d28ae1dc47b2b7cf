package org.epfd.simulation.internal.downlink;

import static java.lang.Math.max;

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
 * the step, once with every doubt against the system and once with every doubt for it. While the two are in different bins,
 * the satellite that is most in doubt is looked at exactly. One instance serves one thread.
 */
final class StrongestSatellites {
    /** Not a bin: a satellite that is not listed may count, or the bounds cannot be brought into one bin. */
    private static final int OPEN = Integer.MAX_VALUE;

    private static final double NEGLIGIBLE = 0.01;

    private final VisibleSatellites sky;
    private final int places;

    /** Two satellites whose cosine is above this cannot both serve (S.1503-4 D5.1.4.1). */
    private final double crowdedAbove;

    private final boolean separated;
    private final StepPowers powers = new StepPowers();
    private final Contest most;
    private final Contest least;

    StrongestSatellites(VisibleSatellites sky, int places, double angleDeg) {
        this.sky = sky;
        this.places = places;
        separated = angleDeg > 0 && places > 1;
        crowdedAbove = LinkRules.crowdedAbove(angleDeg);
        most = new Contest(places);
        least = new Contest(places);
    }

    /** The key of {@link StepPowers} under which no satellite could have counted at the last step, unless near the beam. */
    int weakest() {
        return separated ? 0 : most.weakest;
    }

    /** @param unlisted no satellite that is left out of the step has a higher key */
    int bin(int k, int unlisted) {
        StepBounds bounds = sky.show(k);
        if (bounds.size == 0 && unlisted == 0) {
            most.weakest = places == 0 ? StepPowers.TOP_KEY : 0;
            return Bins.NONE;
        }
        int bin = separated ? OPEN : narrow(bounds, unlisted);
        if (bin == OPEN && unlisted > 0) {
            bounds = sky.showUnlisted(k);
            bin = narrow(bounds, 0);
        }
        return bin != OPEN ? bin : Bins.of(exact(bounds));
    }

    private int narrow(StepBounds bounds, int unlisted) {
        powers.weigh(bounds);
        double rounding = 1e-7 * (bounds.size + 4);
        boolean mostMoved = true;
        boolean leastMoved = true;
        while (true) {
            if (mostMoved) {
                most.hold(powers.mostKeys, bounds.size, bounds.inVectors());
            }
            if (leastMoved) {
                least.hold(powers.leastKeys, bounds.size, bounds.inVectors());
            }
            if (most.weakest < unlisted) {
                return OPEN;
            }
            int worst = powers.survey(bounds, least.weakest);
            double low = (powers.nearSums[0] + least.sum) * (1 - rounding);
            double high = (powers.nearSums[1] + most.sum) * (1 + rounding);
            int bin = Bins.of(low * StepPowers.UNIT);
            if (bin == Bins.of(high * StepPowers.UNIT) && high < StepPowers.TOO_HIGH) {
                return bin;
            }
            // Less than this is not what keeps the bounds apart: it is which satellite takes a place, or rounding.
            if (!(powers.largestDoubt > NEGLIGIBLE * (high - low)) || bounds.is(worst, StepBounds.EXACT)) {
                worst = nextRival(bounds);
                if (worst < 0) {
                    return OPEN;
                }
            }
            int mostKey = powers.mostKeys[worst];
            int leastKey = powers.leastKeys[worst];
            bounds.settle(worst, sky.look.at(bounds.satellites[worst], bounds.step));
            powers.weigh(bounds, worst);
            mostMoved = max(mostKey, powers.mostKeys[worst]) >= max(1, most.weakest);
            leastMoved = max(leastKey, powers.leastKeys[worst]) >= max(1, least.weakest);
        }
    }

    /** One near the beam that may or may not take a place; negative if there is none. */
    private static int nextRival(StepBounds bounds) {
        for (int i = 0; i < bounds.size; i++) {
            if (bounds.is(i, Cell.MAY_BE_NEAR) && bounds.is(i, Cell.MAY_SERVE) && !bounds.is(i, StepBounds.EXACT)) {
                return i;
            }
        }
        return -1;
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
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            order[count] = (long) (bounds.is(i, Cell.MAY_BE_NEAR) ? Integer.MAX_VALUE : bounds.highest[i]) << 32
                    | (Integer.MAX_VALUE - bounds.satellites[i]);
            count += bounds.is(i, Cell.MAY_BE_NEAR | Cell.MAY_SERVE) ? 1 : 0;
        }
        Arrays.sort(order, 0, count);
        for (int next = count - 1; next >= 0 || !found.isEmpty(); ) {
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
