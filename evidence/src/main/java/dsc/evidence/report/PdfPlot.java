package dsc.evidence.report;

import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPCellEvent;
import com.lowagie.text.pdf.PdfPTable;
import dsc.evidence.Curve;
import dsc.evidence.Text;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a curve with its confidence bounds into a cell of the PDF. */
final class PdfPlot implements PdfPCellEvent {
    static final float HEIGHT = 190;

    private static final Color GRID = new Color(0xd5dae1);
    private static final Color BOUNDS = new Color(0xcfe0f3);
    private static final Color LINE = new Color(0x12355b);
    private static final int ROWS = 5;
    private static final int MOST_COLUMNS = 12;

    private final Curve curve;
    private final String title;
    private final PdfFonts fonts;
    private final List<Curve.Point> points;

    PdfPlot(Curve curve, String title, PdfFonts fonts) {
        this.curve = curve;
        this.title = title;
        this.fonts = fonts;
        points = curve.points().stream()
                .filter(point -> DoubleStream.of(point.x(), point.y(), point.low(), point.high())
                        .allMatch(Double::isFinite))
                .sorted(Comparator.comparingDouble(Curve.Point::x))
                .toList();
    }

    /** One point makes no plot. */
    boolean isWorthDrawing() {
        return points.size() > 1
                && points.get(0).x() < points.get(points.size() - 1).x();
    }

    @Override
    public void cellLayout(PdfPCell cell, Rectangle room, PdfContentByte[] canvases) {
        PdfContentByte canvas = canvases[PdfPTable.LINECANVAS];
        PdfContentByte text = canvases[PdfPTable.TEXTCANVAS];
        double least =
                Math.min(0, points.stream().mapToDouble(Curve.Point::low).min().orElseThrow());
        double most = Math.max(
                least + 1, points.stream().mapToDouble(Curve.Point::high).max().orElseThrow());
        Axis x = new Axis(
                points.get(0).x(), points.get(points.size() - 1).x(), room.getLeft() + 36, room.getRight() - 20);
        Axis y = new Axis(least, most, room.getBottom() + 30, room.getTop() - 26);

        canvas.saveState();
        canvas.setColorFill(BOUNDS);
        canvas.moveTo(x.start, y.at(points.get(0).low()));
        points.forEach(point -> canvas.lineTo(x.at(point.x()), y.at(point.high())));
        for (int i = points.size() - 1; i >= 0; i--) {
            canvas.lineTo(x.at(points.get(i).x()), y.at(points.get(i).low()));
        }
        canvas.fill();

        canvas.setColorStroke(GRID);
        canvas.setLineWidth(0.4f);
        for (int row = 0; row <= ROWS; row++) {
            double value = least + (most - least) * row / ROWS;
            canvas.moveTo(x.start, y.at(value));
            canvas.lineTo(x.end, y.at(value));
            label(text, Long.toString(Math.round(value)), Element.ALIGN_RIGHT, x.start - 5, y.at(value) - 2);
        }
        for (int i = 0; i < points.size(); i += 1 + points.size() / MOST_COLUMNS) {
            double value = points.get(i).x();
            canvas.moveTo(x.at(value), y.start);
            canvas.lineTo(x.at(value), y.end);
            label(text, Text.number(value), Element.ALIGN_CENTER, x.at(value), y.start - 11);
        }
        canvas.stroke();

        canvas.setColorStroke(LINE);
        canvas.setColorFill(LINE);
        canvas.setLineWidth(1.2f);
        canvas.moveTo(x.start, y.at(points.get(0).y()));
        points.forEach(point -> canvas.lineTo(x.at(point.x()), y.at(point.y())));
        canvas.stroke();
        points.forEach(point -> canvas.circle(x.at(point.x()), y.at(point.y()), 1.8f));
        canvas.fill();
        canvas.restoreState();

        label(text, title + ": " + curve.yLabel() + ", with 95 % bounds", Element.ALIGN_LEFT, x.start, y.end + 8);
        label(text, curve.xLabel(), Element.ALIGN_CENTER, (x.start + x.end) / 2, y.start - 23);
    }

    private record Axis(double least, double most, float start, float end) {
        float at(double value) {
            return (float) (start + (end - start) * Math.max(0, Math.min(1, (value - least) / (most - least))));
        }
    }

    private void label(PdfContentByte canvas, String words, int alignment, float x, float y) {
        ColumnText.showTextAligned(canvas, alignment, fonts.phrase(Text.line(words), 7, PdfPages.MUTED), x, y, 0);
    }
}
