package dsc.evidence.report;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import dsc.evidence.Curve;
import dsc.evidence.Verdict;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The look of the PDF: A4 pages with the notices above and the page number below, headings and tables. */
final class PdfPages extends PdfPageEventHelper {
    static final Color INK = new Color(0x1b2430);
    static final Color MUTED = new Color(0x5b6675);

    private static final Color NAVY = new Color(0x12355b);
    private static final Color PARTIAL = new Color(0x8a6500);
    private static final Color RULE = new Color(0xd5dae1);
    private static final Color SHADE = new Color(0xeef1f5);
    private static final float MARGIN = 48;
    private static final float SIZE = 8;
    private static final float NOTICE_HEIGHT = 11;
    private static final int LONGEST_CELL = 2000;
    private static final int ROWS_AT_A_TIME = 200;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PdfFonts fonts;
    private final String footer;
    private final List<String> notices;
    private final Document document;
    private final PdfWriter writer;
    private final List<PdfTemplate> pageNumbers = new ArrayList<>();
    private int sections;

    PdfPages(PdfFonts fonts, String title, List<String> notices) {
        this.fonts = fonts;
        this.footer = title;
        this.notices = notices;
        document = new Document(PageSize.A4, MARGIN, MARGIN, 48 + NOTICE_HEIGHT * notices.size(), 56);
        document.setGlyphSubstitutionEnabled(false);
        document.setDocumentLanguage("en");
        writer = PdfWriter.getInstance(document, bytes);
        writer.setCompressionLevel(3);
        document.addTitle(title);
        document.addCreator("dsc");
    }

    void open() {
        writer.setPageEvent(this);
        document.open();
    }

    byte[] close() {
        document.close();
        return bytes.toByteArray();
    }

    void title(String text) {
        document.add(new Paragraph(24, text, fonts.bold(20, NAVY)));
    }

    void paragraph(String text, float size, Color color) {
        Paragraph paragraph = new Paragraph(fonts.phrase(cut(text), size, color));
        // The space above is drawn in the paragraph's own font, which by default is one that is not embedded.
        paragraph.setFont(fonts.bold(size, color));
        paragraph.setSpacingBefore(4);
        document.add(paragraph);
    }

    /** The run's verdict in a box, beside its reason. A partial run is never green. */
    void banner(Verdict verdict, boolean partial, String text) {
        PdfPTable box = grid(verdict.name().length() > 5 ? 34 : 22, 76);
        Phrase headline = new Phrase(verdict.name(), fonts.bold(18, Color.WHITE));
        if (partial) {
            headline.add(new Chunk("\npartial", fonts.bold(13, Color.WHITE)));
        }
        PdfPCell word = cell(headline);
        word.setBackgroundColor(partial && verdict == Verdict.PASS ? PARTIAL : color(verdict));
        word.setHorizontalAlignment(Element.ALIGN_CENTER);
        PdfPCell reason = cell(fonts.phrase(text, 9, INK));
        reason.setBackgroundColor(SHADE);
        for (PdfPCell cell : List.of(word, reason)) {
            cell.setPadding(10);
            cell.setPaddingTop(6);
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setVerticalAlignment(Element.ALIGN_MIDDLE);
            box.addCell(cell);
        }
        box.setSpacingBefore(14);
        document.add(box);
    }

