package org.epfd.simulation.internal.uplink;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.epfd.geometry.Decibels;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Passes;
import org.epfd.simulation.Bins;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.ranking.EirpTable;
import org.epfd.simulation.internal.ranking.GroupPasses;
import org.epfd.simulation.internal.ranking.OffAxisRanking;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;

/**
 * Each station, with one mask, takes the eligible satellites nearest to the GSO satellite (S.1503-3 D5.2.6, steps 15 to 23).
 * Then only their angles matter, and the keys of {@link OffAxisRanking} give the sum to within a known error. A station whose keys are
 * in doubt is worked out exactly, and so is a whole step whose sum is within that error of the edge of a bin.
 */
final class NearestLinks implements BlockSums.Adder {
    /** A station with a larger relative error is worked out exactly. */
    private static final double LARGEST_ERROR = 2e-3;

    private static final int SAMPLED_STEP = 4;

    private final Uplink link;
    private final OffAxisRanking lanes;
    private final SatellitePositions positions;
    private final List<GroupPasses> groups;
    private final List<List<CandidateLinks>> choices;
    private final List<Shortlist> shortlists;
    private final double[] sumErrors;

    /** Of the station in hand, before its coupling. */
    private final double[] powers;

    private final double[] errors;
    private final float[] needed;
    private final float[] empty;
    private int samples;

    NearestLinks(Uplink link, Passes passes) {
        this.link = link;
        int steps = passes.x.length;
        lanes = new OffAxisRanking(passes, link.turn);
        positions = new SatellitePositions(passes, link.run.constellation().size());
        groups = link.groups.stream()
                .map(group -> new GroupPasses(group, passes))
                .toList();
        choices = groups.stream()
                .map(over -> over.group.terminals.stream()
                        .map(terminal -> new CandidateLinks(
                                terminal,
                                LinkOrder.NEAREST,
                                positions,
                                over,
                                link.run.limit().bandwidthKhz()))
                        .toList())
                .toList();
        shortlists = Stream.generate(() -> new Shortlist(steps, link.turn))
                .limit(StationGroup.MOST_STATIONS)
                .toList();
        sumErrors = new double[steps];
        powers = new double[steps];
        errors = new double[steps];
        empty = new float[steps];
        needed = new float[StationGroup.MOST_STATIONS * (steps / SAMPLED_STEP + 1)];
    }

    @Override
    public void addTo(double[] sums, int from, int to) {
        Arrays.fill(sumErrors, 0);
        for (int t = 0; t < groups.size(); t++) {
            GroupPasses over = groups.get(t);
            List<CandidateLinks> stations = choices.get(t);
            over.list(over.group.cone(), from, to);
            for (int i = 0; i < stations.size(); i++) {
                shortlists.get(i).clear(stations.get(i).terminal.row.coFrequency(), 0, -2);
            }
            lanes.rank(over, shortlists);
            samples = 0;
            for (int i = 0; i < stations.size(); i++) {
                add(stations.get(i), shortlists.get(i), over.cone, sums, from, to);
            }
            over.group.learn(over.cone, needed, samples);
        }
        for (int k = from; k < to; k++) {
            double error = sumErrors[k] + 1e-9 * sums[k];
            if (Bins.of(sums[k] - error) != Bins.of(sums[k] + error)) {
                positions.moveTo(k);
                sums[k] = choices.stream()
                        .flatMap(List::stream)
                        .mapToDouble(NearestLinks::exact)
                        .sum();
            }
        }
    }

    private void add(CandidateLinks station, Shortlist shortlist, int cone, double[] sums, int from, int to) {
        UplinkStation terminal = station.terminal;
        OffAxisMask mask = terminal.onlyMask().orElseThrow();
        EirpTable table = link.table(mask.tables().atSine(terminal.sinLat));
        double scale =
                Decibels.toPower(mask.scalingDb(link.run.limit().bandwidthKhz()) + terminal.station.couplingDb());
        Arrays.fill(powers, 0);
        Arrays.fill(errors, 0);
        for (int place = 0; place < shortlist.filled(); place++) {
            table.add(shortlist.place(place), from, to, powers, errors);
        }
        // No satellite outside the cone is nearer than one inside, so only a step with places left needs the whole sky.
        float[] last = shortlist.full() ? shortlist.place(shortlist.filled() - 1) : empty;
        double edge = 3 + StationGroup.edgeCosine(cone) + shortlist.slack();
        for (int k = from; k < to; k++) {
            if (last[k] >= edge && errors[k] <= LARGEST_ERROR * powers[k]) {
                sums[k] += scale * powers[k];
                sumErrors[k] += scale * errors[k];
            } else {
                positions.moveTo(k);
                sums[k] += exact(station);
            }
        }
        for (int k = from; k < to; k += SAMPLED_STEP) {
            needed[samples++] = last[k] - 3;
        }
    }

    private static double exact(CandidateLinks station) {
        station.begin(null);
        double sum = 0;
        for (int rank = 0; rank < station.terminal.row.coFrequency(); rank++) {
            CandidateLinks.Link link = station.link(rank);
            if (link == null) {
                break;
            }
            sum += station.epfd(link);
        }
        return sum;
    }
}
