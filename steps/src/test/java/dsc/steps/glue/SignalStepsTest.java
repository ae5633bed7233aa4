package dsc.steps.glue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.steps.ScriptedRadio;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalStepsTest {
    private static final String CALL =
            "format 120, to ship, category 100, from radio, tc1 telephony, tc2 126, working usual, eos 117";

    private static Verdict judged(ScriptedRadio radio, Consumer<SignalSteps> step) {
        return radio.play(context -> {
                    new TransmissionSteps(context).transmits("format 120", null);
                    step.accept(new SignalSteps(context));
                })
                .verdict();
    }

    private static ScriptedRadio radio() {
        return new ScriptedRadio("vhf-class-d").after(2);
    }

    @ParameterizedTest
    @CsvSource({
        "Y tone, 1290, 1310, Hz, FAIL",
        "Y tone, 1310, 1330, Hz, PASS",
        "Y tone, 1.31, 1.33, kHz, PASS",
        "Y tone, 1310, 1330, kHz, FAIL",
        "rate error, -30, 30, ppm, FAIL",
        "rate error, 0.04, 0.06, %, PASS"
    })
    void limitsAreConvertedToTheUnitOfTheFigure(String name, double low, double high, String unit, Verdict verdict) {
        ScriptedRadio radio = radio().modulated(tones -> tones.withOffset(20).withRateErrorPpm(500))
                .sends(CALL);

        assertThat(judged(radio, steps -> steps.measured(name, low, high, unit)))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dB", "", "cycles"})
    void aUnitOfAnotherKindIsRefused(String unit) {
        assertThatThrownBy(() -> judged(radio().sends(CALL), steps -> steps.measured("Y tone", 1290.0, 1310.0, unit)))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''            | ''                       | PASS
            , dots 200    | ''                       | FAIL
            , ecc wrong   | ''                       | FAIL
            ''            | rx tc1 wrong             | FAIL
            ''            | dx eos 3 as 127          | FAIL
            """)
    void aCallIsWellFormedOnlyIfEveryCharacterIs(String change, String damage, Verdict verdict) {
        assertThat(judged(radio().sends(CALL + change, damage), SignalSteps::wellFormed))
                .isEqualTo(verdict);
    }

    @Test
    void repeatsAreCountedAndTheirGapsMeasured() {
        assertThat(judged(radio().sends(CALL + ", times 5"), steps -> steps.times(5)))
                .isEqualTo(Verdict.PASS);
        assertThat(judged(radio().sends(CALL + ", times 4"), steps -> steps.times(5)))
                .isEqualTo(Verdict.FAIL);
        assertThat(judged(radio().sends(CALL).keys(0, 0.1).sends(CALL), steps -> steps.times(2)))
                .isEqualTo(Verdict.FAIL);
    }
}
