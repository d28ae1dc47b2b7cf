package org.epfd.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.epfd.BadInputException;
import org.epfd.circular.Sources;
import org.epfd.config.Appendix5File;
import org.epfd.database.Database;
import org.epfd.filing.LargeStation;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Victim;
import org.epfd.plan.Agenda;
import org.epfd.plan.CoordinationRuns;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.report.StudyJson;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.Srs;
import org.epfd.srs.StationReader;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.study.StaticEpfd;
import org.epfd.study.StaticEstimate;
import org.epfd.study.StoredStaticEpfd;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "static-epfd",
        description =
                "The static worst-case epfd at a GSO earth station, by Rec. ITU-R S.1714. A stored notice can stand in for the flags of the system, the station or both.",
        footer = {
            "%nExamples:",
            "  epfd static-epfd --notice 926500001 --station-notice 926500005",
            "  epfd static-epfd --case 2 --station=38,-77 --gso-lon=-30 --gso-inclination 5 \\",
            "    --orbit-radius 7878 --inclination 55 --zone 10 --gain 70 \\",
            "    --pfd=-140,-131,-140 --bandwidth 40 --band Ka"
        })
final class StaticEpfdCommand extends PrintingCommand {
    @Option(
            names = "--case",
            paramLabel = "1|2|3",
            description = "1: transmits within the zone (the default); 2: silent there; 3: silent below a latitude.")
    private int number = 1;

    @Option(names = "--zone", paramLabel = "DEG", description = "The exclusion zone, for case 2.")
    private @Nullable Double zoneDeg;

    @Option(names = "--cutoff-lat", paramLabel = "DEG", description = "Where transmission stops, for case 3.")
    private @Nullable Double cutoffDeg;

    @Option(names = "--both-hemispheres", description = "The cut-off holds north and south.")
    private boolean bothHemispheres;

    @Option(names = "--station-notice", paramLabel = "NTC_ID", description = "A stored earth station.")
    private @Nullable Integer stationNotice;

    @Option(names = "--station", paramLabel = "LAT,LON", description = "The earth station.")
    private @Nullable String station;

    @Option(names = "--gso-lon", paramLabel = "DEG", description = "Its GSO satellite.")
    private @Nullable Double gsoLonDeg;

    @Option(
            names = "--gso-inclination",
            paramLabel = "DEG",
            description = "That satellite's excursion, north positive (default 0).")
    private @Nullable Double gsoInclinationDeg;

    @Option(names = "--gain", paramLabel = "DBI", description = "The station's peak gain; not needed for case 1.")
    private @Nullable Double gainDbi;

    @Option(names = "--band", paramLabel = "Ku|Ka", description = "Chooses the trigger.")
    private @Nullable String band;

    @Option(
            names = "--notice",
            paramLabel = "NTC_ID",
            description = "A stored non-GSO system, whose masks give the pfd.")
    private @Nullable Integer notice;

    @Option(names = "--orbit-radius", paramLabel = "KM", description = "From the Earth's centre.")
    private @Nullable Double radiusKm;

    @Option(names = "--inclination", paramLabel = "DEG", description = "Of the non-GSO orbit.")
    private @Nullable Double inclinationDeg;

    @Option(
            names = "--pfd",
            paramLabel = "DB",
            split = ",",
            description = "The pfd of each mask, read at the angles printed.")
    private @Nullable List<Double> pfdDb;

    @Option(names = "--bandwidth", paramLabel = "KHZ", description = "The masks' reference bandwidth (default 40).")
    private @Nullable Double bandwidthKhz;

    private record Station(LargeStation place, List<CoordinationRuns.Claim> claims) {}

    @Override
    public Integer call() {
        Range.required("--case", (double) number, 1, 3);
        StaticEpfd.Method method = new StaticEpfd.Method(
                number,
                Range.optional("--zone", zoneDeg, 0, 90),
                Range.optional("--cutoff-lat", cutoffDeg, -90, 90),
                bothHemispheres);
        List<Appendix5> bands = Appendix5File.read(epfd().home.document(Appendix5File.PATH)).stream()
                .filter(found -> band == null || found.name().equalsIgnoreCase(band))
                .toList();
        if (bands.isEmpty() || (band == null && stationNotice == null && notice == null)) {
            throw new BadInputException("--band must be Ku or Ka");
        }
        Station receiver = stationNotice == null ? givenStation(bands) : storedStation(stationNotice, bands);
        epfd().print(
                        StudyJson.of(
                                notice == null
                                        ? givenSystem(receiver, method)
                                        : storedSystem(notice, receiver, method)),
                        json);
        return 0;
    }

