package org.epfd.publication;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.epfd.Numbers;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.slf4j.LoggerFactory;

/** The look that all charts share, and their way onto a page. */
final class Charts {
    static final Color BLUE = new Color(0x1f5fa8);
    static final Color RED = new Color(0xc0182b);
    static final Color INK = new Color(0x222222);

    /** Pixels to a unit of the page, enough for print. */
    private static final int SCALE = 2;

    private static final List<Color> SERIES = List.of(
            BLUE,
            new Color(0xd9730d),
            new Color(0x00876c),
            new Color(0x8e4a9e),
            new Color(0x6b6b6b),
            new Color(0x56b4e9));

    static {
        System.setProperty("java.awt.headless", "true");
    }

    private Charts() {}

    /** A bare server may lack fonts or their libraries, which Java reports in many ways. */
    static boolean drawable() {
        try {
            return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                            .createGraphics()
                            .getFontMetrics(font())
                            .stringWidth("dB")
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            LoggerFactory.getLogger(Charts.class).warn("Charts cannot be drawn", e);
            return false;
        }
    }

    static XYChart chart(int width, int height, String xTitle, String yTitle) {
        XYChart chart = new XYChart(width, height);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartPadding(6);
        style.setChartTitleVisible(false);
        style.setLocale(Locale.ROOT);
        style.setAxisTitleFont(font());
        style.setAxisTickLabelsFont(font());
        style.setLegendFont(font());
        style.setLegendPosition(Styler.LegendPosition.OutsideS);
        style.setLegendLayout(Styler.LegendLayout.Horizontal);
        style.setLegendBorderColor(Color.WHITE);
        style.setLegendPadding(4);
        style.setPlotContentSize(0.97);
        style.setPlotGridLinesColor(new Color(0xe2e2e2));
        style.setPlotGridLinesStroke(new BasicStroke(0.7f));
        style.setPlotTicksMarksVisible(false);
        style.setAxisTicksLineVisible(false);
        style.setXAxisTickMarkSpacingHint(55);
        style.setYAxisTickMarkSpacingHint(35);
        style.setxAxisTickLabelsFormattingFunction(Numbers::plain);
        style.setyAxisTickLabelsFormattingFunction(Numbers::plain);
        return chart;
    }

    static Color colour(int series) {
        return SERIES.get(series % SERIES.size());
    }

    static void line(XYChart chart, String name, List<Double> x, List<Double> y, Color colour) {
        XYSeries series = chart.addSeries(name, x, y);
        series.setMarker(SeriesMarkers.NONE);
        series.setLineColor(colour);
        series.setLineStyle(new BasicStroke(1.6f));
    }

    static void dots(XYChart chart, String name, List<Double> x, List<Double> y, Color colour, Marker marker) {
        if (!x.isEmpty()) {
            XYSeries series = chart.addSeries(name, x, y);
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
            series.setMarker(marker);
            series.setMarkerColor(colour);
        }
    }

    static Picture picture(XYChart chart, String caption) {
        return new Picture(png(chart, graphics -> {}), caption, List.of());
    }

    /** @param overlay draws on the finished chart, in its units */
    static String png(XYChart chart, Consumer<Graphics2D> overlay) {
        BufferedImage image =
                new BufferedImage(SCALE * chart.getWidth(), SCALE * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        overlay.accept(graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    }
}
