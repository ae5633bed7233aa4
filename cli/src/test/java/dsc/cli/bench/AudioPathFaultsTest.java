package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.SentenceControls;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Measurement;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of a sound card that only the audio shows, put between the simulated radio and the scenarios. */
class AudioPathFaultsTest {
    private static final int RATE = 48_000;
    private static final RadioDescription RADIO = RadioFile.load("vhf-class-a").description();
    private static final List<Scenario> SCENARIOS = Suite.published().scenariosFor(RADIO).stream()
            .filter(scenario -> scenario.id().matches("DSC-(AUTO-001|FRAME-00[17]|DOTS-001.*|MOD-004.vhf)"))
            .toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40, 48, 64, 240, 256})
    void samplesLostInsideACallNeverFailTheRadio(int lost) {
        // A call begins anywhere in its first tick. A loss at its very start cannot be told from too few dots.
        for (int at : new int[] {700, 2500, 11_000, 20_000}) {
            assertThat(play(Set.of(), () -> new Loss(at, lost)))
                    .as("lost at %d", at)
                    .hasSizeGreaterThan(4)
                    .allSatisfy(result ->
                            assertThat(result.verdict()).as(result.id()).isNotEqualTo(Verdict.FAIL));
        }
    }

    /** The decoder reads across a shorter loss, and no FAIL is then left to explain. */
    @Test
    void theErrorNamesTheCause() {
        assertThat(play(Set.of(), () -> new Loss(11_000, 1500)))
                .anyMatch(result ->
                        result.verdict() == Verdict.ERROR && result.reason().contains("dropped samples"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrong-ecc", "short-dots", "wrong-eos"})
    void aFaultOfTheRadioStillFails(String fault) {
        assertThat(play(Set.of(Faults.named(fault)), () -> (sent, answer) -> answer))
                .extracting(Result::verdict)
                .contains(Verdict.FAIL)
                .doesNotContain(Verdict.ERROR);
    }

    @Test
    void aBenchThatHearsItselfIsAnError() {
        BinaryOperator<Block> leak =
                (sent, answer) -> sent.emission() == null ? answer : new Block(1, sent.emission(), answer.serial());
        assertThat(play(Set.of(), () -> leak))
                .anyMatch(result ->
                        result.verdict() == Verdict.ERROR && result.reason().contains("its own call"));
    }

    private static List<Result> play(Set<Fault> faults, Supplier<BinaryOperator<Block>> cards) {
        RadioConnector rig = (scenario, seed) -> new RadioConnector.Connection(
                new Card(new SimulatedRadio(RADIO, faults, seed, RATE), cards.get()), new SentenceControls());
        return new Runner(RADIO, rig, 1, 1).results(SCENARIOS);
    }

    /** Passes for a calibrated real-time link, and alters what the radio sends. */
    private record Card(RadioLink radio, BinaryOperator<Block> change) implements RadioLink {
        @Override
        public LinkTraits traits() {
            return new LinkTraits(RATE, EnumSet.allOf(LinkTraits.Ability.class), new Measurement(0, 1), 0.1, null);
        }

        @Override
        public Block exchange(Block toRadio) {
            return change.apply(toRadio, radio.exchange(toRadio));
        }

        @Override
        public void close() {}
    }

    /** Holds the signal back by up to a tick, and leaves some of it out. */
    private static final class Loss implements BinaryOperator<Block> {
        private final Deque<Short> held = new ArrayDeque<>();
        private final int at;
        private final int lost;
        private int seen;
        private long frequencyHz;

        Loss(int at, int lost) {
            this.at = at;
            this.lost = lost;
        }

        @Override
        public Block apply(Block sent, Block answer) {
            AirSignal emission = answer.emission();
            if (emission == null && held.isEmpty()) {
                return answer;
            }
            boolean first = held.isEmpty();
            if (emission != null) {
                frequencyHz = emission.frequencyHz();
                for (short sample : emission.audio()) {
                    if (seen < at || seen >= at + lost) {
                        held.add(sample);
                    }
                    seen++;
                }
            }
            short[] audio = new short[RATE / RadioLink.TICKS_PER_SECOND];
            for (int i = 0; !first && i < audio.length && !held.isEmpty(); i++) {
                audio[i] = held.remove();
            }
            return new Block(answer.ticks(), new AirSignal(frequencyHz, audio), answer.serial());
        }
    }
}
