package dsc.evidence.report;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import dsc.evidence.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;

/** Compares a stored PDF with a fresh one, by what their pages draw. No font is read from the machine. */
final class PdfAudit {
    private static final int LARGEST_PAGE = 1 << 20;
    private static final Pattern VERDICT = Pattern.compile(
            Arrays.stream(Verdict.values()).map(Verdict::name).collect(Collectors.joining("|", "\\((?:", ")\\) ?Tj")));

    private PdfAudit() {}

    static boolean agrees(byte[] stored, ReportContent subject) {
        PdfFonts fonts = new PdfFonts("", List::of);
        byte[] fresh = PdfView.render(subject, fonts);
        // Another font breaks lines elsewhere; then the verdicts, in their order, are what can be compared.
        boolean sameFonts =
                subject.run().bench().font().isEmpty() && fonts.warnings().isEmpty();
        try {
            List<String> expected = pages(fresh, Integer.MAX_VALUE);
            List<String> found = pages(stored, 2 * expected.size());
            return sameFonts ? found.equals(expected) : verdicts(found).equals(verdicts(expected));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library fails in many ways on a file that it did not write.
            return false;
        }
    }

    private static List<String> pages(byte[] pdf, int most) throws IOException {
        try (PdfReader reader = new PdfReader(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= Math.min(most, reader.getNumberOfPages()); page++) {
                PRStream content =
                        (PRStream) PdfReader.getPdfObject(reader.getPageN(page).get(PdfName.CONTENTS));
                try (InputStream in =
                        new InflaterInputStream(new ByteArrayInputStream(PdfReader.getStreamBytesRaw(content)))) {
                    pages.add(new String(in.readNBytes(LARGEST_PAGE), StandardCharsets.ISO_8859_1));
                }
                if (reader.getPageN(page).contains(PdfName.ANNOTS)) {
                    throw new IOException("an annotation may cover the page");
                }
            }
            return pages;
        }
    }

    private static List<String> verdicts(List<String> pages) {
        return pages.stream()
                .flatMap(page -> VERDICT.matcher(page).results())
                .map(MatchResult::group)
                .toList();
    }
}
