package org.epfd.simulation.internal.ranking;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.epfd.simulation.internal.simd.Simd.LANES;

import java.util.Arrays;
import java.util.List;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.simulation.Bins;
import org.epfd.simulation.internal.simd.OffAxisLoops;
import org.jspecify.annotations.Nullable;

/**
 * The epfd of {@link StationGroup}s whose stations each take the satellites nearest to the GSO satellite. Only their angles
 * matter, and the keys of {@link OffAxisRanking} give the sum to within a known error. A station whose keys are in doubt is worked
 * out exactly, and so is a whole step whose sum is within that error of the edge of a bin. One instance serves one thread.
 */
public final class GroupSums {
    /** More than single precision can lose of a group's smallest powers. */
    private static final double UNDERFLOW = 1e-36;

    private final Flights flights;
    private final OffAxisRanking ranking;
    private final List<GroupPasses> groups;
    private final Sight sight = new Sight();
    private final double[] roughSums;
    private final double[] sumErrors;

    /** Of the group and the tile in hand: its powers and then their errors. */
    private final float[] tileSums = new float[2 * LANES];

    private final int[] last = new int[LANES];

    /** Of the group and the step in hand. */
    private int[] satellites = new int[0];

    private @Nullable GroupPasses gathered;
    private double[] positionsKm = new double[0];
    private long[] keys = new long[0];

    public GroupSums(List<StationGroup> groups, Flights flights) {
        this.flights = flights;
        this.groups = groups.stream().map(GroupPasses::new).toList();
        int steps = flights.fleet.blockSteps;
        ranking = new OffAxisRanking(flights);
        roughSums = new double[steps + LANES];
        sumErrors = new double[steps + LANES];
    }

    /** Adds, to the exact epfd of all other stations, a power that brings each sum into its right bin. */
    public void addTo(double[] sums, int from, int to) {
        Arrays.fill(roughSums, 0);
        Arrays.fill(sumErrors, 0);
        for (GroupPasses over : groups) {
            add(over, from, to);
        }
        for (int k = from; k < to; k++) {
            double sum = sums[k] + roughSums[k];
            double error = sumErrors[k] + 1e-9 * sum;
            sums[k] = Bins.of(sum - error) == Bins.of(sum + error) ? sum : sums[k] + exact(k);
        }
    }

    private void add(GroupPasses over, int from, int to) {
        StationGroup group = over.group;
        List<Cones.Cone> learnt = group.cones == null ? List.of() : group.cones.learnt();
        over.list(flights, learnt == null ? List.of() : learnt, 0, from, to);
        ranking.lay(over);
        // No satellite outside the cone is nearer than one inside, so only a step with places left needs a wider one.
        int edge = OffAxisRanking.keyUnder(over.edge, flights.fleet.roughTurn);
        double rounding = 0x1p-23 * (group.members.length + group.mostPlaces);
        for (int first = from / LANES * LANES; first < to; first += LANES) {
            Arrays.fill(tileSums, 0);
            for (StationGroup.Member member : group.members) {
                int count = ranking.rank(member.byZone(), first / LANES);
                int places = min(member.places(), count);
                if (!OffAxisLoops.sum(
                        ranking.keys, count, places, member.powers(), member.weight(), edge, tileSums, last)) {
                    addLeft(member.terminal(), over, edge, max(from, first), min(to, first + LANES));
                }
                if (group.cones != null && learnt == null) {
                    group.cones.learn(
                            k -> OffAxisRanking.nearness(last[k % LANES]),
                            LinkOrder.NEAREST,
                            max(from, first),
                            min(to, first + LANES));
                }
            }
            for (int lane = 0; lane < LANES; lane++) {
                roughSums[first + lane] += group.unit * tileSums[lane];
                sumErrors[first + lane] +=
                        group.unit * (tileSums[LANES + lane] + rounding * tileSums[lane] + UNDERFLOW);
            }
        }
    }

    /** Works out the steps of a tile that its keys left in doubt. */
    private void addLeft(UplinkStation terminal, GroupPasses over, int edge, int from, int to) {
        for (int k = from; k < to; k++) {
            if (last[k % LANES] < 0) {
                GroupPasses enough = (last[k % LANES] & Integer.MAX_VALUE) > edge ? over.widened(flights, k) : over;
                roughSums[k] += exact(terminal, enough, gather(enough, k), k);
            }
        }
    }

    private double exact(int k) {
        double sum = 0;
        for (GroupPasses over : groups) {
            int count = 0;
            for (UplinkStation terminal : over.group.terminals) {
                count = gathered == over && count > 0 ? count : gather(over, k);
                sum += exact(terminal, over, count, k);
            }
        }
        return sum;
    }

    /** Finds the satellites that are passing at a step, and returns how many. */
    private int gather(GroupPasses over, int k) {
        if (satellites.length < over.size) {
            satellites = new int[2 * over.size];
            keys = new long[satellites.length];
            positionsKm = new double[3 * satellites.length];
        }
        gathered = over;
        int count = 0;
        for (int pass = 0; pass < over.size; pass++) {
            satellites[count] = over.satellite(pass);
            count += over.holds(pass, k);
        }
        for (int i = 0; i < count; i++) {
            Vector position = flights.positionKm(satellites[i], k);
            positionsKm[3 * i] = position.x();
            positionsKm[3 * i + 1] = position.y();
            positionsKm[3 * i + 2] = position.z();
        }
        return count;
    }

    /** From the satellites that have been gathered, or from a wider cone if they are too few. */
    private double exact(UplinkStation terminal, GroupPasses over, int count, int k) {
        LinkKeys coding = flights.fleet.keys;
        int left = 0;
        for (int i = 0; i < count; i++) {
            Vector line = new Vector(positionsKm[3 * i], positionsKm[3 * i + 1], positionsKm[3 * i + 2])
                    .minus(terminal.stationKm);
            double along = line.dot(terminal.towardsGso);
            double nearness = LinkOrder.nearness(along) / line.dot(line);
            keys[left] = coding.of(nearness, satellites[i]);
            left += nearness > over.edge ? 1 : 0;
        }
        double sum = 0;
        int places = terminal.row.coFrequency;
        for (; places > 0 && left > 0; left--) {
            int best = 0;
            for (int i = 1; i < left; i++) {
                best = keys[i] > keys[best] ? i : best;
            }
            int satellite = coding.satellite(keys[best]);
            if (terminal.mayTrack(flights.kind(satellite), terminal.aim(sight, flights.positionKm(satellite, k)))) {
                sum += terminal.epfd(keys[best]);
                places--;
            }
            keys[best] = keys[left - 1];
        }
        if (places == 0 || over.edge == Double.NEGATIVE_INFINITY) {
            return sum;
        }
        GroupPasses wider = over.widened(flights, k);
        return exact(terminal, wider, gather(wider, k), k);
    }
}
