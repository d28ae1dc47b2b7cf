package org.epfd.publication;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Interval;
import org.knowm.xchart.XYChart;

/** Levels over two angles. A pixel shows the highest level within it, so that no narrow peak is lost. */
record HeatMap(String xTitle, Interval x, String yTitle, Interval y) {
    private static final int COLUMNS = 240;
    private static final int ROWS = 180;

    /** What is further under the highest level takes the darkest colour. */
    private static final double DEPTH_DB = 60;

    /** From low to high. The key in the style sheet has the same. */
    private static final List<Color> COLOURS = Stream.of(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725)
            .map(Color::new)
            .toList();

    Picture picture(ToDoubleBiFunction<Interval, Interval> highestDb, String caption) {
        double[] db = new double[COLUMNS * ROWS];
        Arrays.setAll(
                db, i -> highestDb.applyAsDouble(part(x, i % COLUMNS, COLUMNS), part(y, ROWS - 1 - i / COLUMNS, ROWS)));
        DoubleSummaryStatistics range = Arrays.stream(db).summaryStatistics();
        double highDb = ceil(range.getMax());
        double spanDb = 4 * max(1, ceil(min(DEPTH_DB, highDb - range.getMin()) / 4));
        BufferedImage raster = new BufferedImage(COLUMNS, ROWS, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < db.length; i++) {
            raster.setRGB(i % COLUMNS, i / COLUMNS, rgb(max(0, 1 - (highDb - db[i]) / spanDb)));
        }
        XYChart chart = Charts.chart(440, 280, xTitle, yTitle);
        chart.getStyler().setLegendVisible(false);
        // The library takes its ticks from evenly spaced data, so this hidden diagonal sets them.
        Charts.line(chart, "extent", ticks(x), ticks(y), Color.WHITE);
        String png = Charts.png(chart, graphics -> {
            double left = chart.getScreenXFromChart(x.low());
            double top = chart.getScreenYFromChart(y.high());
            graphics.drawImage(
                    raster,
                    new AffineTransform(
                            (chart.getScreenXFromChart(x.high()) - left) / COLUMNS,
                            0,
                            0,
                            (chart.getScreenYFromChart(y.low()) - top) / ROWS,
                            left,
                            top),
                    null);
        });
        return new Picture(
                png,
                caption,
                IntStream.rangeClosed(0, 4)
                        .mapToObj(i -> (i == 0 && range.getMin() < highDb - spanDb ? "≤ " : "")
                                + Numbers.plain(highDb - spanDb * (4 - i) / 4))
                        .toList());
    }

    private static List<Double> ticks(Interval whole) {
        return IntStream.rangeClosed(0, 6)
                .mapToObj(i -> part(whole, i, 6).low())
                .toList();
    }

    private static Interval part(Interval whole, int index, int parts) {
        double width = (whole.high() - whole.low()) / parts;
        return new Interval(whole.low() + index * width, whole.low() + (index + 1) * width);
    }

    private static int rgb(double share) {
        double place = share * (COLOURS.size() - 1);
        int index = min((int) place, COLOURS.size() - 2);
        float[] from = COLOURS.get(index).getRGBColorComponents(null);
        float[] to = COLOURS.get(index + 1).getRGBColorComponents(null);
        IntUnaryOperator channel = i -> (int) round(255 * (from[i] + (place - index) * (to[i] - from[i])));
        return new Color(channel.applyAsInt(0), channel.applyAsInt(1), channel.applyAsInt(2)).getRGB();
    }
}
