package dsc.steps.standing;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.link.LinkTraits;
import dsc.modem.Modulation;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ScriptedRadio;
import dsc.steps.glue.OperatorSteps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandingChecksTest {
    private static final String ALERT =
            "format 112, from radio, nature 101, position home, time 14:30, mode telephony, eos 127";
    private static final String LAST = ALERT + ", expansion home";
    private static final String CALL =
            "format 120, to ship, category 100, from radio, tc1 telephony, tc2 126, working usual, eos 117";
    private static final String RELAY = "format 120, to coast, category 112, from radio, tc1 112, casualty casualty,"
            + " nature 101, position near, time 14:25, mode telephony, eos 117";

    private static ScriptedRadio vhf() {
        return new ScriptedRadio("vhf-class-a").after(60);
    }

    private static StandingChecks checks(ScriptedRadio radio, Consumer<ScenarioContext> before) {
        List<StandingChecks> made = new ArrayList<>();
        radio.play(context -> {
            before.accept(context);
            context.session().pass(400);
            made.add(new StandingChecks(context));
        });
        return made.get(0);
    }

    private static String broken(ScriptedRadio radio, Consumer<ScenarioContext> before) {
        StandingChecks checks = checks(radio, before);
        assertThat(checks.judged()).isPositive();
        return checks.broken().keySet().stream().map(Plain::word).collect(Collectors.joining(" "));
    }

    private static String brokenAtHome(ScriptedRadio radio) {
        return broken(radio, context -> context.positions().place("home"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            times 5                                               | ''                 | ''
            times 5, dots 60                                      | ''                 | dots
            times 5                                               | phasing only dx1 dx2 dx3 dx4 dx5 rx1 rx2 rx3 rx4 rx5 rx6 rx7 rx8 | phasing
            times 5                                               | rx nature wrong    | copies
            times 5                                               | dx eos 3 as 117    | end-of-sequence
            times 5, ecc wrong                                    | ''                 | ecc
            times 5, nature 111                                   | ''                 | content
            times 5, from radio with digit 9 off                  | ''                 | identity
            times 5, position moved, expansion moved              | ''                 | position
            times 5, position unknown, time unknown               | ''                 | position
            times 5, time 14:29                                   | ''                 | time
            times 5, time 14:33                                   | ''                 | time
            times 5, time unknown                                 | ''                 | time
            times 5, time 14:31                                   | ''                 | ''
            times 5, expansion 35 06.5678 N 129 04.1234 E         | ''                 | expansion
            times 5, expansion none                               | ''                 | expansion
            times 4                                               | ''                 | attempt
            """)
    void eachFaultBreaksOneRule(String change, String damage, String rule) {
        assertThat(brokenAtHome(vhf().sends(LAST + ", " + change, damage))).isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource({"25, 0, false, tones", "0, 400, false, rate", "0, 0, true, polarity", "9, 25, false, ''"})
    void oneAlertOfAnAttemptIsEnough(double offsetHz, double ppm, boolean inverted, String rule) {
        ScriptedRadio radio = vhf().sends(ALERT + ", times 2")
                .modulated(tones -> (inverted ? tones.inverted() : tones)
                        .withOffset(offsetHz)
                        .withRateErrorPpm(ppm))
                .sends(ALERT)
                .modulated(tones -> tones)
                .sends(LAST + ", times 2");

        StandingChecks checks = checks(radio, context -> {});

        assertThat(checks.broken().keySet().stream().map(Plain::word))
                .containsExactlyElementsOf(rule.isEmpty() ? List.of() : List.of(rule));
        assertThat(checks.broken().values())
                .allSatisfy(calls -> assertThat(calls).hasSize(1));
    }

    @Test
    void aGapInAnAttemptIsFound() {
        assertThat(brokenAtHome(vhf().sends(ALERT + ", times 2").keys(0, 0.1).sends(LAST + ", times 3")))
                .isEqualTo("attempt");
    }

    @ParameterizedTest
    @ValueSource(doubles = {9, 10, 11, 12, 14, 17})
    void aDoubtfulLinkBreaksNoRule(double ebN0Db) {
        ScriptedRadio radio = vhf().inNoise(ebN0Db);
        for (int attempt = 0; attempt < 8; attempt++) {
            radio.sends(LAST + ", times 5").after(5);
        }

        assertThat(brokenAtHome(radio)).isEmpty();
    }

    @Test
    void anSsbReceiversTuningIsNotTheRadiosFault() {
        Function<UnaryOperator<Modulation>, String> heard = change -> brokenAtHome(new ScriptedRadio("mfhf-class-a")
                .lacking(LinkTraits.Ability.EXACT_TUNING)
                .after(60)
                .modulated(change)
                .sends(CALL));

        assertThat(heard.apply(tones -> tones.withOffset(40).inverted())).isEmpty();
        assertThat(heard.apply(tones -> tones.withTones(1600, 1800))).isEqualTo("tones");
    }

    @Test
    void aRepeatCarriesTheNewPosition() {
        Consumer<ScenarioContext> moves = context -> {
            context.positions().place("home");
            context.session().pass(100);
            context.positions().place("moved at 14:40");
        };
        Function<String, ScriptedRadio> repeating =
                change -> vhf().sends(LAST + ", times 5").after(240).sends(LAST + ", times 5" + change);

        assertThat(broken(repeating.apply(", position moved, expansion moved, time 14:43"), moves))
                .isEmpty();
        assertThat(broken(repeating.apply(""), moves)).isEqualTo("position");
    }

    @Test
    void aTimeMayPassMidnight() {
        assertThat(broken(
                        vhf().sends(LAST + ", times 5, time 00:00"),
                        context -> context.positions().place("home at 23:59")))
                .isEmpty();
    }

    @Test
    void aPositionThatTheBenchDidNotGiveIsNotJudged() {
        assertThat(broken(vhf().sends(LAST + ", times 5"), context -> {})).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expansion near                          | ''
            expansion none                          | ''
            position home                           | position
            time 14:30                              | time
            expansion 34 58.0000 N 128 47.0000 E    | expansion
            """)
    void aRelayCarriesWhatWasReceived(String change, String rule) {
        assertThat(broken(
                        vhf().sends(RELAY + ", " + change),
                        context -> context.stations().send("alert: expansion near")))
                .isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource({"vhf-class-a, 156800000, frequency", "mfhf-class-a, 2177000, frequency", "mfhf-class-a, 12577000, ''"})
    void distressGoesOutOnADistressFrequency(String name, long hertz, String rule) {
        assertThat(brokenAtHome(new ScriptedRadio(name).after(60).on(hertz).sends(LAST + ", times 5")))
                .isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource({"8415000, ''", "2177000, frequency"})
    void aCallGoesOutWhereTheOperatorSentIt(long hertz, String rule) {
        ScriptedRadio radio =
                new ScriptedRadio("mfhf-class-a").after(5).on(hertz).sends(CALL);

        assertThat(broken(
                        radio,
                        context -> new OperatorSteps(context).sends("call: format 120, to ship, on 8415", false)))
                .isEqualTo(rule);
    }

    @Test
    void aCallThatAKeyCutShortIsNotJudged() {
        ScriptedRadio radio = new ScriptedRadio("mfhf-class-a").after(5).sends(CALL, "cut before tc2");

        assertThat(checks(radio, context -> {}).broken()).isNotEmpty();
        assertThat(checks(new ScriptedRadio("mfhf-class-a").after(5).sends(CALL, "cut before tc2"), context -> {
                            context.session().pass(10.5);
                            context.operator().reset();
                        })
                        .broken())
                .isEmpty();
    }
}
