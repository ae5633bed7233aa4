package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.Controls;
import dsc.bench.control.SentenceControls;
import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RfLevel;
import dsc.bench.radio.RadioDescription;
import dsc.cli.run.Simulation;
import dsc.evidence.Curve;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.Variant;
import dsc.steps.runner.ForwardingLink;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The receiver tests on benches that are less than perfect, with nobody at the controls. */
class ReceiverTestsTest {
    private static final String SENSITIVITY = "DSC-RF-001.on-tune";
    private static final LevelRange EXACT = new LevelRange(-30, 100, 0, List.of(), null);

    @ParameterizedTest
    @CsvSource({"'', true", "high-noise-floor, false"})
    void automaticAnswersAreCountedWhereThereIsNoReport(String fault, boolean passes) {
        Variant variant =
                Variant.named(fault.isEmpty() ? List.of() : List.of(fault), List.of("private-reports", "slow-answers"));

        Result result = play(SENSITIVITY, variant, EXACT, 0, new SentenceControls());

        assertThat(passes ? result.verdict() == Verdict.PASS : Bench.missesAdvisoryLimit(result))
                .as(result.reason())
                .isTrue();
    }

    @Test
    void aLevelWithinItsUncertaintyOfTheLimitDecidesNothing() {
        Result result =
                play(SENSITIVITY, Variant.PLAIN, new LevelRange(-30, 100, 10, List.of(), null), 0, Controls.NONE);

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(Bench.missesAdvisoryLimit(result)).isFalse();
        assertThat(result.reason()).contains("at -10 dBµV", "18 of 18 calls received at 10 dBµV");
    }

    @Test
    void aSignalThatLeaksCannotPassADeafRadio() {
        Result result =
                play(SENSITIVITY, Variant.named(List.of("high-noise-floor"), List.of()), EXACT, 40, Controls.NONE);

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).contains("gets round the attenuator");
    }

    @Test
    void whatTheBenchCannotGiveIsNotRun() {
        assertThat(play(SENSITIVITY, Variant.PLAIN, null, 0, Controls.NONE).reason())
                .contains("calibrated RF level");
        assertThat(play("DSC-RF-002.above", Variant.PLAIN, EXACT, 0, Controls.NONE)
                        .reason())
                .contains("a second signal");
        assertThat(play(SENSITIVITY, Variant.PLAIN, new LevelRange(-2, 100, 0, List.of(), null), 0, Controls.NONE))
                .returns(Verdict.NOT_RUN, Result::verdict)
                .satisfies(tooStrong -> assertThat(tooStrong.reason()).contains("more attenuation"));
    }

    @Test
    void thePlotFallsFromAllToNoneAroundTheNoiseFloor() {
        List<Curve.Point> points = play("DSC-RF-009.vhf", Variant.PLAIN, EXACT, 0, Controls.NONE)
                .curves()
                .get(0)
                .points();

        assertThat(points.get(0).y()).isZero();
        assertThat(points.get(0).x()).isBetween(-18.0, -9.0);
        assertThat(points.get(points.size() - 1))
                .satisfies(top -> assertThat(top.low()).isBetween(78.0, 79.0));
    }

    /** @param strongerDb how much more arrives at the radio than the bench believes */
    private static Result play(String id, Variant variant, LevelRange range, double strongerDb, Controls controls) {
        RadioDescription radio = Bench.builtIn("vhf-class-d");
        RadioConnector connector = (scenario, seed) -> new RadioConnector.Connection(
                new ForwardingLink(
                        new Simulation(radio, variant).connect(scenario, seed).link()) {
                    @Override
                    public LinkTraits traits() {
                        return super.traits().withLevels(range);
                    }

                    @Override
                    public void level(long hertz, RfLevel level) {
                        super.level(
                                hertz,
                                level == null
                                        ? null
                                        : new RfLevel(level.dbuv() + strongerDb, level.offsetHz(), level.unwanted()));
                    }
                },
                controls);
        List<Scenario> one = Bench.playableOn("vhf-class-d").stream()
                .filter(scenario -> scenario.id().equals(id))
                .toList();
        return new Runner(radio, connector, 1, 1).results(one).get(0);
    }
}
