package dsc.evidence.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.report.HtmlTemplates;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    @TempDir
    Path dir;

    private RunFolder run(String name, Result... results) {
        Samples.write(dir.resolve(name), Samples.simulated(), results);
        return RunFolder.open(dir.resolve(name));
    }

    private RunFolder run(String name, Verdict verdict) {
        return run(
                name,
                Stream.ofNullable(verdict).map(v -> Samples.result("A", v)).toArray(Result[]::new));
    }

    private RunFolder tone(String name, double hz, double uncertainty) {
        return run(
                name,
                Samples.builder("A")
                        .add(new Figure("Y tone", hz, uncertainty, "Hz", 1290.0, 1310.0, Verdict.PASS))
                        .build(Verdict.PASS, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "PASS, PASS, , 0",
        "PASS, FAIL, NEW_FAILURE, 1",
        "NOT_RUN, FAIL, NEW_FAILURE, 1",
        ", FAIL, NEW_FAILURE, 1",
        "FAIL, FAIL, STILL_FAILING, 0",
        "FAIL, PASS, FIXED, 0",
        ", PASS, NEWLY_PASSED, 0",
        "PASS, INCONCLUSIVE, NO_LONGER_JUDGED, 1",
        "PASS, NOT_APPLICABLE, NO_LONGER_JUDGED, 1",
        "PASS, , NO_LONGER_JUDGED, 1",
        "FAIL, NOT_RUN, NO_LONGER_JUDGED, 1",
        "FAIL, INCONCLUSIVE, NO_LONGER_JUDGED, 0",
        "INCONCLUSIVE, ERROR, NEW_ERROR, 1",
        "ERROR, ERROR, , 0",
        "NOT_RUN, , , 0"
    })
    void sortsEachChangeOfVerdict(Verdict before, Verdict after, Change.Kind kind, int regressions) {
        RunComparison comparison = RunComparison.of(run("old", before), run("new", after), false);

        assertThat(comparison.changes())
                .extracting(Change::kind)
                .isEqualTo(Stream.ofNullable(kind).toList());
        assertThat(comparison.regressions()).isEqualTo(regressions);
    }

    @Test
    void anAdvisoryLimitIsShownButDoesNotGate() {
        RunComparison comparison = RunComparison.of(
                run("old", Samples.advisory("A", Verdict.PASS)),
                run("new", Samples.advisory("A", Verdict.INCONCLUSIVE)),
                false);

        assertThat(comparison.changes()).hasSize(1);
        assertThat(comparison.regressions()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "1300, 1307, 0.1, 1",
        "1300, 1293, 0.1, 1",
        "1307, 1300, 0.1, 0",
        "1300, 1300.5, 0.1, 0",
        "1300, 1302, 2, 0",
        "1308, 1308.5, 0.1, 1"
    })
    void driftIsLostMarginBeyondTheUncertainty(double before, double after, double uncertainty, int drifts) {
        RunFolder old = tone("old", before, uncertainty);
        RunFolder now = tone("new", after, uncertainty);

        assertThat(RunComparison.of(old, now, false).changes()).hasSize(drifts);
        assertThat(RunComparison.of(old, now, false).regressions()).isZero();
        assertThat(RunComparison.of(old, now, true).regressions()).isEqualTo(drifts);
    }

    @Test
    void textStaysText() {
        RunComparison comparison = RunComparison.of(
                run("old", Verdict.PASS), Samples.everything(dir.resolve("new"), Samples.HOSTILE), false);

        assertThat(String.join("\n", comparison.lines()))
                .contains("New failures (1)", "[U+001B]")
                .doesNotContain("\u001b");
        assertThat(new String(HtmlTemplates.of(comparison), StandardCharsets.UTF_8))
                .contains("New failures (1)", "&lt;script&gt;")
                .doesNotContain("<script", "<img");
    }
}
