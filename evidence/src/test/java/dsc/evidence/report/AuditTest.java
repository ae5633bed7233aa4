package dsc.evidence.report;

import static dsc.evidence.Samples.edit;
import static dsc.evidence.Samples.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.BenchRecord;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.Keys;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.Signatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    @TempDir
    Path temp;

    private Path dir;

    @BeforeEach
    void publishAFailedRun() {
        dir = temp.resolve("run");
        Reports.publish(Samples.write(dir, Samples.simulated(), result("A", Verdict.PASS), result("B", Verdict.FAIL)));
    }

    private List<String> problems() {
        return Audit.of(RunFolder.open(dir), "1.0.0").problems().stream()
                .map(Problem::describe)
                .toList();
    }

    private List<String> problemsAfterNewHashes() {
        Hashes.seal(RunFolder.open(dir));
        return problems();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ko-KR", "ar-EG"})
    void anHonestRunVerifiesInAnyLocaleAndTimeZone(String language) {
        dir = temp.resolve("detailed");
        Reports.publish(Samples.everything(dir, language.startsWith("ko") ? "바다 " + Samples.HOSTILE : "Idle"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Seoul"));
            assertThat(problems()).isEmpty();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void findsChangedMissingAndAddedFiles() throws IOException {
        Files.writeString(dir.resolve("evidence/A/tape"), "other");
        Files.delete(dir.resolve("inputs/features/alert.feature"));
        Files.writeString(dir.resolve("report-final.pdf"), "");

        assertThat(problems())
                .containsExactly(
                        "evidence/A/tape: changed since its hash was made",
                        "inputs/features/alert.feature: listed in SHA256SUMS, but missing",
                        "report-final.pdf: not listed in SHA256SUMS");
    }

    @Test
    void findsAnEditedVerdictThoughTheHashesWereMadeAgain() throws IOException {
        edit(dir.resolve("run.json"), "\"FAIL\"", "\"PASS\"");

        assertThat(problemsAfterNewHashes()).contains("B: PASS in run.json, but FAIL in its evidence");
    }

    @Test
    void findsAMissingResultThoughTheHashesWereMadeAgain() {
        RunFolder.open(dir).tree().delete("evidence/B");

        assertThat(problemsAfterNewHashes()).containsExactly("B: listed in run.json, but its evidence is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "report.pdf", "junit.xml", "results.csv"})
    void findsAViewTakenFromABetterRun(String view) throws IOException {
        Path better = temp.resolve("better");
        Reports.publish(
                Samples.write(better, RunFolder.open(dir).run(), result("A", Verdict.PASS), result("B", Verdict.PASS)));
        Files.copy(better.resolve(view), dir.resolve(view), StandardCopyOption.REPLACE_EXISTING);

        assertThat(problemsAfterNewHashes()).containsExactly(view + ": does not say what the record says");
    }

    @Test
    void findsOtherVerdictsInAPdfThatNeedsASystemFont() throws IOException {
        ReportContent passed =
                ReportContent.of(Samples.write(temp.resolve("a"), Samples.simulated(), result("바다", Verdict.PASS)));
        ReportContent failed =
                ReportContent.of(Samples.write(temp.resolve("b"), Samples.simulated(), result("바다", Verdict.FAIL)));
        byte[] pdf = PdfView.render(passed, new PdfFonts("", SystemFonts::find));

        assertThat(PdfAudit.read(pdf, 99).verdicts())
                .isEqualTo(verdictsInPdf(passed))
                .isNotEqualTo(verdictsInPdf(failed));
        assertThatThrownBy(() -> PdfAudit.read(new byte[9], 99)).isInstanceOf(IOException.class);
    }

    private static List<String> verdictsInPdf(ReportContent subject) throws IOException {
        return PdfAudit.read(PdfView.render(subject, new PdfFonts("", List::of)), 99)
                .verdicts();
    }

    /** The next release must be able to verify what this one writes. */
    @Test
    void aLaterReleaseForgivesTheWordingOfTodaysViewsButNotTheirVerdicts() throws IOException {
        Run run = Run.suite(
                "1.1.0",
                7,
                Samples.radio("Sea 100", "2.1"),
                BenchRecord.named("bench"),
                Samples.simulated(),
                new Run.Fingerprints("r", "s"),
                List.of("A", "B"));
        dir = temp.resolve("later");
        Reports.publish(Samples.write(dir, run, result("A", Verdict.PASS), result("B", Verdict.FAIL)));
        for (String view : List.of("report.html", "junit.xml", "results.csv")) {
            edit(dir.resolve(view), "reason of B", "cause of B");
        }
        Hashes.seal(RunFolder.open(dir));

        Audit later = Audit.of(RunFolder.open(dir), "1.2.0");
        assertThat(later.problems()).isEmpty();
        assertThat(later.notes())
                .singleElement()
                .asString()
                .contains("junit.xml, report.html, results.csv", "layout was not compared");
        assertThat(Audit.of(RunFolder.open(dir), "1.1.0").problems()).hasSize(3);

        edit(dir.resolve("report.html"), "<b class=\"badge FAIL\">FAIL", "<b class=\"badge PASS\">PASS");
        Hashes.seal(RunFolder.open(dir));
        assertThat(Audit.of(RunFolder.open(dir), "1.2.0").problems())
                .extracting(Problem::subject)
                .containsExactly("report.html");
    }

    @Test
    void findsAnEditedVerdictInAlluresOwnPage() throws IOException {
        Reports.republish(RunFolder.open(dir), true);
        assertThat(problems()).isEmpty();

        Path page = dir.resolve("allure-report.html");
        Files.writeString(
                page,
                Pattern.compile("(?<='data/suites.json',')[^']*")
                        .matcher(Files.readString(page))
                        .replaceFirst(data -> Base64.getEncoder()
                                .encodeToString(new String(Base64.getDecoder().decode(data.group()), UTF_8)
                                        .replace("failed", "passed")
                                        .getBytes(UTF_8))));
        assertThat(problemsAfterNewHashes()).containsExactly("allure-report.html: does not say what the record says");
    }

    @Test
    void renderingAgainRestoresViewsAndHashesNothingElse() throws IOException {
        String page = Files.readString(dir.resolve("report.html"));
        Files.delete(dir.resolve("report.html"));
        edit(dir.resolve("results.csv"), "FAIL", "PASS");
        Files.writeString(dir.resolve("notes.txt"), "");

        assertThat(Reports.republish(RunFolder.open(dir), false))
                .singleElement()
                .asString()
                .contains("notes.txt");

        assertThat(Files.readString(dir.resolve("report.html"))).isEqualTo(page);
        assertThat(problems()).containsExactly("notes.txt: not listed in SHA256SUMS");
    }

    @Test
    void renderingAgainDoesNotLaunderAChangedRecord() throws IOException {
        edit(dir.resolve("run.json"), "Sea 100", "Sea 200");

        assertThatThrownBy(() -> Reports.republish(RunFolder.open(dir), false))
                .hasMessageContaining("run.json: changed");
        assertThatThrownBy(() -> RunFolder.open(dir).copyRecordTo(temp.resolve("copy")))
                .hasMessageContaining("run.json: changed");
        assertThat(problems()).contains("run.json: changed since its hash was made");
    }

    @Test
    void aSignedRunIsRenderedOnlyIntoACopy() {
        Path publicKey = Keys.generate(temp.resolve("lab.pem"));
        RunFolder signed = RunFolder.open(dir);
        Signatures.sign(signed, temp.resolve("lab.pem"));

        assertThatThrownBy(() -> Reports.republish(signed, false)).hasMessageContaining("would break the signature");
        RunFolder copy = signed.copyRecordTo(temp.resolve("copy"));
        Reports.republish(copy, false);

        assertThat(Signatures.check(signed, publicKey)).isEmpty();
        assertThat(problems()).isEmpty();
        assertThat(Signatures.isSigned(copy)).isFalse();
        assertThat(Audit.of(copy, "1.0.0").problems()).isEmpty();
    }

    /** Any token of the record may be anything: it is refused in words, or it renders and still fails. */
    @Test
    void noDamageToTheRecordCrashesOrPasses() throws IOException {
        dir = temp.resolve("detailed");
        Samples.everything(dir, "text");
        List<String> tokens = List.of(
                "null",
                "-1",
                "0",
                "1e308",
                "1e-320",
                "\"NaN\"",
                "\"\"",
                "\"../x\"",
                "\"PASS\"",
                "[]",
                "{}",
                "[[",
                "true",
                "99999999999");
        Random random = new Random(1);
        int rendered = 0;
        for (int i = 0; i < 240; i++) {
            Path file = dir.resolve(i % 2 == 0 ? "run.json" : "evidence/T-2/result.json");
            String good = Files.readString(file);
            List<MatchResult> values = Pattern.compile("(?<=\": ?)(\"[^\"]*\"|[\\w.+-]+|\\[)")
                    .matcher(good)
                    .results()
                    .limit(70)
                    .toList();
            MatchResult value = values.get(random.nextInt(values.size()));
            Files.writeString(
                    file,
                    good.substring(0, value.start())
                            + tokens.get(random.nextInt(tokens.size()))
                            + good.substring(value.end()));
            try {
                ReportContent subject = ReportContent.of(RunFolder.open(dir));
                assertThat(subject.outcome().verdict()).isEqualTo(Verdict.FAIL);
                assertThat(List.of(
                                StreamedView.HTML.bytes(subject),
                                StreamedView.JUNIT.bytes(subject),
                                StreamedView.CSV.bytes(subject)))
                        .allMatch(view -> view.length > 0);
                rendered++;
            } catch (RunFolderException e) {
                assertThat(e).hasMessageContaining(dir.toString());
            }
            Files.writeString(file, good);
        }
        assertThat(rendered).isBetween(20, 220);
    }
}
