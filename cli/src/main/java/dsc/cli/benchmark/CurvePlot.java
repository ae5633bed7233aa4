package dsc.cli.benchmark;

import dsc.protocol.InputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws the sensitivity curves: a colour for each receiver, and dashes for the second band. */
final class CurvePlot {
    private static final List<Color> COLOURS = List.of(new Color(0x0072B2), new Color(0x009E73), new Color(0xD55E00));
    private static final BasicStroke SOLID = new BasicStroke(2);
    private static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    private CurvePlot() {}

    static void draw(List<ReadCurve> curves, Path file) {
        System.setProperty("java.awt.headless", "true");
        XYChart chart = new XYChartBuilder()
                .width(960)
                .height(440)
                .xAxisTitle("Eb/N0 (dB)")
                .yAxisTitle("Alerts read (%)")
                .build();
        chart.getStyler().setChartBackgroundColor(Color.WHITE);
        chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideE);
        chart.getStyler().setLocale(Locale.ROOT);
        chart.getStyler().setYAxisMin(0.0);
        chart.getStyler().setYAxisMax(100.0);
        for (int i = 0; i < curves.size(); i++) {
            ReadCurve curve = curves.get(i);
            XYSeries series = chart.addSeries(
                    curve.name(),
                    curve.ebN0Db(),
                    curve.shares().stream().map(share -> 100 * share).toList());
            series.setMarker(SeriesMarkers.NONE);
            series.setLineColor(COLOURS.get(i % COLOURS.size()));
            series.setLineStyle(i < COLOURS.size() ? SOLID : DASHED);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            ChartEncoder.saveChart(chart, out, "png");
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written (" + e + ")", e);
        }
    }
}
