package org.epfd.simulation.internal.ranking;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.simulation.Bins;
import org.jspecify.annotations.Nullable;

/**
 * The epfd of {@link StationGroup}s whose stations each take the satellites nearest to the GSO satellite. Only their angles
 * matter, and the keys of {@link OffAxisRanking} give the sum to within a known error. A station whose keys are in doubt is worked
 * out exactly, and so is a whole step whose sum is within that error of the edge of a bin. One instance serves one thread.
 */
public final class GroupSums {
    /** A station with a larger relative error is worked out exactly. */
    private static final double LARGEST_ERROR = 2e-3;

    private final Flights flights;
    private final OffAxisRanking ranking;
    private final List<GroupPasses> groups;
    private final List<RoughShortlist> shortlists;
    private final Sight sight = new Sight();
    private final double[] roughSums;
    private final double[] sumErrors;

    /** Of the station in hand, before its coupling. */
    private final double[] powers;

    private final double[] errors;
    private final float[] empty;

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
        shortlists = Stream.generate(() -> new RoughShortlist(steps))
                .limit(StationGroup.MOST_STATIONS)
                .toList();
        roughSums = new double[steps];
        sumErrors = new double[steps];
        powers = new double[steps];
        errors = new double[steps];
        empty = new float[steps];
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
        List<UplinkStation> terminals = over.group.terminals;
        Cones cones = over.group.cones;
        List<Cones.Cone> learnt = cones == null ? List.of() : cones.learnt();
        over.list(flights, learnt == null ? List.of() : learnt, 0, from, to);
        for (int i = 0; i < terminals.size(); i++) {
            shortlists.get(i).clear(terminals.get(i).row.coFrequency);
        }
        ranking.rank(over, shortlists);
        for (int i = 0; i < terminals.size(); i++) {
            RoughShortlist shortlist = shortlists.get(i);
            float[] last = shortlist.full() ? shortlist.place(shortlist.filled() - 1) : empty;
            add(terminals.get(i), shortlist, last, over, from, to);
            if (cones != null && learnt == null) {
                cones.learn(k -> (last[k] - 3.0) * abs(last[k] - 3.0), LinkOrder.NEAREST, from, to);
            }
        }
    }

    private void add(
            UplinkStation terminal, RoughShortlist shortlist, float[] last, GroupPasses over, int from, int to) {
        UplinkStation.Powers own = Objects.requireNonNull(terminal.onlyPowers);
        EirpTable table = flights.fleet.roughPowers(own.eirpDb());
        Arrays.fill(powers, 0);
        Arrays.fill(errors, 0);
        for (int place = 0; place < shortlist.filled(); place++) {
            table.add(shortlist.place(place), from, to, powers, errors);
        }
        // No satellite outside the cone is nearer than one inside, so only a step with places left needs the whole sky.
        double edge =
                3 + copySign(sqrt(abs(over.edge)), over.edge) + OffAxisRanking.COSINE_ERROR + flights.fleet.roughTurn;
        for (int k = addSure(own.scale(), last, edge, from, to);
                k < to;
                k = addSure(own.scale(), last, edge, k + 1, to)) {
            GroupPasses enough = last[k] < edge ? over.widened(flights, k) : over;
            roughSums[k] += exact(terminal, enough, gather(enough, k), k);
        }
    }

    /** Up to the first step that is in doubt. */
    private int addSure(double scale, float[] last, double edge, int from, int to) {
        for (int k = from; k < to; k++) {
            if (!(last[k] >= edge && errors[k] <= LARGEST_ERROR * powers[k])) {
                return k;
            }
            roughSums[k] += scale * powers[k];
            sumErrors[k] += scale * errors[k];
        }
        return to;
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
            double nearness = along * abs(along) / line.dot(line);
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
