package org.epfd.publication;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.round;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epfd.report.Wording;
import org.epfd.results.RunResult;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.PointResult;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A run's distribution against its limit, with the percentage on a logarithmic axis. */
final class CdfChart {
    /** A convolution reaches far rarer shares than any limit names. */
    private static final double RAREST_PERCENT = 1e-8;

    private final XYChart chart;
    private final Judgement judgement;
    private final double floorPercent;

    private CdfChart(RunResult run) {
        judgement = Objects.requireNonNull(run.judgement());

        Cdf cdf = judgement.cdf();
        double rarest = DoubleStream.concat(
                        cdf.bins().mapToDouble(cdf::percentAbove),
                        judgement.points().stream().mapToDouble(CdfChart::allowed))
                .filter(percent -> percent > 0)
                .min()
                .orElse(1);
        floorPercent = max(RAREST_PERCENT, pow(10, floor(log10(rarest) - 0.3)));
        DoubleSummaryStatistics levels =
                judgement.points().stream().mapToDouble(PointResult::epfdDb).summaryStatistics();
        double peakDb = Objects.requireNonNullElse(cdf.highestDb(), levels.getMin());
        chart = axes(
                run.definition(),
                floorPercent,
                5 * floor(min(levels.getMin() - 5, peakDb - 20) / 5),
                5 * ceil((max(peakDb, levels.getMax()) + 1) / 5));
    }

    static XYChart axes(RunResult.Definition run, double floorPercent, double leftDb, double rightDb) {
        XYChart chart = Charts.chart(560, 340, "epfd, " + Wording.unit(run), "% of time exceeded");
        XYStyler style = chart.getStyler();
        style.setYAxisLogarithmic(true);
        // With a formatting function of its own, the library would label the axis as if it were linear.
        style.setyAxisTickLabelsFormattingFunction(null);
        style.setYAxisDecimalPattern("0.########");
        style.setYAxisMin(floorPercent);
        style.setYAxisMax(100.0);
        style.setXAxisMin(leftDb);
        style.setXAxisMax(rightDb);
        style.setMarkerSize(8);
        return chart;
    }

    static Picture of(RunResult run) {
        CdfChart drawing = new CdfChart(run);
        drawing.limit();
        distribution(drawing.chart, "simulated", drawing.judgement.cdf(), Charts.BLUE);
        drawing.points(false, "point met", Charts.INK, SeriesMarkers.CIRCLE);
        drawing.points(
                true, run.limit().trigger() ? "trigger reached" : "point failed", Charts.RED, SeriesMarkers.DIAMOND);
        return Charts.picture(
                drawing.chart,
                "The distribution of run " + run.definition().number()
                        + " against its limit. It should lie left of the limit. The foot of the axis stands for 0 %."
                        + (drawing.capped()
                                ? " The 100 % level at this latitude is stricter than some points, and cuts the curve short."
                                : ""));
    }

    private boolean capped() {
        List<PointResult> points = judgement.points();
        return points.stream()
                .anyMatch(
                        point -> point.epfdDb() > points.get(points.size() - 1).epfdDb());
    }

    /** On a chart with these {@link #axes}. */
    static void distribution(XYChart chart, String name, Cdf cdf, Color colour) {
        double leftDb = chart.getStyler().getXAxisMin();
        double floorPercent = chart.getStyler().getYAxisMin();
        List<Integer> bins = cdf.highestBin().stream()
                .flatMap(highest -> IntStream.rangeClosed((int) round(leftDb * 10), highest))
                .boxed()
                .toList();
        if (!bins.isEmpty()) {
            Charts.line(
                    chart,
                    name,
                    bins.stream().map(bin -> bin / 10.0).toList(),
                    bins.stream()
                            .map(bin -> max(floorPercent, cdf.percentAbove(bin)))
                            .toList(),
                    colour);
        }
    }

    /** As {@link Limit#allowedPercent} has it, cut off at the level that may never be reached. */
    private void limit() {
        List<PointResult> points = judgement.points();
        double ceilingDb = points.get(points.size() - 1).epfdDb();
        List<Double> db = new ArrayList<>(List.of(min(points.get(0).epfdDb(), ceilingDb)));
        List<Double> percent = new ArrayList<>(List.of(100.0));
        for (PointResult point : points) {
            if (allowed(point) > 0 && point.epfdDb() <= ceilingDb) {
                db.add(point.epfdDb());
                percent.add(max(floorPercent, allowed(point)));
            }
        }
        db.addAll(List.of(ceilingDb, ceilingDb));
        percent.addAll(List.of(percent.get(percent.size() - 1), floorPercent));
        Charts.line(chart, "limit", db, percent, Charts.INK);
    }

    private void points(boolean adverse, String name, Color colour, Marker marker) {
        List<PointResult> points = judgement.points().stream()
                .filter(point -> point.verdict().adverse() == adverse)
                .toList();
        Charts.dots(
                chart,
                name,
                points.stream().map(PointResult::epfdDb).toList(),
                points.stream().map(point -> max(floorPercent, allowed(point))).toList(),
                colour,
                marker);
    }

    private static double allowed(PointResult point) {
        return 100 - point.percentRequired().doubleValue();
    }
}
