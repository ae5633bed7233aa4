package dsc.steps.glue;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.nmea.Sentence;
import dsc.evidence.Verdict;
import dsc.steps.ScriptedRadio;
import dsc.steps.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceptionStepsTest {
    private static ScriptedRadio showingARoutineCall(String working) {
        return new ScriptedRadio("mfhf-class-a")
                .shows("KIND", "call")
                .shows("CALLER", "440654321")
                .shows("CATEGORY", "100")
                .shows("TC1", "109")
                .shows("WORKING", working);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m.586 ch 12 | ch12/ch12 | PASS
            m.586 ch 12 | ch12      | PASS
            m.586 ch 12 | ch13      | FAIL
            ch1206      | ch1206    | PASS
            ch1206      | 1206      | FAIL
            8195/8719   | 8195/8719 | PASS
            8195/8719   | 8719/8195 | FAIL
            2048        | 2048.0    | PASS
            2048        | garbled   | FAIL
            """)
    void aShownWorkingChannelIsComparedByWhatItMeans(String sent, String shown, Verdict verdict) {
        Ledger ledger = showingARoutineCall(shown).play(context -> {
            context.stations().send("routine call: working " + sent);
            new ReceptionSteps(context).showsTheCall();
        });

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            caller ship, tc1 109 (J3E)  | PASS
            caller other-ship           | FAIL
            kind alert or call          | PASS
            kind not call               | FAIL
            working 2.048 MHz           | PASS
            """)
    void readoutsAreCompared(String expected, Verdict verdict) {
        Ledger ledger = showingARoutineCall("2048").play(context -> new ReceptionSteps(context).shows(expected, null));

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "2048, 440654321, PASS, 0",
        "2051, 440654321, FAIL, 0",
        "2048, 440654329, PASS, 1",
        "2051, 440654329, FAIL, 0",
        "NA, 440654321, PASS, 0"
    })
    void theDisplayDecidesAndTheReportIsHeldBesideIt(String shown, String reported, Verdict verdict, int misreports) {
        Sentence report = Sentence.of("CDDSC", "20", reported + "0", "00", "09", "26", "020480", "", "", "", "R", "");
        Ledger ledger = showingARoutineCall(shown)
                .after(12)
                .reports(report.line())
                .play(context -> {
                    context.stations().send("routine call");
                    new ReceptionSteps(context).receives();
                });

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(verdict);
        assertThat(ledger.misreports()).hasSize(misreports);
    }

    @Test
    void ignoringACallProvesNothingOfARadioThatTakesNone() {
        Ledger ledger = new ScriptedRadio("vhf-class-d").play(context -> {
            context.stations().send("routine call: to other-ship");
            new ReceptionSteps(context).ignores();
        });

        assertThat(ledger.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }
}
