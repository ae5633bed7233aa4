package dsc.steps.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.steps.ScriptedRadio;
import dsc.steps.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransmissionCheckTest {
    private static final String ALERT =
            "format 112, from radio, nature 101, position home, time 14:30, mode telephony, eos 127";
    private static final String CALL =
            "format 120, to ship, category 100, from radio, tc1 telephony, tc2 126, working 2048, eos 117";

    private static Ledger expect(ScriptedRadio radio, String expected) {
        return radio.play(context -> new TransmissionCheck(context).next(expected, 10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nature 101 (flooding), from radio            | PASS
            nature flooding, self-id radio               | PASS
            nature sinking                               | FAIL
            nature 100 or 101                            | PASS
            nature 100-102                               | PASS
            nature 102-110                               | FAIL
            nature not 101                               | FAIL
            tc1 absent                                   | PASS
            time absent                                  | FAIL
            position 35 06.9 N 129 04.1 E                | PASS
            position 35 07.0 N 129 04.1 E                | FAIL
            position 35 06.1 S 129 04.1 E                | FAIL
            position unknown                             | FAIL
            time [14 30]                                 | PASS
            from radio with digit 9 off                  | FAIL
            expansion none                               | PASS
            expansion home                               | FAIL
            on distress                                  | PASS
            on 2.1875 MHz                                | PASS
            on 8414.5                                    | FAIL
            """)
    void onlyTheNamedFieldsAreCompared(String expected, Verdict verdict) {
        ScriptedRadio radio = new ScriptedRadio("mfhf-class-a").after(1).sends(ALERT);

        assertThat(expect(radio, expected).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            working 2048       | PASS
            working 2.048 MHz  | PASS
            working 2048/none  | PASS
            working 2048/2051  | FAIL
            working ch2048     | FAIL
            working inter-ship | PASS
            working left-open  | FAIL
            """)
    void aWorkingChannelIsComparedByWhatItMeans(String expected, Verdict verdict) {
        ScriptedRadio radio = new ScriptedRadio("mfhf-class-a").after(1).sends(CALL);

        assertThat(expect(radio, expected).verdict()).isEqualTo(verdict);
    }

    @Test
    void everyAlertOfAnAttemptIsCompared() {
        ScriptedRadio radio =
                new ScriptedRadio("vhf-class-d").after(1).sends(ALERT).sends(ALERT + ", nature 105");

        assertThat(expect(radio, "nature 101").reason()).contains("expected 101", "observed 105");
    }

    @Test
    void anUnreadFieldDecidesNothing() {
        ScriptedRadio radio = new ScriptedRadio("vhf-class-d")
                .after(1)
                .inNoise(11)
                .sends(ALERT, "both nature destroyed, both time destroyed");

        Ledger ledger = expect(radio, "nature 105");

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aCallThatComesTooLateIsMissing() {
        assertThat(expect(new ScriptedRadio("vhf-class-d").after(11).sends(ALERT), "format 112")
                        .reason())
                .endsWith("observed none");
    }

    @Test
    void silenceCountsOnlyIfTheRadioIsAlsoHeard() {
        Ledger dead = new ScriptedRadio("vhf-class-d").play(context -> new TransmissionCheck(context).nothing(10));
        Ledger alive = new ScriptedRadio("vhf-class-d").after(1).sends(ALERT).play(context -> {
            new TransmissionCheck(context).next("format 112", 10);
            new TransmissionCheck(context).nothing(10);
        });

        assertThat(dead.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(alive.verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"natur 101", "nature 128", "nature 101 (sinking)", "on 2187.5 dB", "range 500"})
    void aSlipIsRefusedEvenIfTheRadioIsSilent(String unwanted) {
        assertThatThrownBy(() -> new ScriptedRadio("vhf-class-d")
                        .play(context -> new TransmissionCheck(context).never(unwanted, 1)))
                .isInstanceOf(InputException.class);
    }
}
