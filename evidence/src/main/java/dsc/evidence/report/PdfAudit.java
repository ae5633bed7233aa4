package dsc.evidence.report;

import com.lowagie.text.pdf.CMapAwareDocumentFont;
import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PRTokeniser;
import com.lowagie.text.pdf.PdfContentParser;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import dsc.evidence.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;

/**
 * A PDF as far as it can be compared with another.
 *
 * @param pages the drawing commands of each
 * @param verdicts the headline, the statement of conformity, and the verdict of each row, in the order shown
 */
record PdfAudit(List<String> pages, List<String> verdicts) {
    private static final int LARGEST_PAGE = 1 << 20;

    /** Users' text is never bold, so it cannot be taken for a verdict. */
    private static final Pattern BOLD_MARK = Pattern.compile(
            Arrays.stream(Verdict.values()).map(Verdict::name).collect(Collectors.joining("|", "(", "|partial)")));

    private static final Pattern MARK = Pattern.compile("(" + StatedVerdicts.STATEMENT
            + ")|Results: (\\w+ \\w+).*|Statement of conformity:.*? (met|did not meet|None) .*");

    static PdfAudit read(byte[] pdf, int mostPages) throws IOException {
        PdfAudit read = new PdfAudit(new ArrayList<>(), new ArrayList<>());
        Map<Integer, CMapAwareDocumentFont> fonts = new HashMap<>();
        try (PdfReader reader = new PdfReader(pdf)) {
            if (reader.getNumberOfPages() > mostPages) {
                throw new IOException("it has more pages than its record can fill");
            }
            for (int number = 1; number <= reader.getNumberOfPages(); number++) {
                PdfDictionary page = reader.getPageN(number);
                if (page.contains(PdfName.ANNOTS)) {
                    throw new IOException("an annotation may cover the page");
                }
                PRStream content = (PRStream) PdfReader.getPdfObject(page.get(PdfName.CONTENTS));
                try (InputStream in =
                        new InflaterInputStream(new ByteArrayInputStream(PdfReader.getStreamBytesRaw(content)))) {
                    read.add(
                            in.readNBytes(LARGEST_PAGE),
                            page.getAsDict(PdfName.RESOURCES).getAsDict(PdfName.FONT),
                            fonts);
                }
            }
        }
        return read;
    }

    private void add(byte[] commands, PdfDictionary named, Map<Integer, CMapAwareDocumentFont> fonts)
            throws IOException {
        pages.add(new String(commands, StandardCharsets.ISO_8859_1));
        PdfContentParser parser = new PdfContentParser(new PRTokeniser(commands));
        CMapAwareDocumentFont font = null;
        boolean stroked = false;
        for (List<PdfObject> words = new ArrayList<>(); !parser.parse(words).isEmpty(); ) {
            String operator = words.get(words.size() - 1).toString();
            if (operator.equals("Tf")) {
                PRIndirectReference reference = (PRIndirectReference) named.get((PdfName) words.get(0));
                font = fonts.computeIfAbsent(reference.getNumber(), number -> new CMapAwareDocumentFont(reference));
            } else if (operator.equals("Tr")) {
                stroked = !words.get(0).toString().equals("0");
            } else if (operator.equals("Tj") && font != null) {
                byte[] text = words.get(0).getBytes();
                Matcher mark = (stroked || font.getPostscriptFontName().contains("Bold") ? BOLD_MARK : MARK)
                        .matcher(font.decode(text, 0, text.length).strip());
                if (mark.matches()) {
                    verdicts.add(StatedVerdicts.captured(mark));
                }
            }
        }
    }
}
