package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.operator.Instruction;
import dsc.bench.operator.Lack;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.RowSample;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.notation.Spelling;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.Variant;
import dsc.steps.runner.ForwardingLink;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A good radio that is worked by hand, and keeps its past, never fails. {@code -Ddsc.whole=true} plays everything. */
class TrueAnswersTest {
    private static final RowSample ROWS = new RowSample(24, 10);
    private static final Suite SUITE = Suite.published();

    private HonestOperator operator;
    private Variant variant = Variant.PLAIN;

    @ParameterizedTest
    @CsvSource({
        "vhf-class-d,  true,  service-access",
        "vhf-class-d,  false, position-erasure",
        "vhf-class-h,  false, gnss-simulator call-list",
        "vhf-class-h,  false, gnss-simulator manual-position position-erasure",
        "mfhf-class-e, true,  call-list"
    })
    void nothingFailsAndOnlyWhatNeedsSomethingIsLeftOut(String radio, boolean serial, String lacks) {
        List<Result> results = play(radio, serial, lacks, one -> ROWS.holds(one, lacks.length()));

        assertThat(lines(results, Verdict.FAIL, Verdict.ERROR)).isEmpty();
        assertThat(lines(results, Verdict.NOT_RUN)).allMatch(line -> line.contains(": it needs "));
        assertThat(lines(results, Verdict.PASS).size()).isGreaterThan(results.size() * 2 / 3);
    }

    @Test
    void aChannelLeftFromOneScenarioDoesNotFailTheNext() {
        assertThat(play("vhf-class-d", true, "", one -> one.id().matches("DSC-CHANNEL-00[78]")))
                .extracting(Result::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS);
    }

    @Test
    void aFixLeftInTheRadiosOwnReceiverDoesNotFailTheNextScenario() {
        assertThat(play("mfhf-class-e", true, "", one -> one.id().matches("DSC-POS-(004.invalid|008.stale)")))
                .extracting(Result::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS);
    }

    @Test
    void aHandheldAlertsWithThePositionThatItIsGivenOrShows() {
        for (String lacks : List.of("gnss-simulator", "gnss-simulator manual-position")) {
            assertThat(play("vhf-class-h", false, lacks, one -> one.id().matches("DSC-ALERT-002.(fire|flooding)")))
                    .extracting(Result::verdict)
                    .containsExactly(Verdict.PASS, Verdict.PASS);
            assertThat(operator.prompts)
                    .filteredOn(prompt -> prompt.headline().contains("GNSS simulator"))
                    .hasSize(1);
        }
    }

    @Test
    void aKeyThatMissesTheBusyChannelFailsNothingAndIsOfferedAgain() {
        Predicate<Scenario> race = one -> one.id().equals("DSC-BUSY-010.vhf");
        assertThat(play("vhf-class-d", true, "", race).get(0).verdict()).isEqualTo(Verdict.PASS);

        RadioDescription radio = RadioFile.load("vhf-class-d").description();
        operator = new HonestOperator(radio, Set.of());
        operator.readingS = 30;
        assertThat(play(radio, true, race).get(0).verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(operator.prompts)
                .anyMatch(prompt -> prompt instanceof Instruction step && step.kind() == Instruction.Kind.OFFER);
    }

    @Test
    void anOperatorWhoIsCalledAwayFailsNothing() {
        RadioDescription radio = RadioFile.load("vhf-class-d").description();
        operator = new HonestOperator(radio, Set.of());
        operator.readingS = 1200;
        assertThat(play(radio, true, one -> one.id().matches("DSC-(ANSWER-009|ALARM-001.a-routine-call)")))
                .hasSize(2)
                .allMatch(result -> result.verdict() == Verdict.INCONCLUSIVE
                        && result.reason().contains("left open"));
    }

    @Test
    void aFaultyRadioStillFails() {
        RadioDescription radio = RadioFile.load("vhf-class-d").description();
        operator = new HonestOperator(radio, Set.of());
        variant = Variant.named(List.of("answers-every-address"), List.of());
        assertThat(lines(play(radio, false, one -> one.id().equals("DSC-ADDR-002.1")), Verdict.FAIL))
                .isNotEmpty();
    }

    private List<Result> play(String name, boolean serial, String lacks, Predicate<Scenario> chosen) {
        RadioDescription radio = RadioFile.load(name).description();
        operator = new HonestOperator(
                radio,
                Stream.of(lacks.split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(word -> Spelling.parse(Lack.class, word))
                        .collect(Collectors.toSet()));
        return play(radio, serial, chosen);
    }

    private List<Result> play(RadioDescription radio, boolean serial, Predicate<Scenario> chosen) {
        int rate = SimulatedRadio.defaultSampleRate(radio.band());
        RadioLink link = new ForwardingLink(new SimulatedRadio(radio, variant, 1, rate)) {
            @Override
            public LinkTraits traits() {
                return LinkTraits.simulated(rate, ability -> serial || ability != Ability.SERIAL);
            }
        };
        List<Scenario> scenarios = SUITE.scenariosFor(radio).stream()
                .filter(one -> Applicability.exclusion(one, radio).isEmpty())
                .filter(one -> !one.tags().has("inspection") && !one.tags().has("sweep"))
                .filter(chosen)
                .toList();
        return new Runner(radio, (scenario, seed) -> new RadioConnector.Connection(link, operator), 1, 1)
                .results(scenarios);
    }

    private static List<String> lines(List<Result> results, Verdict... verdicts) {
        return results.stream()
                .filter(result -> List.of(verdicts).contains(result.verdict()))
                .map(result -> result.id() + ": " + result.reason())
                .toList();
    }
}
