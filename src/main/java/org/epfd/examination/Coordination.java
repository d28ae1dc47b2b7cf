package org.epfd.examination;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.antenna.FiledAntennas;
import org.epfd.config.Appendix5File;
import org.epfd.filing.LargeStation;
import org.epfd.filing.Reception;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.LimitSet;
import org.epfd.limits.Victim;
import org.epfd.limits.internal.BandSets;
import org.epfd.plan.Agenda;
import org.epfd.plan.CoordinationRuns;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.Search;
import org.epfd.results.internal.AccountLine;
import org.epfd.results.internal.Provision;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.StationReader;
import org.epfd.srs.internal.NoticeHead;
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
    private final int examined;
    private final Register register;
    private final Edition edition;
    private final List<Appendix5> appendix;
    private final List<Item> items = new ArrayList<>();
    private final List<AccountLine> lines = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Search.LeftOut> leftOut = new ArrayList<>();

    private Coordination(Dossier dossier, int examined) {
        this.examined = examined;
        this.dossier = dossier;
        edition = dossier.request().settings().edition();
        register = Register.parse(dossier.document(REGISTER));
        appendix = Appendix5File.read(dossier.document(Appendix5File.PATH));
    }

    static Scope scope(Dossier dossier, int examined) {
        Coordination search = new Coordination(dossier, examined);
        Notice subject = dossier.notice(examined);
        boolean fromStation = dossier.request().under() == Provision.FROM_STATION;
        String type = NoticeHead.of(subject).type();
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
        dossier.request().counterpart().ifPresent(search::requirePaired);
        String missing = dossier.document(MISSING).text();
        if (!missing.isEmpty()) {
            search.warnings.add(
                    "Notices " + missing + " were rejected when they were imported, and so were not searched.");
        }
        return new Scope(
                subject.name(),
                search.items,
                List.copyOf(new LinkedHashSet<>(search.lines)),
                List.of(),
                List.copyOf(search.warnings),
                new Search(search.register.size(), search.register.latestCircular(), search.leftOut));
    }

    /** Why a station does not count for 9.7B. A blank status is no reason. */
    static Optional<String> unrecorded(Notice station) {
        String status = NoticeHead.of(station).status();
        return Optional.ofNullable(FilingReader.suppression(station))
                .or(() -> Optional.of("status " + status + ", not " + RECORDED)
                        .filter(reason -> !status.isEmpty() && !status.equals(RECORDED)));
    }

    /** The station that asks counts whatever its status. */
    private void fromStation(Notice station) {
        Eligibility eligibility = Eligibility.of(station, appendix, Eligibility.ANY_BAND);
        BadInputException.throwIfAny(eligibility.unknown());
        if (eligibility.claims().isEmpty()) {
            leaveOut(station, String.join("; ", eligibility.reasons()));
        } else {
            LargeStation place = StationReader.station(station, register);
            for (Notice system : register.notices(Register.SYSTEMS)) {
                counterpart(system, () -> withSystem(station, place, eligibility, system));
            }
        }
        List<Band> claimed =
                eligibility.claims().stream().map(CoordinationRuns.Claim::band).toList();
        accountForRest(
                station.id(),
                "the earth station",
                StationReader.receptions(station).stream().map(Reception::band).toList(),
                band -> BandSets.overlap(band, claimed)
                        ? "no non-GSO system transmits in the band"
                        : String.join("; ", eligibility.reasons()),
                claimed);
    }

    private void withSystem(Notice station, LargeStation place, Eligibility eligibility, Notice system) {
        String exemption = FilingReader.exemption(system);
        boolean whole = dossier.optional(Dossier.noticeName(system.id())).isPresent();
        List<CoordinationRuns.Claim> claims = exemption != null
                ? List.of()
                : eligibility.within(downlinks(whole ? dossier.rows(system.id()) : List.of(system)));
        if (claims.isEmpty()) {
            leaveOut(system, Objects.requireNonNullElse(exemption, "no overlap"));
        } else if (whole) {
            pair(station, place, system, dossier.files(system.id()), claims);
        } else {
            throw new BadInputException(
                    "notice " + system.id() + " shares a band with the station, but could not be read");
        }
    }

    private static List<Band> downlinks(List<Notice> files) {
        return files.stream()
                .flatMap(file -> FilingReader.downlinks(file).stream())
                .toList();
    }

    private void fromSystem(Notice system) {
        List<SystemFile> files = dossier.files(system.id());
        // With no limit to meet, all that is left of the account is what bears on the notice as a whole.
        SystemRuns alone = SystemRuns.of(
                files,
                new AccountCheck.Concern(new LimitSet(List.of(), List.of()), List.of(), null),
                filing -> new Agenda(List.of(), Map.of(), List.of(), List.of()));
        lines.addAll(alone.lines());
        if (FilingReader.exemption(system) != null) {
            warnings.addAll(alone.warnings());
            return;
        }
        List<Band> downlinks = downlinks(dossier.rows(system.id()));
        record Qualified(Notice notice, LargeStation place, List<CoordinationRuns.Claim> claims) {}
        List<Qualified> qualified = new ArrayList<>();
        for (Notice station : register.notices(Register.STATIONS)) {
            unrecorded(station)
                    .ifPresentOrElse(
                            reason -> leaveOut(station, reason),
                            () -> counterpart(station, () -> {
                                Eligibility eligibility = Eligibility.of(station, appendix, downlinks);
                                if (!eligibility.claims().isEmpty()) {
                                    qualified.add(new Qualified(
                                            station, StationReader.station(station, register), eligibility.claims()));
                                    if (NoticeHead.of(station).status().isEmpty()) {
                                        warnings.add("Station " + station.id()
                                                + " has no status (st_cur), so it is taken as recorded.");
                                    }
                                } else if (eligibility.unknown().isEmpty()) {
                                    leaveOut(station, String.join("; ", eligibility.reasons()));
                                }
                                BadInputException.throwIfAny(eligibility.unknown());
                            }));
        }
        qualified.forEach(station -> pair(station.notice, station.place, system, files, station.claims));
        accountForRest(
                system.id(),
                AccountCheck.WHOLE_SYSTEM,
                downlinks,
                band -> "no earth station that Appendix 5 protects receives in the band",
                List.of());
    }

    /**
     * The bands of the notice examined that no pair has.
     *
     * @param reason for a band of Appendix 5
     * @param edges at which the reason may change
     */
    private void accountForRest(
            int notice, String subject, List<Band> bands, Function<Band, String> reason, List<Band> edges) {
        List<Band> paired =
                lines.stream().map(AccountLine::band).filter(Objects::nonNull).toList();
        List<Band> limited = appendix.stream().map(Appendix5::band).toList();
        BandSets.joined(bands).stream()
                .flatMap(band -> BandSets.less(band, paired).stream())
                .flatMap(band -> band
                        .cutBy(Stream.concat(limited.stream(), edges.stream()).toList())
                        .stream())
                .forEach(band -> lines.add(new AccountLine(
                        new AccountLine.Place(notice, null, null, Direction.DOWN, null),
                        band,
                        AccountLine.Subject.of(subject),
                        AccountLine.Status.EXEMPT,
                        List.of(),
                        BandSets.overlap(band, limited) ? reason.apply(band) : "no limit in the band")));
        if (lines.isEmpty()) {
            lines.add(SystemRuns.exempt(notice, "it has no downlink band"));
        }
    }

    private void requirePaired(int counterpart) {
        if (lines.stream()
                .noneMatch(line -> line.place().notice() == counterpart
                        || Objects.equals(line.place().station(), counterpart))) {
            throw new BadInputException("notice " + counterpart + " is no counterpart of notice "
                    + examined + ": "
                    + leftOut.stream()
                            .filter(left -> left.notice() == counterpart)
                            .map(Search.LeftOut::reason)
                            .findFirst()
                            .orElse("the database has no such notice of the other kind"));
        }
    }

    private void counterpart(Notice notice, Runnable examine) {
        if (dossier.request().counterpart().filter(only -> only != notice.id()).isPresent()) {
            if (dossier.optional(Dossier.noticeName(notice.id())).isPresent()) {
                lines.add(AccountLine.lacking(notice.id(), "the whole notice", "")
                        .as(AccountLine.Status.FILTERED_OUT, "another counterpart"));
            }
            return;
        }
        try {
            examine.run();
        } catch (BadInputException e) {
            String fault = e.getMessage().replace("\n", "; ");
            leaveOut(notice, "cannot be examined: " + fault);
            lines.add(AccountLine.lacking(notice.id(), "the whole notice", fault));
        }
    }

    private void pair(
            Notice station,
            LargeStation place,
            Notice system,
            List<SystemFile> files,
            List<CoordinationRuns.Claim> claims) {
        LimitSet limits = new LimitSet(
                claims.stream()
                        .map(claim -> new LimitSet.Entry(
                                claim.conditions().limit(claim.antenna(), 0), claim.band(), LocalDate.MIN))
                        .toList(),
                List.of());
        SystemRuns runs = SystemRuns.of(
                files,
                new AccountCheck.Concern(limits, List.of(Direction.DOWN), station.id()),
                filing -> CoordinationRuns.of(filing, claims, edition));
        int first = items.size();
        lines.addAll(runs.lines(index -> Stream.of(first + index)));
        runs.warnings().forEach(warning -> warnings.add("System " + system.id() + ": " + warning));
        for (Notice party : List.of(station, system)) {
            if (party.id() != examined) {
                Amendments.amended(party.id(), register.heads()).forEach(warnings::add);
            }
        }
        if (runs.items().isEmpty()
                && runs.lines().stream().allMatch(line -> line.status() == AccountLine.Status.EXEMPT)) {
            leaveOut(system.id() == examined ? station : system, "no overlap");
        }
        for (Item item : runs.items()) {
            Run run = item.run();
            if (run.limit().victim() instanceof Victim.Filed filed
                    && !filed.pattern().isEmpty()
                    && !FiledAntennas.knows(filed.pattern())) {
                warnings.add(
                        "Station " + station.id() + ": pattern " + filed.pattern() + " is not known; S.1428 is used.");
            }
            Double staticDb = StoredStaticEpfd.worst(List.of(run), place, new StaticEpfd.Method(1, null, null, false))
                    .map(estimate -> estimate.epfdDb(run.limit().bandwidthKhz()))
                    .orElse(null);
            items.add(item.at(place.geometry(), Placement.By.GIVEN)
                    .paired(new Pairing(station.id(), received(station), system.id(), received(system), staticDb)));
        }
    }

    private static @Nullable LocalDate received(Notice notice) {
        return NoticeHead.of(notice).received();
    }

    private void leaveOut(Notice notice, String reason) {
        leftOut.add(new Search.LeftOut(notice.id(), notice.name(), reason));
    }
}
