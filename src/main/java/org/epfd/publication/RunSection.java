package org.epfd.publication;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Run;
import org.epfd.report.Wording;
import org.epfd.report.internal.RunNotes;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.SecondRun;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/** One run as the report shows it: all that S.1503-3 D7.2 and D7.3 ask for. */
record RunSection(
        int number,
        String title,
        Verdict verdict,
        String style,
        List<Picture> chart,
        PageTable.@Nullable View points,
        List<Fact> facts,
        GeometryFigure.View geometry,
        PageTable.@Nullable View shares,
        boolean peakOnly,
        List<String> cdf,
        List<String> advice) {
    boolean advised() {
        return !advice.isEmpty();
    }

    /** @param run what was simulated, if that is known */
    static RunSection of(RunResult result, @Nullable Run run, boolean charts, List<String> advice) {
        RunResult.Definition definition = result.definition();
        Judgement judgement = Objects.requireNonNull(result.judgement());
        Placement placement = Objects.requireNonNull(result.placement());
        PageTable points = new PageTable("Limit, " + Wording.unit(definition), "Required, %", "Simulated, %", "Result");
        judgement
                .points()
                .forEach(point -> points.row(
                        Stream.concat(Wording.point(point, result), Stream.of(PageTable.Cell.narrow(point.verdict())))
                                .toArray()));
        PageTable shares = new PageTable("System", "Step, s", "Steps", "Peak, dB", "Share of mean power, %", "Note");
        result.shares().forEach(share -> shares.row(Wording.share(share).toArray()));
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Headroom", Wording.headroom(result)));
        if (!result.limit().trigger()) {
            facts.add(new Fact("On the listed points", reading(judgement.onPoints(), !judgement.byCurve())));
            facts.add(new Fact("On the whole curve", reading(judgement.onCurve(), judgement.byCurve())));
        }
        facts.add(new Fact(
                "Peak",
                Optional.ofNullable(judgement.cdf().highestDb())
                        .map(db -> Numbers.fixed(db, 1) + " " + Wording.unit(definition))
                        .orElse("nothing contributed")));
        facts.add(new Fact("Antenna", antenna(definition, run)));
        facts.addAll(place(placement, definition.direction()));
        Optional.ofNullable(result.earthStations())
                .ifPresent(count -> facts.add(new Fact("Non-GSO stations", Numbers.grouped(count))));
        Optional.ofNullable(definition.pairing()).ifPresent(pairing -> facts.addAll(parties(pairing)));
        if (!result.aggregate()) {
            facts.add(new Fact("Time plan", timePlan(definition)));
            facts.add(new Fact("Masks", Wording.list(definition.masks())));
        }
        if (result.peakOnly()) {
            facts.add(new Fact("Distribution", RunNotes.PEAK_ONLY));
        }
        RunNotes.reuse(result).ifPresent(text -> facts.add(new Fact("Origin", text)));
        return new RunSection(
                definition.number(),
                Wording.title(definition)
                        + RunNotes.otherReading(judgement)
                                .map(text -> " (" + text + ")")
                                .orElse(""),
                judgement.verdict(),
                PageTable.style(judgement.verdict()),
                charts && !result.peakOnly() ? List.of(CdfChart.of(result)) : List.of(),
                points.view(),
                facts,
                GeometryFigure.of(placement.geometry(), definition.direction(), run),
                shares.view(),
                result.peakOnly(),
                result.distribution()
                        .mapToObj(bin -> String.format(
                                Locale.ROOT,
                                "%.1f  %.6g",
                                bin / 10.0,
                                judgement.cdf().percentAbove(bin)))
                        .toList(),
                advice);
    }

    private static String reading(Judgement.Reading reading, boolean decides) {
        return RunNotes.reading(reading) + (decides ? "; this decides" : "");
    }

    private static String antenna(RunResult.Definition definition, @Nullable Run run) {
        return definition.antenna()
                + (definition.dishM() == null ? "" : ", " + Numbers.plain(definition.dishM()) + " m")
                + (run == null ? "" : ", " + Numbers.fixed(run.antenna().peakDbi(), 1) + " dBi")
                + ", beamwidth " + Numbers.fixed(definition.beamwidthDeg(), 2) + "°";
    }

    static List<Fact> place(Placement placement, Direction direction) {
        Geometry at = placement.geometry();
        WorstCase worst = placement.worstCase();
        SecondRun second = placement.secondRun();
        String reason = switch (placement.by()) {
            case SEARCH ->
                "the worst-case search"
                        + (worst == null
                                ? ""
                                : ", which found " + Numbers.fixed(worst.epfdDb(), 1) + " dB from a single entry")
                        + (second != null && second.stands()
                                ? ", then turned by " + Numbers.fixed(second.turnDeg(), 2) + "° to the ground track"
                                : "");
            case GIVEN -> "the request, or the filed station";
            case GRID -> "the sweep";
            case REFINED -> "the sweep's refinement";
            case PAIRED -> "the run that it is compared with";
            case DEFAULT -> "default, as the search admits no geometry";
        };
        return List.of(
                new Fact(
                        direction == Direction.DOWN ? "Earth station" : "Beam centre",
                        degrees(at.latDeg(), "N", "S") + ", " + degrees(at.lonDeg(), "E", "W")),
                new Fact(
                        "GSO satellite",
                        degrees(at.gsoLonDeg(), "E", "W") + ", at an elevation of "
                                + Numbers.fixed(at.gsoElevationDeg(), 1) + "°"),
                new Fact("Placed by", reason));
    }

    private static List<Fact> parties(Pairing pairing) {
        return List.of(
                new Fact(
                        "Station's notice",
                        pairing.station() + ", received "
                                + Objects.toString(pairing.stationReceived(), "on no known date")),
                new Fact(
                        "System's notice",
                        pairing.system() + ", received "
                                + Objects.toString(pairing.systemReceived(), "on no known date")),
                new Fact(
                        "S.1714 estimate",
                        Optional.ofNullable(pairing.staticEpfdDb())
                                .map(db -> Numbers.fixed(db, 1) + " dB")
                                .orElse("none")));
    }

    static String timePlan(RunResult.Definition run) {
        Long cells = run.cells();
        if (cells != null) {
            return "None: the analytical method, with " + Numbers.grouped(cells) + " coarse cells";
        }
        return Numbers.grouped(run.steps()) + " steps of " + Numbers.plain(run.stepSeconds()) + " s, or "
                + Numbers.fixed((double) run.steps() * run.stepSeconds() / 86_400, 2) + " days"
                + (run.coarseSteps() > 1 ? "; a coarse step is " + run.coarseSteps() + " of them" : "")
                + (run.artificialDegS() == 0
                        ? ""
                        : "; artificial precession " + Numbers.fixed(run.artificialDegS() * 86_400, 4) + "° a day");
    }

    private static String degrees(double deg, String positive, String negative) {
        return Numbers.fixed(Math.abs(deg), 2) + "° " + (deg < 0 ? negative : positive);
    }
}
