package org.epfd.cli;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.orbit.Orbit;
import org.epfd.report.StudyJson;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Srs;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.study.ActiveArc;
import org.epfd.study.Separation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "heo-separation",
        description =
                "The least angle between the active arc of a highly elliptical orbit and the GSO arc, by Rec. ITU-R S.1713.",
        footer = {
            "%nExamples:",
            "  epfd heo-separation --notice 926500003",
            "  epfd heo-separation --apogee 35970 --perigee 4500 --inclination 50 \\",
            "    --start-angle 35"
        })
final class HeoSeparationCommand extends PrintingCommand {
    @Option(
            names = "--notice",
            paramLabel = "NTC_ID",
            description = "A stored system; its minimum operating height starts the arc.")
    private @Nullable Integer notice;

    @Option(names = "--apogee", paramLabel = "KM", description = "Height.")
    private @Nullable Double apogeeKm;

    @Option(names = "--perigee", paramLabel = "KM", description = "Height.")
    private @Nullable Double perigeeKm;

    @Option(names = "--inclination", paramLabel = "DEG")
    private @Nullable Double inclinationDeg;

    @Option(names = "--eccentricity", paramLabel = "E", description = "Checked against the heights.")
    private @Nullable Double eccentricity;

    @Option(names = "--start-angle", paramLabel = "DEG", description = "The start of the active arc, from the apogee.")
    private @Nullable Double startDeg;

    @Option(names = "--start-hours", paramLabel = "H", description = "The same, by time.")
    private @Nullable Double startHours;

    @Option(names = "--start-height", paramLabel = "KM", description = "The same, by height.")
    private @Nullable Double startKm;

    @Option(
            names = "--apogee-lon",
            paramLabel = "DEG",
            description = "Where the satellite is at its apogee (default 0).")
    private double apogeeLonDeg;

    @Option(
            names = "--eirp-density",
            paramLabel = "DB",
            description = "The satellite's, in dB(W/Hz). With the next three it gives the rise in noise.")
    private @Nullable Double eirpDensityDb;

    @Option(names = "--frequency", paramLabel = "GHZ")
    private @Nullable Double frequencyGhz;

    @Option(names = "--dish", paramLabel = "M", description = "Of the GSO earth station.")
    private @Nullable Double dishM;

    @Option(names = "--noise-temp", paramLabel = "K", description = "Of the GSO link.")
    private @Nullable Double noiseK;

    @Override
    public Integer call() {
        double turn = toRadians(Range.required("--apogee-lon", apogeeLonDeg, -360, 360));
        Separation.Link link = Stream.of(eirpDensityDb, frequencyGhz, dishM, noiseK)
                        .allMatch(Objects::isNull)
                ? null
                : new Separation.Link(
                        Range.required("--eirp-density", eirpDensityDb, -200, 100),
                                Range.required("--frequency", frequencyGhz, 0.1, 1000),
                        Range.required("--dish", dishM, 0.01, 500), Range.required("--noise-temp", noiseK, 1, 1e6));
        Map.Entry<ActiveArc, Separation> least = orbits().stream()
                .map(this::arc)
                .map(arc ->
                        Map.entry(arc, Separation.least(arc.startOverGroundKm().turnedEast(turn))))
                .min(Comparator.comparingDouble(found -> found.getValue().angleDeg()))
                .orElseThrow(() -> new BadInputException("notice " + notice + " has no elliptical orbit"));
        epfd().print(StudyJson.of(least.getKey(), least.getValue(), link), json);
        return 0;
    }

    private List<Orbit> orbits() {
        if (notice == null) {
            return List.of(ActiveArc.orbit(
                    Range.required("--apogee", apogeeKm, 1, 1e6),
                    Range.required("--perigee", perigeeKm, 1, 1e6),
                    Range.required("--inclination", inclinationDeg, 0, 180),
                    Range.optional("--eccentricity", eccentricity, 0, 1)));
        }
        Range.absent(
                "--notice stands in for --apogee, --perigee, --inclination and --eccentricity",
                apogeeKm,
                perigeeKm,
                inclinationDeg,
                eccentricity);
        try (Database database = Database.open(epfd().home);
                Srs srs = Sources.open(epfd().home, database)) {
            return NoticeParts.split(srs.notice(notice), srs::xml).stream()
                    .flatMap(file -> FilingReader.orbits(file).stream())
                    .distinct()
                    .filter(orbit -> !orbit.circular())
                    .toList();
        }
    }

    private ActiveArc arc(Orbit orbit) {
        long given = Stream.of(startDeg, startHours, startKm)
                .filter(Objects::nonNull)
                .count();
        if (given > 1 || (given == 0 && notice == null)) {
            throw new BadInputException("give exactly one of --start-angle, --start-hours and --start-height");
        }
        if (startDeg != null) {
            return new ActiveArc(orbit, toRadians(abs(Range.required("--start-angle", startDeg, -180, 180))));
        }
        if (startHours != null) {
            return ActiveArc.fromHours(orbit, Range.required("--start-hours", startHours, -1e4, 1e4));
        }
        return ActiveArc.fromHeight(
                orbit, startKm == null ? orbit.minHeightKm() : Range.required("--start-height", startKm, 1, 1e6));
    }
}
