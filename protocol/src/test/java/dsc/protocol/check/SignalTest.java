package dsc.protocol.check;

import static dsc.protocol.check.Heard.DIRECT;
import static dsc.protocol.check.Heard.OFF_AIR;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Measurement;
import dsc.protocol.check.Finding.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalTest {
    @ParameterizedTest
    @CsvSource({
        "26, 3, PASS",
        "29, 3, INCONCLUSIVE",
        "32, 3, INCONCLUSIVE",
        "34, 3, FAIL",
        "-34, 3, FAIL",
        "0, 31, INCONCLUSIVE",
        "NaN, 1, INCONCLUSIVE",
        "0, Infinity, INCONCLUSIVE"
    })
    void theGuardBandIsAsWideAsTheUncertainty(double value, double uncertainty, Outcome outcome) {
        assertThat(Limit.around(0, 30, "ppm").judge(new Measurement(value, uncertainty)))
                .isEqualTo(outcome);
    }

    @Test
    void figuresAreShownToTheirUncertainty() {
        Limit limit = Limit.around(1300, 10, "Hz");
        assertThat(limit).hasToString("1290 to 1310 Hz");
        assertThat(limit.describe(new Measurement(1300.0234, 0.1412))).isEqualTo("1300.02 ± 0.15 Hz");
        assertThat(limit.describe(new Measurement(1300.4, 123))).isEqualTo("1300 ± 130 Hz");
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-test, 19, true, FAIL", "vhf-test, 19, false, INCONCLUSIVE", "vhf-test, 20, true, PASS",
        "vhf-test, 26, true, NOTE", "vhf-test, 200, true, FAIL", "vhf-test, 150, false, FAIL",
        "mfhf-test, 200, true, FAIL", "mfhf-alert, 20, true, FAIL", "mfhf-alert, 204, true, NOTE",
        "mfhf-all-ships-rt, 20, true, PASS", "mfhf-all-ships-rt, 200, true, PASS", "mfhf-all-ships-rt, 100, true, FAIL"
    })
    void dotsAreJudgedOnlyInADirectRecording(String id, int bits, boolean certain, Outcome outcome) {
        Heard heard = new Heard(id);
        heard.dotBits = bits;
        heard.dotsCertain = certain;
        assertThat(heard.outcome("dots", DIRECT)).isEqualTo(outcome);
        assertThat(heard.outcome("dots", OFF_AIR)).isEqualTo(Outcome.NOT_ASSESSED);
    }

    @Test
    void aCountThatNoiseMayHaveMadeRightDoesNotPass() {
        Heard heard = new Heard("vhf-test");
        heard.dotsCertain = false;
        assertThat(heard.outcome("dots", DIRECT)).isEqualTo(Outcome.PASS);
        heard.ebN0Db = 12;
        assertThat(heard.outcome("dots", DIRECT)).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void onlyALegacyRepetitionMayGoWithoutDots() {
        Heard heard = new Heard("vhf-alert");
        heard.dotBits = 0;
        CheckOptions legacy = CheckOptions.of(Edition.LEGACY).withDirect(true);
        assertThat(heard.outcome("dots", legacy.withRepeat(true))).isEqualTo(Outcome.PASS);
        assertThat(heard.outcome("dots", legacy)).isEqualTo(Outcome.FAIL);
        assertThat(heard.outcome("dots", DIRECT.withRepeat(true))).isEqualTo(Outcome.FAIL);
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-test, 1309, 2091, PASS, PASS", "vhf-test, 1310, 2100, INCONCLUSIVE, INCONCLUSIVE",
        "vhf-test, 1300, 2112, FAIL, FAIL", "vhf-test, 1350, 2150, FAIL, FAIL",
        "mfhf-test, 1624, 1794, PASS, NOT_ASSESSED", "mfhf-test, 1627, 1797, FAIL, NOT_ASSESSED",
        "mfhf-test, 1600, 1800, FAIL, NOT_ASSESSED", "mfhf-test, 1622, 1796, INCONCLUSIVE, NOT_ASSESSED"
    })
    void tones(String id, double yHz, double bHz, Outcome direct, Outcome offAir) {
        Heard heard = new Heard(id);
        heard.yHz = yHz;
        heard.bHz = bHz;
        assertThat(heard.outcome("tones", DIRECT)).isEqualTo(direct);
        assertThat(heard.outcome("tones", OFF_AIR)).isEqualTo(offAir);
    }

    @ParameterizedTest
    @CsvSource({"1335, INCONCLUSIVE", "1345, FAIL"})
    void aFigureCoarserThanItsToleranceFailsOnlyBeyondTwiceItsUncertainty(double yHz, Outcome outcome) {
        Heard heard = new Heard("vhf-test");
        heard.yHz = yHz;
        heard.toneDoubtHz = 15;
        assertThat(heard.outcome("tones.y", OFF_AIR)).isEqualTo(outcome);
    }

    @Test
    void theWrongSidebandIsTheRadiosFaultOnlyInADirectRecording() {
        Heard heard = new Heard("mfhf-test");
        heard.inverted = true;
        assertThat(heard.outcome("tones.polarity", DIRECT)).isEqualTo(Outcome.FAIL);
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-test, 20, PASS, NOT_ASSESSED", "vhf-test, 31, INCONCLUSIVE, NOT_ASSESSED",
                "vhf-test, -500, FAIL, NOT_ASSESSED",
        "vhf-test, 6000, FAIL, FAIL", "mfhf-test, 6000, FAIL, NOT_ASSESSED", "mfhf-test, -10000, FAIL, FAIL"
    })
    void withoutACalibratedClockOnlyARateThatNoClockExplainsFails(
            String id, double ppm, Outcome exact, Outcome unknown) {
        Heard heard = new Heard(id);
        heard.ratePpm = ppm;
        assertThat(heard.outcome("rate", DIRECT)).isEqualTo(exact);
        assertThat(heard.outcome("rate", OFF_AIR)).isEqualTo(unknown);
        assertThat(heard.outcome("rate", CheckOptions.of(Edition.LEGACY))).isEqualTo(Outcome.NOT_ASSESSED);
    }

    @Test
    void aFastCardMakesTheRadioReadSlow() {
        Heard heard = new Heard("vhf-test");
        heard.ratePpm = -87;
        assertThat(heard.outcome("rate", OFF_AIR.withClockPpm(new Measurement(87, 2))))
                .isEqualTo(Outcome.PASS);
        assertThat(heard.outcome("rate", OFF_AIR.withClockPpm(new Measurement(87, 40))))
                .isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void aCardThatIsFarOutDoesNotFailTheRadio() {
        Heard heard = new Heard("vhf-test");
        heard.ratePpm = 6700;
        heard.yHz *= 1.0067;
        heard.bHz *= 1.0067;
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void theEmissionTakesThePlaceOfWhatAudioCouldNotShow() {
        Assessment assessment = new Heard("vhf-test")
                .check(DIRECT)
                .plus(EmissionRules.modulation(
                        new Measurement(2, 0.01), new Measurement(1.24, 0.01), new Measurement(0, 0.1), DIRECT));
        assertThat(Heard.failed(assessment)).containsExactly("index.b", "emphasis");
        assertThat(assessment.under("index")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"HF, 8, PASS", "HF, 12, FAIL", "VHF, 1400, PASS", "VHF, 3000, NOT_ASSESSED"})
    void theAdvisoryCarrierLimitNeverFails(Band band, double errorHz, Outcome outcome) {
        Measurement error = new Measurement(errorHz, 0.5);
        assertThat(EmissionRules.carrier(band, error, DIRECT).outcome()).isEqualTo(outcome);
        assertThat(EmissionRules.carrier(band, error, OFF_AIR).outcome()).isEqualTo(Outcome.NOT_ASSESSED);
    }
}
