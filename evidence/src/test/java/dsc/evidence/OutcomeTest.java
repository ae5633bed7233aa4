package dsc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    /** A verdict in lower case is an advisory result. */
    @ParameterizedTest
    @CsvSource({
        "PASS NOT_APPLICABLE, false, PASS, 0",
        "PASS NOT_RUN, false, PASS, 0",
        "PASS NOT_RUN, true, INCONCLUSIVE, 3",
        "PASS inconclusive, true, PASS, 0",
        "PASS INCONCLUSIVE, false, INCONCLUSIVE, 3",
        "PASS ERROR INCONCLUSIVE, false, ERROR, 3",
        "PASS error, false, ERROR, 3",
        "PASS ERROR FAIL, false, FAIL, 1",
        "NOT_RUN NOT_APPLICABLE, false, INCONCLUSIVE, 3",
        "pass, false, INCONCLUSIVE, 3"
    })
    void derivesTheRunsVerdict(String verdicts, boolean strict, Verdict expected, int exitCode) {
        List<Result> results = new ArrayList<>();
        for (String name : verdicts.split(" ")) {
            Verdict verdict = Verdict.valueOf(name.toUpperCase(Locale.ROOT));
            results.add(name.equals(verdict.name()) ? Samples.result(name, verdict) : Samples.advisory(name, verdict));
        }
        Run run = Samples.run(strict ? Samples.strict() : Samples.simulated())
                .with(Run.now(), List.of(verdicts.split(" ")));

        Outcome outcome = Outcome.of(run, results);

        assertThat(outcome.verdict()).isEqualTo(expected);
        assertThat(outcome.exitCode()).isEqualTo(exitCode);
        assertThat(outcome.counts().total() + outcome.advisory().total()).isEqualTo(results.size());
    }

    @Test
    void anUnfinishedOrEmptyRunDoesNotPass() {
        List<Result> passed = List.of(Samples.result("A", Verdict.PASS));
        Run open = Samples.run(Scope.WHOLE, "A");

        assertThat(Outcome.of(open, passed).exitCode()).isEqualTo(3);
        assertThat(Outcome.of(open.with(Run.now(), List.of("A", "B")), passed).missing())
                .containsExactly("B");
        assertThat(Outcome.of(open.with(Run.now(), List.of("A", "B")), passed).exitCode())
                .isEqualTo(3);
        assertThat(Outcome.of(open.with(Run.now(), List.of()), List.of()).reason())
                .isEqualTo("nothing was judged");
    }

    @ParameterizedTest
    @CsvSource({
        "1300.0249, 0.0991, 1300.02 ± 0.10 Hz",
        "1300.0249, 0.31, 1300.02 ± 0.31 Hz",
        "20, 0, 20 Hz",
        "-4.26, Infinity, -4.26 ± unknown Hz"
    })
    void roundsAValueToItsUncertainty(double value, double uncertainty, String expected) {
        assertThat(new Figure("", value, uncertainty, "Hz", null, null, Verdict.PASS).describeValue())
                .isEqualTo(expected);
    }
}
