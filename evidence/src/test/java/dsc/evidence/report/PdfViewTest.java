package dsc.evidence.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import dsc.evidence.BenchRecord;
import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.Samples;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class PdfViewTest {
    @TempDir
    Path dir;

    private static List<String> pages(RunFolder folder, PdfFonts fonts) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PdfReader reader = new PdfReader(PdfView.render(ReportContent.of(folder), fonts))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }

    private RunFolder named(String radio) {
        return Samples.write(
                dir.resolve("run"),
                Samples.run(Samples.radio(radio, "1"), BenchRecord.named(""), Scope.WHOLE, List.of("A")),
                Samples.result("A", Verdict.PASS));
    }

    @Test
    void everyPageIsNumberedAndSaysWhatKindOfRunItWas() throws IOException {
        Result[] results = IntStream.range(0, 450)
                .mapToObj(i -> Samples.result("T-" + i + "x", Verdict.PASS))
                .toArray(Result[]::new);
        Scope scope = new Scope(true, List.of(), "@quick", List.of("mine.feature"), false, null);

        List<String> pages = pages(Samples.write(dir, scope, results), new PdfFonts("", List::of));

        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(
                            "Page " + (i + 1) + " of " + pages.size(),
                            "Simulated radio",
                            "Partial run",
                            "Changed or extra features");
        }
        String text = String.join(" ", pages);
        assertThat(results).allSatisfy(result -> assertThat(text).containsOnlyOnce("Title of " + result.id()));
        assertThat(pages.get(pages.size() - 1)).contains("Authorised by", "Signature", "End of report");
    }

    @Test
    void aWholeRunOnARealRadioHasWhatTheStandardForReportsAsks() throws IOException {
        PdfFonts fonts = new PdfFonts("", List::of);

        String text = String.join(" ", pages(named("Łódź Sjøfart Ελλάς Радио"), fonts));

        assertThat(text)
                .contains(
                        "Łódź Sjøfart Ελλάς Радио",
                        "Laboratory not supplied",
                        "Clock calibration",
                        "guard band",
                        "M.493-16 A1 §9",
                        "relate only to")
                .doesNotContain("Simulated", "Partial", "ccredit");
        assertThat(fonts.warnings()).isEmpty();
    }

    @Test
    void aMissingGlyphIsSpeltOutAndWarnedOf() throws IOException {
        PdfFonts fonts = new PdfFonts(dir.resolve("none.ttf").toString(), List::of);

        assertThat(pages(named("바"), fonts).get(0)).contains("[U+BC14]");
        assertThat(fonts.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("none.ttf"),
                        warning -> assertThat(warning).contains("U+BC14"));
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void koreanPrintsFromASystemFontOrANamedOne() throws Exception {
        RunFolder folder = named(Normalizer.normalize("한국 바다 Müller", Normalizer.Form.NFD));
        Path korean = SystemFonts.find().stream()
                .filter(font -> font.endsWith("NanumGothic.ttf"))
                .findFirst()
                .orElseThrow();

        for (PdfFonts fonts : List.of(new PdfFonts("", SystemFonts::find), new PdfFonts(korean.toString(), List::of))) {
            Files.write(dir.resolve("a.pdf"), PdfView.render(ReportContent.of(folder), fonts));
            assertThat(Samples.exec(dir, "pdftotext", "a.pdf", "-")).contains("한국 바다 Müller");
            assertThat(fonts.warnings()).isEmpty();
        }
    }

    @Test
    void usesNoFontThatIsNotEmbedded() {
        byte[] pdf = PdfView.render(
                ReportContent.of(Samples.write(dir, Scope.WHOLE, Samples.result("A", Verdict.FAIL))),
                new PdfFonts("", List::of));

        assertThat(new String(pdf, StandardCharsets.ISO_8859_1))
                .contains("/FontFile2")
                .doesNotContain("/Type1");
    }

    @Test
    void aFailureIsLaidOnlyToTheClauseThatWasBroken() {
        Result stopped = Samples.builder("A")
                .clauses(List.of("§8"))
                .add(new Check(Verdict.FAIL, "ecc", "§10", "32", "33", null))
                .build(Verdict.FAIL, "");

        assertThat(ClauseTables.of(ReportContent.of(Samples.write(dir, Scope.WHOLE, stopped)))
                        .get(0)
                        .rows())
                .containsExactly(
                        Table.Row.of(Verdict.INCONCLUSIVE, "§8", "", "1 failed on another clause", "Not decided"),
                        Table.Row.of(Verdict.FAIL, "§10", "", "1 fail", "Not met"));
    }

    @Test
    void aClauseIsMetOnlyAsFarAsItWasRun() {
        ReportContent subject = ReportContent.of(Samples.write(
                dir,
                Scope.WHOLE,
                Samples.builder("A").clauses(List.of("§10", "§2")).build(Verdict.PASS, ""),
                Samples.builder("B").clauses(List.of("§10")).build(Verdict.NOT_RUN, ""),
                Samples.builder("C").clauses(List.of("§2")).advisory(true).build(Verdict.INCONCLUSIVE, "")));

        assertThat(ClauseTables.of(subject).get(0).rows())
                .containsExactly(
                        Table.Row.of(Verdict.PASS, "§2", "", "1 pass, 1 advisory", "Met"),
                        Table.Row.of(Verdict.NOT_RUN, "§10", "", "1 not run, 1 pass", "Partly tested"));
    }
}
