package org.epfd.publication;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.plan.Run;
import org.epfd.report.Wording;
import org.epfd.report.internal.ModificationReport;
import org.epfd.results.RunResult;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.Rise;
import org.epfd.verdict.Cdf;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One pair of runs of a modification study: both curves in one chart, and where they were made. */
record ModificationSection(
        String title, List<String> findings, List<Picture> chart, List<Fact> facts, GeometryFigure.View geometry) {
    /** @param run what was simulated for the notice whose geometry it is, if that is known */
    static ModificationSection of(ComparedRuns pair, int earlier, int later, @Nullable Run run, boolean charts) {
        RunResult.Definition definition = pair.after().definition();
        List<Fact> facts = new ArrayList<>(RunSection.place(pair.placement(), definition.direction()));
        facts.add(new Fact("Time plan, old", RunSection.timePlan(pair.before().definition())));
        facts.add(new Fact("Time plan, new", RunSection.timePlan(definition)));
        Optional.ofNullable(pair.peakRiseDb())
                .ifPresent(db -> facts.add(new Fact("Rise of the peak", Numbers.fixed(db, 1) + " dB")));
        return new ModificationSection(
                "Runs " + ModificationReport.runs(pair) + ": " + Wording.title(definition) + ", at "
                        + ModificationReport.at(pair),
                Stream.concat(Stream.of(ModificationReport.rise(pair)), ModificationReport.silence(pair).stream())
                        .map(text -> text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1))
                        .toList(),
                charts ? chart(pair, earlier, later).stream().toList() : List.of(),
                facts,
                GeometryFigure.of(pair.placement().geometry(), definition.direction(), run));
    }

    private static Optional<Picture> chart(ComparedRuns pair, int earlier, int later) {
        List<Cdf> cdfs = List.of(ComparedRuns.cdf(pair.before()), ComparedRuns.cdf(pair.after()));
        IntSummaryStatistics bins = cdfs.stream().flatMapToInt(Cdf::bins).summaryStatistics();
        if (bins.getCount() == 0) {
            return Optional.empty();
        }
        Rise rise = pair.largest();
        int lowestPeak = cdfs.stream()
                .flatMapToInt(cdf -> cdf.highestBin().stream())
                .min()
                .orElseThrow();
        int leftBin = Math.max(
                        bins.getMin(),
                        Math.min(
                                lowestPeak - 500,
                                rise == null ? lowestPeak : Math.min(rise.binBefore(), rise.binAfter()) - 50))
                - 10;
        double floorPercent = Math.pow(10, Math.floor(Math.log10(pair.rarestPercent() / Rise.FEWEST_STEPS) - 0.3));
        XYChart chart = CdfChart.axes(
                pair.after().definition(),
                floorPercent,
                5 * Math.floor(leftBin / 50.0),
                5 * Math.ceil((bins.getMax() + 10) / 50.0));
        CdfChart.distribution(chart, "old, " + earlier, cdfs.get(0), Charts.colour(0));
        CdfChart.distribution(chart, "new, " + later, cdfs.get(1), Charts.colour(1));
        if (rise != null) {
            Charts.dots(
                    chart,
                    "largest rise",
                    List.of(rise.binBefore() / 10.0, rise.binAfter() / 10.0),
                    List.of(rise.percent(), rise.percent()),
                    Charts.RED,
                    SeriesMarkers.DIAMOND);
        }
        return Optional.of(Charts.picture(
                chart,
                "Both distributions at one geometry. A rise is measured across the chart, down to "
                        + ModificationReport.percent(pair.rarestPercent())
                        + " % of the time. The foot of the axis stands for 0 %."));
    }
}
