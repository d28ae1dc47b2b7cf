package org.epfd.simulation.internal.uplink;

import java.util.List;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.ranking.Flights;
import org.epfd.simulation.internal.ranking.GroupSums;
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
    private final GroupSums groups;

    IndependentLinks(Uplink link) {
        terminals = link.ungrouped;
        flights = new Flights(link.fleet);
        shortlist = new Shortlist(flights);
        groups = new GroupSums(link.groups, flights);
    }

    @Override
    public void addTo(long block, double[] sums, int from, int to) {
        flights.moveTo(block);
        for (UplinkStation terminal : terminals) {
            shortlist.list(terminal, terminal.row.coFrequency, true, from, to);
            shortlist.addEpfd(terminal, from, to, sums);
        }
        groups.addTo(sums, from, to);
    }
}