    /** A numbered heading, on a new page unless {@code room} points are left under it. */
    void heading(String text, float room) {
        if (writer.getVerticalPosition(true) - document.bottom() < room) {
            document.newPage();
        }
        sections++;
        PdfDestination place = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false));
        // Making an outline entry adds it to its parent.
        new PdfOutline(writer.getRootOutline(), place, text).setOpen(false);
        Paragraph heading = new Paragraph(26, sections + "  " + text, fonts.bold(11, NAVY));
        heading.setSpacingAfter(2);
        document.add(heading);
    }

    /** Starts a page that stands by itself. */
    void sheet(String title) {
        document.newPage();
        new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), title).setOpen(false);
        title(title);
    }

    void subheading(String text) {
        document.add(new Paragraph(22, text, fonts.bold(10, NAVY)));
    }

    void newPage() {
        document.newPage();
    }

    void section(Table table) {
        if (table.hasRows()) {
            heading(table.title(), 110);
            table(table);
        }
    }

    void table(Table table) {
        PdfPTable grid =
                grid(table.columns().stream().mapToInt(Table.Column::width).toArray());
        grid.setSpacingBefore(4);
        grid.setComplete(false);
        if (table.hasHeadings()) {
            for (Table.Column column : table.columns()) {
                PdfPCell cell = cell(new Phrase(column.heading(), fonts.bold(SIZE, INK)));
                cell.setBackgroundColor(SHADE);
                grid.addCell(cell);
            }
            grid.setHeaderRows(1);
        }
        int added = 0;
        for (Table.Row row : table.rows()) {
            for (int i = 0; i < row.cells().size(); i++) {
                grid.addCell(cell(
                        fonts.phrase(cut(row.cells().get(i)), SIZE, i == 0 && !table.hasHeadings() ? MUTED : INK)));
            }
            if (row.verdict() != null) {
                grid.addCell(cell(new Phrase(row.verdict().name(), fonts.bold(SIZE - 0.5f, color(row.verdict())))));
            }
            if (++added % ROWS_AT_A_TIME == 0 && added < table.rows().size()) {
                document.add(grid);
            }
        }
        grid.setComplete(true);
        document.add(grid);
    }

    void plot(Curve curve, String title) {
        PdfPlot plot = new PdfPlot(curve, title, fonts);
        if (plot.isWorthDrawing()) {
            PdfPTable frame = grid(1);
            PdfPCell cell = cell(new Phrase());
            cell.setFixedHeight(PdfPlot.HEIGHT);
            cell.setCellEvent(plot);
            frame.addCell(cell);
            document.add(frame);
        }
    }

    /** Lines to sign on, each under its caption. */
    void signatureLines(List<String> captions) {
        PdfPTable grid = grid(46, 34, 20);
        grid.setSpacingBefore(6);
        for (String caption : captions) {
            for (String text : List.of(caption, "Signature", "Date")) {
                PdfPCell cell = cell(fonts.phrase(cut(text), SIZE, MUTED));
                cell.setBorder(Rectangle.BOX);
                cell.setMinimumHeight(48);
                grid.addCell(cell);
            }
        }
        document.add(grid);
    }

    void endMark() {
        Paragraph end = new Paragraph(30, "End of report", fonts.bold(9, MUTED));
        end.setAlignment(Element.ALIGN_CENTER);
        document.add(end);
    }

    @Override
    public void onEndPage(PdfWriter ignored, Document page) {
        PdfContentByte canvas = writer.getDirectContent();
        float width = page.right() - page.left();
        if (!notices.isEmpty()) {
            float height = NOTICE_HEIGHT * notices.size() + 6;
            float top = page.getPageSize().getTop() - 26;
            canvas.setColorFill(new Color(0xfff1cc));
            canvas.rectangle(page.left(), top - height, width, height);
            canvas.fill();
            for (int i = 0; i < notices.size(); i++) {
                Phrase notice = new Phrase(notices.get(i), fonts.bold(SIZE, new Color(0x6b4700)));
                ColumnText.showTextAligned(
                        canvas,
                        Element.ALIGN_CENTER,
                        notice,
                        page.left() + width / 2,
                        top - NOTICE_HEIGHT * (i + 1),
                        0);
            }
        }
        ColumnText.showTextAligned(canvas, Element.ALIGN_LEFT, fonts.phrase(footer, 7, MUTED), page.left(), 32, 0);
        PdfTemplate number = canvas.createTemplate(100, 14);
        pageNumbers.add(number);
        canvas.addTemplate(number, page.right() - 100, 28);
    }

    @Override
    public void onCloseDocument(PdfWriter ignored, Document whole) {
        for (int i = 0; i < pageNumbers.size(); i++) {
            Phrase number = fonts.phrase("Page " + (i + 1) + " of " + pageNumbers.size(), 7, MUTED);
            ColumnText.showTextAligned(pageNumbers.get(i), Element.ALIGN_RIGHT, number, 99, 4, 0);
        }
    }

    private static PdfPTable grid(int... widths) {
        PdfPTable grid = new PdfPTable(widths.length);
        grid.setWidths(widths);
        grid.setWidthPercentage(100);
        return grid;
    }

    private static PdfPCell cell(Phrase content) {
        PdfPCell cell = new PdfPCell(content);
        cell.setLeading(0, 1.2f);
        cell.setPadding(3);
        cell.setPaddingTop(1);
        cell.setPaddingBottom(4);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        return cell;
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_CELL ? text : text.substring(0, LONGEST_CELL) + " … (the rest is in run.json)";
    }

    private static Color color(Verdict verdict) {
        return switch (verdict) {
            case PASS -> new Color(0x17753d);
            case FAIL -> new Color(0xc0212b);
            case ERROR -> new Color(0x7b3fb0);
            case INCONCLUSIVE -> new Color(0xa35f00);
            case NOT_RUN -> new Color(0x3a6491);
            case NOT_APPLICABLE -> MUTED;
        };
    }
}
