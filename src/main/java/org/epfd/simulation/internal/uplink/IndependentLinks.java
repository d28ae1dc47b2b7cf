package org.epfd.simulation.internal.uplink;

import java.util.List;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.ranking.Flights;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.UplinkStation;

/**
 * Each station takes its best satellites, whatever the others do: the nearest to the GSO satellite (S.1503-3 D5.2.6, steps 15 to
 * 23), or under S.1503-4 with no {@link LinkRules} the strongest links. One instance serves one thread.
 */
final class IndependentLinks implements BlockSums.Adder {
    private final List<UplinkStation> terminals;
    private final Flights flights;
    private final Shortlist shortlist;

    IndependentLinks(Uplink link) {
        terminals = link.terminals;
        flights = new Flights(link.fleet);
        shortlist = new Shortlist(flights);
    }

    @Override
    public void addTo(long block, double[] sums, int from, int to) {
        flights.moveTo(block);
        for (UplinkStation terminal : terminals) {
            shortlist.list(terminal, terminal.row.coFrequency, true, from, to);
            add(terminal, sums, from, to);
        }
    }

    private void add(UplinkStation terminal, double[] sums, int from, int to) {
        for (int k = from; k < to; k++) {
            double sum = 0;
            for (int rank = 0; rank < shortlist.count(k); rank++) {
                sum += shortlist.epfd(terminal, k, shortlist.satellite(k, rank), shortlist.score(k, rank));
            }
            sums[k] += sum;
        }
    }
}
