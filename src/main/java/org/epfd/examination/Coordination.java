package org.epfd.examination;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.epfd.BadInputException;
import org.epfd.antenna.FiledAntennas;
import org.epfd.config.Appendix5File;
import org.epfd.filing.Filing;
import org.epfd.filing.LargeStation;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.Victim;
import org.epfd.plan.Agenda;
import org.epfd.plan.CoordinationRuns;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.Search;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.StationReader;
import org.epfd.srs.Table;
import org.epfd.study.StaticEpfd;
import org.epfd.study.StoredStaticEpfd;
import org.jspecify.annotations.Nullable;

/**
 * Pairs earth stations with non-GSO systems under Nos. 9.7A and 9.7B. A fault in the notice examined is refused; a
 * fault in a counterpart that might matter leaves the result incomplete.
 */
final class Coordination {
    static final String REGISTER = "register";
    /** The notices that could not be imported. */
    static final String MISSING = "rejected";

    private static final String RECORDED = "50";

    private final Dossier dossier;
    private final Register register;
    private final Edition edition;
    private final List<Appendix5> appendix;
    private final List<Item> items = new ArrayList<>();
    private final List<Agenda.Omission> omissions = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Search.LeftOut> leftOut = new ArrayList<>();

    private Coordination(Dossier dossier) {
        this.dossier = dossier;
        edition = dossier.request().settings().edition();
        register = Register.parse(dossier.document(REGISTER));
        appendix = Appendix5File.read(dossier.document(Appendix5File.PATH));
    }

    static Scope scope(Dossier dossier) {
        Coordination search = new Coordination(dossier);
        Notice subject = dossier.notice(dossier.request().notice());
        boolean fromStation = dossier.request().provision().equals(Request.FROM_STATION);
        String type = subject.only(Table.NOTICE).text("ntc_type");
        if (!(fromStation ? Register.STATIONS : Register.SYSTEMS).contains(type)) {
            throw new BadInputException(
                    "notice %d, table notice, column ntc_type: it is '%s'; 9.7A takes an earth station (S), and 9.7B a non-GSO system (N)"
                            .formatted(subject.id(), type));
        }
        if (fromStation) {
            search.fromStation(subject);
        } else {
            search.fromSystem(subject);
        }
        String missing = dossier.document(MISSING).text();
        if (!missing.isEmpty()) {
            search.warnings.add(
                    "Notices " + missing + " were rejected when they were imported, and so were not searched.");
        }
        return new Scope(
                subject.name(),
                search.items,
                search.omissions,
                List.copyOf(search.warnings),
                new Search(search.register.size(), search.register.latestCircular(), search.leftOut));
    }

    /** The systems whose orbits and masks a search from this station will need. */
    static List<Integer> systemsToRead(Notice station, Register register, List<Appendix5> appendix) {
        Eligibility eligibility = Eligibility.of(station, appendix, Eligibility.ANY_BAND);
        return register.notices(Register.SYSTEMS).stream()
                .filter(system -> {
                    try {
                        return FilingReader.exemption(system) == null
                                && !eligibility
                                        .within(FilingReader.downlinks(system))
                                        .isEmpty();
                    } catch (BadInputException e) {
                        return false; // The search meets the same fault, and reports it.
                    }
                })
                .map(Notice::id)
                .toList();
    }

    /** The station that asks counts whatever its status. */
    private void fromStation(Notice station) {
        Eligibility eligibility = Eligibility.of(station, appendix, Eligibility.ANY_BAND);
        BadInputException.throwIfAny(eligibility.unknown());
        if (eligibility.claims().isEmpty()) {
            leaveOut(station, String.join("; ", eligibility.reasons()));
            return;
        }
        LargeStation place = StationReader.station(station, register);
        for (Notice system : register.notices(Register.SYSTEMS)) {
            counterpart(system, () -> {
                String exemption = FilingReader.exemption(system);
                List<CoordinationRuns.Claim> claims =
                        exemption != null ? List.of() : eligibility.within(FilingReader.downlinks(system));
                if (claims.isEmpty()) {
                    leaveOut(system, Objects.requireNonNullElse(exemption, "no overlap"));
                } else {
                    pair(station, place, system, CoordinationRuns.of(dossier.filing(system.id()), claims, edition));
                }
            });
        }
    }

