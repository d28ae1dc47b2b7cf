package org.epfd.examination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.epfd.filing.Reception;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.plan.CoordinationRuns;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.StationReader;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeHead;

/**
 * Whether an earth station is protected by Appendix 5 in the bands of a non-GSO system.
 *
 * @param reasons why some or all of its bands are not
 * @param unknown what its notice lacks for the question to be settled
 */
record Eligibility(List<CoordinationRuns.Claim> claims, Set<String> reasons, Set<String> unknown) {
    static final List<Band> ANY_BAND = List.of(BandSets.ALL);

    static Eligibility of(Notice station, List<Appendix5> appendix, List<Band> downlinks) {
        Eligibility found = new Eligibility(new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        if (NoticeHead.of(station).type().equals("T")) {
            found.reasons.add("a typical earth station, not a specific one");
            return found;
        }
        for (Reception reception : StationReader.receptions(station)) {
            for (Appendix5 conditions : appendix) {
                Band band = reception.band().common(conditions.band());
                if (reception.band().overlaps(conditions.band())
                        && downlinks.stream().anyMatch(band::overlaps)) {
                    found.test(station.id(), reception, conditions, band);
                }
            }
        }
        found.noteIdleAntennas(station, appendix);
        if (found.claims.isEmpty() && found.reasons.isEmpty() && found.unknown.isEmpty()) {
            found.reasons.add("no overlap in a band of Appendix 5");
        }
        return found;
    }

    /** An antenna that is large enough, and has no band, may have lost its groups. */
    private void noteIdleAntennas(Notice station, List<Appendix5> appendix) {
        double leastDbi =
                appendix.stream().mapToDouble(Appendix5::minGainDbi).min().orElse(0);
        List<Row> antennas = station.rows(Table.E_ANT);
        boolean idle = antennas.stream()
                .filter(antenna -> antenna.is("emi_rcp", "R")
                        && Objects.requireNonNullElse(antenna.real("gain"), leastDbi) >= leastDbi)
                .anyMatch(antenna -> station.rows(Table.GRP).stream()
                        .noneMatch(group -> group.text("beam_name").equalsIgnoreCase(antenna.text("beam_name"))
                                && !group.is("emi_rcp", "E")));
        if (idle || (antennas.isEmpty() && station.rows(Table.GRP).isEmpty())) {
            unknown.add(
                    "notice " + station.id() + ", table grp: " + (idle ? "a receiving antenna has no group" : "no row")
                            + ", so the station's bands are not known");
        }
    }

    private void test(int notice, Reception reception, Appendix5 conditions, Band band) {
        List<String> shortfalls = reception.shortfalls(conditions);
        reasons.addAll(shortfalls);
        if (shortfalls.isEmpty()) {
            reception
                    .lacking()
                    .ifPresentOrElse(
                            column -> unknown.add("notice " + notice + ", " + column
                                    + ": no value, so the conditions of Appendix 5 cannot be tested"),
                            () -> claims.add(new CoordinationRuns.Claim(conditions, band, reception.victim())));
        }
    }

    List<CoordinationRuns.Claim> within(List<Band> downlinks) {
        return claims.stream()
                .filter(claim -> downlinks.stream().anyMatch(claim.band()::overlaps))
                .toList();
    }
}
