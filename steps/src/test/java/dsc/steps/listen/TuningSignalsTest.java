package dsc.steps.listen;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.link.LinkTraits;
import dsc.evidence.Verdict;
import dsc.steps.ScenarioContext;
import dsc.steps.ScriptedRadio;
import dsc.steps.glue.OperatorSteps;
import dsc.steps.glue.SignalSteps;
import dsc.steps.judge.TransmissionCheck;
import dsc.steps.ledger.Ledger;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningSignalsTest {
    private static final String ALERT =
            "format 112, from radio, nature 101, position home, time 14:30, mode telephony, eos 127";
    private static final String CALL =
            "format 120, to ship, category 100, from radio, tc1 telephony, tc2 126, working usual, eos 117";

    private static ScriptedRadio radio() {
        return new ScriptedRadio("mfhf-class-a");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1000, 1615, 1700})
    void anAttemptGoesOnPastTheTuningOfEachBand(double toneHz) {
        ScriptedRadio radio = radio().after(8);
        for (long hertz : List.of(2_187_500L, 8_414_500L, 12_577_000L)) {
            radio.on(hertz).keys(toneHz, 2.5).after(0.5).sends(ALERT).after(1);
        }

        Ledger ledger =
                radio.play(context -> new TransmissionCheck(context).onEach("format 112", "2187.5 8414.5 12577", 10));

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(Verdict.PASS);
    }

    @Test
    void tuningIsNoTransmissionButModulationIs() {
        Consumer<ScenarioContext> silence = context -> {
            new TransmissionCheck(context).next("format 120", 10);
            new TransmissionCheck(context).nothing(60);
        };

        assertThat(radio().after(1)
                        .sends(CALL)
                        .after(5)
                        .keys(1500, 2)
                        .play(silence)
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(radio().after(1)
                        .sends(CALL)
                        .after(5)
                        .babbles(2)
                        .play(silence)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(radio().after(1)
                        .sends(CALL)
                        .after(5)
                        .keys(1500, 40)
                        .play(silence)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void tuningAloneIsNoCall() {
        Ledger ledger =
                radio().after(1).keys(1500, 2).play(context -> new TransmissionCheck(context).next("format 120", 10));

        assertThat(ledger.verdict()).isEqualTo(Verdict.FAIL);
    }

    /** The channel clears after 5 s, and the call is to wait 400 to 800 ms. */
    @ParameterizedTest
    @CsvSource({
        "1.0, 2, 2.6, PASS", // tunes while it waits
        "5.6, 2, 0.1, PASS", // takes the channel with its tuning
        "5.0, 2, 0.6, PASS", // waits once it has tuned
        "1.0, 2, 2.1, FAIL",
        "5.1, 2, 0.1, FAIL",
        "7.0, 2, 0.6, FAIL"
    })
    void aWaitIsTimedFromEitherEdge(double tunesAtS, double tuningS, double pauseS, Verdict verdict) {
        Ledger ledger = radio().lacking(LinkTraits.Ability.CARRIER)
                .after(tunesAtS)
                .keys(1500, tuningS)
                .after(pauseS)
                .sends(CALL)
                .play(context -> {
                    context.stations().occupy(2_187_500, 5);
                    new OperatorSteps(context).presses("send", null);
                    new TransmissionCheck(context).next("format 120", 10);
                    new SignalSteps(context).measured("wait after the channel clears", 400.0, 800.0, "ms");
                });

        assertThat(ledger.verdict()).as(ledger.reason()).isEqualTo(verdict);
    }

    @Test
    void theRadioBeginsToTransmitWithItsCall() {
        radio().after(1).keys(1500, 3).after(1).sends(ALERT).play(context -> {
            context.transmissions().awaitCall(10);

            assertThat(context.session().now()).isBetween(5.0, 6.0);
        });
    }
}