    private void fromSystem(Notice system) {
        Filing filing = dossier.filing(system.id());
        if (filing.exemption() != null) {
            warnings.add(filing.exemption());
            return;
        }
        List<Band> downlinks = FilingReader.downlinks(system);
        record Qualified(Notice notice, LargeStation place, List<CoordinationRuns.Claim> claims) {}
        List<Qualified> qualified = new ArrayList<>();
        for (Notice station : register.notices(Register.STATIONS)) {
            String status = station.only(Table.NOTICE).text("st_cur");
            String suppression = FilingReader.suppression(station);
            if (suppression != null || !status.equals(RECORDED)) {
                leaveOut(
                        station,
                        Objects.requireNonNullElse(
                                suppression, "status " + (status.isEmpty() ? "blank" : status) + ", not " + RECORDED));
                continue;
            }
            counterpart(station, () -> {
                Eligibility eligibility = Eligibility.of(station, appendix, downlinks);
                if (!eligibility.claims().isEmpty()) {
                    qualified.add(
                            new Qualified(station, StationReader.station(station, register), eligibility.claims()));
                } else if (eligibility.unknown().isEmpty()) {
                    leaveOut(station, String.join("; ", eligibility.reasons()));
                }
                BadInputException.throwIfAny(eligibility.unknown());
            });
        }
        qualified.forEach(station ->
                pair(station.notice, station.place, system, CoordinationRuns.of(filing, station.claims, edition)));
    }

    private void counterpart(Notice notice, Runnable examine) {
        try {
            examine.run();
        } catch (BadInputException e) {
            String fault = e.getMessage().replace("\n", "; ");
            leaveOut(notice, "cannot be examined: " + fault);
            omissions.add(new Agenda.Omission(Direction.DOWN, Appendix5.TABLE, null, "Not examined: " + fault + "."));
        }
    }

    private void pair(Notice station, LargeStation place, Notice system, Agenda agenda) {
        String both = "System " + system.id() + " and station " + station.id() + ": ";
        agenda.omissions().forEach(omission -> omissions.add(omission.prefixed(both)));
        agenda.warnings().forEach(warning -> warnings.add("System " + system.id() + ": " + warning));
        for (Notice party : List.of(station, system)) {
            if (party.id() != dossier.request().notice()) {
                Amendments.amended(party.id(), register.heads()).forEach(warnings::add);
            }
        }
        for (Run run : agenda.runs()) {
            if (run.limit().victim() instanceof Victim.Filed filed
                    && !filed.pattern().isEmpty()
                    && !FiledAntennas.knows(filed.pattern())) {
                warnings.add(
                        "Station " + station.id() + ": pattern " + filed.pattern() + " is not known; S.1428 is used.");
            }
            Double staticDb = StoredStaticEpfd.worst(List.of(run), place, new StaticEpfd.Method(1, null, null, false))
                    .map(estimate -> estimate.epfdDb(run.limit().bandwidthKhz()))
                    .orElse(null);
            items.add(Item.of(run, system.id(), agenda)
                    .at(place.geometry(), Placement.By.GIVEN)
                    .paired(new Pairing(station.id(), received(station), system.id(), received(system), staticDb)));
        }
    }

    private static @Nullable LocalDate received(Notice notice) {
        return notice.only(Table.NOTICE).date("d_rcv");
    }

    private void leaveOut(Notice notice, String reason) {
        leftOut.add(new Search.LeftOut(notice.id(), notice.name(), reason));
    }
}