    private Station givenStation(List<Appendix5> bands) {
        if (station == null) {
            throw new BadInputException("--station or --station-notice is required");
        }
        double[] deg = Coordinates.parse("--station", station, "LAT,LON");
        Geometry geometry = new Geometry(deg[0], deg[1], Range.required("--gso-lon", gsoLonDeg, -360, 360));
        LargeStation place = new LargeStation(
                geometry,
                Range.required("--gso-inclination", Objects.requireNonNullElse(gsoInclinationDeg, 0.0), -30, 30));
        // In line with the satellite the gain cancels.
        return new Station(
                place,
                bands.stream()
                        .map(conditions -> new CoordinationRuns.Claim(
                                conditions,
                                conditions.band(),
                                new Victim.Filed(
                                        "",
                                        gainDbi == null && number == 1
                                                ? conditions.minGainDbi()
                                                : Range.required("--gain", gainDbi, 35, 100),
                                        null)))
                        .toList());
    }

    /** Whether or not it meets the conditions of Appendix 5. */
    private Station storedStation(int id, List<Appendix5> bands) {
        Range.absent("--station-notice stands in for --station, --gso-lon and --gain", station, gsoLonDeg, gainDbi);
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            Notice rows = srs.notice(id);
            LargeStation place = StationReader.station(rows, srs.register(Register.STATIONS));
            List<CoordinationRuns.Claim> claims = StationReader.receptions(rows).stream()
                    .filter(reception -> reception.gainDbi() != null)
                    .flatMap(reception -> bands.stream()
                            .filter(conditions -> conditions.band().overlaps(reception.band()))
                            .map(conditions -> new CoordinationRuns.Claim(
                                    conditions, reception.band().common(conditions.band()), reception.victim())))
                    .toList();
            if (claims.isEmpty()) {
                throw new BadInputException("notice " + id + " receives in no band of Appendix 5 with a filed gain");
            }
            Double inclination = Range.optional("--gso-inclination", gsoInclinationDeg, -30, 30);
            return new Station(inclination == null ? place : new LargeStation(place.geometry(), inclination), claims);
        }
    }

    private StaticEstimate givenSystem(Station receiver, StaticEpfd.Method method) {
        double radius = Range.required("--orbit-radius", radiusKm, Earth.RADIUS_KM + 1, 1e6);
        StaticEpfd.Shell shell =
                new StaticEpfd.Shell(latDeg -> radius, Range.required("--inclination", inclinationDeg, 0, 180));
        if (pfdDb == null) {
            throw new BadInputException("--pfd or --notice is required");
        }
        List<Double> levels = pfdDb.stream()
                .map(level -> Range.required("--pfd", level, -1000, 0))
                .toList();
        double khz = Range.required("--bandwidth", Objects.requireNonNullElse(bandwidthKhz, 40.0), 0.001, 1e6);
        double excursionDeg = receiver.place.gsoInclinationDeg();
        DoubleStream excursions = gsoInclinationDeg != null
                ? DoubleStream.of(excursionDeg)
                : DoubleStream.of(excursionDeg, -excursionDeg);
        return excursions
                .mapToObj(latDeg -> StaticEpfd.of(receiver.place.geometry(), latDeg, shell, method))
                .flatMap(geometry -> receiver.claims.stream()
                        .map(claim -> new StaticEstimate(
                                geometry,
                                claim.antenna().antenna(0),
                                levels,
                                khz,
                                claim.conditions().triggerDb(radius - Earth.RADIUS_KM)
                                        + Decibels.of(khz / claim.conditions().bandwidthKhz()))))
                .max(Comparator.comparingDouble(StaticEstimate::marginDb))
                .orElseThrow();
    }

    private StaticEstimate storedSystem(int id, Station receiver, StaticEpfd.Method method) {
        Range.absent(
                "--notice stands in for --orbit-radius, --inclination, --pfd and --bandwidth",
                radiusKm,
                inclinationDeg,
                pfdDb,
                bandwidthKhz);
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            List<Agenda> agendas = NoticeParts.numbered(srs.notice(id), srs::xml).stream()
                    .map(file -> CoordinationRuns.of(FilingReader.read(file, srs::xml), receiver.claims, Edition.THIRD))
                    .toList();
            List<Run> runs =
                    agendas.stream().flatMap(agenda -> agenda.runs().stream()).toList();
            List<String> missing = agendas.stream()
                    .flatMap(agenda -> agenda.omissions().stream())
                    .map(Agenda.Omission::text)
                    .toList();
            StaticEstimate estimate = StoredStaticEpfd.worst(runs, receiver.place, method)
                    .orElseThrow(() -> new BadInputException("notice " + id
                            + " has no pfd mask in the station's band, or the station does not see its GSO satellite. "
                            + String.join(
                                    " ",
                                    runs.isEmpty() && missing.isEmpty()
                                            ? agendas.get(0).warnings()
                                            : missing)));
            estimate.geometry().notes().addAll(missing);
            return estimate;
        }
    }
}
